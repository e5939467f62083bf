using Vitrine.Formulas;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Options;

/// <summary>The options for colours, lights and stereo.</summary>
internal static class AppearanceOptions
{
    public static ViewOption[] All { get; } =
    [
        CameraOptions.InSpace(Of("stereo", "anaglyph|parallel|cross-eye", "A picture for two eyes",
            (look, text) => look with { Stereo = ReadStereo(text) })),
        Of("color", "NAME", "two-sided, normal, gauss-curvature, mean-curvature, a colour or FRONT,BACK",
            (look, text) => look with { Coloring = Coloring.Parse(text) }),
        Of("background", "COLOR", "A colour's name, #rrggbb or transparent", (look, text) => look with { Background = Color.Parse(text) }),
        Of("lighting", "NAME", "studio, classic, high-specularity, white, distinct-sides or unlit",
            (look, text) => look with { Lighting = Lighting.Preset(text) }),
        ViewOption.Repeated("light", "x,y,z:COLOR", "A light travelling this way in camera axes, in place of the preset's", SetLights),
        Of("orientation", "normal|reversed|none", "Which side of a surface is its front",
            (look, text) => look with { Orientation = ReadOrientation(text) }),
        Of("transparency", "T", "From 0, opaque, to 1", (look, text) => look with { Transparency = Formula.RealConstant(text) }),
        new("grayscale", null, "Shades of grey only", (view, _) => view.Appearance = view.Appearance with { IsGrayscale = true }),
    ];

    private static ViewOption Of(string name, string form, string description, Func<Appearance, string, Appearance> change) =>
        ViewOption.Single(name, form, description, (view, text) => view.Appearance = change(view.Appearance, text));

    private static void SetLights(View view, string[] texts) =>
        view.Appearance = view.Appearance with { Lighting = view.Appearance.Lighting with { Lights = [.. texts.Select(ReadLight)] } };

    private static Stereo ReadStereo(string text) => OptionText.Choice(
        text,
        "kind of stereo",
        ("anaglyph", Stereo.Anaglyph), ("parallel", Stereo.Parallel), ("cross-eye", Stereo.CrossEye), ("mono", Stereo.Mono));

    private static Orientation ReadOrientation(string text) => OptionText.Choice(
        text, "orientation", ("normal", Orientation.Normal), ("reversed", Orientation.Reversed), ("none", Orientation.None));

    private static Light ReadLight(string text)
    {
        var (direction, shade) = OptionText.Pair(text, ":", "x,y,z:COLOR");
        return OptionText.Vector(direction) is { Length: > 0 } heading
            ? new(heading, Color.Parse(shade))
            : throw new InputException($"A light cannot travel in the direction {direction}. Try 0,0,-1.");
    }
}
