using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Rendering.LevelSets;

/// <summary>Samples a level set with one ray for each sample.</summary>
internal sealed class RayCaster<T> : ISurfaceSampler
    where T : unmanaged, ILanes<T>
{
    // In pixels. After a transparent sheet of this surface, the search starts this far on, past any near miss that made it.
    private const double SheetGap = 0.5;

    // In pixels. A smaller ball has too few rays to repay the making of Hessian bounds.
    private const double SmallestBounded = 96;

    // In pixels. Most rays that are not skipped hit this soon, and a short piece of a ray is settled in one look.
    private const double LikelyWithin = 32;

    // Packets that step together stay in the fastest cache.
    private const int SteppedAtOnce = 16;

    private const int MostSteps = 40;

    private readonly RayBatch batch = Pool<RayBatch>.Rent();
    private readonly Tracer<T> tracer;
    private readonly RayStepper<T>? stepper;
    private readonly EmptySpaceSkipper<T>? skipper;
    private readonly LevelSetCurvature<T>? curvature;
    private readonly Evaluator<T>? scalar;
    private readonly Evaluator<T>? colors;
    private readonly Viewport viewport;
    private readonly LevelSet surface;
    private readonly SearchRegion region;
    private readonly ResolvedMaterial material;
    private readonly int index;

    public RayCaster(SceneSurface shown, Scene scene, RenderJob job)
    {
        surface = (LevelSet)shown.Primitive;
        region = new(surface);
        material = shown.Material;
        index = shown.Index;
        viewport = scene.Viewport;
        TraceTolerances tolerances = TraceTolerances.ForPixel(viewport.PixelSize, surface.Radius);
        tracer = new(surface, tolerances, job.Cancellation);
        bool skipsEmptySpace = job.SkipsEmptySpace ?? surface.Radius >= SmallestBounded * viewport.PixelSize;
        if (skipsEmptySpace && surface.GetHessianBounds(job.Cancellation) is { } bounds)
        {
            Bundle ray = new(tolerances.Reach, viewport.Right, viewport.Up, Slant());

            // For a single ray, a polynomial's own search is quicker than steps.
            stepper = surface.Degree is null && tracer.CreateStepper(bounds, ray) is { Fits: true } single ? single : null;
            skipper = new(surface, viewport, half => tracer.CreateStepper(bounds, ray with { HalfWidth = half + tolerances.Reach }));
        }

        curvature = material.SampledScalar?.Curvature is { } kind ? new(surface.Original ?? surface, kind) : null;
        scalar = material.SampledScalar?.Formula?.Bind<T>();
        colors = material.KeepsOwnColors ? surface.ColorKernel?.Rgb.Bind<T>(surface.ColorKernel.Parameters) : null;
    }

    public void Sample(Samples samples)
    {
        if (skipper?.Prepare(samples.Tile, batch.Packets.Span) == false)
            return;

        EyeRays<T> eye = new(viewport, samples.Tile);
        for (int next = 0; next < samples.Count;)
        {
            Span<RayPacket<T>> packets = batch.Packets.Span[..Aim(eye, samples, ref next)];
            for (int first = 0; stepper is not null && first < packets.Length; first += SteppedAtOnce)
                stepper.FindRoots(packets[first..Math.Min(first + SteppedAtOnce, packets.Length)], MostSteps);

            if (surface.GlobeRadius is { } radius)
                MeetGlobe(packets, radius);
            else if (!packets.IsEmpty)
                tracer.Trace(packets, skipper is null ? double.PositiveInfinity : LikelyWithin * viewport.PixelSize);

            Record(packets, samples);
        }
    }

    public void Dispose() => Pool<RayBatch>.Return(batch);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MeetGlobe(Span<RayPacket<T>> packets, double radius)
    {
        foreach (ref RayPacket<T> rays in packets)
        {
            T start = rays.Start, end = rays.End;
            rays.Begin(radius, double.NegativeInfinity, double.PositiveInfinity);
            rays.Found = rays.Searching & (rays.Start > start) & (rays.Start < end);
            rays.At = rays.Start;
            rays.Side = 1.0;
            rays.Gradient = rays.PointAt(rays.At);
        }
    }

    // The steepest of the rays that are in the picture and may pass through the cube of the Hessian bounds.
    private double Slant()
    {
        ViewWindow window = viewport.Window;
        double sine = 1.1 * surface.Radius * viewport.Convergence, margin = Tile.Side * viewport.PixelSize;
        double corner = double.Hypot(Math.Max(-window.XMin, window.XMax) + margin, Math.Max(-window.YMin, window.YMax) + margin);
        return Math.Min(corner * viewport.Convergence, sine < 1 ? sine / Math.Sqrt(1 - (sine * sine)) : double.PositiveInfinity);
    }

    // Fills a batch with the next packets that have something to search, and tells how many they are.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Aim(in EyeRays<T> eye, Samples samples, ref int next)
    {
        T pixel = viewport.PixelSize, own = index;
        int count = 0, sample = next;
        for (int most = tracer.BestBatch; sample < samples.Count && count < most; sample += T.Count)
        {
            // A packet of pixel centres lies within one patch.
            float clear = skipper is not null && samples.PerPixel == 1 ? skipper.DepthAtCentre(sample) : float.NegativeInfinity;
            if (clear == float.PositiveInfinity)
                continue;

            T column = T.Load(in samples.X[sample]), row = T.Load(in samples.Y[sample]);
            T gap = T.Equal(T.Load(in samples.PassedSurface[sample]), own) & SheetGap;
            T near = T.Max(T.Load(in samples.Near[sample]) + gap, clear), far = T.Load(in samples.Depth[sample]);
            if (skipper is not null && samples.PerPixel > 1)
                near = T.Max(near, skipper.DepthAt(column, row));

            if ((near < far).Bits == 0)
                continue;

            ref RayPacket<T> rays = ref batch.Packets[count];
            eye.Through(column, row, out rays.Origin, out rays.Direction);
            region.Begin(ref rays, T.Max(near * pixel, viewport.NearDepth), far * pixel);

            // A branch, so that the next packet need not wait for this one's square root.
            if (rays.Searching.Bits != 0)
                batch.FirstSamples[count++] = sample;
        }

        next = sample;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(Span<RayPacket<T>> packets, Samples samples)
    {
        LaneVector<T> right = viewport.Right, up = viewport.Up, toViewer = -viewport.Forward;
        T perPixel = 1 / viewport.PixelSize, opacity = material.Opacity, own = index;
        for (int packet = 0; packet < packets.Length; packet++)
        {
            ref RayPacket<T> rays = ref packets[packet];
            int sample = batch.FirstSamples[packet];
            T found = rays.Found;
            if (found.Bits == 0)
                continue;

            // A singular point has no normal, and faces the viewer.
            LaneVector<T> normal = rays.Gradient.Normalized();
            T away = normal.Dot(rays.Direction), hasNormal = Signs.AreFinite(away), turn = -Signs.Of(away);
            samples.NormalX.Store(sample, found, (normal.Dot(right) * turn) & hasNormal);
            samples.NormalY.Store(sample, found, (normal.Dot(up) * turn) & hasNormal);
            samples.NormalZ.Store(sample, found, T.Select(hasNormal, normal.Dot(toViewer) * turn, 1.0));
            samples.Depth.Store(sample, found, rays.At * perPixel);
            samples.Side.Store(sample, found, colors is null ? rays.Side : default);
            samples.Surface.Store(sample, found, own);
            samples.Opacity.Store(sample, found, opacity);
            samples.Shade.Store<T>(sample, found, 1.0);
            if (colors is not null || curvature is not null || scalar is not null)
                RecordColor(rays, samples, sample);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecordColor(in RayPacket<T> rays, Samples samples, int sample)
    {
        LaneVector<T> point = rays.PointAt(rays.At);
        if (colors is not null)
        {
            LaneVector<T> own = surface.Map?.Invert(point) ?? point;
            colors.RunAt(own.X, own.Y, own.Z);
            KernelPaint.Paint(colors, rays.Found, samples, sample);
        }

        if (material.SampledScalar is null)
            return;

        T value = ScalarAt(point);
        samples.Scalar.Store(sample, rays.Found, value);
        if (material.Contours is null)
            return;

        T acrossRate = RateAlong(viewport.Right, rays, value), upRate = RateAlong(viewport.Up, rays, value);
        samples.ScalarRate.Store(sample, rays.Found, T.Sqrt((acrossRate * acrossRate) + (upRate * upRate)));
    }

    private T ScalarAt(in LaneVector<T> drawn)
    {
        LaneVector<T> point = surface.Map?.Invert(drawn) ?? drawn;
        if (curvature is not null)
            return curvature.At(point);

        scalar!.Run(point.X, point.Y, point.Z, 0.0, 0.0);
        return scalar[0];
    }

    // The scalar's change for each pixel along an axis of the picture, from where a ray close by meets the tangent plane.
    private T RateAlong(in LaneVector<T> axis, in RayPacket<T> rays, T value)
    {
        const double Pixels = 1.0 / 64;
        T step = T.MultiplyAdd(rays.At, viewport.Convergence, 1.0) * (Pixels * viewport.PixelSize);
        LaneVector<T> normal = rays.Gradient.Normalized();
        LaneVector<T> tangent = axis.Plus(-normal.Dot(axis) / normal.Dot(rays.Direction), rays.Direction);
        return (ScalarAt(rays.PointAt(rays.At).Plus(step, tangent)) - value) * (1 / Pixels);
    }

    private sealed class RayBatch
    {
        public readonly AlignedBuffer<RayPacket<T>> Packets = new(Tracer<T>.BatchSize);
        public readonly int[] FirstSamples = new int[Tracer<T>.BatchSize];
    }
}
