using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Kinds;

namespace Vitrine.Plots.Reading;

/// <summary>A slider that a row declares, as <c>a = 2 @ range=0..5</c> does.</summary>
internal sealed record SliderDeclaration(string Name, string Text, bool IsComplex, SliderOptions Options);

/// <summary>All that reading a row has found. It holds for as long as the row and the definitions that it needs stay the same.</summary>
internal sealed class RowReading
{
    private RowReading(RowContent content) => Content = content;

    public static RowReading Blank { get; } = new(new(RowKinds.Comment, CreateParts: null));

    public RowContent Content { get; }

    public bool IsDrawn => Content.CreateParts is not null;

    public FormulaException? Error { get; private init; }

    /// <summary>Whether the <see cref="Error"/> comes from a definition in another row.</summary>
    public bool IsErrorBorrowed { get; private init; }

    /// <summary>The sliders that it uses, in order of appearance.</summary>
    public string[] Sliders { get; private init; } = [];

    public string[] Warnings { get; private init; } = [];

    public SliderDeclaration[] Declared { get; private init; } = [];

    public List<Family> Families { get; private init; } = [];

    /// <summary>Null unless it is drawn.</summary>
    public RowOptions? Options { get; private init; }

    /// <summary>A part of it, for what all its members have in common. Null unless it is drawn.</summary>
    public RowPart? Sample { get; private init; }

    /// <summary>The name of its part in a mesh file.</summary>
    public string? Name { get; private init; }

    /// <summary>For a point, the tokens of each coordinate.</summary>
    public List<List<Token>>? Coordinates { get; private init; }

    public static RowReading Of(RowStatements row, SharedNames names, bool isInSpace)
    {
        try
        {
            return Read(new(row, names), isInSpace);
        }
        catch (BorrowedFaultException borrowed)
        {
            return Faulty(row.Row.Text, borrowed.Fault, isBorrowed: true);
        }
        catch (InputException error)
        {
            return Faulty(row.Row.Text, error as FormulaException ?? row.Row.Error(row.Row.Formula, error.Message));
        }
    }

    public static RowReading Of(Exhibit exhibit)
    {
        RowContent content = RowClassifier.OfExhibit(() => exhibit, exhibit.DefaultCamera.Projection == Scenes.Projection.Flat);
        RowPart sample = content.CreateParts!()[0];
        RowStatements plain = new(new("exhibit given"));
        return new(content) { Sample = sample, Name = exhibit.Name, Options = new(new(plain, new([], [], (_, _) => { })), sample, []) };
    }

    /// <summary>A row with an error, whose text may have been cut short or added to, but has each character at its place.</summary>
    public static RowReading Faulty(string text, FormulaException error, bool isBorrowed = false)
    {
        int start = Math.Min(error.Position, text.Length), end = Math.Min(error.Position + error.Length, text.Length);
        return new(new(RowKinds.Error, CreateParts: null))
        {
            Error = new TextRange(start, end).Error(text, error.Reason),
            IsErrorBorrowed = isBorrowed,
        };
    }

    private static RowReading Read(RowParser parser, bool isInSpace)
    {
        RowText row = parser.Text;
        List<Family> families = Family.ReadAll(parser);
        RowContent content = RowClassifier.Read(parser, isInSpace);
        SharedDefinition[] defined = parser.Names.DefinedBy(parser.Row);
        SliderDeclaration Declare(SharedDefinition slider) => new(
            slider.Name, slider.SliderText!, slider.IsComplexSlider,
            ReferenceEquals(slider, defined[^1]) ? SliderOptions.Read(row, slider.IsComplexSlider) : new());
        SliderDeclaration[] declared = [.. defined.Where(definition => definition.SliderText is not null).Select(Declare)];
        RowPart? sample = content.CreateParts?.Invoke()[0];
        RowOptions? options = sample is null ? null : new(parser, sample, content.TakenOptions);
        if (sample is null && content != RowContent.Slider && row.Options.Find(word => SliderOptions.Names.Any(word.Is)) is { } stray)
            throw row.Error(stray.Place, $"'{stray.Name}' is for a slider, whose value is a plain number as in a = 2.");

        if (sample is not null && content.AxisNames is null && parser.Names.MentionedBy(parser.Row).Contains("x"))
            content = content with { AxisNames = Reading.Coordinates.Cartesian };

        bool isHidden = row.Option("hidden") is { Value: var value } && value?.ToLowerInvariant() is not ("false" or "no" or "0");
        return new(isHidden ? content with { CreateParts = null, NeedsSpace = false } : content)
        {
            Sliders = [.. parser.Sliders],
            Warnings = [.. parser.Warnings],
            Declared = declared,
            Families = families,
            Options = options,
            Sample = sample,
            Name = row.Option("label")?.Value is { Length: > 0 } label
                ? label.Replace("$", "", StringComparison.Ordinal)
                : defined.LastOrDefault()?.Name,
            Coordinates = content.Kind == RowKinds.Point && families is [] ? parser.Row.All[^1].Right[..^1].Items() : null,
        };
    }
}
