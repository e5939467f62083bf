using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Curves that circular motion makes.</summary>
internal static class SpiralsAndWaves
{
    private const string Room = "Spirals and waves";

    public static PlaneCurveDeclaration[] All =>
    [
        new("logarithmic-spiral", "Logarithmic spiral", "x = a exp(b t) cos(t); y = a exp(b t) sin(t)")
        {
            Room = Room,
            WallText = "This spiral crosses every ray from the origin at the same angle, so to enlarge it is the same as to turn it. " +
                "Shells grow this way, adding to their size without changing their shape. b sets the rate of growth, and with it the " +
                "angle; a is the radius at the start. Show the evolute: it is the same spiral again.",
            Parameters = [new("b", "0.08", "The rate of growth") { Morph = ("0.08", "0.04") }, new("a", "1", "The radius at t = 0")],
            Range = ("0", "12*pi", 500),
            Window = new(-18, 22, -20.5, 18),
            Mark = 32.2,
        },
        new("archimedean-spiral", "Archimedean spirals", "x = t^a cos(t); y = t^a sin(t)")
        {
            Room = Room,
            WallText = "A point that moves steadily outward along a steadily turning ray draws the spiral of Archimedes, whose turns " +
                "are equally far apart. Here the radius is the angle to the power a. a = 1/2 gives Fermat's spiral, 0 a circle, " +
                "−1/2 the lituus and −1 the hyperbolic spiral.",
            Parameters = [new("a", "1", "The exponent in radius = t^a") { Morph = ("-1", "1.25") }],
            Range = ("0.2", "7*pi", 500),
            Window = ViewWindow.Square(24),
            Mark = 13.4,
        },
        new("sine-curve", "Sine curve", "x = t; y = amplitude sin(frequency (t - phase))")
        {
            Room = Room,
            WallText = "The sine curve records the height of a point that runs round a circle at constant speed. The marked piece of the " +
                "axis is the time taken for the marked arc, and when amplitude and frequency are both 1 they have the same length. " +
                "amplitude is the radius of the circle, frequency the rate of turning, and phase shifts the wave along the axis.",
            Parameters =
            [
                new("amplitude", "1", "The height of the wave") { Morph = ("0.5", "2") },
                new("frequency", "2", "The angular frequency") { Morph = ("1", "1"), Minimum = double.Epsilon },
                new("phase", "0", "The shift along t") { Minimum = 0, Maximum = Math.Tau },
            ],
            Range = ("0", "3*pi", 300),
            Window = new(-2.7, 10, -2.3, 2.3),
            Mark = 1.15,
            Constructions = [Construction.Mechanism(Crank)],
        },
        new("lissajous-curve", "Lissajous curve", "x = ampX sin(round(freqX) t + phase); y = ampY cos(round(freqY) t)")
        {
            Room = Room,
            WallText = "Two vibrations at right angles draw a Lissajous curve, as on the screen of an oscilloscope. Count how often it " +
                "touches a side of its box and how often the top, and you have the ratio of the frequencies, which are rounded to " +
                "whole numbers here. Change phase and the figure seems to turn in space.",
            Parameters =
            [
                new("ampY", "2", "The vertical amplitude"),
                new("ampX", "2", "The horizontal amplitude"),
                new("freqX", "5", "The horizontal frequency, rounded") { Morph = ("1", "7"), Minimum = double.Epsilon },
                new("freqY", "3", "The vertical frequency, rounded") { Morph = ("1", "5"), Minimum = double.Epsilon },
                new("phase", "0", "The phase of x") { Minimum = 0, Maximum = Math.Tau },
            ],
            Range = ("0", "2*pi", 500),
            Window = ViewWindow.Square(2.4),
            Mark = 0.27,
        },
    ];

    private static IEnumerable<ConstructionElement> Crank(MarkedCurve m)
    {
        double radius = m["amplitude"], angle = m["frequency"] * (m.T - m["phase"]),
            swept = angle - (Math.Tau * Math.Floor(angle / Math.Tau));
        Circle circle = new(new(-radius, 0), radius, Ink.Fixed);
        Vector3D tip = circle.At(angle), below = new(m.T, 0);
        return
        [
            circle, new Segment(tip, m.Point, Ink.Guide), new Segment(m.Point, below, Ink.Guide),
            circle with { Sweep = swept, Ink = Ink.Moving, Width = ConstructionElement.Rod },
            new Segment(new(m.T - (swept / m["frequency"]), 0), below, Ink.Moving, ConstructionElement.Rod),
            new Segment(circle.Centre, tip, Ink.Arm, ConstructionElement.Rod), new Dot(circle.Centre, Ink.Fixed), new Dot(tip, Ink.Moving),
            Dot.Pen(m.Point),
        ];
    }
}
