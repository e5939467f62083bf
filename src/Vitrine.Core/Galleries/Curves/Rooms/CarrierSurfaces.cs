using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Surfaces that curves lie on, as dots that the curve shows through. The seed is fixed, so the dots follow a morph.</summary>
internal static class CarrierSurfaces
{
    private const int Dots = 10_000;

    private delegate Vector3D Scatter(SeededRandom random, int index);

    public static Construction Sphere { get; } = Carrier("sphere", Ink.Dust, _ => (random, _) => random.NextDirection());

    /// <summary>
    /// The cylinder of radius r along the x axis that touches the unit sphere at its top. Every tenth dot outlines an end.
    /// </summary>
    public static Construction Cylinder { get; } = Carrier("cylinder", Ink.Moving.Faded(0.8), m =>
    {
        double r = m["r"];
        return (random, index) =>
        {
            double x = (3 * random.NextDouble()) - 1.5;
            var (sin, cos) = Math.SinCos(Math.Tau * random.NextDouble());
            return new(index % 10 == 0 ? Math.CopySign(1.5, x) : x, r * sin, 1 - r + (r * cos));
        };
    });

    public static Construction Torus { get; } = Carrier("torus", Ink.Dust, m =>
    {
        double a = m["a"], b = m["b"], c = m["c"];
        return (random, _) =>
        {
            var (sin, cos) = Math.SinCos(Math.Tau * random.NextDouble());
            return ((a + (b * cos)) * Planar.Direction(Math.Tau * random.NextDouble())) with { Z = c * sin };
        };
    });

    private static Construction Carrier(string name, Ink ink, Func<MarkedCurve, Scatter> scatter) => new(name, marked =>
    {
        SeededRandom random = new(1);
        Scatter dot = scatter(marked);
        return [new DotCloud([.. Enumerable.Range(0, Dots).Select(index => dot(random, index))], ink)];
    })
    {
        IsOnAtFirst = true,
        ShowsPen = false,
        Motion = null,
    };
}
