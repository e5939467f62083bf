using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves.Rooms;

namespace Vitrine.Galleries.Curves;

internal static class CurveGalleries
{
    private static readonly FormulaKind Typed =
        new("curve", "Two or three coordinates in t, or r = ..., or kappa = ...; tau = ...", "cos(3t); sin(2t)", Curve.Parse)
        {
            Classes = [typeof(PlaneCurve), typeof(SpaceCurve)],
        };

    public static Gallery Plane { get; } = new("plane-curves", "Plane curves", () =>
        [.. Conics.All, .. Roulettes.All, .. Linkages.All, .. SpiralsAndWaves.All, .. Classics.All, .. PlaneSamples.All])
    {
        FormulaKinds = [Typed],
        Legacy = CurveLegacy.Plane,
    };

    public static Gallery Space { get; } = new("space-curves", "Space curves", () =>
        [.. NaturalCurves.All, .. Knots.All, .. SphericalCurves.All, .. SpaceSamples.All])
    {
        AlsoIncludes = exhibit => exhibit is SpaceCurve,
        Legacy = CurveLegacy.Space,
    };
}
