using System.Numerics;
using SkiaSharp;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Puts labels on a page, each as its <see cref="LabelPlacement"/> allows.</summary>
internal sealed class LabelLayout
{
    /// <summary>In points of nominal text: from an anchor to its label.</summary>
    public const float Gap = 7;

    // In points: from a dot's edge to its name, and from a label to the picture's edge.
    private const float DotGap = 3.5f, EdgeMargin = 1.5f;

    // What a line to a name costs where it crosses other text, in the unit of an ink map.
    private const double CrossingCost = 200;

    private const int FewDots = 100;

    // A name that finds no clear place beside its point is tried this many font sizes farther out, and then has a line to it.
    private static readonly float[] Distances = [0, 1.2f, 2.4f, 3.6f];

    private static readonly (double X, double Y)[] Sides = [(1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (0, 1), (-1, 0), (0, -1)];

    private readonly Page page;
    private readonly SKRect inside;
    private readonly ILookup<LabelPlacement, Entry> labels;
    private readonly CancellationToken cancellation;

    public LabelLayout(ResolvedScene resolved, Page page, CancellationToken cancellation)
    {
        this.page = page;
        this.cancellation = cancellation;
        inside = SKRect.Inflate(page.Whole, -EdgeMargin * page.Point, -EdgeMargin * page.Point);
        Entry[] all = [.. resolved.Scene.Primitives.OfType<Label>().Cancellable(cancellation).Select(Prepare).OfType<Entry>()];
        HashSet<PixelPoint> hidden = SurfaceProbe.Hidden(resolved, [.. all.SelectMany(PlacesToSee)], cancellation);
        labels = all.Where(entry => !PlacesToSee(entry).Any(hidden.Contains)).ToLookup(entry => entry.Label.Placement);
    }

    public bool HasNames => labels.Contains(LabelPlacement.BesideAnchor);

    public void AddFixed()
    {
        foreach (Entry entry in labels[LabelPlacement.Fixed].Cancellable(cancellation))
        {
            PlacedText text = entry.IsAnchorInside ? entry.Text.Within(inside) : entry.Text;
            bool isInStrip = entry.IsAnchorInside && !page.Free.Contains(text.Bounds) && page.Taken.Touches(text.Bounds);
            if (text.Bounds.IntersectsWith(page.Whole))
                page.Add(isInStrip ? text.Within(SKRect.Intersect(inside, page.Free)) : text);
        }
    }

    /// <summary>Marks where labels would like to be, so that what can move keeps away from them.</summary>
    public void NoteWishes(InkMap ink)
    {
        foreach (Entry entry in labels[LabelPlacement.Optional].Where(entry => page.Whole.Contains(entry.Text.Bounds)))
            ink.AddText(entry.Text.Bounds);
    }

    public void AddNames(InkMap ink)
    {
        Dictionary<Vector3D, double> dots = DotsAt([.. labels[LabelPlacement.BesideAnchor].Select(entry => entry.Label.Anchor)]);
        foreach (Entry entry in labels[LabelPlacement.BesideAnchor].Where(entry => entry.IsAnchorInside).Cancellable(cancellation))
        {
            float gap = (float)((dots.GetValueOrDefault(entry.Label.Anchor) / 2) + DotGap) * page.Point;
            foreach (float distance in Distances)
            {
                if (Clearest(entry, gap, distance * entry.Text.Size, ink) is not { } text)
                    continue;

                if (distance > 0)
                    AddLeader(entry.Point, gap, text);

                page.Add(text);
                break;
            }
        }
    }

    public void AddOptional()
    {
        Entry[] numbers = [.. labels[LabelPlacement.Optional].Where(entry => page.Whole.Contains(entry.Text.Bounds))];
        if (numbers is [])
            return;

        // Seen in space, a cloud of dots may cover a whole axis.
        IEnumerable<Primitive> drawn = page.Scene.Primitives.Where(primitive => !primitive.IgnoresBox);
        bool isFlat = page.Scene.Viewport.Camera.Projection == Projection.Flat;
        InkMap dots = new(page.Scene, drawn.OfType<PointCloud>().Where(cloud => isFlat || cloud.Points.Length <= FewDots), cancellation);
        bool heedsCurves = Array.Exists(numbers, entry => entry.Label.AvoidsCurves);
        InkMap curves = new(page.Scene, heedsCurves ? drawn.OfType<Polyline>() : [], cancellation);
        IEnumerable<PlacedText> ClearOfDots(Entry entry) => PlacesOf(entry).Where(text => !dots.StandsOutIn(text.Bounds));
        IEnumerable<PlacedText> Clear(Entry entry) =>
            ClearOfDots(entry).Where(text => !entry.Label.AvoidsCurves || !curves.StandsOutIn(text.Bounds));

        // Among lines that fill the picture, the scale matters more than a gap in one of them.
        bool isCrowded = 2 * numbers.Count(entry => Clear(entry).Any()) < numbers.Length;
        foreach (Entry entry in numbers.Cancellable(cancellation))
        {
            if ((isCrowded ? ClearOfDots(entry) : Clear(entry)).FirstOrDefault(text => !page.Taken.Touches(WithRoom(text))) is { } place)
                page.Add(place);
        }
    }

    private static SKRect WithRoom(PlacedText text) => SKRect.Inflate(text.Bounds, 0.2f * text.Size, 0.1f * text.Size);

    // Points along the line from a dot to its name; none if the name is near.
    private static Vector2[] Leader(Vector2 point, float gap, PlacedText text)
    {
        const int Steps = 8;
        SKRect box = WithRoom(text);
        Vector2 end = Vector2.Clamp(point, new(box.Left, box.Top), new(box.Right, box.Bottom));
        Vector2 start = point + (0.8f * gap * Vector2.Normalize(end - point));
        return Vector2.Distance(point, end) > gap
            ? [.. Enumerable.Range(0, Steps + 1).Select(step => Vector2.Lerp(start, end, (float)step / Steps))]
            : [];
    }

    // A number changes sides only to clear what is drawn. One that other text crowds out would confuse the scale there.
    private PlacedText[] PlacesOf(Entry entry)
    {
        PlacedText opposite = entry.Text.Beside(entry.Point, (-entry.Label.Side.X, -entry.Label.Side.Y), Gap * page.TextPoint);
        return page.Taken.Touches(WithRoom(entry.Text)) || !entry.Label.AvoidsCurves || !page.Whole.Contains(opposite.Bounds)
            ? [entry.Text]
            : [entry.Text, opposite];
    }

    // A tick's number is hidden too where it would seem to lie on a surface that is before it.
    private PixelPoint[] PlacesToSee(Entry entry) => !entry.Label.IsHiddenBySurfaces || !entry.IsAnchorInside ? []
        : entry.Label.Placement != LabelPlacement.Optional ? [entry.Anchor]
        : [AlongAxis(entry, -1), AlongAxis(entry, 1), entry.Anchor with { X = entry.Text.Bounds.MidX, Y = entry.Text.Bounds.MidY }];

    private PixelPoint AlongAxis(Entry entry, int way)
    {
        Vector3D step = way * page.Point * entry.Label.AxisStep;
        return new(
            Math.Clamp(entry.Anchor.X + step.X, 0, page.Whole.Width),
            Math.Clamp(entry.Anchor.Y + step.Y, 0, page.Whole.Height),
            entry.Anchor.Depth + step.Z);
    }

    private Entry? Prepare(Label label)
    {
        label = label.WithMarkup();
        PixelPoint anchor = page.Scene.Viewport.Project(label.Anchor);
        float size = (float)label.Size * page.Point;
        if (!(Math.Abs(anchor.X) < 1e6 && Math.Abs(anchor.Y) < 1e6 && size is > 0 and < 1e6f) || string.IsNullOrWhiteSpace(label.Text))
            return null;

        Vector2 point = new((float)anchor.X, (float)anchor.Y);
        bool isInside = SKRect.Inflate(page.Whole, 0.5f, 0.5f).Contains(point.X, point.Y);
        TypesetText set = Typesetter.Set(label.Text, label.HasLatex);
        PlacedText text = page.CreateText(set, size, label.Color) with { Angle = (float)label.Angle };
        text = isInside && label.Placement != LabelPlacement.Optional ? Fitted(text, label) : text;
        return new(label, anchor, point, isInside, text.Beside(point, label.Side, Gap * page.TextPoint));
    }

    // A label that is larger than the picture is broken into lines, and then made smaller.
    private PlacedText Fitted(PlacedText text, Label label)
    {
        float Share(SKRect box) => Math.Min(Math.Max(1, inside.Width) / box.Width, Math.Max(1, inside.Height) / box.Height);
        if (Share(text.Bounds) is var share && share >= 1)
            return text;

        text = text with { Text = Typesetter.Fit(label.Text, label.HasLatex, share * text.Text.Ink.Width, mostLines: 20, isCentred: true) };
        return text with { Size = text.Size * Math.Min(1, Share(text.Bounds)) };
    }

    private PlacedText? Clearest(Entry entry, float gap, float farther, InkMap ink)
    {
        PlacedText? best = null;
        double least = double.PositiveInfinity;
        foreach (var (rank, side) in (entry.Label.Side == default ? Sides : Sides.Prepend(entry.Label.Side)).Index())
        {
            PlacedText wanted = entry.Text.Beside(entry.Point, side, (gap + farther) / (float)Math.Max(1, double.Hypot(side.X, side.Y)));
            PlacedText text = wanted.Within(inside);
            double cost = ink.In(text.Bounds) + (0.3 * rank) + (10 * Vector2.Distance(wanted.Start, text.Start) / page.Point);
            cost += farther > 0 && Leader(entry.Point, gap, text).Any(IsTaken) ? CrossingCost : 0;
            if (cost < least && !page.Taken.Touches(WithRoom(text)))
                (best, least) = (text, cost);
        }

        return best;
    }

    private void AddLeader(Vector2 point, float gap, PlacedText text)
    {
        if (Leader(point, gap, text) is not [var start, .., var end] steps)
            return;

        page.Shapes.Add(new StrokedPath([[start, end]], Page.Faded(text.Color, 0.6), 0.8f * page.Hairline, HasRoundEnds: true));
        Array.ForEach(steps, step => page.Taken.Add(SKRect.Create(step.X, step.Y, 0, 0)));
    }

    private bool IsTaken(Vector2 point) => page.Taken.Touches(SKRect.Create(point.X, point.Y, 0, 0));

    // The diameter of the largest dot at each anchor that has one.
    private Dictionary<Vector3D, double> DotsAt(HashSet<Vector3D> anchors)
    {
        Dictionary<Vector3D, double> diameters = [];
        foreach (PointCloud cloud in page.Scene.Primitives.OfType<PointCloud>().Cancellable(cancellation))
        {
            foreach (Vector3D centre in cloud.Points.Where(anchors.Contains))
                diameters[centre] = Math.Max(diameters.GetValueOrDefault(centre), cloud.Diameter);
        }

        return diameters;
    }

    /// <summary>A label, with its text on the side of the anchor that it asks for.</summary>
    private sealed record Entry(Label Label, PixelPoint Anchor, Vector2 Point, bool IsAnchorInside, PlacedText Text);
}
