using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>One solution of an orbit, and how a picture shows it.</summary>
/// <param name="Computed">The solution.</param>
/// <param name="Color">Its colour.</param>
/// <param name="Until">The time up to which it is drawn.</param>
/// <param name="IsDotted">Whether it is drawn as dots.</param>
internal sealed record DrawnOrbit(ComputedOrbit Computed, Color Color, double Until, bool IsDotted);

/// <summary>An equation and the orbits of a view, while one thread draws them.</summary>
internal sealed class OrbitScene
{
    private static readonly Ink[] OrbitInks =
    [
        new(0xD9480F, 0xFFB347), new(0xC2185B, 0xFF7AB8), new(0x6A3FC0, 0xC49BFF),
        new(0x2F8F2F, 0xB5E85B), new(0xA87900, 0xFFF08A), new(0x0B7285, 0x6FE8F0),
    ];

    private static readonly Ink RungeKuttaInk = new(0xD62828, 0xFF4D4D), EulerInk = new(0x1E8E3E, 0x4DE06A);
    private static readonly Ink AdaptiveInk = new(0x202020, 0xF0F0F0);

    private OrbitScene(CapturedEquation equation, CapturedOrbit[] orbits, DrawnShare? drawnShare, Sketchpad pad)
    {
        Equation = equation;
        Orbits = orbits;
        DrawnShare = drawnShare;
        Pad = pad;
    }

    public CapturedEquation Equation { get; }

    /// <summary>Oldest first.</summary>
    public CapturedOrbit[] Orbits { get; }

    public DrawnShare? DrawnShare { get; }

    public Sketchpad Pad { get; }

    public OdeSystem System => Equation.System;

    public Flow Flow => field ??= Equation.Open(Pad.Cancellation);

    public FieldArea Area => field ??= Pad.Context.FromViewport(FieldArea.Of);

    /// <summary>About the length of a pixel along each axis.</summary>
    public Vector3D Pixel => Pad.Context.FromViewport(FieldArea.FinestPixel);

    public ComputedOrbit[] Solutions => CapturedOrbit.Solve(Orbits, Pad.Cancellation);

    /// <summary>Reads an equation and its orbits now, and draws them later.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="context">The picture.</param>
    /// <param name="draw">Draws, on any thread.</param>
    /// <param name="uses">What the drawing depends on besides the equation. The rest is left out of the scene.</param>
    /// <param name="source">The view that has the orbits, if that is not the context's.</param>
    public static IEnumerable<Primitive> Describe(
        DifferentialEquation equation,
        SceneContext context,
        Func<OrbitScene, IEnumerable<Primitive>> draw,
        OrbitUse uses = OrbitUse.AsDrawn,
        View? source = null)
    {
        CapturedEquation captured = equation.Capture();
        DrawnShare? share = uses == OrbitUse.AsDrawn ? context.FromView(view => ((source ?? view) as OdeView)?.DrawnShare) : null;

        // An orbit that is drawn as time goes by does not change meanwhile, so it is worth computing in full.
        CapturedOrbit[] orbits = uses == OrbitUse.None
            ? []
            : Array.ConvertAll(ReadOrbits(context, source), orbit => orbit.Capture(captured, () => share is null && context.IsHurried));
        return context.Defer(cancellation => draw(new(captured, orbits, share, new(context, cancellation))));
    }

    /// <summary>The solutions of an orbit as they are shown.</summary>
    public DrawnOrbit[] Drawn(CapturedOrbit orbit)
    {
        bool isDotted = orbit.IsDotted ?? Pad.Context.Style == DifferentialEquation.Dots;
        return
        [
            .. orbit.Solutions.Get(Pad.Cancellation).Select((computed, index) => new DrawnOrbit(
                computed, (index == 0 ? orbit.Color : null) ?? UsualColor(orbit, computed), DrawnTime(orbit, computed), isDotted)),
        ];
    }

    /// <summary>A dot with a rim of the background; hollow if it has an inner colour.</summary>
    public IEnumerable<Primitive> Dot(Vector3D point, Color color, double diameter, Color? inside = null) =>
        Pad.Dot(point, color, diameter, Pad.Paper, inside);

    private static Orbit[] ReadOrbits(SceneContext context, View? source) =>
        context.FromView(view => (source ?? view).Orbits(), stamp: view => (source ?? view).OrbitStamp());

    private double DrawnTime(CapturedOrbit orbit, ComputedOrbit computed) =>
        DrawnShare is { } drawn && (drawn.Only ?? orbit.Original) == orbit.Original
            ? Math.Min(computed.Path.EndTime, computed.Path.StartTime + (drawn.Share * orbit.Plan.Duration))
            : computed.Path.EndTime;

    /// <summary>Adaptive orbits take turns in a palette. Runge-Kutta is red and Euler green, and paler for older orbits.</summary>
    private Color UsualColor(CapturedOrbit orbit, ComputedOrbit computed)
    {
        int place = Array.IndexOf(Orbits, orbit);
        Ink ink = computed.Method switch
        {
            Integrator.RungeKutta => RungeKuttaInk,
            Integrator.Euler => EulerInk,
            _ => orbit.Plan.Integrator == Integrator.All ? AdaptiveInk : OrbitInks[place % OrbitInks.Length],
        };
        Color color = (orbit.Plan.Integrator == Integrator.Adaptive ? Pad.Context.LineColor : null) ?? Pad.ColorOf(ink);
        return computed.Path.IsDense || place == Orbits.Length - 1 ? color : color.Toward(new(110, 110, 110), 0.55);
    }
}

/// <summary>How much a drawing needs of a view's orbits. It is made again only when that changes.</summary>
internal enum OrbitUse
{
    None,

    /// <summary>The orbits, each as a whole.</summary>
    Whole,

    /// <summary>The orbits, and how much of them an animation has drawn.</summary>
    AsDrawn,
}
