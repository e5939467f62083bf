using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// One ray Origin + t·Direction in each lane, with the state of the search for its first hit. Directions are about 1 long.
/// </summary>
internal struct RayPacket<T>
    where T : unmanaged, ILanes<T>
{
    public LaneVector<T> Origin, Direction;

    /// <summary>The range of t to search; 0 to 0 where there is none.</summary>
    public T Start, End;

    /// <summary>Masks: the lanes that are still looking, and those that have hit.</summary>
    public T Searching, Found;

    /// <summary>Where found: a range of t that holds the hit, and the best estimate of it.</summary>
    public T Low, High, At;

    /// <summary>
    /// While a hit is refined: the size of Newton's last step, and a mask of the lanes where the steps shrink only slowly.
    /// </summary>
    public T LastStep, IsSlow;

    /// <summary>A mask of the lanes that the present stage of the search still works on.</summary>
    public T Moving;

    /// <summary>
    /// While stepping: the bound on the Hessian ahead, and a mask of the lanes where a shorter step would get a tighter one.
    /// </summary>
    public T HessianBound, MayLookCloser;

    /// <summary>Where found: +1 or −1, the sign of f just before the hit.</summary>
    public T Side;

    /// <summary>Where found, once the search is over: the gradient of f at the hit.</summary>
    public LaneVector<T> Gradient;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly LaneVector<T> PointAt(T t) => Origin.Plus(t, Direction);

    /// <summary>Starts a search of the part of each ray that lies in a ball about the origin and within the limits on t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(double radius, T earliest, T latest)
    {
        T inverseSquare = 1.0 / Direction.Dot(Direction), nearest = -Origin.Dot(Direction) * inverseSquare;
        LaneVector<T> foot = PointAt(nearest);
        T halfSquared = ((radius * radius) - foot.Dot(foot)) * inverseSquare, half = T.Sqrt(T.Max(halfSquared, 0.0));
        T start = T.Max(nearest - half, earliest), end = T.Min(nearest + half, latest);
        Searching = start < end;
        (Start, End) = (start & Searching, end & Searching);
        Found = default;
    }

    /// <summary>Ends the search in some lanes, with a range of t over which f passes from the given side to zero or beyond.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bracket(T lanes, T low, T high, T guess, T side)
    {
        Low = T.Select(lanes, low, Low);
        High = T.Select(lanes, high, High);
        At = T.Select(lanes, guess, At);
        Side = T.Select(lanes, side, Side);
        Found |= lanes;
        Searching &= ~lanes;
    }

    /// <summary>Ends the search in some lanes at a zero that f only touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(T lanes, T at, T side) => Bracket(lanes, at, at, at, side);

    /// <summary>Ends the search in lanes where f has changed sign between two samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BracketCrossing(T lanes, T a, T b, T fa, T fb)
    {
        // The guess stays off the ends: one of them may lie on a multiple root, where the gradient is only rounding noise.
        T fraction = T.Max(T.Min(fa / (fa - fb), 63.0 / 64), 1.0 / 64);
        Bracket(lanes, a, b, T.MultiplyAdd(fraction, b - a, a), Signs.Of(fa));
    }
}
