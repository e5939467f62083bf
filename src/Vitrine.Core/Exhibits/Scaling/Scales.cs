using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Scaling;

/// <summary>What the user has chosen for the scales of a view.</summary>
internal sealed record Scales
{
    // In radii of the box. From nearer, perspective would bend it out of shape.
    private const double LeastDistance = 5;

    public static Scales Usual { get; } = new();

    public Aspect Aspect { get; init; } = Aspect.Auto;

    public BoundingBox? Box { get; init; }

    public LogAxes Log { get; init; }

    /// <summary>Whether the view comes from a file that says nothing of scales, and so keeps those that such files always had.</summary>
    public bool NeverStretches { get; init; }

    public bool IsLogX => (Log & LogAxes.X) != 0;

    public bool IsLogY => (Log & LogAxes.Y) != 0;

    /// <summary>Whether unlike scales were asked for.</summary>
    public bool AreUnlike => Aspect == Aspect.Free || Aspect.Proportions is not null;

    /// <summary>Whether a flat frame goes round the camera's window. If not, that is the whole picture.</summary>
    public bool FramesWindow => Aspect != Aspect.Free;

    /// <summary>The map of a flat figure.</summary>
    public ScaleMap? Logarithms => ScaleMap.Logarithmic(IsLogX, IsLogY);

    /// <summary>Whether the axes of a flat figure have one scale.</summary>
    public bool AreEqualIn(Camera camera, FittedFrame frame) =>
        Aspect == Aspect.Equal || (Aspect == Aspect.Auto && camera.PreservesAspect && Log == LogAxes.None && !frame.IsStretched);

    /// <summary>A picture as a camera sees it under these scales.</summary>
    /// <exception cref="InputException">The window does not suit a logarithmic axis.</exception>
    public Viewport Apply(Viewport picture, Camera camera, FittedFrame frame)
    {
        if (camera.Projection == Projection.Flat)
        {
            ViewWindow? window = camera.Window ?? (Log == LogAxes.None ? null : new(1, 10, 1, 10));
            if (Aspect.Proportions is { } shape && window is not null)
                window = Shaped(window, shape.Y / shape.X * picture.Width / picture.Height);

            return picture.Rescaled(camera with { Window = window, PreservesAspect = AreEqualIn(camera, frame) }, Logarithms, frame);
        }

        if (frame.Bounds is not { } box)
            return picture.Rescaled(camera, null, frame);

        double backing = Math.Max(1, LeastDistance * box.Size.Length / 2 / camera.Viewpoint.Length);
        ScaleMap map = ShapeOf(box, frame.IsStretched) is { } sides ? ScaleMap.Shaping(box, sides) : ScaleMap.Centering(box);
        return picture.Rescaled(camera with { Viewpoint = backing * camera.Viewpoint }, map, frame) with { Box = frame.Cuts ? box : null };
    }

    private Vector3D? ShapeOf(BoundingBox box, bool isStretched) =>
        Aspect == Aspect.Free ? new(1, 1, 1) : Aspect == Aspect.Auto && isStretched ? AutoAspect.ShapeOf(box) : Aspect.Proportions;

    // Grows one range, since the picture is so many times as wide, for its height, as the window should be drawn.
    private ViewWindow Shaped(ViewWindow window, double excess)
    {
        ViewWindow drawn = Logarithms?.Apply(window) ?? window;
        drawn = drawn.GrownTo(excess * drawn.Width / drawn.Height);
        return Logarithms?.Invert(drawn) ?? drawn;
    }
}
