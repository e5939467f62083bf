using Vitrine.Numerics;

namespace Vitrine.Tests.Galleries.Parametric;

/// <summary>The differential geometry of a map from its points alone, by central differences of fourth order.</summary>
internal static class Differences
{
    private const double Step = 2e-3;

    public static (double E, double F, double G) Metric(Func<double, double, Vector3D> x, double u, double v)
    {
        Vector3D xu = First(s => x(u + s, v)), xv = First(t => x(u, v + t));
        return (xu.Dot(xu), xu.Dot(xv), xv.Dot(xv));
    }

    /// <summary>The mean curvature is positive where the side of ∂u × ∂v is convex.</summary>
    public static (double Gauss, double Mean, Vector3D Normal) Shape(Func<double, double, Vector3D> x, double u, double v)
    {
        var (e, f, g) = Metric(x, u, v);
        Vector3D normal = First(s => x(u + s, v)).Cross(First(t => x(u, v + t))).Normalized();
        double l = Second(s => x(u + s, v)).Dot(normal), n = Second(t => x(u, v + t)).Dot(normal);
        double m = First(s => First(t => x(u + s, v + t))).Dot(normal), area = (e * g) - (f * f);
        return (((l * n) - (m * m)) / area, -((l * g) - (2 * m * f) + (n * e)) / (2 * area), normal);
    }

    /// <summary>Asserts that a curve lies on one circle, and gives the radius.</summary>
    public static double Radius(Func<double, Vector3D> curve)
    {
        Vector3D origin = curve(0.1), a = curve(1.2) - origin, b = curve(2.4) - origin, axis = a.Cross(b);
        Vector3D centre = origin + (((a.Dot(a) * b) - (b.Dot(b) * a)).Cross(axis) / (2 * axis.Dot(axis)));
        double radius = (origin - centre).Length;
        foreach (double t in (double[])[0.5, 0.9, 1.7, 3])
        {
            Assert.Equal(1, (curve(t) - centre).Length / radius, 1e-8);
            Assert.Equal(0, (curve(t) - centre).Dot(axis.Normalized()) / radius, 1e-8);
        }

        return radius;
    }

    private static Vector3D First(Func<double, Vector3D> at) => ((8 * (at(Step) - at(-Step))) - at(2 * Step) + at(-2 * Step)) / (12 * Step);

    private static Vector3D Second(Func<double, Vector3D> at) =>
        ((16 * (at(Step) + at(-Step))) - at(2 * Step) - at(-2 * Step) - (30 * at(0))) / (12 * Step * Step);
}
