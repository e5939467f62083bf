using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Odes;

/// <summary>Reads the text of a differential equation. The names before its equals signs tell which kind it is.</summary>
internal static class OdeFormula
{
    private const string Forms = "Give up to three rates, as in \"y; -sin(x)\" or \"x' = y; y' = -sin(x)\", accelerations, as in " +
        "\"x'' = -x - x'/5\", a central force, as in \"F = -1/r^2\", or a magnetic field, as in \"Bx = 0; By = 0; Bz = 1\".";

    private static readonly string[] Coordinates = ["x", "y", "z"], FieldNames = ["Bx", "By", "Bz"];

    // Reads the text in these variables, for the values that are sought.
    private delegate Formula Reader(Dictionary<string, Expression> symbols, string[] sought);

    public static FormulaOptions Language { get; } = new() { IsDifferential = true, SoleComponentNames = [] };

    /// <summary>Reads the text, and gives the exhibit the parameters that it uses.</summary>
    /// <exception cref="InputException">The text is no differential equation.</exception>
    public static (Formula Formula, OdeSystem System) Read(Exhibit exhibit, string text, Parameter[] offered) =>
        Read(text, Language, options => exhibit.Read(text, options, offered), offered);

    /// <summary>Works out the variables of the text, and has it parsed in those.</summary>
    /// <exception cref="InputException">The text is no differential equation.</exception>
    public static (Formula Formula, OdeSystem System) Read(
        string text, FormulaOptions options, Func<FormulaOptions, Formula> parse, Parameter[] offered)
    {
        ArgumentNullException.ThrowIfNull(text);
        Limits.RequireLength(text);
        List<Token> tokens = Notation.Read(text, options.WithParameters(offered), out string? time);
        tokens.RemoveAll(token => Order(token.Text) > 0 && options.DefinedElsewhere.Contains(Stem(token.Text)));
        List<StatementTokens> statements = StatementTokens.Split(tokens);
        string[] heads = [.. statements.Select(sides => sides.Head?[0].Text).OfType<string>().Distinct()];
        FormulaOptions In(Dictionary<string, Expression> symbols, params string[] highest) => options with
        {
            Variables = [.. symbols.Keys, .. highest],
            TimeVariables = [.. symbols.Keys.Where(name => symbols[name].SymbolName == OdeSystem.Time.SymbolName)],
        };
        Formula Parse(Dictionary<string, Expression> symbols, string[] labels) => parse(In(symbols) with { ComponentNames = labels });

        if (statements.Find(sides =>
            sides.Left is [{ Kind: TokenKind.Word }, { Opens: true }, { Kind: TokenKind.Number }, { Closes: true }, _]) is { } start)
        {
            throw start.Left![0].Place.Error(text, "Leave out the starting values, and give them as an orbit, as in --orbit 1,0.");
        }

        string[] derivatives =
            [.. tokens.Select(token => token.Text).Where(word => Order(word) > 0 && !heads.Contains(Stem(word))).Distinct()];
        if (derivatives.Length > 0 && !IsSolved(statements, tokens, derivatives.Max(Order)))
        {
            return ReadUnsolved([.. derivatives.Select(word => Unknown(word, tokens)).Distinct()], time,
                (symbols, highest) => parse(In(symbols, highest) with { IsSystem = true }));
        }

        int unnamed = statements.Count(sides => sides.Left is null);
        if (Array.FindAll(heads, head => Order(head) > 0) is [_, ..] primed)
            return ReadSolved(primed, time, Parse);

        if (unnamed > 0 || heads.Length == 0)
        {
            int count = Math.Max(unnamed, CountRates(text, heads, offered));
            string[] names = Unknowns(Coordinates[..Math.Clamp(count, 1, 3)], count);
            Dictionary<string, Expression> symbols = Symbols(names);
            Formula formula = Parse(symbols, []);
            return formula.Components.Count == names.Length
                ? (formula, SystemOf(formula, names, 1, Components(formula, symbols), time))
                : throw new InputException($"Write out the rates one by one. {Forms}");
        }

        return heads.Intersect(FieldNames, StringComparer.OrdinalIgnoreCase).Any() ? ReadMagnetic(Parse)
            : heads[^1].ToUpperInvariant() is "F" or "FORCE" ? ReadCentral(Parse(Symbols(["r"]), [heads[^1]]))
            : throw new InputException($"'{heads[^1]} = …' is no differential equation. {Forms}");
    }

    // A tuple is several rates in one statement, and only reading the formula tells how many.
    private static int CountRates(string text, string[] defined, Parameter[] offered)
    {
        if (!text.Contains(',', StringComparison.Ordinal))
            return 0;

        try
        {
            FormulaOptions options = new() { Variables = [.. Coordinates.Append("t").Except(defined)] };
            return Formula.Parse(text, options.WithParameters([.. offered.Where(parameter => parameter.IsNumber)])).Components.Count;
        }
        catch (FormulaException)
        {
            // The fault is reported when the formula is read in its own variables.
            return 0;
        }
    }

    private static string Stem(string word) => word.TrimEnd('\'');

    private static int Order(string word) => word.Length - Stem(word).Length;

    // Whether each equation has a highest derivative alone on its left, and uses only those that were given before it.
    private static bool IsSolved(List<StatementTokens> statements, List<Token> tokens, int order)
    {
        HashSet<string> given = [];
        foreach (StatementTokens sides in statements)
        {
            bool UsesUngiven(Token token) => Order(token.Text) == order && !given.Contains(token.Text)
                && !statements.Exists(other => other.Head?[0].Text == Stem(token.Text));
            if ((sides.Left is not null && sides.Head is null) || sides.Right.Exists(UsesUngiven))
                return false;

            given.Add(sides.Head?[0].Text ?? "");
        }

        // mx'' = -kx is an equation for x, unless mx is used as a name.
        string[] stems = [.. given.Where(head => Order(head) > 0).Select(Stem)];
        return stems.Length > 0 && !stems.Any(stem => stem is [_, 'x' or 'y' or 'z'] && !stems.Contains(stem[1..])
            && !tokens.Exists(token => token.Text == stem)
            && tokens.Exists(token => Stem(token.Text) is { Length: < 3 } word && word.EndsWith(stem[1])
                && !stems.Contains(word) && !given.Contains(word)));
    }

    // The derivative in a word that may be a product, as cx' is.
    private static string Unknown(string word, List<Token> tokens)
    {
        string stem = Stem(word);
        bool isName = Scope.IsFreeLetter(stem) || GreekLetters.Usual(stem) != stem || !char.IsLetter(stem[^1])
            || stem.Contains('_', StringComparison.Ordinal)
            || (stem.Length > 2 && tokens.Exists(token => token.Text == stem));
        return isName ? word : word[(stem.Length - 1)..];
    }

    private static string[] Unknowns(string[] names, int count) =>
        count > 3 ? throw new InputException($"There are {count} equations, but the limit is 3. {Forms}")
        : names.Contains("t") ? throw new InputException("t is the time, so it cannot be an unknown. Call the unknown x, y or z.")
        : Array.TrueForAll(names, Coordinates.Contains) ? [.. names.Order(StringComparer.Ordinal)] : names;

    private static (Formula, OdeSystem) ReadSolved(string[] highest, string? time, Reader parse)
    {
        var (names, derivatives, symbols) = Describe(highest, time);
        Formula formula = parse(symbols, derivatives);
        return (formula, SystemOf(formula, names, Order(highest[0]), Components(formula, symbols), time));
    }

    private static (Formula, OdeSystem) ReadUnsolved(string[] used, string? time, Reader parse)
    {
        string[] highest = [.. used.GroupBy(Stem).Select(group => group.MaxBy(Order)!)];
        var (names, derivatives, symbols) = Describe(highest, time);
        Formula formula = parse(symbols, derivatives);
        Expression[] solved = HighestDerivatives.Solve(Components(formula, symbols), derivatives);
        return (formula, SystemOf(formula, names, Order(highest[0]), solved, time));
    }

    // The unknowns and their highest derivatives, in the order of the state, and the names for the state and the time.
    private static (string[] Names, string[] Derivatives, Dictionary<string, Expression> Symbols) Describe(string[] highest, string? time)
    {
        int order = Order(highest[0]);
        if (order > 2 || !Array.TrueForAll(highest, derivative => Order(derivative) == order))
        {
            throw new InputException("The equations must all be of first order, or all of second. " +
                "Give a derivative a name of its own, as in \"x' = y; y' = z; z' = -x\".");
        }

        string[] names = Unknowns(Array.ConvertAll(highest, Stem), highest.Length);
        Dictionary<string, Expression> symbols = Symbols(names);
        if (time is not (null or "t"))
        {
            symbols[time] = names.Contains(time)
                ? throw new InputException($"{time} cannot be both an unknown and the independent variable.")
                : OdeSystem.Time;
        }

        foreach (var (name, velocity) in names.Zip(order == 2 ? OdeSystem.State[names.Length..] : []))
        {
            symbols[name + "'"] = velocity;
            symbols.TryAdd("v" + name, velocity);
        }

        return (names, Array.ConvertAll(names, name => name + new string('\'', order)), symbols);
    }

    private static OdeSystem SystemOf(Formula formula, string[] names, int order, Expression[] highest, string? time) =>
        new(names, order == 1 ? highest : [.. OdeSystem.State[names.Length..(2 * names.Length)], .. highest])
        {
            TimeLabel = TimeLabel(formula, names, time),
        };

    private static (Formula, OdeSystem) ReadCentral(Formula formula)
    {
        Expression x = OdeSystem.State[0], y = OdeSystem.State[1], r = Expression.Apply(Functions.Sqrt, (x * x) + (y * y));
        if (formula.Parameters.Intersect(Coordinates).FirstOrDefault(formula.NewParameters.Contains) is { } stray)
            throw new InputException($"A central force depends on the distance r and the time t, but not on {stray}.");

        // A force that vanishes at the centre needs no direction there.
        Expression force = Components(formula, new() { ["r"] = r, ["t"] = OdeSystem.Time })[0];
        Expression ratio = Expression.Select(Functions.IsZero(force), 0, force / r);
        return (formula, new(Coordinates[..2], [OdeSystem.State[2], OdeSystem.State[3], ratio * x, ratio * y]) { HasCentre = true });
    }

    private static (Formula, OdeSystem) ReadMagnetic(Reader parse)
    {
        Dictionary<string, Expression> symbols = Symbols(Coordinates);
        Formula formula = parse(symbols, FieldNames);
        Expression[] b = Components(formula, symbols), v = OdeSystem.State[3..];
        if (b.Length != 3)
            throw new InputException("A magnetic field needs all of Bx, By and Bz. Write 0 for a part that it lacks.");

        Expression[] rates = [.. v, (b[1] * v[2]) - (b[2] * v[1]), (b[2] * v[0]) - (b[0] * v[2]), (b[0] * v[1]) - (b[1] * v[0])];
        return (formula, new(Coordinates, rates) { MagneticField = new(Coordinates, b) });
    }

    // Textbooks write y' = f(x, y), with x for the time.
    private static Dictionary<string, Expression> Symbols(string[] names)
    {
        Dictionary<string, Expression> symbols = names.Zip(OdeSystem.State).ToDictionary();
        symbols["t"] = OdeSystem.Time;
        if (names is ["y"])
            symbols["x"] = OdeSystem.Time;

        return symbols;
    }

    private static string TimeLabel(Formula formula, string[] names, string? time)
    {
        List<Expression> nodes = Expression.InOrder([.. formula.Components.Select(component => component.Value.Re)]);
        bool Uses(string name) => nodes.Exists(node => node.SymbolName == name);
        if (time is not (null or "t"))
        {
            return Uses("t")
                ? throw new InputException($"The derivatives are by {time}, so t cannot be used. Choose another letter.")
                : time;
        }

        return names is not ["y"] || !Uses("x") ? "t" : Uses("t") ? throw Missing("x") : "x";
    }

    private static Expression[] Components(Formula formula, Dictionary<string, Expression> symbols) =>
        formula.NewParameters.FirstOrDefault(Coordinates.Contains) is { } stray
            ? throw Missing(stray)
            : [.. formula.Components.Select(component => component.Value.Re.Substitute(symbols))];

    private static InputException Missing(string name) => new($"The formula uses {name}, but has no equation for it. {Forms}");
}
