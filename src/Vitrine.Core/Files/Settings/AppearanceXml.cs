using System.Xml.Linq;
using Vitrine.Exhibits.Saving;
using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Exhibits.Saving.SettingsXml;

namespace Vitrine.Files.Settings;

/// <summary>An appearance as the properties and the <c>light-settings</c> of a view.</summary>
internal static class AppearanceXml
{
    private const int MostLights = 64;

    private static readonly Lighting[] Presets =
    [
        Lighting.Studio, Lighting.Classic, Lighting.HighSpecularity, Lighting.White, Lighting.DistinctSides, Lighting.Unlit,
    ];

    public static XElement[] Write(Appearance appearance) =>
    [
        Property("background", appearance.Background),
        Property("foreground", appearance.Foreground),
        Property("coloring", appearance.Coloring),
        Property("orientation", appearance.Orientation),
        Property("stereo", appearance.Stereo),
        Property("grayscale", appearance.IsGrayscale),
        Property("flatShading", appearance.IsFlatShaded),
        Property("transparency", appearance.Transparency),
        Write(appearance.Lighting),
    ];

    public static Appearance Read(Tag tag, Appearance usual) => tag.Read(() => usual with
    {
        Background = tag.Property("background", usual.Background),
        Foreground = tag.Property("foreground", usual.Foreground),
        Coloring = tag.Property("coloring", usual.Coloring, Coloring.Parse),
        Orientation = tag.Property("orientation", usual.Orientation),
        Stereo = tag.Property("stereo", usual.Stereo),
        IsGrayscale = tag.Property("grayscale", usual.IsGrayscale),
        IsFlatShaded = tag.Property("flatShading", usual.IsFlatShaded),
        Transparency = tag.Property("transparency", usual.Transparency),
        Lighting = tag.Child("light-settings") is { } lights
            ? Read(lights, usual.Lighting with
            {
                Model = lights.Attribute("class", usual.Lighting.Model),
                Lights = [.. lights.Children("light").Select(ReadLight)],
            })
            : usual.Lighting,
    });

    /// <summary>Reads the properties of a <c>light-settings</c> element, which are the same in 3D-XplorMath-J's files.</summary>
    public static Lighting Read(Tag tag, Lighting usual)
    {
        Lighting read = usual with
        {
            SpecularRatio = tag.Property("specularRatio", usual.SpecularRatio),
            SpecularExponent = tag.Property("specularExponent", usual.SpecularExponent),
            Headlight = tag.Property("light0", usual.Headlight),
            Ambient = tag.Property("ambientLight", usual.Ambient),
        };
        if (read is not { SpecularRatio: >= 0 and <= 1, SpecularExponent: >= 0 })
            throw tag.Error("specularRatio must be from 0 to 1, and specularExponent at least 0.");

        if (read.Lights.Length > MostLights)
            throw tag.Error("There are more lights than the limit of 64.");

        // Lists of lights are compared by reference, so an equal preset is returned in place of the copy.
        return Array.Find(Presets, preset => preset.Lights.SequenceEqual(read.Lights) && preset == read with { Lights = preset.Lights })
            ?? read;
    }

    public static Light ReadLight(Tag tag) => tag.Attribute<Vector3D>("direction") is { IsFinite: true } direction
        ? new(direction, tag.Attribute<Color>("color"))
        : throw tag.Error("A light's direction must be finite.");

    private static XElement Write(Lighting lighting) => new(
        "light-settings",
        Attribute("class", lighting.Model),
        Property("specularRatio", lighting.SpecularRatio),
        Property("specularExponent", lighting.SpecularExponent),
        Property("light0", lighting.Headlight),
        Property("ambientLight", lighting.Ambient),
        lighting.Lights.Select(light => new XElement("light", Attribute("color", light.Color), Attribute("direction", light.Direction))));
}
