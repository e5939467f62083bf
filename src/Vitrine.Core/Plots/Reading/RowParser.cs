using System.Text;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>
/// Parses the pieces of one row, each after the shared definitions that it needs, and notes the letters that they use. In the results
/// every name but x, y and z is a symbol; the reader of the row decides which of them are variables, and the rest are sliders.
/// </summary>
internal sealed class RowParser(RowStatements row, SharedNames names)
{
    private readonly List<string> letters = [];
    private readonly HashSet<string> variables = [];

    public RowStatements Row => row;

    public RowText Text => row.Row;

    public SharedNames Names => names;

    /// <summary>Where a piece was probably not read as its writer meant.</summary>
    public HashSet<string> Warnings { get; } = [];

    /// <summary>The names after <c>for</c>.</summary>
    public List<string> FamilyNames { get; } = [];

    /// <summary>The row's own definitions, which stand before its last statement.</summary>
    public List<StatementTokens> LocalDefinitions { get; } = [];

    /// <summary>In a row that defines a function, what the names of its arguments stand for in its options.</summary>
    public Dictionary<string, Expression> ArgumentSymbols { get; } = [];

    /// <summary>The sliders that the pieces read so far use, in order of appearance.</summary>
    public IEnumerable<string> Sliders => letters.Except(variables).Except(FamilyNames);

    /// <summary>The letters read so far that nothing has given a value, so that they could be variables.</summary>
    public string[] FreeLetters => [.. Sliders.Where(letter => !names.Has(letter))];

    /// <summary>The symbol of a slider in the expressions. A long name is set apart from the parameters of the row's kind.</summary>
    public static string SymbolOf(string slider) =>
        slider.Length > 3 && !slider.Contains('.', StringComparison.Ordinal) ? $"({slider})" : slider;

    /// <summary>An expression with its sliders under their <see cref="SymbolOf"/>.</summary>
    public Expression WithSymbols(Expression expression)
    {
        Dictionary<string, Expression> renamed = letters.Where(name => SymbolOf(name) != name && !names.IsComplex(name))
            .ToDictionary(name => name, name => Expression.Symbol(SymbolOf(name)));
        return renamed.Count == 0 ? expression : expression.Substitute(renamed);
    }

    /// <summary>Says that the row runs through some letters, so that they are no sliders.</summary>
    public void TakeAsVariables(params IEnumerable<string> taken) => variables.UnionWith(taken);

    public bool IsVariable(string name) => variables.Contains(name) || ArgumentSymbols.Values.Any(symbol => symbol.SymbolName == name);

    /// <summary>Notes sliders that the row shows without computing with them.</summary>
    public void UseSliders(IEnumerable<string> used) => letters.AddRange([.. used.Where(names.IsParameter).Except(letters)]);

    /// <summary>A number, or the components of a tuple.</summary>
    public Expression[] Values(List<Token> tokens, params string[] ownVariables)
    {
        Formula formula = Parse(tokens, new() { Variables = [.. Coordinates.Cartesian, .. ownVariables] });
        return [.. formula.Components.Select(part => WithSymbols(part.Value.Re))];
    }

    /// <summary>A value as mathematics, for the heading of a colour bar.</summary>
    public string Heading(List<Token> tokens) => $"${Parse(tokens, new() { Variables = Coordinates.Cartesian }).ValueToLatex()}$";

    /// <summary>A condition, in which '=' compares.</summary>
    public Expression Condition(List<Token> tokens) => Condition([], tokens, []);

    /// <summary>A condition after some statements that serve it alone.</summary>
    public Expression Condition(List<Token> before, List<Token> tokens, string[] ownVariables)
    {
        FormulaOptions options = new() { Variables = [.. Coordinates.Cartesian, .. ownVariables], IsCondition = true };
        return WithSymbols(Parse([.. before, .. WithComparisons(tokens)], options).WithOneComponent().Components[0].Value.Re);
    }

    public static List<Token> WithComparisons(List<Token> tokens) =>
        tokens.ConvertAll(token => token.Is("=") ? token with { Text = "==" } : token);

    /// <summary>A number that follows from the sliders.</summary>
    public Expression Number(TextRange range) => Number(row.TokensOf(range), range);

    /// <inheritdoc cref="Number(TextRange)"/>
    public Expression Number(List<Token> tokens, TextRange place) =>
        tokens.Count > 0 && Values(tokens) is [var value]
            && !Coordinates.SymbolsIn(value).Overlaps([.. Coordinates.Cartesian, .. variables])
            ? value
            : throw row.Row.Error(place, "A number is needed here. It may be a formula in the sliders.");

    /// <exception cref="FormulaException">The tokens, or a definition that they need, cannot be read.</exception>
    /// <exception cref="BorrowedFaultException">The fault lies in another row.</exception>
    public Formula Parse(List<Token> tokens, FormulaOptions options)
    {
        List<Token> own = [.. LocalDefinitions.SelectMany(local => Terminated(RowStatements.Whole(local))), .. tokens];
        HashSet<string> hidden =
        [
            .. options.Variables, .. options.ComplexVariables, .. FamilyNames, .. LocalDefinitions.Select(local => local.Head![0].Text),
        ];
        List<string> needed = names.WithNeeded(names.In(own), hidden.Contains, out string[]? circle);
        if (circle is not null)
            throw CircleError(circle, own);

        // The definitions' rows follow this one in one text, so that every place in the tokens is a place in it.
        StringBuilder text = new(row.Row.Text);
        List<Token> all = [];
        List<(int Start, string Name)> borrowed = [];
        foreach (string name in needed)
        {
            if (SurfaceNormals.SurfaceOf(name) is { } surface)
            {
                all.AddRange(Terminated(DefineNormal(name, surface, own)));
            }
            else if (names.Find(name) is { SliderText: null } definition)
            {
                int shift = definition.Row == row ? 0 : text.Append('\n').Length;
                all.AddRange(Terminated(definition.Tokens).Select(token => Shifted(token, shift)));
                if (shift > 0)
                {
                    borrowed.Add((shift, name));
                    text.Append(definition.Row.Row.Text);
                }
            }
        }

        try
        {
            Formula formula = Formula.Parse(
                text.ToString(), [.. all, .. RowStatements.Ended(own)], WithParameters(options, needed, hidden));
            letters.AddRange([.. formula.Parameters.Except(letters)]);
            Warnings.UnionWith(formula.Warnings);
            return formula;
        }
        catch (FormulaException error) when (error.Position > row.Row.Text.Length)
        {
            string name = borrowed.FindLast(definition => definition.Start <= error.Position).Name;
            throw new BorrowedFaultException(row.Row.Error(PlaceOf(name, own), $"'{name}' cannot be used here. {error.Reason}"));
        }
    }

    private static Token Shifted(Token token, int by) =>
        token with { Place = new(token.Place.Start + by, token.Place.End + by), StartsLine = false };

    private static List<Token> Terminated(List<Token> statement) =>
        [.. statement, new(TokenKind.Sign, ";", new(statement[^1].Place.End, statement[^1].Place.End))];

    private FormulaOptions WithParameters(FormulaOptions options, List<string> needed, HashSet<string> hidden)
    {
        string[] shared = [.. needed.Where(names.IsParameter)];
        IEnumerable<string> free = Coordinates.Optional.Where(letter => !names.Has(letter) && !hidden.Contains(letter));
        return options with
        {
            Parameters = [.. free, .. shared.Where(name => !names.IsComplex(name)), .. FamilyNames],
            ComplexParameters = [.. shared.Where(names.IsComplex)],
            AllowsNewParameters = true,
            PrefersWholeNames = true,
        };
    }

    private List<Token> DefineNormal(string name, string surface, List<Token> own) => names.Find(surface) is { Arguments.Length: 2 }
        ? SurfaceNormals.Define(name, PlaceOf(name, own))
        : throw row.Row.Error(PlaceOf(name, own), $"normal needs a surface that a row defines, as in {surface}(u, v) = (u, v, u v).");

    private TextRange PlaceOf(string name, List<Token> own) =>
        own.FindIndex(token => names.In([token]).Contains(name)) is >= 0 and int at ? own[at].Place : row.Row.Formula;

    private Exception CircleError(string[] circle, List<Token> own)
    {
        string reason = circle.Length == 2
            ? $"'{circle[0]}' is defined in terms of itself."
            : $"The definitions go round in a circle: {string.Join(", ", circle.Zip(circle[1..], (name, next) => $"{name} uses {next}"))}.";
        FormulaException error = row.Row.Error(PlaceOf(circle[0], own), reason);
        return circle.Any(name => names.Find(name)?.Row == row) ? error : new BorrowedFaultException(error);
    }
}

/// <summary>A row cannot be read because of a definition in another row, whose own error says more if it has one.</summary>
internal sealed class BorrowedFaultException(FormulaException fault) : InputException(fault.Message, fault)
{
    public FormulaException Fault => fault;
}
