using Vitrine.Galleries.Legacy;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Implicit;

/// <summary>Implicit surfaces in the files of 3D-XplorMath-J.</summary>
internal static class ImplicitLegacy
{
    private static readonly LegacyFormula Typed =
        new((text, offered) => new ImplicitSurface(text, offered), ScalarField.Variables, "Height");

    public static LegacyMapping Mapping() => new(
        "vmm.surface.implicit.",
        new("ImplicitEllipsoid", "ellipsoid-implicit", ("xSemiaxis", "a"), ("ySemiaxis", "b"), ("zSemiaxis", "c")),
        new("ImplicitParaboloid", "paraboloid-implicit"),
        new("ImplicitHyperboloid1Sheet", "hyperboloid-one-sheet-implicit"),
        new("ImplicitHyperboloid2Sheet", "hyperboloid-two-sheets-implicit"),
        new("ImplicitCone", "cone-implicit"),
        new("Torus", "torus-implicit"),
        new("DupinCyclides", "dupin-cyclide-implicit"),
        new("CrossCap", "cross-cap-implicit"),
        new("BoysSurface", "boys-surface-implicit"),
        new("SteinerRoman", "steiner-roman-implicit"),
        new("WhitneyUmbrella", "whitney-umbrella-implicit"),
        new("CayleyCubic", "cayley-cubic"),
        new("ClebschCubic", "clebsch-cubic"),
        new("KummerQuartic", "kummer-quartic"),
        new("BarthSextic", "barth-sextic"),
        new("Pretzel", "pretzel"),
        new("Genus2", "genus-two-surface"),
        new("Genus5", "genus-five-surface"),
        new("OrthoCircles", "orthocircles"),
        new("Pilz", "pilz"),
        new("DecoCube", "deco-cube"),
        new("CubeOktaeder", "cube-octahedron-implicit"),
        new("Join2Tori", "joined-tori"),
        new("UserSurfaceImplicit", "user-implicit-surface") { Formula = Typed })
    {
        IgnoredParameters = ["rayTraceResolution"],
        ReadView = (tag, view) =>
        {
            view.Style = tag.Flag("useRaytraceRendering", false) ? "shaded" : "dots";
            tag.ReadToggle("drawLines", view, "lines", true);
        },
    };
}
