using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>Draws streamlines with arrowheads, coloured by speed. It keeps the last layout, which a new orbit leaves alone.</summary>
internal sealed class PhasePortrait
{
    private const int Shades = 24;
    private const double ArrowSpacing = 230, ShortestWithArrow = 70;

    // From slow to fast.
    private static readonly Ink[] Ramp =
        [new(0xB9C8E8, 0x414CAE), new(0x6C9BD2, 0x2A74B8), new(0x2F7FA6, 0x2FAFC0), new(0x12566B, 0x8FE3CF)];

    // Threads may replace it at once, which only costs one of them its layout.
    private volatile Layout? known;

    public IEnumerable<Primitive> Describe(OrbitScene scene)
    {
        FieldArea area = scene.Area;
        if (known is not { } layout || layout.Equation != scene.Equation || layout.Area != area)
        {
            List<Streamline> lines = Streamlines.Spread(scene.Flow, area);
            known = layout = new(scene.Equation, area, lines, ShadesOf(lines, scene.Flow, area));
        }

        // With no orbit to draw, the opening animation grows the streamlines.
        double share = scene.DrawnShare is { Only: null } drawn && scene.Orbits.Length == 0 ? drawn.Share : 1;
        List<Vector3D>[] strokes = [.. Enumerable.Range(0, Shades + 1).Select(_ => new List<Vector3D>())];
        foreach (var (index, (line, shades)) in layout.Lines.Zip(layout.Shades).Index().Cancellable(scene.Pad.Cancellation))
            Add(line.Places[..(int)Math.Round(share * line.Places.Count)], shades, area, Length(line), index, strokes);

        return strokes.Index().Where(stroke => stroke.Item.Count > 0).Select(stroke => new Polyline([.. stroke.Item])
        {
            Color = InkOf(stroke.Index, scene),
            Width = stroke.Index == Shades ? 1.9 : 1.35,
        });
    }

    private static double Length(Streamline line) => line.Places.Zip(line.Places.Skip(1), (from, to) => (to - from).Length).Sum();

    private static void Add(List<Vector3D> places, int[] shades, FieldArea area, double length, int index, List<Vector3D>[] strokes)
    {
        // The golden ratio keeps the arrowheads of neighbours out of step.
        double gap = length / Math.Max(1, Math.Round(length / ArrowSpacing)), travelled = 0;
        double nextArrow = length < ShortestWithArrow ? double.PositiveInfinity : gap * (0.3 + (0.4 * (index * 0.618034 % 1)));
        List<(int Shade, Vector3D[] Points)> heads = [];
        for (int i = 1; i < places.Count; i++)
        {
            if (i == 1 || shades[i] != shades[i - 1])
                strokes[shades[i]].AddRange(Vector3D.Undefined, area.ToWorld(places[i - 1]));

            strokes[shades[i]].Add(area.ToWorld(places[i]));
            travelled += (places[i] - places[i - 1]).Length;
            if (travelled >= nextArrow && i + 1 < places.Count)
            {
                heads.Add((shades[i], area.Arrowhead(places[i], places[i + 1] - places[i - 1], 7)));
                nextArrow += gap;
            }
        }

        foreach (var (shade, points) in heads)
            strokes[shade].AddRange([Vector3D.Undefined, .. points]);
    }

    // The scale is logarithmic, and leaves out the extremes that equilibria and poles bring. Landmarks have a shade past the last.
    private static int[][] ShadesOf(List<Streamline> lines, Flow flow, FieldArea area)
    {
        double LogSpeed(Vector3D place) => Math.Log(flow.Velocity(0, area.ToWorld(place)).Length);
        double[][] speeds = [.. lines.Select(line => line.Places.Select(LogSpeed).ToArray())];
        double[] sorted = [.. speeds.SelectMany(line => line).Where((speed, index) => index % 8 == 0 && double.IsFinite(speed))];
        Array.Sort(sorted);
        var (slow, fast) = sorted.Length == 0 ? (0, 0) : (sorted[sorted.Length / 30], sorted[^(1 + (sorted.Length / 50))]);
        int Shade(double speed) =>
            Math.Clamp((int)(Shades * (0.5 + ((speed - ((slow + fast) / 2)) / Math.Max(0.5, fast - slow)))), 0, Shades - 1);
        return [.. lines.Zip(speeds, (line, own) => Array.ConvertAll(own, speed => line.IsLandmark ? Shades : Shade(speed)))];
    }

    private static Color InkOf(int shade, OrbitScene scene)
    {
        double place = shade * (Ramp.Length - 1.0) / Shades;
        Color At(int stop) => scene.Pad.ColorOf(Ramp[stop]);
        return shade == Shades ? scene.Pad.ColorOf(new(0x1B2433, 0xF2F6FF)) : At((int)place).Toward(At((int)place + 1), place % 1);
    }

    private sealed record Layout(CapturedEquation Equation, FieldArea Area, List<Streamline> Lines, int[][] Shades);
}
