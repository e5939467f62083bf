using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>
/// The edges of a box's far walls, with ticks on three edges of its outline. The near edges would cross the exhibit, and are left out.
/// </summary>
internal sealed class SpaceBox
{
    // In points of text: the usual distance between ticks, and the shortest edge that gets any.
    private const double Spacing = 76, ShortestNumbered = 30;

    private readonly Viewport viewport;
    private readonly AxisStyle style;
    private readonly BoundingBox box;
    private readonly List<Edge> numbered = [];

    /// <param name="viewport">A picture whose frame has bounds.</param>
    /// <param name="style">The style.</param>
    public SpaceBox(Viewport viewport, AxisStyle style)
    {
        this.viewport = viewport;
        this.style = style;
        box = viewport.Frame.Bounds!.Value;
        double Steepness(int axis) => Math.Abs(Vector3D.Unit(axis).Dot(viewport.Up));
        int upright = Steepness(2) >= 0.6 * Math.Max(Steepness(0), Steepness(1)) ? 2 : Steepness(1) >= Steepness(0) ? 1 : 0;
        for (int axis = 0; axis < 3; axis++)
        {
            if (ChooseEdge(axis, axis == upright) is { } edge)
                numbered.Add(edge);
        }
    }

    /// <summary>
    /// The ticks between two points of an axis. Their step goes by the axis's full length, so that it seldom changes as the camera turns.
    /// </summary>
    public static List<Tick> TicksAlong(Viewport viewport, AxisStyle style, int axis, Vector3D start, Vector3D end, double spacing)
    {
        Vector3D run = viewport.PixelOf(end) - viewport.PixelOf(start), along = run.Normalized();
        double full = (viewport.Map?.Stretch(end - start) ?? (end - start)).Length / viewport.PixelSize;
        if (!(run.Length > ShortestNumbered * style.Unit))
            return [];

        // Perspective brings the far ticks closer together.
        double RoomFor(string text) => 1.12 * Pixels.RoomAlong(along, new(style.WidthOf(text) + (6 * style.Unit), 1.4 * style.DigitHeight));
        double apart = Math.Clamp(full / 6, 0.4 * spacing * style.Unit, spacing * style.Unit) * run.Length / full;
        return AxisTicks.Choose(new(start[axis], end[axis], run.Length, apart, RoomFor), isLog: false, viewport.Frame.UsesPi(axis)).Major;
    }

    public List<Primitive> Describe()
    {
        List<Vector3D> outline = [], inner = [];
        for (int axis = 0; axis < 3; axis++)
        {
            foreach (var (start, farWalls) in EdgesAlong(axis))
                (farWalls == 2 ? inner : farWalls == 1 ? outline : []).AddRange(start, start.With(axis, box.High[axis]));
        }

        List<Primitive> labels = [];
        foreach (Edge edge in numbered)
        {
            foreach (Tick tick in edge.Ticks)
                outline.AddRange(edge.At(tick), TipOf(edge, tick));

            labels.AddRange(NumbersOf(edge));
            if (NameOf(edge) is { } name)
                labels.Insert(0, name);
        }

        return [AxisStyle.Lines(inner, style.Faint(0.36), 1), style.Lines(outline), .. labels];
    }

    /// <summary>The lines through the ticks on the far walls.</summary>
    public IEnumerable<Primitive> Grid()
    {
        List<Vector3D> ends = [];
        for (int wall = 0; wall < 6; wall++)
        {
            int across = wall / 2;
            double place = (wall % 2 == 0 ? box.Low : box.High)[across];
            Vector3D low = box.Low.With(across, place), high = box.High.With(across, place);
            foreach (Edge edge in IsFar(across, isHigh: wall % 2 == 1) ? numbered.FindAll(edge => edge.Axis != across) : [])
            {
                foreach (Tick tick in edge.Ticks)
                    ends.AddRange(low.With(edge.Axis, tick.Value), high.With(edge.Axis, tick.Value));
            }
        }

        return [style.GridLines(ends, areMinor: false)];
    }

    /// <summary>Pixels that span all the text.</summary>
    public List<Vector3D> Extent()
    {
        List<Vector3D> pixels = [];
        foreach (Edge edge in numbered)
        {
            NumbersOf(edge).ForEach(number => pixels.AddRange(viewport.CornersOf(number, style)));
            if (NameOf(edge) is not { } name)
                continue;

            Vector3D middle = viewport.PixelOf(name.Anchor), half = style.SizeOf(name) / 2;
            double cos = Math.Abs(Math.Cos(name.Angle)), sin = Math.Abs(Math.Sin(name.Angle));
            half = new((cos * half.X) + (sin * half.Y), (sin * half.X) + (cos * half.Y));
            pixels.AddRange(middle - half, middle + half);
        }

        return pixels;
    }

    // Whether the eye sees a wall from inside the box, or edge-on.
    private bool IsFar(int axis, bool isHigh)
    {
        Vector3D corner = viewport.Map!.Apply(isHigh ? box.High : box.Low);
        Vector3D toEye = viewport.Convergence == 0 ? -viewport.Forward : (viewport.Camera.Viewpoint - corner).Normalized();
        return (isHigh ? toEye[axis] : -toEye[axis]) < 1e-9;
    }

    // The low ends of the four edges, each with the number of far walls that meet there.
    private IEnumerable<(Vector3D Start, int FarWalls)> EdgesAlong(int axis)
    {
        int first = (axis + 1) % 3, second = (axis + 2) % 3;
        for (int edge = 0; edge < 4; edge++)
        {
            int farWalls = (IsFar(first, edge % 2 == 1) ? 1 : 0) + (IsFar(second, edge > 1) ? 1 : 0);
            yield return (box.Corner(((edge % 2) << first) | ((edge / 2) << second)), farWalls);
        }
    }

    // Of the two edges on the outline: the left one for the upright axis, and otherwise the lower one.
    private Edge? ChooseEdge(int axis, bool isUpright)
    {
        Vector3D? best = null;
        Vector3D preferred = isUpright ? new(-1, 0.01) : new(-0.01, 1);
        Vector3D Middle(Vector3D start) => viewport.PixelOf(start.With(axis, box.Center[axis]));
        foreach (var (start, farWalls) in EdgesAlong(axis))
            best = farWalls == 1 && (best is null || Middle(start).Dot(preferred) > Middle(best.Value).Dot(preferred)) ? start : best;

        if (best is not { } low)
            return null;

        Vector3D high = low.With(axis, box.High[axis]), run = viewport.PixelOf(high) - viewport.PixelOf(low);
        Vector3D outward = new Vector3D(-run.Y, run.X).Normalized();
        outward = outward.Dot(Middle(low) - viewport.PixelOf(box.Center)) >= 0 ? outward : -outward;

        // A tick continues the line that rules the far wall, unless that runs nearly along the edge in the picture.
        int first = (axis + 1) % 3, ruled = IsFar(first, low[first] == box.High[first]) ? (axis + 2) % 3 : first;
        Vector3D away = (viewport.PixelOf(low) - viewport.PixelOf(low.With(ruled, box.Center[ruled]))).Normalized();
        return run.Length > ShortestNumbered * style.Unit
            ? new(axis, low, outward, away.Dot(outward) > 0.4 ? away : outward, TicksAlong(viewport, style, axis, low, high, Spacing))
            : null;
    }

    private Vector3D TipOf(Edge edge, Tick tick) => viewport.Shifted(edge.At(tick), AxisStyle.TickLength * style.Unit * edge.TickDirection);

    private List<Label> NumbersOf(Edge edge) => edge.Ticks.ConvertAll(tick =>
        style.Number(tick.Text, edge.At(tick), Pixels.SideToward((edge.Outward + edge.TickDirection).Normalized())) with
        {
            Anchor = viewport.Shifted(edge.At(tick), 1.5 * style.Unit * edge.TickDirection),
            IsHiddenBySurfaces = !viewport.Frame.Cuts,
        });

    // Beside the middle of the edge, beyond its numbers.
    private Label? NameOf(Edge edge)
    {
        if (style.Name(edge.Axis) is not { } name)
            return null;

        Vector3D middle = edge.Start.With(edge.Axis, box.Center[edge.Axis]), outward = edge.Outward, at = viewport.PixelOf(middle);
        double Across(Vector3D size) => ((size.X * Math.Abs(outward.X)) + (size.Y * Math.Abs(outward.Y))) / 2;
        double clear = AxisStyle.TickLength * style.Unit;
        foreach (Label number in NumbersOf(edge))
        {
            Vector3D[] corners = viewport.CornersOf(number, style);
            clear = Math.Max(clear, (((corners[0] + corners[1]) / 2) - at).Dot(outward) + Across(corners[1] - corners[0]));
        }

        // A long name runs along the edge, and is never upside down.
        bool isTurned = style.IsLong(name);
        double angle = Math.Abs(outward.Y) < 0.2 ? (Math.PI / 2) + Math.Atan(-outward.Y / outward.X) : Math.Atan(outward.X / outward.Y);
        double distance = clear + (7 * style.Unit) + (isTurned ? style.SizeOf(name).Y / 2 : Across(style.SizeOf(name)));
        return name with { Anchor = viewport.Shifted(middle, distance * outward), Angle = isTurned ? angle : 0 };
    }

    /// <summary>An edge with ticks. Its directions are unit vectors in the picture.</summary>
    private sealed record Edge(int Axis, Vector3D Start, Vector3D Outward, Vector3D TickDirection, List<Tick> Ticks)
    {
        public Vector3D At(Tick tick) => Start.With(Axis, tick.Value);
    }
}
