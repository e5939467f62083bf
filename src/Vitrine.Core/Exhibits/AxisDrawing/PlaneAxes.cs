using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>Two axes with arrows that cross at the origin. Where 0 is out of sight, an axis stands at the side as a scale.</summary>
internal sealed class PlaneAxes(PlaneLayout layout, AxisStyle style)
{
    // In points of text.
    private const double ArrowLength = 9, NameRoom = 28;

    private readonly Viewport viewport = layout.Viewport;
    private readonly BoundingBox area = layout.Area;

    public IEnumerable<Primitive> Describe()
    {
        if (style.ShowsBox)
            return [style.Lines([.. LineThroughZero(0), .. LineThroughZero(1)])];

        Vector3D corner = viewport.Shifted(area.Low, new(layout.RoomForY, -layout.RoomForX));
        Vector3D crossing = new(HasZero(0) ? 0 : corner.X, HasZero(1) ? 0 : corner.Y);
        List<Vector3D> ends = [];
        List<Primitive> names = [], numbers = [];
        for (int axis = 0; axis < 2; axis++)
            Add(axis, crossing, ends, names, numbers);

        return [style.Lines(ends), .. names, .. numbers];
    }

    private bool HasZero(int axis) => !layout.IsLog(axis) && area.Low[axis] <= 0 && area.High[axis] >= 0;

    // Inside a frame, which has the numbers.
    private Vector3D[] LineThroughZero(int axis) => HasZero(axis) ? [area.Low.With(axis, 0), area.High.With(axis, 0)] : [];

    private void Add(int axis, Vector3D crossing, List<Vector3D> ends, List<Primitive> names, List<Primitive> numbers)
    {
        // In the picture: the way along this axis, and the way to the side on which its numbers usually stand.
        Vector3D along = axis == 0 ? new(1, 0) : new(0, -1), outward = axis == 0 ? new(0, 1) : new(-1, 0), at = viewport.PixelOf(crossing);
        double before = (viewport.PixelOf(area.Low) - at).Dot(outward), behind = (at - viewport.PixelOf(area.High)).Dot(outward);
        double needed = (axis == 0 ? style.DigitHeight : layout.WidestY) + style.Gap + (2 * style.Unit);
        int numberSide = before >= needed || before >= behind ? -1 : 1, nameSide = behind >= NameRoom * style.Unit ? 1 : -1;

        Vector3D start = HasZero(axis) ? crossing.With(axis, area.Low[axis]) : crossing, end = crossing.With(axis, area.High[axis]);
        Vector3D tip = viewport.Shifted(end, -0.5 * viewport.PixelsPerPoint * along);
        ends.AddRange([start, tip, .. viewport.Arrowhead(tip, ArrowLength * style.Unit * along)]);
        if (style.Name(axis) is { } name)
            names.Add(name with { Anchor = tip, Side = axis == 0 ? (-1, nameSide) : (nameSide, -1) });

        bool AddTick(double value, double length)
        {
            // None stands in the arrowhead, on the picture's edge, or where the other axis marks the place.
            Vector3D point = crossing.With(axis, value), half = length * AxisStyle.TickLength * style.Unit * outward;
            double Distance(Vector3D to) => Math.Abs((viewport.PixelOf(to) - viewport.PixelOf(point)).Dot(along)) / style.Unit;
            bool isShown = value >= start[axis] && Distance(end) > 1.3 * ArrowLength && Distance(area.Low) > ArrowLength;
            if (isShown && value != crossing[axis])
                ends.AddRange(viewport.Shifted(point, half), viewport.Shifted(point, -half));

            return isShown && (value != crossing[axis] || !HasZero(1 - axis));
        }

        layout[axis].Minor.ForEach(value => AddTick(value, 0.4));
        foreach (Tick tick in layout[axis].Major)
        {
            Label number = style.Number(tick.Text, crossing.With(axis, tick.Value), axis == 0 ? (0, numberSide) : (numberSide, 0));
            if (AddTick(tick.Value, 0.75))
                numbers.Add(number with { AvoidsCurves = true });
        }
    }
}
