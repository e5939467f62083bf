using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>
/// Three axes with arrows through the origin, or through the nearest point of the box. They run a little past the box, or as far as the
/// picture allows if there is none.
/// </summary>
internal sealed class SpaceAxes
{
    // In points of text.
    private const double ArrowLength = 9, NameRoom = 30, Spacing = 80, ShortestNamed = 24, ClearOfBodies = 16;

    // How far an axis runs on past its box, as a share of that side.
    private const double Overshoot = 0.14;

    private readonly Viewport viewport;
    private readonly AxisStyle style;
    private readonly Vector3D crossing;

    // The part that has ticks.
    private readonly BoundingBox range;

    public SpaceAxes(Viewport viewport, AxisStyle style)
    {
        this.viewport = viewport;
        this.style = style;
        range = viewport.Frame.Bounds ?? new(
            new(-Reach(-Vector3D.UnitX), -Reach(-Vector3D.UnitY), -Reach(-Vector3D.UnitZ)),
            new(Reach(Vector3D.UnitX), Reach(Vector3D.UnitY), Reach(Vector3D.UnitZ)));
        crossing = range.Clamp(Vector3D.Zero);
    }

    public List<Primitive> Describe()
    {
        List<Vector3D> ends = [];
        List<Primitive> labels = [];
        for (int axis = 0; axis < 3; axis++)
        {
            Vector3D start = crossing.With(axis, range.Low[axis]), end = crossing.With(axis, range.High[axis]);
            if (!style.ShowsBox)
                Add(axis, start, end, ends, labels);
            else if (crossing.With(axis, 0) == Vector3D.Zero)
                ends.AddRange(start, end);
        }

        return [style.Lines(ends), .. labels];
    }

    /// <summary>Pixels that span all the text.</summary>
    public List<Vector3D> Extent() => [.. Describe().OfType<Label>().SelectMany(label => viewport.CornersOf(label, style))];

    /// <summary>The lines through the ticks in the level plane of the axes.</summary>
    public IEnumerable<Primitive> Grid()
    {
        List<Vector3D> ends = [];
        for (int axis = 0; axis < 2; axis++)
        {
            foreach (Tick tick in TicksOf(axis))
                ends.AddRange(range.Low.With(2, crossing.Z).With(axis, tick.Value), range.High.With(2, crossing.Z).With(axis, tick.Value));
        }

        // It runs through the exhibit, where a line of nearly the background's colour would stand out.
        return [AxisStyle.Lines(ends, style.TextInk with { A = (byte)(style.TextInk.G < 128 ? 60 : 14) }, 0.8)];
    }

    private List<Tick> TicksOf(int axis) =>
        SpaceBox.TicksAlong(viewport, style, axis, crossing.With(axis, range.Low[axis]), crossing.With(axis, range.High[axis]), Spacing);

    private void Add(int axis, Vector3D start, Vector3D end, List<Vector3D> ends, List<Primitive> labels)
    {
        Vector3D tip = viewport.Frame.Bounds is null ? end : Vector3D.Lerp(start, end, 1 + Overshoot);
        Vector3D run = viewport.PixelOf(tip) - viewport.PixelOf(start), along = run.Normalized();
        ends.AddRange(start, tip);
        if (!(run.Length > 2 * ShortestNamed * style.Unit))
            return;

        ends.AddRange(viewport.Arrowhead(tip, ArrowLength * style.Unit * along));
        if (style.Name(axis) is { } name)
            labels.Insert(0, name with { Anchor = tip, Side = Pixels.SideToward(along), IsHiddenBySurfaces = true });

        // Numbers stand below a flat axis, and to the left of a steep one.
        Vector3D normal = new(-along.Y, along.X);
        normal = (Math.Abs(along.X) > Math.Abs(along.Y) ? normal.Y > 0 : normal.X < 0) ? normal : -normal;
        Vector3D half = 0.75 * AxisStyle.TickLength * style.Unit * normal;
        Vector3D unit = Vector3D.Unit(axis);
        Vector3D step = ClearOfBodies * new Vector3D(unit.Dot(viewport.Right), -unit.Dot(viewport.Up), unit.Dot(viewport.Forward));
        foreach (Tick tick in TicksOf(axis))
        {
            Vector3D point = crossing.With(axis, tick.Value);
            bool isClearOfArrow = (viewport.PixelOf(tip) - viewport.PixelOf(point)).Length > 1.5 * ArrowLength * style.Unit;
            if (tick.Value == crossing[axis] || !isClearOfArrow)
                continue;

            ends.AddRange(viewport.Shifted(point, half), viewport.Shifted(point, -half));
            labels.Add(style.Number(tick.Text, point, Pixels.SideToward(normal)) with { IsHiddenBySurfaces = true, AxisStep = step });
        }
    }

    // How far an axis can run and still leave room for its name in the picture.
    private double Reach(Vector3D direction)
    {
        ViewWindow window = viewport.Window;
        double longest = Math.Max(Math.Max(-window.XMin, window.XMax), Math.Max(-window.YMin, window.YMax)), room = NameRoom * style.Unit;
        for (int percent = 100; percent > 0; percent--)
        {
            PixelPoint end = viewport.Project(longest * percent / 100 * direction);
            if (end.X >= room && end.X <= viewport.Width - viewport.Margins.Right - room
                && end.Y >= viewport.Margins.Top + room && end.Y <= viewport.Height - room)
            {
                return longest * percent / 100;
            }
        }

        return 0;
    }
}
