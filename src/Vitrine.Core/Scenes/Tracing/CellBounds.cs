using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>What interval arithmetic has proved about a stretch of a beam.</summary>
internal enum CellProof
{
    /// <summary>Nothing.</summary>
    Open,

    /// <summary>f has no zero within reach of any ray.</summary>
    Empty,

    /// <summary>f is continuous and strictly monotone along every ray.</summary>
    Monotone,
}

/// <summary>Bounds f on the box round a stretch of a beam.</summary>
internal sealed class CellBounds<T>(LevelSet surface, FieldProbe<T> probe, double reach)
    where T : unmanaged, ILanes<T>
{
    // Estimated bounds never claim continuity, so their gradient would not be read.
    private readonly Evaluator<Interval> bounds = surface.Field.HasEstimatedBounds
        ? surface.Field.Value.Bind<Interval>(surface.Parameters)
        : surface.Field.WithGradient.Bind<Interval>(surface.Parameters);

    private readonly double largestTrusted = surface.Field.HasEstimatedBounds ? surface.Radius / 16 : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CellProof Prove(in Beam beam, double from, double to)
    {
        if (Math.Max(to - from, beam.Width) > largestTrusted)
            return CellProof.Open;

        Interval t = new(from, to), margin = new(-reach, reach);
        Interval x = beam.OriginX + (t * beam.DirectionX) + margin;
        Interval y = beam.OriginY + (t * beam.DirectionY) + margin;
        Interval z = beam.OriginZ + (t * beam.DirectionZ) + margin;
        bounds.RunAt(x, y, z);
        if (!bounds[0].Contains(0))
            return CellProof.Empty;

        if (!bounds[0].IsContinuous)
            return CellProof.Open;

        // The mean value theorem overestimates by the square of the box's size, where plain intervals do by its first power.
        Interval fx = bounds[1], fy = bounds[2], fz = bounds[3];
        double atCentre = probe.Value(new Vector3D(Middle(x), Middle(y), Middle(z)))[0];
        double change = ((fx.Magnitude * (x.High - x.Low)) + (fy.Magnitude * (y.High - y.Low)) + (fz.Magnitude * (z.High - z.Low))) / 2;
        if (Math.Abs(atCentre) > change)
            return CellProof.Empty;

        Interval slope = (fx * beam.DirectionX) + (fy * beam.DirectionY) + (fz * beam.DirectionZ);
        return slope.Low > 0 || slope.High < 0 ? CellProof.Monotone : CellProof.Open;
    }

    private static double Middle(Interval range) => (range.Low + range.High) / 2;
}
