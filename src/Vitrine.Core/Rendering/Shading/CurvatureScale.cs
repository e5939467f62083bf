using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>A diverging colour map for curvature: blue at −Limit, near white at 0 and red at +Limit.</summary>
internal sealed record CurvatureScale(string Title, double Limit)
{
    private const int Shades = 257;

    private static readonly Color[] Stops = Array.ConvertAll([0x1F4E9E, 0x5C9FD6, 0xEEEDE8, 0xF09060, 0xB01E2E], Color.FromRgb);
    private static readonly Vector3[] LinearShades =
        [.. Enumerable.Range(0, Shades).Select(i => Srgb.ToLinear(ColorAt(i / (Shades - 1.0))))];

    // Spread over a surface whatever the camera, so that colours hold still as it turns. Kept, since a spin asks in every frame.
    private static readonly ConditionalWeakTable<Primitive, Tuple<Coloring, double>> Typical = [];

    /// <summary>The scale for a scene, or null if it shows no curvature.</summary>
    public static CurvatureScale? For(Scene scene, CancellationToken cancellation)
    {
        Coloring coloring = scene.Appearance.Coloring;
        if (!coloring.ShowsCurvature || scene.Primitives.OfType<ICurved>().ToArray() is not { Length: > 0 } surfaces)
            return null;

        double typical = surfaces.Max(surface => TypicalSize(surface, coloring, cancellation));
        return new(
            coloring == Coloring.GaussCurvature ? "Gauss curvature" : "Mean curvature", typical > 0 ? Ticks.RoundStep(typical * 0.999) : 1);
    }

    /// <summary>The colour at a fraction of the way from −Limit to +Limit.</summary>
    public static Color ColorAt(double fraction)
    {
        double place = fraction * (Stops.Length - 1);
        int stop = Math.Min((int)place, Stops.Length - 2);
        return Stops[stop].Toward(Stops[stop + 1], place - stop);
    }

    public Vector3 LinearColorOf(float curvature) =>
        LinearShades[float.IsNaN(curvature) ? Shades / 2 : (int)(((Math.Clamp(curvature / Limit, -1, 1) + 1) * (Shades / 2)) + 0.5)];

    // The 90th percentile, since curvature is unbounded near singular points. What is only rounding error counts as zero.
    private static double TypicalSize(ICurved surface, Coloring kind, CancellationToken cancellation)
    {
        if (Typical.TryGetValue((Primitive)surface, out var known) && known.Item1 == kind)
            return known.Item2;

        double[] sizes = [.. surface.SampleCurvature(kind, cancellation).Cancellable(cancellation).Where(double.IsFinite).Select(Math.Abs)];
        double extent = ((Primitive)surface).FindOutline(cancellation).Cancellable(cancellation)
            .Where(point => point.IsFinite).Select(point => point.Length).DefaultIfEmpty(1).Max();
        double size = sizes.Length > 0 ? sizes.Order().ElementAt(sizes.Length * 9 / 10) : 0;
        size = size * (kind == Coloring.GaussCurvature ? extent * extent : extent) < 1e-5 ? 0 : size;
        Typical.AddOrUpdate((Primitive)surface, new(kind, size));
        return size;
    }
}
