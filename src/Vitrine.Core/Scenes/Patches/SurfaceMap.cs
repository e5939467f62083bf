using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Scenes.Patches;

/// <summary>A point of the parameter plane.</summary>
internal readonly record struct UvPoint(double U, double V)
{
    public UvPoint Toward(UvPoint other, double fraction) =>
        fraction == 1 ? other : new(U + (fraction * (other.U - U)), V + (fraction * (other.V - V)));
}

/// <summary>How much of a map's jet is wanted. Each value is the number of vectors written for a place.</summary>
internal enum DerivativeOrder
{
    /// <summary>X.</summary>
    Point = 1,

    /// <summary>X, Xu, Xv.</summary>
    Tangents = 3,

    /// <summary>X, Xu, Xv, Xuu, Xuv, Xvv. The last three need be right only in their part along the normal.</summary>
    Bending = 6,
}

/// <summary>What can be said of a map on a rectangle without sampling it, from best to worst.</summary>
internal enum Regularity : byte
{
    /// <summary>Continuous, or nowhere defined.</summary>
    Unbroken,
    MayJump,
    MayBeUnbounded,
}

/// <summary>Writes the jets at some places, one after another. For one thread.</summary>
internal delegate void Probe(ReadOnlySpan<UvPoint> places, Span<Vector3D> jets);

/// <summary>A map from the (u, v) plane into space, with its parameters fixed. Thread-safe.</summary>
internal abstract class SurfaceMap
{
    /// <summary>Whether it gives more than <see cref="DerivativeOrder.Point"/>.</summary>
    public virtual bool HasDerivatives => true;

    public abstract Probe CreateProbe(DerivativeOrder jet);

    /// <summary>Judges rectangles, for one thread; null if only samples can tell.</summary>
    public abstract Func<Interval, Interval, Regularity>? CreateJudge();

    /// <summary>Whether a value of the map is a point that a scene can hold.</summary>
    public static bool IsDefined(Vector3D point) => point.Dot(point) < Limit.Length * Limit.Length;

    public static SurfaceMap Of(Func<double, double, Vector3D> function) => new Sampled(function);

    public Vector3D PointAt(UvPoint place) => CreateProbe(DerivativeOrder.Point).At(place);

    private sealed class Sampled(Func<double, double, Vector3D> function) : SurfaceMap
    {
        public override bool HasDerivatives => false;

        public override Probe CreateProbe(DerivativeOrder jet) => (places, jets) =>
        {
            for (int index = 0; index < places.Length; index++)
                jets[index] = function(places[index].U, places[index].V);
        };

        public override Func<Interval, Interval, Regularity>? CreateJudge() => null;
    }
}

internal static class Probes
{
    /// <summary>The value of a probe of <see cref="DerivativeOrder.Point"/> at one place.</summary>
    public static Vector3D At(this Probe probe, UvPoint place)
    {
        Vector3D point = default;
        probe([place], new(ref point));
        return point;
    }
}
