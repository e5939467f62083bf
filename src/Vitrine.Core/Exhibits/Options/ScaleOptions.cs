using Vitrine.Scenes;

namespace Vitrine.Exhibits.Options;

/// <summary>The options for scales and the names of axes. They come before the camera's, since they may leave the window to fit.</summary>
internal static class ScaleOptions
{
    private const string BoxForm = "xmin,xmax,ymin,ymax,zmin,zmax";

    public static ViewOption[] All { get; } =
    [
        ViewOption.Single("aspect", "auto|equal|free|a,b,c", "Equal scales, one for each axis, or the proportions of the box",
            (view, text) => view.Aspect = Aspect.Parse(text)),
        CameraOptions.InSpace(ViewOption.Single("box", BoxForm, "Cuts everything in space to this box, and frames it",
            (view, text) => view.Box = ReadBox(text))),
        ViewOption.Single("log", "x|y|xy", "The logarithmic axes of a flat figure", (view, text) => view.LogAxes = ReadLog(text)) with
        {
            WhyIgnored = view => view.Camera.Projection != Projection.Flat ? "has no effect on a figure in space."
                : view.Exhibit.HasPlainCoordinates ? null
                : "has no effect on this exhibit.",
        },
        ViewOption.Single("xlabel", "TEXT", "The name of the x axis; $...$ is LaTeX", (view, text) => view.XLabel = text),
        ViewOption.Single("ylabel", "TEXT", "The name of the y axis", (view, text) => view.YLabel = text),
        CameraOptions.InSpace(ViewOption.Single("zlabel", "TEXT", "The name of the z axis", (view, text) => view.ZLabel = text)),
    ];

    /// <exception cref="InputException">The text is not six numbers or <c>fit</c>.</exception>
    public static BoundingBox? ReadBox(string text) =>
        text.Trim().Equals("fit", StringComparison.OrdinalIgnoreCase) ? null : BoundingBox.Between(OptionText.Numbers(text, BoxForm));

    public static LogAxes ReadLog(string text) =>
        OptionText.Choice(text.Trim(), "choice of axes", ("x", LogAxes.X), ("y", LogAxes.Y), ("xy", LogAxes.XY), ("none", LogAxes.None));

    public static string Write(LogAxes axes) => axes switch { LogAxes.X => "x", LogAxes.Y => "y", LogAxes.XY => "xy", _ => "none" };
}
