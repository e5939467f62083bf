using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>The picture that an equation is described for. It asks the context only for what is used.</summary>
internal sealed class Easel(DifferentialEquation equation, SceneContext context, View? source = null)
{
    private static readonly (int OnLight, int OnDark)[] OrbitInks =
    [
        (0xD9480F, 0xFFB347), (0xC2185B, 0xFF7AB8), (0x6A3FC0, 0xC49BFF), (0x2F8F2F, 0xB5E85B), (0xA87900, 0xFFF08A), (0x0B7285, 0x6FE8F0),
    ];

    public Flow Flow => field ??= equation.FlowFor(context);

    public OdeSystem System => equation.System;

    public SceneContext Context => context;

    public FieldArea Sheet => field ??= context.FromViewport(FieldArea.Of);

    /// <summary>About the length of a pixel along each axis.</summary>
    public Vector3D Pixel => context.FromViewport(viewport => FieldArea.UnitOf(viewport, 1, stepsInOctave: 1));

    public DrawnShare? Reveal => context.FromView(view => ((source ?? view) as OdeView)?.Reveal);

    public Orbit[] Orbits => field ??= ReadOrbits();

    public ComputedOrbit[] Courses => field ??= [.. Orbits.SelectMany(orbit => orbit.CoursesIn(Flow))];

    public Color Paper => context.Background with { A = 255 } is var paper && context.Background.A < 128 ? Color.White : paper;

    /// <summary>The time up to which a course is drawn.</summary>
    public double DrawnTime(ComputedOrbit computed) => Reveal is { } reveal && (reveal.Only ?? computed.Orbit) == computed.Orbit
        ? Math.Min(computed.Path.EndTime, computed.Path.StartTime + (reveal.Share * computed.Orbit.Duration))
        : computed.Path.EndTime;

    public Color Ink(int onLight, int onDark) => Color.FromRgb(context.Background.Contrasting == Color.Black ? onLight : onDark);

    /// <summary>Adaptive orbits take turns in a palette. Runge-Kutta is red and Euler green, and paler for older orbits.</summary>
    public Color InkOf(ComputedOrbit computed)
    {
        int place = Array.IndexOf(Orbits, computed.Orbit);
        var (onLight, onDark) = computed.Method switch
        {
            Integrator.RungeKutta => (0xD62828, 0xFF4D4D),
            Integrator.Euler => (0x1E8E3E, 0x4DE06A),
            _ => computed.Orbit.Integrator == Integrator.All ? (0x202020, 0xF0F0F0) : OrbitInks[Math.Max(0, place) % OrbitInks.Length],
        };
        Color ink = (computed.Orbit.Integrator == Integrator.Adaptive ? Context.LineColor : null) ?? Ink(onLight, onDark);
        return computed.Orbit.Color is { } own && computed == computed.Orbit.CoursesIn(Flow)[0] ? own
            : computed.Path.IsDense || place == Orbits.Length - 1 ? ink : ink.Toward(new(110, 110, 110), 0.55);
    }

    /// <summary>A dot with a rim that sets it off from the lines under it; hollow if it has an inner colour.</summary>
    public IEnumerable<Primitive> Dot(Vector3D point, Color color, double diameter, Color? inside = null)
    {
        if (!System.IsInSpace)
            yield return new PointCloud([point]) { Color = Paper, Diameter = diameter + 3 };

        yield return new PointCloud([point]) { Color = color, Diameter = diameter };
        if (inside is not null && !System.IsInSpace)
            yield return new PointCloud([point]) { Color = inside, Diameter = diameter - 4 };
    }

    /// <summary>Names in their colours down a corner of the picture.</summary>
    public IEnumerable<Label> Key(IEnumerable<(string Text, Color Color)> entries, bool isRight)
    {
        Viewport viewport = context.Viewport;
        double line = 19 * viewport.PixelsPerPoint;
        return entries.Select((entry, row) =>
            new Label(entry.Text, viewport.Unproject(new(isRight ? viewport.Width - (line / 2) : line / 2, (row + 1) * line)))
            {
                Color = entry.Color,
                Side = (isRight ? -1 : 1, 0),
                Size = 15,
            });
    }

    private Orbit[] ReadOrbits()
    {
        // The stamp is the answer that the cache compares; the orbits are only carried out of the question.
        Orbit[]? orbits = null;
        context.FromView(view =>
        {
            orbits ??= (source ?? view).Orbits();
            return (source ?? view).OrbitStamp();
        });
        return orbits!;
    }
}
