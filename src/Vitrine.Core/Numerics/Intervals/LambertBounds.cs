using System.Numerics;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the branches of <see cref="Lambert"/>.</summary>
internal static class LambertBounds
{
    public static Interval Real(Interval branch, Interval x)
    {
        Interval On(double k, double end) => branch.Contains(k)
            ? SmoothBounds.Monotone(IntervalMath.Within(x, Lambert.BranchPoint, end), at => Lambert.W(k, at))
            : Interval.Empty;
        Interval principal = On(0, double.PositiveInfinity), lower = On(-1, 0);
        bool isContinuous = branch is { IsPoint: true, IsContinuous: true } && (principal.IsContinuous || lower.IsContinuous);
        return Interval.Hull(principal, lower) with { IsContinuous = isContinuous };
    }

    /// <summary>How far the value can stray on the box from that at its centre; infinite if the box meets the cut.</summary>
    public static double Spread(double branch, ComplexBox z)
    {
        if (z.Im.Contains(0) && z.Re.Low <= (branch == 0 ? Lambert.BranchPoint : 0))
            return double.PositiveInfinity;

        // While W stays within some room of its value w, its slope exp(−W)/(1 + W) is limited, and that may keep it within the room.
        Complex w = Lambert.W(branch, z.Centre);
        double distance = (1 + w).Magnitude, room = Math.Min(distance / 3, 0.7);
        double Change(double within) => z.Radius * Math.Exp(within - w.Real) / (distance - within);
        return Change(room) <= room ? Change(Change(room)) : double.PositiveInfinity;
    }
}
