using System.Xml.Linq;
using Vitrine.Scenes;
using static Vitrine.Exhibits.Saving.SettingsXml;

namespace Vitrine.Exhibits.Saving;

/// <summary>A camera as a <c>transform</c> element.</summary>
internal static class CameraXml
{
    private const string Fit = "fit";

    public static XElement Write(string name, Camera camera) => new(
        name,
        Attribute("class", camera.Projection),
        new XElement("window", Attribute("limits", (object?)camera.Window ?? Fit)),
        Property("viewPoint", camera.Viewpoint),
        Property("imagePlaneYDirection", camera.Up),
        Property("clipDistance", camera.ClipDistance),
        Property("preserveAspect", camera.PreservesAspect));

    public static Camera Read(Tag? tag, Camera usual) => tag?.Read(() => new Camera
    {
        Projection = tag.Attribute("class", usual.Projection),
        Window = tag.Child("window") is { } window ? window.Attribute("limits", ParseWindow) : usual.Window,
        Viewpoint = tag.Property("viewPoint", usual.Viewpoint),
        Up = tag.Property("imagePlaneYDirection", usual.Up),
        ClipDistance = CheckedClip(tag.Property("clipDistance", usual.ClipDistance)),
        PreservesAspect = tag.Property("preserveAspect", usual.PreservesAspect),
    }) ?? usual;

    public static double? CheckedClip(double? distance) => distance is null || double.IsFinite(distance.Value)
        ? distance
        : throw new InputException("clipDistance must be a finite number.");

    private static ViewWindow? ParseWindow(string text) =>
        text.Trim().Equals(Fit, StringComparison.OrdinalIgnoreCase) ? null : ValueText.Parse<ViewWindow>(text);
}
