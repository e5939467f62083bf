using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Scenes;

namespace Vitrine.Plots.Reading;

/// <summary>Reads all the rows of a plot together. A row is read again only if it, or something that it needs, has changed.</summary>
internal sealed class PlotReader
{
    private Dictionary<PlotRow, KnownRow> known = [];
    private SharedNames names = new([], [], (_, _) => { });

    /// <summary>Gives each row its reading, and tells whether the plot is in space.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="outer">Parameters that are there whatever the rows say, and whether each is complex.</param>
    /// <param name="dimension">2 or 3 if that is settled.</param>
    public bool Read(IReadOnlyList<PlotRow> rows, Dictionary<string, bool> outer, int? dimension)
    {
        known = rows.ToDictionary(row => row, row => IsOutOfDate(row) ? new(row) : known[row]);
        Dictionary<RowStatements, FormulaException> definedTwice = [];
        RowStatements[] statements = [.. rows.Select(row => known[row].Statements).OfType<RowStatements>()];
        names = new(statements, outer, (row, error) => definedTwice[row] = error);
        RowReading ReadingOf(PlotRow row, bool isInSpace) =>
            known[row].Statements is { } own && definedTwice.TryGetValue(own, out FormulaException? error)
                ? RowReading.Faulty(row.Text, error)
                : known[row].Read(names, isInSpace);

        bool isInSpace = dimension is { } given ? given == 3 : rows.Any(row => ReadingOf(row, false).Content.NeedsSpace);
        foreach (PlotRow row in rows)
        {
            RowReading reading = ReadingOf(row, isInSpace);
            row.Reading = !reading.Content.NeedsSpace || isInSpace ? reading : RowReading.Faulty(
                row.Text, new TextRange(0, row.Text.Length).Error(row.Text, "This row is in space, but the picture is flat."));
        }

        return isInSpace;
    }

    /// <summary>Whether a row is new, has another text, or is an exhibit that has gone into space or out of it.</summary>
    public bool IsOutOfDate(PlotRow row) =>
        !known.TryGetValue(row, out KnownRow? old) || old.Text != row.Text || old.IsFlatExhibit != IsFlatExhibit(row);

    /// <summary>Reads a formula that is no row, such as a view's cut-away. Null if it uses no definition of the rows.</summary>
    /// <exception cref="InputException">It cannot be read, or has a name that neither the rows nor the options know.</exception>
    public Expression? ReadWithDefinitions(string text, FormulaOptions options)
    {
        if (!names.In(Tokenizer.Scan(text, Dialect.Vitrine)).Any(name => names.Find(name) is { SliderText: null }))
            return null;

        RowStatements row = new(new(text));
        Formula formula = new RowParser(row, names).Parse(row.Unrestricted, options).WithOneComponent();
        return formula.Parameters.Except([.. options.Parameters, .. options.ComplexParameters]).FirstOrDefault() is { } unknown
            ? throw new InputException($"'{unknown}' is no slider of the plot. Add a row such as {unknown} = 1.")
            : formula.Components[0].Value.Re;
    }

    private static bool IsFlatExhibit(PlotRow row) => row.Exhibit?.DefaultCamera.Projection == Projection.Flat;

    private sealed class KnownRow
    {
        private readonly RowReading? constant;
        private RowReading? flat, inSpace;
        private string? takenFromOthers;
        private SharedNames? checkedAgainst;

        public KnownRow(PlotRow row)
        {
            Text = row.Text;
            IsFlatExhibit = PlotReader.IsFlatExhibit(row);
            try
            {
                if (row.Exhibit is { } exhibit)
                    constant = RowReading.Of(exhibit);
                else if (Text.AsSpan().TrimStart() is [] or ['#', ..])
                    constant = RowReading.Blank;
                else
                    Statements = new(new(Text));
            }
            catch (FormulaException error)
            {
                constant = RowReading.Faulty(Text, error);
            }
        }

        public string Text { get; }

        public bool IsFlatExhibit { get; }

        public RowStatements? Statements { get; }

        public RowReading Read(SharedNames names, bool isInSpace)
        {
            if (Statements is null)
                return constant!;

            if (checkedAgainst != names && names.Describe(Statements) is var now && now != takenFromOthers)
                (flat, inSpace, takenFromOthers) = (null, null, now);

            checkedAgainst = names;

            // A row that needs space is read alike in it. Only a field is read again.
            return !isInSpace || flat is { Content.NeedsSpace: true, Content.Kind: not RowKinds.Field }
                ? flat ??= RowReading.Of(Statements, names, isInSpace: false)
                : inSpace ??= RowReading.Of(Statements, names, isInSpace: true);
        }
    }
}
