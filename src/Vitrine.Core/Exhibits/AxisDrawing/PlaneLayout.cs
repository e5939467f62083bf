using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>The part of a flat figure that has axes, and their ticks. The axes, the frame and the grid all go by it.</summary>
internal sealed class PlaneLayout
{
    // In points of text: between the picture's edge and the nearest text, and between a frame and the edges that have no numbers.
    private const double Border = 8, BareSide = 18;

    private readonly AxisStyle style;

    public PlaneLayout(Viewport viewport, AxisStyle style)
    {
        this.style = style;
        Viewport = viewport;
        Margins margins = viewport.Margins.Within(viewport.Width, viewport.Height);
        BoundingBox area = viewport.Inside(margins);
        Area = new(area.Low with { Z = 0 }, area.High with { Z = 0 });
        double width = viewport.Width - margins.Left - margins.Right, height = viewport.Height - margins.Top - margins.Bottom;

        // Equal scales get equal steps where the numbers allow, so that a grid has square cells.
        double Spacing(double length) => viewport.Camera.PreservesAspect
            ? Math.Max(Usual(Math.Min(width, height)), Math.Max(width, height) / 16)
            : Math.Max(Usual(length), length / 12);
        double Usual(double length) => Math.Clamp(length / 9, 30 * style.Unit, 70 * style.Unit);
        AxisSpan across = new(Area.Low.X, Area.High.X, width, Spacing(width), text => style.WidthOf(text) + (14 * style.Unit));
        AxisSpan upward = new(Area.Low.Y, Area.High.Y, height, Spacing(height), _ => 2 * style.DigitHeight);
        X = AxisTicks.Choose(across, IsLog(0), viewport.Frame.UsesPi(0));
        Y = AxisTicks.Choose(upward, IsLog(1), viewport.Frame.UsesPi(1));
        foreach (Tick tick in Y.Major)
            WidestY = Math.Max(WidestY, style.WidthOf(tick.Text));
    }

    public Viewport Viewport { get; }

    /// <summary>The part within the margins, in the exhibit's coordinates.</summary>
    public BoundingBox Area { get; }

    public AxisTicks X { get; }

    public AxisTicks Y { get; }

    /// <summary>The width in pixels of the widest number on the y axis.</summary>
    public double WidestY { get; }

    /// <summary>The pixels that the numbers take below the x axis.</summary>
    public double RoomForX => RoomBelow(style);

    /// <summary>The pixels that the numbers take beside the y axis. It changes in steps, so that panning seldom moves a frame.</summary>
    public double RoomForY => (((Math.Ceiling(WidestY / style.Unit / 8) * 8) + Border) * style.Unit) + style.Gap;

    public AxisTicks this[int axis] => axis == 0 ? X : Y;

    /// <summary>The margins round a frame, with what the title and a colour bar take.</summary>
    public static Margins MarginsOfFrame(Viewport viewport, AxisStyle style)
    {
        double bare = BareSide * style.Unit;
        double RoomForName(int axis) => style.Name(axis) is { } name && style.SizeOf(name) is var size
            ? (axis == 1 && !style.IsLong(name) ? size.X : size.Y) + (Border * style.Unit)
            : 0;

        // The numbers up the side depend only on the height that is left.
        double bottom = RoomBelow(style) + RoomForName(0);
        double right = style.Reserved.Right > 0 ? style.Reserved.Right + (bare / 3) : bare;
        Margins margins = new(bare, right, Math.Max(bare * 0.75, style.Reserved.Top), bottom);
        PlaneLayout layout = new(viewport with { Margins = margins }, style);
        return (margins with { Left = layout.RoomForY + RoomForName(1) }).Within(viewport.Width, viewport.Height);
    }

    public bool IsLog(int axis) => Viewport.Map is { } map && (axis == 0 ? map.IsLogX : map.IsLogY);

    /// <summary>The lines through all ticks.</summary>
    public IEnumerable<Primitive> Grid()
    {
        List<Vector3D> major = [], minor = [];
        for (int axis = 0; axis < 2; axis++)
        {
            foreach (Tick tick in this[axis].Major)
                major.AddRange(Area.Low.With(axis, tick.Value), Area.High.With(axis, tick.Value));

            foreach (double value in this[axis].Minor)
                minor.AddRange(Area.Low.With(axis, value), Area.High.With(axis, value));
        }

        return [style.GridLines(minor, areMinor: true), style.GridLines(major, areMinor: false)];
    }

    /// <summary>A rectangle round the area, with ticks inside it and numbers and names outside.</summary>
    public IEnumerable<Primitive> Frame()
    {
        List<Primitive> labels = [];
        List<Vector3D> ends = [];
        for (int axis = 0; axis < 2; axis++)
        {
            Vector3D inward = AxisStyle.TickLength * style.Unit * (axis == 0 ? new Vector3D(0, -1) : new(1, 0));
            void AddTicks(double value, double length)
            {
                Vector3D near = Area.Low.With(axis, value), far = Area.High.With(axis, value);
                ends.AddRange(near, Viewport.Shifted(near, length * inward), far, Viewport.Shifted(far, -length * inward));
            }

            ends.AddRange(Area.Low, Area.Low.With(axis, Area.High[axis]), Area.High, Area.High.With(axis, Area.Low[axis]));
            this[axis].Minor.ForEach(value => AddTicks(value, 0.6));
            foreach (Tick tick in this[axis].Major)
            {
                AddTicks(tick.Value, 1.2);
                labels.Add(style.Number(tick.Text, Area.Low.With(axis, tick.Value), axis == 0 ? (0, -1) : (-1, 0)));
            }

            if (style.Name(axis) is { } name)
                labels.Insert(0, PlaceBesideFrame(name, axis));
        }

        return [style.Lines(ends), .. labels];
    }

    private static double RoomBelow(AxisStyle style) => style.DigitHeight + style.Gap + (Border * style.Unit);

    private Label PlaceBesideFrame(Label name, int axis)
    {
        Vector3D low = Viewport.PixelOf(Area.Low), middle = (low + Viewport.PixelOf(Area.High)) / 2, size = style.SizeOf(name);
        bool isTurned = axis == 1 && style.IsLong(name);
        PixelPoint place = axis == 0
            ? new(middle.X, Math.Min(Viewport.Height, low.Y + RoomForX + (size.Y / 2)))
            : new(Math.Max(0, low.X - RoomForY - ((isTurned ? size.Y : size.X) / 2)), middle.Y);
        return name with { Anchor = Viewport.Unproject(place), Angle = isTurned ? Math.PI / 2 : 0 };
    }
}
