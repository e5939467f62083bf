using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Galleries.Curves;

/// <summary>Opens curves and measures them.</summary>
internal static class Measures
{
    /// <summary>A built-in curve, or a typed one, with settings such as <c>a=2</c>.</summary>
    public static Curve Open(string source, params string[] settings)
    {
        Curve curve = source.Any(";=".Contains) ? Curve.Parse(source) : (Curve)Catalog.Create(source);
        foreach (string[] setting in settings.Select(setting => setting.Split('=')))
            curve.Parameters[setting[0]].Text = setting[1];

        return curve;
    }

    /// <summary>Values of t inside the range, at no special place.</summary>
    public static IEnumerable<double> Places(this Curve curve) =>
        Enumerable.Range(0, 23).Select(i => double.Lerp(curve.TMin.Value, curve.TMax.Value, (i + 0.37) / 23));

    public static Vector3D[] Polygon(this Curve curve, int sides, double? from = null, double? to = null) =>
        [.. Enumerable.Range(0, sides + 1)
            .Select(i => curve.PointAt(double.Lerp(from ?? curve.TMin.Value, to ?? curve.TMax.Value, (double)i / sides)))];

    public static double Length(this Curve curve, double? from = null, double? to = null) =>
        curve.Polygon(24_000, from, to) is var points ? points.Zip(points.Skip(1), (a, b) => (b - a).Length).Sum() : 0;

    public static double Area(this Curve curve, double? from = null, double? to = null) =>
        curve.Polygon(24_000, from, to) is var points ? Math.Abs(points.Zip(points.Skip(1), (a, b) => a.Cross(b).Z).Sum() / 2) : 0;

    public static double Gap(this Curve curve) => (curve.PointAt(curve.TMax.Value) - curve.PointAt(curve.TMin.Value)).Length;

    /// <summary>Asserts that something vanishes all along the curve.</summary>
    public static void Vanishes(this Curve curve, Func<double, Vector3D, double> residual, double tolerance = 1e-9) =>
        Assert.All(curve.Places(), t => Assert.InRange(residual(t, curve.PointAt(t)), -tolerance, tolerance));

    public static void AssertNear(Vector3D expected, Vector3D actual, double tolerance = 1e-9) =>
        Assert.True((expected - actual).Length <= tolerance, $"Expected {expected}, but found {actual}.");

    /// <summary>The shapes of a construction with the mark at t.</summary>
    public static ConstructionElement[] Shapes(this Curve curve, string construction, double t)
    {
        View view = curve.CreateView();
        ((RealParameter)view.Parameters["tMark"]).Value = t;
        view.Close();
        List<ConstructionElement> elements = [];
        Assert.Empty(MarkedCurve.Describe(new(view, new(view.Camera, 100, 100)), (marked, _) =>
        {
            elements.AddRange(curve.Constructions.Single(known => known.Name == construction).Elements(marked));
            return [];
        }));
        return [.. elements];
    }

    /// <summary>How often a closed curve crosses itself in a view.</summary>
    public static int CountCrossings(this View view)
    {
        Viewport viewport = new(view.Camera, 100, 100);
        Vector3D Seen(Vector3D point) => viewport.Project(point) is var pixel ? new(pixel.X, pixel.Y, pixel.Depth) : default;
        return Crossings(Array.ConvertAll(((Curve)view.Exhibit).Polygon(601), Seen)).Count;
    }

    /// <summary>Where a closed polygon crosses itself seen along the z axis: the places along it of both strands, and the sign.</summary>
    public static List<(double Over, double Under, int Sign)> Crossings(Vector3D[] points)
    {
        List<(double, double, int)> crossings = [];
        for (int i = 0; i + 1 < points.Length; i++)
        {
            for (int j = i + 2; j + 1 < points.Length - (i == 0 ? 1 : 0); j++)
            {
                Vector3D u = points[i + 1] - points[i], v = points[j + 1] - points[j], between = points[j] - points[i];
                double turn = u.Cross(v).Z, s = between.Cross(v).Z / turn, t = between.Cross(u).Z / turn;
                if (s is >= 0 and < 1 && t is >= 0 and < 1)
                    crossings.Add(s * u.Z > between.Z + (t * v.Z) ? (i + s, j + t, Math.Sign(turn)) : (j + t, i + s, -Math.Sign(turn)));
            }
        }

        return crossings;
    }
}
