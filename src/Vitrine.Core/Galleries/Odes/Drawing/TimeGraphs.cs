using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>The plotted coordinates of a view's current orbit against time, for its auxiliary view.</summary>
internal sealed class TimeGraphs : Exhibit
{
    private static readonly (int OnLight, int OnDark)[] Inks = [(0x0B8FA8, 0x3FD8F0), (0xC2299B, 0xFF6FD8), (0xA88400, 0xF0E04A)];

    private readonly OdeView source;
    private (Flow, string)? followed;

    public TimeGraphs(OdeView source)
    {
        this.source = source;
        DefaultCamera = Camera.Flat(new(0, 10, -1, 1)) with { PreservesAspect = false };
    }

    public override IEnumerable<Toggle> Toggles =>
        [new(Axes.ToggleName, () => new Axes { Names = (source.Equation.System.TimeLabel, " "), UpwardSpacing = 32 }, IsOnAtFirst: true)];

    /// <summary>Brings a view of the graphs up to date. Its window is fitted to each new orbit, but holds still in a morph.</summary>
    public void Follow(View view)
    {
        view.Appearance = source.Appearance;
        var state = (source.Equation.Flow, source.OrbitStamp());
        if (followed == state)
            return;

        followed = state;
        Invalidate();
        if (source.Exhibit.RunningMorph is not null || source.Orbits() is not [.., var orbit]
            || orbit.CoursesIn(state.Flow) is not [_, ..] courses)
        {
            return;
        }

        int plotted = source.Equation.System.PlottedNames.Length;
        double[] values = [.. courses.SelectMany(computed => computed.OutlineTimes().SelectMany(time => computed.Path.StateAt(time)[..plotted]))];
        double low = values.Min(), high = values.Max();
        double margin = high - low > 1e-9 * (Math.Abs(high) + 1e-20) ? (high - low) / 8 : 1 + Math.Abs(high);
        double span = Math.Max(orbit.Duration, 1e-9 * Math.Abs(orbit.StartTime));
        ViewWindow window = new(orbit.StartTime - (0.07 * span), orbit.StartTime + (1.06 * span), low - margin, high + margin);
        view.Camera = DefaultCamera = DefaultCamera with { Window = window };
    }

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Easel easel = new(source.Equation, context, source);
        if (easel.Orbits is not [.., var orbit])
            return [];

        Vector3D pixel = easel.Pixel;
        (string Name, Color Ink)[] graphs =
            [.. easel.System.PlottedNames.Zip(Inks, (name, ink) => (name, easel.Ink(ink.OnLight, ink.OnDark)))];
        IEnumerable<Primitive> lines =
            from course in orbit.CoursesIn(easel.Flow).Reverse()
            from graph in graphs.Index()
            let line = new OrbitLine(course.Path, (time, state) => new(time, state[graph.Index]), pixel)
            select new Polyline(line.Until(easel.DrawnTime(course)))
            {
                Color = course.Method == Integrator.Euler ? graph.Item.Ink.Toward(new(120, 120, 120), 0.6) : graph.Item.Ink,
            };
        return lines.Concat(easel.Key(graphs, isRight: true));
    }
}
