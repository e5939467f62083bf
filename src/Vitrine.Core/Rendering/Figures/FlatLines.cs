using System.Numerics;
using System.Runtime.InteropServices;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Rendering.Lines;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures;

/// <summary>Draws lines and dots that nothing hides.</summary>
internal static class FlatLines
{
    // Some XML readers refuse an attribute of more than 10 MB, and viewers are slow on a path that crosses itself very often.
    private const int MostPoints = 20_000;

    public static IEnumerable<StrokedPath> Draw(Polyline given, Scene scene, DashCutter dashes)
    {
        // A line keeps its pattern, unless that starts in the middle.
        bool continues = dashes.IsContinuedBy(given);
        Polyline cut = dashes.Cut(given), line = continues ? cut : given;
        Viewport viewport = scene.Viewport;
        float width = viewport.WidthOf(line.Width), tolerance = Simplification.Exact * (float)viewport.Grain;
        float[] pattern = DashCutter.PatternOf(line.Dash, viewport.PixelsPerPoint);
        return Lines(
            viewport.RunsOf(line, width + 2).Select(run => Simplification.Simplified([.. run.Select(point => point.Flat())], tolerance)),
            new([], scene.Appearance.Ink(line.Color), width, HasRoundEnds: true) { Dash = pattern });
    }

    public static IEnumerable<StrokedPath> Draw(PointCloud cloud, Scene scene)
    {
        float diameter = scene.Viewport.WidthOf(cloud.Diameter);
        return Dots(scene.Viewport.PointsOf(cloud, diameter).Select(point => point.Flat()), scene.Appearance.Ink(cloud.Color), diameter);
    }

    /// <summary>Runs in the manner of a trace, in as many traces as they need.</summary>
    public static IEnumerable<StrokedPath> Lines(IEnumerable<Vector2[]> runs, StrokedPath manner)
    {
        List<Vector2[]> batch = [];
        int points = 0;
        foreach (Vector2[] run in manner is { Width: > 0, Color.A: > 0 } ? runs : [])
        {
            for (int first = 0; first < Math.Max(1, run.Length - 1); first += MostPoints)
            {
                batch.Add(run.Length <= MostPoints ? run : run[first..Math.Min(run.Length, first + MostPoints + 1)]);
                if ((points += batch[^1].Length) < MostPoints)
                    continue;

                yield return manner with { Runs = [.. batch] };
                batch = [];
                points = 0;
            }
        }

        if (batch.Count > 0)
            yield return manner with { Runs = [.. batch] };
    }

    /// <summary>
    /// Dots of one colour. A trace paints each place once, so faint dots that overlap go into different traces, where they add up.
    /// A dot is left out where others have already filled its place.
    /// </summary>
    public static IEnumerable<StrokedPath> Dots(IEnumerable<Vector2> centres, Color color, float diameter)
    {
        float cell = diameter * (color.A == 255 ? 0.25f : 0.8f);
        double enough = color.A == 255 ? 1 : Math.Log(0.01) / Math.Log(1 - (color.A / 255.0));
        Dictionary<(int Row, int Column), int> counts = [];
        List<List<Vector2>> rounds = [];
        foreach (Vector2 centre in diameter > 0 && color.A > 0 ? centres : [])
        {
            int round = CollectionsMarshal.GetValueRefOrAddDefault(counts, ((int)(centre.Y / cell), (int)(centre.X / cell)), out _)++;
            if (round >= enough)
                continue;

            if (round == rounds.Count)
                rounds.Add([]);

            rounds[round].Add(centre);
        }

        // Row by row, so that the steps from dot to dot are short to write.
        return rounds.SelectMany(round => Lines(
            round.OrderBy(dot => (int)(dot.Y / diameter)).ThenBy(dot => dot.X).Select(dot => new[] { dot }),
            new([], color, diameter, true)));
    }
}
