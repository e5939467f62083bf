using Vitrine.Scenes;

namespace Vitrine.Exhibits.Options;

/// <summary>The options that place the camera.</summary>
internal static class CameraOptions
{
    public static ViewOption[] All { get; } =
    [
        InSpace(Of("viewpoint", "x,y,z", "Where the camera stands, facing the origin",
            (camera, text) => camera with { Viewpoint = OptionText.Vector(text) })),
        InSpace(Of("up", "x,y,z", "The direction that points up in the picture",
            (camera, text) => camera with { Up = OptionText.Vector(text) })),
        Of("window", "xmin,xmax,ymin,ymax", "The part of the image plane shown, or 'fit'",
            (camera, text) => camera with { Window = ReadWindow(text) }),
        InSpace(Of("projection", "perspective|orthographic", "The projection", WithProjection)),
    ];

    /// <summary>The same option, with a warning when it is given for a flat figure.</summary>
    public static ViewOption InSpace(ViewOption option) =>
        option with { WhyIgnored = view => view.Camera.Projection == Projection.Flat ? "has no effect on a flat figure." : null };

    private static ViewOption Of(string name, string form, string description, Func<Camera, string, Camera> change) =>
        ViewOption.Single(name, form, description, (view, text) => view.Camera = change(view.Camera, text));

    private static ViewWindow? ReadWindow(string text)
    {
        if (text.Equals("fit", StringComparison.OrdinalIgnoreCase))
            return null;

        double[] edges = OptionText.Numbers(text, "xmin,xmax,ymin,ymax");
        return new(edges[0], edges[1], edges[2], edges[3]);
    }

    private static Camera WithProjection(Camera camera, string text)
    {
        Projection chosen =
            OptionText.Choice(text, "projection", ("perspective", Projection.Perspective), ("orthographic", Projection.Orthographic));
        return camera.Projection == Projection.Flat ? camera : camera with { Projection = chosen };
    }
}
