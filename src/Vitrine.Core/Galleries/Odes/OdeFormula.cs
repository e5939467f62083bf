using System.Text.RegularExpressions;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Odes;

/// <summary>Reads the text of a differential equation. The names before its equals signs tell which kind it is.</summary>
internal static partial class OdeFormula
{
    private const string Forms = "Give up to three rates, as in \"y; -sin(x)\" or \"x' = y; y' = -sin(x)\", accelerations, as in " +
        "\"x'' = -x - x'/5\", a central force, as in \"F = -1/r^2\", or a magnetic field, as in \"Bx = 0; By = 0; Bz = 1\".";

    private static readonly string[] Coordinates = ["x", "y", "z"], FieldNames = ["Bx", "By", "Bz"];

    /// <summary>Reads the text, and gives the exhibit the parameters that it uses.</summary>
    /// <exception cref="InputException">The text is no differential equation.</exception>
    public static (Formula Formula, OdeSystem System) Read(Exhibit exhibit, string text, Parameter[] offered)
    {
        ArgumentNullException.ThrowIfNull(text);
        Limits.RequireLength(text);
        string primed = Leibniz().Replace(text, WithPrimes);
        List<StatementTokens> statements = StatementTokens.Split(Tokenizer.Read(primed, Dialect.Vitrine));
        string[] heads = [.. statements.Select(sides => sides.Head?[0].Text).OfType<string>().Distinct()];
        Formula Parse(string[] variables, string[] labels) =>
            exhibit.Read(primed, new() { Variables = variables, ComponentNames = labels, SoleComponentNames = [] }, offered);

        int order = heads.Select(head => head.Length - head.TrimEnd('\'').Length).DefaultIfEmpty().Max();
        int unnamed = statements.Count(sides => sides.Left is null);
        if (order > 0)
            return ReadNamed(heads, order, Parse);

        if (unnamed > 0 || heads.Length == 0)
        {
            int count = Math.Max(unnamed, CountRates(primed, heads, offered));
            return ReadFirstOrder(Unknowns(Coordinates[..Math.Clamp(count, 1, 3)], count), isNamed: false, Parse);
        }

        return heads.Intersect(FieldNames, StringComparer.OrdinalIgnoreCase).Any() ? ReadMagnetic(Parse)
            : heads[^1].ToUpperInvariant() is "F" or "FORCE" ? ReadCentral(Parse(["r", "t"], [heads[^1]]))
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

    // Of the same length, so that the positions in errors still hold.
    private static string WithPrimes(Match match) =>
        (match.Groups["name"].Value + (match.Groups["twice"].Success ? "''" : "'")).PadRight(match.Length);

    private static string[] Unknowns(string[] names, int count) =>
        count > 3 ? throw new InputException($"There are {count} equations, but the limit is 3. {Forms}")
        : names.Contains("t") ? throw new InputException("t is the time, so it cannot be an unknown. Call the unknown x, y or z.")
        : Array.TrueForAll(names, Coordinates.Contains) ? [.. names.Order(StringComparer.Ordinal)] : names;

    private static (Formula, OdeSystem) ReadNamed(string[] heads, int order, Func<string[], string[], Formula> parse)
    {
        string[] primed = Array.FindAll(heads, head => head.EndsWith('\''));
        if (order > 2 || !Array.TrueForAll(primed, head => head.EndsWith(new string('\'', order), StringComparison.Ordinal)))
        {
            throw new InputException("The equations must all be of first order, or all of second. " +
                "Give a derivative a name of its own, as in \"x' = y; y' = z; z' = -x\".");
        }

        string[] names = Unknowns(Array.ConvertAll(primed, head => head.TrimEnd('\'')), primed.Length);
        return order == 1 ? ReadFirstOrder(names, isNamed: true, parse) : ReadSecondOrder(names, parse);
    }

    private static (Formula, OdeSystem) ReadFirstOrder(string[] names, bool isNamed, Func<string[], string[], Formula> parse)
    {
        Dictionary<string, Expression> symbols = Symbols(names);
        Formula formula = parse([.. symbols.Keys], isNamed ? Array.ConvertAll(names, name => name + "'") : []);
        return (formula, new(names, Components(formula, symbols)) { TimeLabel = TimeLabel(formula, names) });
    }

    private static (Formula, OdeSystem) ReadSecondOrder(string[] names, Func<string[], string[], Formula> parse)
    {
        Dictionary<string, Expression> symbols = Symbols(names);
        Expression[] velocity = OdeSystem.State[names.Length..(2 * names.Length)];
        foreach (var (name, symbol) in names.Zip(velocity))
        {
            symbols[name + "'"] = symbol;
            symbols.TryAdd("v" + name, symbol);
        }

        Formula formula = parse([.. symbols.Keys], Array.ConvertAll(names, name => name + "''"));
        return (formula, new(names, [.. velocity, .. Components(formula, symbols)]) { TimeLabel = TimeLabel(formula, names) });
    }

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

    private static (Formula, OdeSystem) ReadMagnetic(Func<string[], string[], Formula> parse)
    {
        Dictionary<string, Expression> symbols = Symbols(Coordinates);
        Formula formula = parse([.. symbols.Keys], FieldNames);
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

    private static string TimeLabel(Formula formula, string[] names)
    {
        List<Expression> nodes = Expression.InOrder([.. formula.Components.Select(component => component.Value.Re)]);
        bool Uses(string name) => nodes.Exists(node => node.SymbolName == name);
        return names is not ["y"] || !Uses("x") ? "t" : Uses("t") ? throw Missing("x") : "x";
    }

    private static Expression[] Components(Formula formula, Dictionary<string, Expression> symbols) =>
        formula.NewParameters.FirstOrDefault(Coordinates.Contains) is { } stray
            ? throw Missing(stray)
            : [.. formula.Components.Select(component => component.Value.Re.Substitute(symbols))];

    private static InputException Missing(string name) => new($"The formula uses {name}, but has no equation for it. {Forms}");

    [GeneratedRegex(@"\bd(?<twice>\^2|²)?(?<name>\p{L}+)\s*/\s*dt(?(twice)(\^2|²)|\b)", RegexOptions.ExplicitCapture)]
    private static partial Regex Leibniz();
}
