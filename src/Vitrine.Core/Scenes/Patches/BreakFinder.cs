using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Scenes.Patches;

/// <summary>
/// Finds the cells that a jump or a pole runs through. Interval arithmetic clears most of a formula's grid at once; for other
/// maps the samples point out the suspects. A <see cref="BreakProbe"/> then decides.
/// </summary>
internal sealed class BreakFinder(GridSamples samples, CancellationToken cancellation)
{
    private readonly List<(int U, int V, Regularity Regularity)> suspects = [];
    private readonly int across = samples.VCount;

    /// <summary>For each cell whether it is cut; null if none is.</summary>
    public bool[]? FindCuts()
    {
        if (samples.Map.CreateJudge() is { } judge)
            JudgeRectangle(judge, 0, samples.UCount - 1, 0, across - 1);
        else
            JudgeBySamples();

        if (suspects.Count == 0 && samples.Rim.Count == 0)
            return null;

        bool[] cuts = new bool[(samples.UCount - 1) * (across - 1)];
        foreach (int corner in samples.Rim.Keys.Where(corner => corner / across < samples.UCount - 1 && corner % across < across - 1))
        {
            cuts[corner - (corner / across)] =
                Array.TrueForAll([corner + 1, corner + across, corner + across + 1], samples.Rim.ContainsKey);
        }

        // Each edge has two cells. Two threads may both examine it, but they write the same verdict.
        var verdicts = new Break?[2 * samples.Points.Length];
        Cores.Share(suspects.Count, () => new BreakProbe(samples.CreatePointProbe(cancellation), samples.CellSize), Decide, cancellation);
        return cuts.Contains(true) ? cuts : null;

        void Decide(BreakProbe probe, int index)
        {
            var (u, v, regularity) = suspects[index];
            Break found = Examine(probe, verdicts, (u * across) + v, regularity);
            cuts[(u * (across - 1)) + v] |= found != Break.None;
            if (found == Break.Pole)
                samples.HasPole = true;
        }
    }

    private Break Examine(BreakProbe probe, Break?[] verdicts, int corner, Regularity regularity)
    {
        bool IsOnRim(int index) => samples.Rim.ContainsKey(index);
        Break Edge(int start, int step) => verdicts[(2 * start) + (step == 1 ? 1 : 0)] ??=
            probe.OnEdge(samples.PlaceOf(start), samples.PlaceOf(start + step), IsOnRim(start) || IsOnRim(start + step));

        foreach (var (start, step) in (ReadOnlySpan<(int, int)>)[(corner, 1), (corner, across), (corner + 1, across), (corner + across, 1)])
        {
            if (Edge(start, step) is not Break.None and var found)
                return found;
        }

        return regularity == Regularity.MayBeUnbounded
            ? probe.InCell(samples.PlaceOf(corner), samples.PlaceOf(corner + across + 1))
            : Break.None;
    }

    private void JudgeRectangle(Func<Interval, Interval, Regularity> judge, int firstU, int lastU, int firstV, int lastV)
    {
        cancellation.ThrowIfCancellationRequested();

        // A little wider than the cells, in case a jump lies on a grid line and rounding puts it on the other side.
        static Interval Round(double low, double high) => new(low - (1e-9 * (high - low)), high + (1e-9 * (high - low)), true);
        UvPoint low = samples.UniformPlace(firstU, firstV), high = samples.UniformPlace(lastU, lastV);
        Regularity regularity = judge(Round(low.U, high.U), Round(low.V, high.V));
        if (regularity == Regularity.Unbroken)
            return;

        if (lastU - firstU == 1 && lastV - firstV == 1)
        {
            Suspect(firstU, firstV, regularity);
        }
        else if (lastU - firstU >= lastV - firstV)
        {
            JudgeRectangle(judge, firstU, (firstU + lastU) / 2, firstV, lastV);
            JudgeRectangle(judge, (firstU + lastU) / 2, lastU, firstV, lastV);
        }
        else
        {
            JudgeRectangle(judge, firstU, lastU, firstV, (firstV + lastV) / 2);
            JudgeRectangle(judge, firstU, lastU, (firstV + lastV) / 2, lastV);
        }
    }

    private void JudgeBySamples()
    {
        for (int u = 0; u < samples.UCount - 1; u++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int v = 0; v < across - 1; v++)
            {
                bool alongU = IsRough(u, v, 1, 0) || IsRough(u, v + 1, 1, 0), alongV = IsRough(u, v, 0, 1) || IsRough(u + 1, v, 0, 1);
                if (alongU || alongV)
                    Suspect(u, v, alongU && alongV ? Regularity.MayBeUnbounded : Regularity.MayJump);
            }
        }
    }

    // Whether an edge differs from the mean of the one before and the one after, or lacks either.
    private bool IsRough(int u, int v, int du, int dv)
    {
        if (u - du < 0 || v - dv < 0 || u + (2 * du) >= samples.UCount || v + (2 * dv) >= across)
            return true;

        Vector3D At(int steps) => samples.Points[((u + (steps * du)) * across) + v + (steps * dv)];
        Vector3D chord = At(1) - At(0);
        return !((At(2) - At(-1) - (3 * chord)).Length <= (0.02 * chord.Length) + (1e-9 * samples.CellSize));
    }

    private void Suspect(int u, int v, Regularity regularity)
    {
        int corner = (u * across) + v;
        Vector3D[] points = samples.Points;
        if ((points[corner] + points[corner + 1] + points[corner + across] + points[corner + across + 1]).IsFinite)
            suspects.Add((u, v, regularity));
    }
}
