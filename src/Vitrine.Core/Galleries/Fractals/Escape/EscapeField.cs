using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>The Mandelbrot set or a Julia set, coloured by how points escape. Thread-safe.</summary>
/// <param name="Look">The limit and the colours.</param>
/// <param name="Window">The part of the camera's plane that will be drawn.</param>
internal sealed record EscapeField(EscapeLook Look, ViewWindow Window) : SampledField
{
    public const int MostIterations = 1_000_000;

    private const int ProbesPerSide = 32, FewProbes = 2, Growth = 4;

    // A draft and the full picture share the rule, which is costly to find.
    private readonly StrongBox<EscapeRule?> known = new();

    /// <summary>The c of a Julia set, or null for the Mandelbrot set.</summary>
    public Complex? JuliaConstant { get; init; }

    /// <summary>What the camera's coordinates mean, or null if they mean themselves.</summary>
    public DeepChart? Chart { get; init; }

    private double Scale => Chart?.Scale ?? 1;

    private double Width => Scale * Window.Width;

    public override Func<Action<FieldSamples>> Prepare<T>(Viewport viewport, CancellationToken cancellation)
    {
        EscapeRule rule = GetRule<T>(cancellation);
        return () =>
        {
            Func<FieldSamples, Escapes> solve = CreateSolver<T>(rule, viewport, cancellation);
            EscapeShader<T> shader = new(Look, rule.Limit, Math.Min(viewport.Width, viewport.Height));
            return samples => shader.Shade(solve(samples), samples);
        };
    }

    public EscapeRule GetRule<T>(CancellationToken cancellation)
        where T : unmanaged, ILanes<T>
    {
        lock (known)
            return known.Value ??= Look.MaxIterations > 0 ? RuleFor<T>(Look.MaxIterations, cancellation) : FitRule<T>(cancellation);
    }

    /// <summary>Something for one thread, that iterates the points at places in a picture.</summary>
    public Func<FieldSamples, Escapes> CreateSolver<T>(EscapeRule rule, Viewport viewport, CancellationToken cancellation)
        where T : unmanaged, ILanes<T>
    {
        ViewWindow window = viewport.Window;
        Vector3D corner = new(window.XMin, window.YMax);
        corner = Chart?.OffsetOf(corner) ?? corner;
        double left = corner.X, top = corner.Y;
        double across = Scale * window.Width / viewport.Width, down = Scale * window.Height / viewport.Height;
        EscapeSolver<T> solver = new(rule, Math.Max(across, down), cancellation);
        return Solve;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        Escapes Solve(FieldSamples samples)
        {
            Span<Vector2> places = samples.Places.AsSpan(0, samples.Count);
            for (int i = 0; i < places.Length; i++)
                solver.Add(i, left + (places[i].X * across), top - (places[i].Y * down));

            solver.Solve();
            return solver.Escapes;
        }
    }

    private EscapeRule RuleFor<T>(int limit, CancellationToken cancellation)
        where T : unmanaged, ILanes<T>
    {
        EscapeRule rule = Look.IsClassic ? new(limit, 2) : new(limit + EscapeShader<T>.ExtraSteps, EscapeShader<T>.SmoothRadius);
        if (JuliaConstant is not { } c)
        {
            // Twice what the corners need, since a draft's window is a little different.
            double reach = Scale * double.Hypot(Window.Width, Window.Height);
            return rule with { Reference = Chart is null ? null : new(Chart, reach, rule.Limit, cancellation) };
        }

        // An attracting cycle always attracts 0. Without one, a small derivative only means a close pass by 0.
        EscapeSolver<T> critical = new(rule, 1, cancellation);
        critical.Add(0, c.Real, c.Imaginary);
        critical.Solve();
        return rule with { JuliaConstant = c, SeeksCycles = critical.Escapes.Steps[0] == Escapes.Caught };
    }

    /// <summary>Starts from a limit that grows with the zoom, and raises it while that lets more points of a coarse grid escape.</summary>
    private EscapeRule FitRule<T>(CancellationToken cancellation)
        where T : unmanaged, ILanes<T>
    {
        int limit = 1000 + (250 * (int)Math.Max(0, -Math.Log10(Width))), most = Math.Min(MostIterations, 256 * limit);
        Viewport grid = new(Camera.Flat(Window) with { PreservesAspect = false }, ProbesPerSide, ProbesPerSide);
        FieldSamples probes = new() { Count = ProbesPerSide * ProbesPerSide };
        for (int i = 0; i < probes.Count; i++)
            probes.Places[i] = new((i % ProbesPerSide) + 0.5f, (i / ProbesPerSide) + 0.5f);

        EscapeRule? best = null;
        for (int escaped = 0; ; limit = Math.Min(most, Growth * limit))
        {
            EscapeRule rule = RuleFor<T>(limit, cancellation);
            double[] steps = CreateSolver<T>(rule, grid, cancellation)(probes).Steps;
            int gained = steps.Count(count => count >= 0) - escaped;
            if (gained <= FewProbes && escaped > 0)
                return best!;

            best = gained > 0 ? rule : best ?? rule;
            escaped = escaped + gained;
            if (limit == most || steps.Count(count => count == Escapes.Undecided) <= FewProbes)
                return best;
        }
    }
}
