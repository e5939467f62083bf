using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>The plotted coordinates of a view's current orbit against time, for its auxiliary view.</summary>
internal sealed class TimeGraphs : Exhibit
{
    private static readonly Ink[] Inks = [new(0x0B8FA8, 0x3FD8F0), new(0xC2299B, 0xFF6FD8), new(0xA88400, 0xF0E04A)];

    private readonly OdeView source;
    private (CapturedEquation, string)? followed;

    public TimeGraphs(OdeView source)
    {
        this.source = source;
        DefaultCamera = Camera.Flat(new(0, 10, -1, 1)) with { PreservesAspect = false };
    }

    public override IEnumerable<Toggle> Toggles =>
        [new(Axes.ToggleName, () => new Axes(), IsOnAtFirst: true), .. AddedRows?.Toggles ?? []];

    internal override string[] AxisNames => [source.Equation.System.TimeLabel, "", ""];

    /// <summary>Brings a view of the graphs up to date. Its window is fitted to each new orbit, but holds still in a morph.</summary>
    public void Follow(View view)
    {
        view.Appearance = source.Appearance;
        var state = (source.Equation.Capture(), source.OrbitStamp());
        if (followed == state)
            return;

        followed = state;
        Invalidate();
        Camera before = view.Camera;
        if (source.Exhibit.RunningMorph is null)
            source.Exhibit.Fits.Request(this, () => CaptureFit(view, before));
    }

    protected override IEnumerable<Primitive> Describe(SceneContext context) =>
        OrbitScene.Describe(source.Equation, context, Draw, source: source);

    private static IEnumerable<Primitive> Draw(OrbitScene scene)
    {
        if (scene.Orbits is not [.., var orbit])
            return [];

        Vector3D pixel = scene.Pixel;
        (string Name, Color Color)[] graphs = [.. scene.System.PlottedNames.Zip(Inks.Select(scene.Pad.ColorOf))];
        IEnumerable<Primitive> lines =
            from drawn in scene.Drawn(orbit).Reverse()
            from graph in graphs.Index()
            let line = new OrbitLine(drawn.Computed.Path, (time, state) => new(time, state[graph.Index]), pixel, scene.Pad.Cancellation)
            select new Polyline(line.Until(drawn.Until))
            {
                Color = drawn.Computed.Method == Integrator.Euler ? graph.Item.Color.Toward(new(120, 120, 120), 0.6) : graph.Item.Color,
            };
        return lines.Append(Sketchpad.Key(graphs, width: 1.5));
    }

    private static ViewWindow WindowFor(ComputedOrbit[] solutions)
    {
        OrbitPlan plan = solutions[0].Plan;
        int plotted = solutions[0].System.PlottedNames.Length;
        double[] values =
            [.. solutions.SelectMany(computed => computed.OutlineTimes().SelectMany(time => computed.Path.StateAt(time)[..plotted]))];
        double low = values.Min(), high = values.Max();
        double margin = high - low > 1e-9 * (Math.Abs(high) + 1e-20) ? (high - low) / 8 : 1 + Math.Abs(high);
        double span = Math.Max(plan.Duration, 1e-9 * Math.Abs(plan.StartTime));
        return new(plan.StartTime - (0.07 * span), plan.StartTime + (1.06 * span), low - margin, high + margin);
    }

    private Deferred<Action> CaptureFit(View view, Camera before)
    {
        CapturedOrbit[] current = [.. source.Equation.CaptureOrbits(source).TakeLast(1)];
        return new(cancellation =>
        {
            ViewWindow? window = CapturedOrbit.Solve(current, cancellation) is [_, ..] solutions ? WindowFor(solutions) : null;
            return () =>
            {
                DefaultCamera = DefaultCamera with { Window = window ?? DefaultCamera.Window };
                if (window is not null && view.Camera == before)
                    view.Camera = DefaultCamera;
            };
        });
    }
}
