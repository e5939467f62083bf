using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Tracing;

/// <summary>Finds a range of t round the first hit of each ray that is still searching.</summary>
internal interface IBracketSearch<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>How many packets to give at a time for the best speed.</summary>
    int BestBatch { get; }

    void Bracket(Span<RayPacket<T>> packets, double likelyWithin);
}

/// <summary>Finds where rays first meet the part of a level set that its clip leaves. One for each thread.</summary>
internal sealed class Tracer<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The most packets in one call.</summary>
    public const int BatchSize = 128;

    private const int MostNewtonSteps = 12, MostSteps = 120, MostClippedSheets = 1024;

    private readonly FieldProbe<T> probe;
    private readonly IBracketSearch<T> search;
    private readonly Evaluator<T>? clip;
    private readonly ScaleMap? map;
    private readonly TraceTolerances tolerances;
    private readonly CancellationToken cancellation;

    public Tracer(LevelSet surface, TraceTolerances tolerances, CancellationToken cancellation)
    {
        probe = new(surface, tolerances);
        clip = surface.Material?.Clip?.Condition.Bind<T>();
        map = surface.Map;
        this.tolerances = tolerances;
        this.cancellation = cancellation;
        RayMarch<T> march = new(probe, tolerances, surface.Degree is not null, cancellation);
        search = surface.Degree is long degree and >= 1 and <= BernsteinBasis.HighestDegree
            ? new PolynomialSearch<T>(BernsteinBasis.OfDegree((int)degree), probe, march, tolerances, cancellation)
            : new CellSearch<T>(surface, probe, march, tolerances, cancellation);
    }

    /// <inheritdoc cref="IBracketSearch{T}.BestBatch"/>
    public int BestBatch => search.BestBatch;

    /// <summary>A stepper that shares this tracer's working memory.</summary>
    public RayStepper<T> CreateStepper(HessianBounds bounds, Bundle bundle) => new(bounds, probe, bundle);

    /// <summary>Finishes searches that have begun. It is fastest when packets that are close in the list are close in space.</summary>
    /// <param name="packets">The rays.</param>
    /// <param name="likelyWithin">How soon after their start most of them are expected to hit. It bears on speed alone.</param>
    public void Trace(Span<RayPacket<T>> packets, double likelyWithin = double.PositiveInfinity)
    {
        FindHits(packets, likelyWithin);
        for (int sheet = 0; clip is not null && PassClipped(packets, clip) && sheet < MostClippedSheets; sheet++)
            FindHits(packets, double.PositiveInfinity);
    }

    // Takes back the hits that the clip removes, so that those rays search on from just behind them. Tells whether any do.
    private bool PassClipped(Span<RayPacket<T>> packets, Evaluator<T> isKept)
    {
        bool anySearches = false;
        foreach (ref RayPacket<T> rays in packets)
        {
            rays.Searching = default;
            if (rays.Found.Bits == 0)
                continue;

            LaneVector<T> point = map?.Invert(rays.PointAt(rays.At)) ?? rays.PointAt(rays.At);
            isKept.Run(point.X, point.Y, point.Z, 0.0, 0.0);
            T removed = rays.Found & T.Equal(isKept[0], 0.0);
            rays.Found &= ~removed;
            rays.Start = T.Select(removed, T.Min(rays.At + tolerances.Reach, rays.End), rays.Start);
            rays.Searching = removed & (rays.Start < rays.End);
            anySearches |= rays.Searching.Bits != 0;
        }

        return anySearches;
    }

    private void FindHits(Span<RayPacket<T>> packets, double likelyWithin)
    {
        // What has been found already is exact.
        foreach (ref RayPacket<T> rays in packets)
            rays.Moving = rays.Searching;

        search.Bracket(packets, likelyWithin);

        // Packets take turns, eight at a time: one packet's steps wait on each other, but those of different packets overlap.
        for (int first = 0; first < packets.Length; first += 8)
            Refine(packets[first..Math.Min(first + 8, packets.Length)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refine(Span<RayPacket<T>> packets)
    {
        // Only a multiple or singular root is hemmed in closely, so there the first step earns no trust.
        foreach (ref RayPacket<T> rays in packets)
        {
            rays.Searching = rays.Found & rays.Moving;
            rays.IsSlow = default;
            rays.LastStep = rays.High - rays.Low - (tolerances.Reach / 4);
        }

        bool isUnfinished = true;
        for (int step = 0; isUnfinished && step < MostSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            isUnfinished = false;
            foreach (ref RayPacket<T> rays in packets)
            {
                if (rays.Searching.Bits == 0)
                    continue;

                isUnfinished = true;
                Step(ref rays, isFirst: step == 0, mustBisect: step >= MostNewtonSteps && int.IsOddInteger(step));
            }
        }

        foreach (ref RayPacket<T> rays in packets)
        {
            if (rays.IsSlow.Bits != 0)
                MendGradient(ref rays);
        }
    }

    // On a multiple root the gradient is rounding noise, which jumps or stands still within a hair's breadth. Then look from in front.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MendGradient(ref RayPacket<T> rays)
    {
        probe.Value(rays.PointAt(rays.At - tolerances.FineTolerance), out LaneVector<T> beside);
        LaneVector<T> change = beside.Plus(-1.0, rays.Gradient).Times(1.0 / rays.Gradient.Dot(rays.Gradient.Normalized()));
        T isNoise = rays.IsSlow & ~((change.Dot(change) < 5e-4) & (change.Dot(change) > 0.0));
        if (isNoise.Bits == 0)
            return;

        probe.Value(rays.PointAt(rays.At - (tolerances.Reach / 8)), out LaneVector<T> mended);
        LookAside(rays, isNoise, ref mended);
        isNoise &= Signs.AreFinite(mended.X + mended.Y + mended.Z);
        rays.Gradient = LaneVector<T>.Select(isNoise, mended, rays.Gradient);
    }

    // Where f changes sign, the root may be multiple on a mere curve, as round the waist of the heart surface.
    // A ray beside it sees the true normal.
    private void LookAside(RayPacket<T> rays, T lanes, ref LaneVector<T> gradient)
    {
        rays.Origin = rays.Origin.Plus(tolerances.Reach / 8, new Vector3D(0.43, 0.57, 0.7));
        rays.Low = rays.At - tolerances.Reach;
        rays.High = rays.At + tolerances.Reach;
        rays.LastStep = default;
        lanes &= (probe.Value(rays.PointAt(rays.Low)) * rays.Side > 0.0) & (probe.Value(rays.PointAt(rays.High)) * rays.Side < 0.0);
        rays.Searching = lanes;
        for (int step = 0; rays.Searching.Bits != 0 && step < MostSteps; step++)
            Step(ref rays, isFirst: true, mustBisect: int.IsOddInteger(step));

        // A root that is still multiple has a far smaller gradient than a point a little way off.
        T isSimple = lanes & (rays.Gradient.Dot(rays.Gradient.Normalized()) * 1024.0 > gradient.Dot(gradient.Normalized()));
        gradient = LaneVector<T>.Select(isSimple, rays.Gradient, gradient);
    }

    // Newton's method, kept inside the bracket. A finished lane stays put, so its result does not depend on its neighbours.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(ref RayPacket<T> rays, bool isFirst, bool mustBisect)
    {
        T t = rays.At, f = probe.Value(rays.PointAt(t), out LaneVector<T> gradient);
        rays.Gradient = LaneVector<T>.Select(rays.Searching, gradient, rays.Gradient);
        T isBefore = f * rays.Side > 0.0;
        T low = T.Select(isBefore, t, rays.Low), high = T.Select(isBefore, rays.High, t);
        T newton = t - (f / gradient.Dot(rays.Direction)), next = (low + high) * 0.5;
        T size = T.Abs(newton - t), isFast = (size <= tolerances.Tolerance) & (size * 8.0 < rays.LastStep) & (size > 0.0);

        // A step that is a thirtieth of the one before changes the gradient by a five-hundredth, so one more look would show nothing.
        if (!isFirst)
            isFast |= (size <= 16 * tolerances.Tolerance) & (size * 32.0 < rays.LastStep) & (size > 0.0);

        T goesOn = rays.Searching & ~(isFast | (size <= tolerances.FineTolerance)) & (high - low > tolerances.FineTolerance);
        rays.IsSlow |= rays.Searching & ~isFast & ~(goesOn & (size > tolerances.Tolerance));
        rays.LastStep = size;
        if (!mustBisect)
            next = T.Select((newton > low) & (newton < high), newton, next);

        next = T.Select(goesOn, next, T.Select(rays.Searching & isFast, newton, t));
        rays.Low = low;
        rays.High = high;
        rays.At = next;
        rays.Searching = goesOn;
    }
}
