using Vitrine.Numerics;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>The inks, sizes and names that axes, frames and grids share. It is a copy, which any thread may use.</summary>
internal sealed record AxisStyle
{
    /// <summary>In points of text.</summary>
    public const double TickLength = 4.5;

    private const double NumberSize = Sizing.NominalFontSize, NameSize = 14, VariableSize = 16;

    private AxisLabels labels = AxisLabels.Usual;
    private string[] usualNames = [];
    private Color paper;

    /// <summary>The pixels in a point of text.</summary>
    public double Unit { get; private init; }

    /// <summary>The pixels between a label and its anchor.</summary>
    public double Gap { get; private init; }

    public bool ShowsAxes { get; private init; }

    public bool ShowsBox { get; private init; }

    /// <summary>What the title and a colour bar take from the picture.</summary>
    public Margins Reserved { get; private init; }

    public Color LineInk { get; init; }

    public Color TextInk { get; init; }

    /// <summary>The height of a digit in pixels.</summary>
    public double DigitHeight => 0.73 * NumberSize * Unit;

    public static AxisStyle Of(SceneContext context)
    {
        Color ink = context.Foreground, paper = context.Background.A == 0 ? Color.White : context.Background with { A = 255 };
        Viewport viewport = context.Viewport;
        double textScale = context.TextScale;
        return new()
        {
            labels = context.AxisLabels,
            usualNames = context.Exhibit.AxisNames,
            Unit = viewport.PixelsPerPoint * textScale,
            paper = context.Background,
            Gap = LabelLayout.Gap * viewport.PixelsPerPoint * textScale,
            ShowsAxes = context.IsShown(Axes.ToggleName),
            ShowsBox = context.ShowsBox,
            Reserved = new(0, context.HasColorBar ? ColorBar.RoomFor(viewport, textScale) : 0, context.TitleRoom, 0),
            LineInk = ink.Toward(paper, 0.3),
            TextInk = ink.Toward(paper, 0.12),
        };
    }

    /// <summary>Separate straight lines, given by their ends in turn.</summary>
    public static Polyline Lines(List<Vector3D> ends, Color color, double width)
    {
        List<Vector3D> points = new(3 * ends.Count / 2);
        for (int end = 0; end < ends.Count; end += 2)
            points.AddRange(ends[end], ends[end + 1], Vector3D.Undefined);

        return new([.. points]) { Color = color, Width = width, IgnoresBox = true };
    }

    /// <summary>Axes, edges and ticks, given by their ends in turn.</summary>
    public Polyline Lines(List<Vector3D> ends) => Lines(ends, LineInk, 1);

    public Polyline GridLines(List<Vector3D> ends, bool areMinor) => Lines(ends, Faint(areMinor ? 0.07 : 0.16), 0.8);

    /// <summary>A share of the way from the background to the ink.</summary>
    public Color Faint(double share) => paper.A == 255 ? paper.Toward(TextInk, share) : TextInk with { A = (byte)(255 * share) };

    /// <summary>A tick's number, which gives way to other text.</summary>
    public Label Number(string text, Vector3D anchor, (double X, double Y) side) =>
        new(text, anchor) { Color = TextInk, Size = NumberSize, Side = side, Placement = LabelPlacement.Optional, IgnoresBox = true };

    /// <summary>The name of an axis, centred on the origin; null if it has none.</summary>
    public Label? Name(int axis)
    {
        string text = labels[axis] ?? usualNames[axis];
        bool isVariable = labels[axis] is null && text is [var letter] && char.IsAsciiLetter(letter);
        return string.IsNullOrWhiteSpace(text) ? null : new(text, default)
        {
            Color = TextInk,
            Size = isVariable || text is ['$', _, '$'] ? VariableSize : NameSize,
            HasLatex = labels[axis] is not null,
            IsVariable = isVariable,
            IgnoresBox = true,
        };
    }

    /// <summary>The width and the height of a label in pixels, before any turn.</summary>
    public Vector3D SizeOf(Label label)
    {
        label = label.WithMarkup();
        var (width, height) = TextMeasure.Of(label.Text, label.HasLatex, label.Size * Unit);
        return new(width, height);
    }

    /// <summary>The width of a number in pixels.</summary>
    public double WidthOf(string number) => TextMeasure.Of(number, hasLatex: false, NumberSize * Unit).Width;

    /// <summary>Whether a name is long enough to be written along its axis, and not level.</summary>
    public bool IsLong(Label name) => SizeOf(name).X > 2.2 * NameSize * Unit;
}
