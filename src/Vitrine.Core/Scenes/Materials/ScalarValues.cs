using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Fields;

namespace Vitrine.Scenes.Materials;

/// <summary>Samples a scalar on primitives, and chooses the range of values that a colour map shows.</summary>
internal static class ScalarValues
{
    // A range is cut to its middle 96 per cent if the rest makes it this many times as long, as a pole does.
    private const double OutlierFactor = 8;

    // Kept, since a spin asks in every frame. No camera comes into a range, so colours hold still as an object turns.
    private static readonly ConditionalWeakTable<Primitive, Tuple<Scalar, double, double>> Known = [];

    /// <summary>The value at each vertex of a mesh. Null for the curvature of flat faces.</summary>
    public static float[]? OnVertices(Mesh mesh, Scalar scalar, CancellationToken cancellation) => scalar.Curvature is { } kind
        ? mesh.Curvature?.Invoke(kind, cancellation)
        : [.. Sample(scalar.Formula!, LocationsOf(mesh.Unmapped ?? mesh), cancellation).Select(value => (float)value)];

    /// <summary>One range for some primitives. That of a curvature has 0 in the middle and round numbers at its ends.</summary>
    public static (double Min, double Max) RangeOver(IEnumerable<Primitive> primitives, Scalar scalar, CancellationToken cancellation)
    {
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        foreach (Primitive primitive in primitives)
        {
            if (!Known.TryGetValue(primitive, out var known) || known.Item1 != scalar)
            {
                var (low, high) = scalar.Curvature is { } kind
                    ? (0, TypicalCurvature(primitive, kind, cancellation))
                    : RangeOf(Sample(scalar.Formula!, LocationsOf(primitive, cancellation), cancellation));
                Known.AddOrUpdate(primitive, known = new(scalar, low, high));
            }

            min = Math.Min(min, known.Item2);
            max = Math.Max(max, known.Item3);
        }

        if (scalar.Curvature is not null)
            return max > 0 && Ticks.RoundStep(max * 0.999) is var limit ? (-limit, limit) : (-1, 1);

        // A scalar that is constant but for rounding gets the middle of the map.
        double middle = min <= max ? (min / 2) + (max / 2) : 0, half = Math.Max(1, Math.Abs(middle));
        return max - min > Math.Max(1e-12, 1e-4 * Math.Abs(middle)) ? (min, max) : (middle - half, middle + half);
    }

    private static IEnumerable<double> Sample(PointFormula formula, IEnumerable<Location> locations, CancellationToken cancellation) =>
        locations.Cancellable(cancellation).Select(formula.CreateFunction());

    private static IEnumerable<Location> LocationsOf(Mesh mesh) =>
        Enumerable.Range(0, mesh.Vertices.Length).Select(vertex => Location.Of(mesh, vertex));

    private static IEnumerable<Location> LocationsOf(Primitive primitive, CancellationToken cancellation) => (primitive switch
    {
        ITessellated => LocationsOf(MeshCutter.MeshOf(primitive, cancellation)),
        LevelSet => primitive.FindOutline(cancellation).Select(point => new Location(point)),
        _ => LineCutter.LocationsOf(primitive, cancellation),
    }).Where(at => at.Point.IsFinite);

    private static (double, double) RangeOf(IEnumerable<double> sampled)
    {
        double[] values = [.. sampled.Where(value => Math.Abs(value) < Limit.Length)];
        if (values is [])
            return (double.PositiveInfinity, double.NegativeInfinity);

        double min = values.Min(), max = values.Max();
        double low = values.Order().ElementAt(values.Length / 50), high = values.OrderDescending().ElementAt(values.Length / 50);
        return high > low && max - min > OutlierFactor * (high - low) ? (low, high) : (min, max);
    }

    // The 90th percentile, since curvature is unbounded near singular points. What is only rounding error counts as zero.
    private static double TypicalCurvature(Primitive surface, Coloring kind, CancellationToken cancellation)
    {
        IEnumerable<Vector3D> outline = surface.FindOutline(cancellation).Cancellable(cancellation);
        IEnumerable<double> values = surface is LevelSet levelSet && new LevelSetCurvature<Lanes128>(levelSet, kind) is var curvature
            ? outline.Select(point => curvature.At(point)[0])
            : MeshCutter.MeshOf(surface, cancellation).Curvature?.Invoke(kind, cancellation).Select(value => (double)value) ?? [];
        double[] sizes = [.. values.Cancellable(cancellation).Where(double.IsFinite).Select(Math.Abs)];
        double extent = outline.Where(point => point.IsFinite).Select(point => point.Length).DefaultIfEmpty(1).Max();
        double size = sizes.Length > 0 ? sizes.Order().ElementAt(sizes.Length * 9 / 10) : 0;
        return size * (kind == Coloring.GaussCurvature ? extent * extent : extent) < 1e-5 ? 0 : size;
    }
}
