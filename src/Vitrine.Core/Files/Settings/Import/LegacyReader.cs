using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries;
using Vitrine.Galleries.Legacy;
using Vitrine.Scenes;

namespace Vitrine.Files.Settings.Import;

/// <summary>Makes the exhibit and views that a file of 3D-XplorMath-J describes, with the help of their gallery's mapping.</summary>
internal sealed class LegacyReader(LegacyMapping mapping, LegacyClass kind)
{
    private const string Package = "vmm.";

    public static bool CanRead(Tag root) => HasLegacyClass(root.RequiredChild("exhibit"));

    public static Exhibit Read(Tag root)
    {
        root.Children("gallery_3dxm");
        Tag tag = root.RequiredChild("exhibit");
        LegacyReader reader = For(tag);
        Exhibit exhibit = reader.ReadExhibit(tag);
        foreach (Tag view in SettingsReader.ViewsOf(root))
            view.Do(() => reader.ReadView(view, exhibit.CreateView()));

        return exhibit;
    }

    private static bool HasLegacyClass(Tag tag) => tag.Required("class").TrimStart().StartsWith(Package, StringComparison.Ordinal);

    // The user exhibits that come with 3D-XplorMath-J share a class, and are told apart by the name attribute.
    private static LegacyReader For(Tag tag)
    {
        string name = tag.Required("class").Trim();
        LegacyMapping[] mappings = [.. Catalog.Galleries.Select(gallery => gallery.Legacy?.Invoke()).OfType<LegacyMapping>()];
        if (Array.Find(mappings, mapping => mapping.Find(name) is not null) is { } found && found.Find(name) is { } kind)
            return new(found, kind.Formula is not null && found.Find(tag["name"]) is { Formula: not null } stored ? stored : kind);

        IEnumerable<string> known = mappings.SelectMany(mapping => mapping.Classes.Select(other => mapping.Package + other.Name));
        throw tag.Error($"Vitrine has no exhibit for the class '{name}'.{Spelling.Suggest(name, known)}");
    }

    private static Lighting ReadLights(Tag tag) => AppearanceXml.Read(tag, Lighting.Classic with
    {
        Lights =
        [
            .. Lighting.Classic.Lights
                .Select((usual, place) => tag.Child($"light{place + 1}") is { } light ? AppearanceXml.ReadLight(light) : usual),
        ],
    });

    private static Appearance ReadAppearance(Tag tag, Appearance usual, bool isFlat)
    {
        Stereo stereo = tag.Code("viewStyle", Stereo.Mono, Stereo.Mono, Stereo.Anaglyph, Stereo.Parallel, Stereo.CrossEye);
        bool isAnaglyph = stereo == Stereo.Anaglyph && !isFlat, isLit = tag.Flag("lightingEnabled", true);
        Color? background = tag.OptionalColor("background", usual.Background);
        Color? foreground = tag.OptionalColor("foreground", usual.Foreground);
        Lighting? lights = tag.Child("light-settings") is { } plain ? ReadLights(plain) : null;
        Lighting? forGlasses = tag.Child("light-settings-anaglyph") is { } other ? ReadLights(other) : null;
        return usual with
        {
            Stereo = isFlat ? Stereo.Mono : stereo,
            Background = isAnaglyph ? Color.Black : background ?? Color.White,
            Foreground = isAnaglyph ? Color.White : foreground,
            Lighting = !isLit ? Lighting.Unlit : (isAnaglyph ? forGlasses : null) ?? lights ?? usual.Lighting,

            // The original's paint is white, and its colours come from the lights.
            Coloring = usual.Coloring == Coloring.Default && (lights is not null || !isLit) ? Coloring.Solid(Color.White) : usual.Coloring,
            Orientation = tag.ReadOrientation("orientation", usual.Orientation),
            IsGrayscale = tag.Flag("blackAndWhite", false),
            Transparency = tag.Property("transparency", 0.0),
        };
    }

    private Exhibit ReadExhibit(Tag tag)
    {
        Exhibit exhibit = tag.Read(() => Catalog.Create(kind.Id));
        if (kind.Formula is { } formula)
            exhibit = LegacyUserData.Read(tag.RequiredChild("userdata"), formula, exhibit);

        exhibit.MorphSteps = Math.Min(tag.Property("framesForMorphing", exhibit.MorphSteps), Limit.Frames - 1);
        exhibit.UsesFilmstrip = tag.Flag("useFilmstripForMorphing", exhibit.UsesFilmstrip);
        exhibit.DefaultCamera = tag.Read(() => ReadDefaultCamera(tag, exhibit.DefaultCamera));
        exhibit.DefaultAppearance = exhibit.DefaultAppearance with
        {
            Orientation = tag.ReadOrientation("defaultOrientation", exhibit.DefaultAppearance.Orientation),
        };
        LegacyParameters.Read(tag, exhibit.Parameters, mapping, kind);
        tag.Do(() => mapping.ReadExhibit?.Invoke(tag, exhibit));
        return exhibit;
    }

    // defaultViewUp is ignored, since the original writes the viewpoint into it. If a flat exhibit has a viewpoint, the camera in
    // the file belongs to one of its styles in space, and is ignored too.
    private Camera ReadDefaultCamera(Tag tag, Camera usual)
    {
        tag.IgnoreProperties("defaultViewUp");
        Camera read = usual with
        {
            Window = tag.Property<ViewWindow?>("defaultWindow", null)?.Times(kind.Scale) ?? usual.Window,
            Viewpoint = kind.Scale * tag.Property("defaultViewpoint", usual.Viewpoint / kind.Scale),
        };
        return usual.Projection == Projection.Flat && tag.Property("defaultViewpoint") is not null ? usual : read;
    }

    private void ReadView(Tag tag, View view)
    {
        if (!HasLegacyClass(tag))
            throw tag.Error($"The view's class '{tag["class"]}' is not one of 3D-XplorMath-J.");

        tag.IgnoreProperties("applyGraphics2DTransform", "antialiased", "enableThreeD", "phongShading", "renderingStyle");
        tag.Child("savedtransform")?.IgnoreContent();
        tag.ReadToggle("showAxes", view, Axes.ToggleName, view.IsShown(Axes.ToggleName));
        mapping.ReadView?.Invoke(tag, view);
        LegacyParameters.Read(tag, view.Parameters, mapping, kind);
        Camera camera = tag.Child("transform")?.ReadCamera(view.Camera, kind.Scale) ?? view.Camera;
        view.Camera = camera with { PreservesAspect = tag.Flag("preserveAspect", true) };
        view.Appearance = ReadAppearance(tag, view.Appearance, camera.Projection == Projection.Flat);
        mapping.FinishView?.Invoke(tag, view);
    }
}
