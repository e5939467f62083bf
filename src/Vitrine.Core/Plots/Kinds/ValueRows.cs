using Vitrine.Formulas;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;
using static Vitrine.Plots.Reading.Coordinates;

namespace Vitrine.Plots.Kinds;

/// <summary>Reads a row that is a number or a tuple, and no equation. The letters in it tell what it is.</summary>
internal sealed class ValueRows(RowParser parser, Restriction where, bool isInSpace)
{
    private static readonly string[][] SurfaceLetters =
    [
        ["u", "v"], [Theta, Phi], ["r", Theta], ["s", "t"], ["u", Theta], ["t", Theta], ["u", "t"], ["v", "t"], ["v", Theta], ["r", Phi],
        [Rho, Theta],
    ];

    private static readonly string[] CurveLetters = ["t", Theta, "u", "v", Phi];

    private RowText Row => parser.Text;

    private bool JoinsJumps => Row.Option(RowOptions.Mesh) is { Value: null };

    public RowContent Read(Expression[] values) => values.Length switch
    {
        1 => ReadNumber(values[0]),
        2 or 3 => ReadTuple(values),
        _ => throw Row.Error(Row.Formula, $"A point, a curve or a surface has two or three coordinates, but this has {values.Length}."),
    };

    /// <summary>Reads the values of a defined function.</summary>
    /// <param name="values">Its values.</param>
    /// <param name="symbols">The symbols for its arguments.</param>
    /// <param name="roles">The variables that those stand for, which tell what it is.</param>
    /// <param name="names">The arguments' names.</param>
    public RowContent ReadFunction(Expression[] values, string[] symbols, string[] roles, string[] names)
    {
        switch (roles)
        {
            case ["t"]:
                return CurveRows.Parametric(values, symbols[0], where, isInSpace);
            case [Theta]:
                return CurveRows.Polar(values[0], symbols[0], where, isInSpace);
            case ["u", "v"]:
                return SurfaceRows.Parametric(values, new(symbols[0], names[0]), new(symbols[1], names[1]), where, JoinsJumps);
        }

        Dictionary<string, Expression> renamed = symbols.Zip(roles)
            .ToDictionary(pair => pair.First, pair => Expression.Symbol(pair.Second));
        values = Array.ConvertAll(values, value => value.Substitute(renamed));
        ValueRows rows = new(parser, where.Substitute(renamed), isInSpace);
        return values.Length > 1 ? rows.ReadField(values) : rows.ReadNumber(values[0], roles.Length);
    }

    private RowContent ReadNumber(Expression value)
    {
        HashSet<string> symbols = SymbolsIn(value);
        if (!symbols.Overlaps(Cartesian))
            return new RelationRows(parser, where, isInSpace).ReadGraphInOtherLetter(value);

        bool isOfTwoVariables = symbols.Contains("y") || SurfaceRows.FlatStyleOf(Row) is not null;
        return ReadNumber(value, variables: symbols.Contains("z") ? 3 : isOfTwoVariables ? 2 : 1);
    }

    private RowContent ReadNumber(Expression value, int variables) => variables switch
    {
        1 => CurveRows.Graph(value, where, isSideways: false, Row, isInSpace),
        2 => SurfaceRows.Graph(value, axis: 2, where, parser, isInSpace),
        _ => new RelationRows(parser, where, isInSpace).ReadImplicit(new([Expression.Apply(Operators.Equal, value, 0)])),
    };

    private RowContent ReadTuple(Expression[] values)
    {
        string[] cartesian = [.. Cartesian.Intersect(SymbolsIn(values))], variables = FindVariables(values);

        // As in (x, f(x) cos θ, f(x) sin θ).
        if (values.Length == 3 && cartesian is [var along] && variables is [var round and not "t"])
            variables = along == "z" ? [round, along] : [along, round];
        else if (cartesian.Length > 0)
            return ReadField(values);

        parser.TakeAsVariables(variables);
        return variables switch
        {
            [] => ReadPoint(values),
            [var t] => CurveRows.Parametric(values, t, where, isInSpace),
            _ => SurfaceRows.Parametric([.. values.Append(0).Take(3)], new(variables[0]), new(variables[1]), where, JoinsJumps),
        };
    }

    // The letters that a tuple runs through: the first choice whose letters are all free.
    private string[] FindVariables(Expression[] values)
    {
        string[] free = [.. parser.FreeLetters.Where(letter => SymbolsIn(values).Contains(RowParser.SymbolOf(letter)))];
        string[] bounded = Array.FindAll(free, letter => where.BoundsOf(letter).IsClosed);
        string[] usual = [.. CurveLetters.Intersect(free).Except(bounded).Take(1)];

        // Beside S(p, q) = …, the row S(p, q) + (0, 0, 1) runs through p and q.
        string[][] arguments =
        [
            .. parser.Names.MentionedBy(parser.Row).Select(name => parser.Names.Find(name)?.Arguments ?? [])
                .Where(names => names.Length is 1 or 2 && !names.Any(Cartesian.Contains)),
        ];
        bool isTriple = values.Length == 3;
        string[][] usualPairs = isTriple ? SurfaceLetters : [["u", "v"]];
        string[] fromBounds = isTriple && bounded.Length > 0 ? [.. bounded.Concat(usual).Take(2)] : [.. bounded.Take(1)];
        string[][] choices = [.. usualPairs, .. arguments.Where(names => names.Length == 2), fromBounds, usual, .. arguments];
        return choices.FirstOrDefault(letters => letters.Length > 0 && letters.All(free.Contains)) ?? [];
    }

    private RowContent ReadPoint(Expression[] values)
    {
        Expression[] point = CurveRows.Restricted(values, where);

        // The points (k, f(k)) of a family are the graph of a sequence.
        bool isSequence = values is [{ SymbolName: { } first }, _] && parser.FamilyNames.Select(RowParser.SymbolOf).Contains(first);
        return new(RowKinds.Point, () => new RowPart(new PointExhibit(point)) { Mark = LegendMark.Dot, MayStretch = isSequence })
        {
            NeedsSpace = values.Length == 3,
        };
    }

    private RowContent ReadField(Expression[] values)
    {
        if (values.Length == 2 && SymbolsIn(values).Contains("z"))
            throw Row.Error(Row.Formula, "A field in x, y and z needs three components. Add a 0 for the one that it lacks.");

        VectorField field = new([.. values.Select(where.Guard)]);
        Func<RowPart>? flow = DifferentialRows.FlowLines(parser, values, where);
        RowPart[] Create() =>
            [new(new FieldExhibit(field)) { Mark = LegendMark.Arrow, Layer = RowLayer.Area }, .. flow is null ? [] : new[] { flow() }];
        return new(RowKinds.Field, Create) { NeedsSpace = values.Length == 3, TakenOptions = DifferentialRows.OrbitOptions };
    }
}
