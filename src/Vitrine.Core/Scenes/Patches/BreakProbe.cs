using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

internal enum Break : byte
{
    None,
    Jump,
    Pole,
}

/// <summary>
/// Tells a break from a steep slope by closing in on the roughest spot. Under magnification a continuous map grows smooth,
/// a jump stays as it is, and a pole grows. For one thread.
/// </summary>
internal sealed class BreakProbe(Probe probe, double cellSize)
{
    private const int AlongEdge = 16, AcrossCell = 5;

    // Either way the magnification ends near 10^10.
    private const int EdgeLevels = 15, CellLevels = 33;

    private readonly UvPoint[] places = new UvPoint[AcrossCell * AcrossCell];
    private readonly Vector3D[] points = new Vector3D[AcrossCell * AcrossCell];
    private readonly double[] roughness = new double[CellLevels];
    private UvPoint from, to;

    /// <param name="start">One end.</param>
    /// <param name="end">The other.</param>
    /// <param name="mayLeaveDomain">Whether undefined points are to be expected, as on a chord of the domain's rim.</param>
    public Break OnEdge(UvPoint start, UvPoint end, bool mayLeaveDomain) => Examine(start, end, isEdge: true, mayLeaveDomain);

    /// <summary>Looks for a pole at a single point within the cell that has these opposite corners.</summary>
    public Break InCell(UvPoint start, UvPoint end) => Examine(start, end, isEdge: false, mayLeaveDomain: true);

    /// <summary>The last place before a jump on the way from one place to another; null unless the way there is unbroken.</summary>
    public UvPoint? BeforeJump(UvPoint start, UvPoint end)
    {
        if (OnEdge(start, end, mayLeaveDomain: true) != Break.Jump)
            return null;

        // A logarithm passes for a jump, but has no limit: the last thousandth of the way adds as much again.
        UvPoint last = from.Toward(start, 1e-6);
        Vector3D near = probe.At(from.Toward(start, 1e-3));
        bool hasLimit = (probe.At(last) - near).Length < 0.25 * (near - probe.At(start)).Length;
        return hasLimit && OnEdge(start, last, mayLeaveDomain: false) == Break.None ? last : null;
    }

    private Break Examine(UvPoint start, UvPoint end, bool isEdge, bool mayLeaveDomain)
    {
        (from, to) = (start, end);
        int levels = isEdge ? EdgeLevels : CellLevels, count = isEdge ? AlongEdge : places.Length;
        double smooth = 0;
        for (int level = 0; level < levels; level++)
        {
            Sample(isEdge, count);
            foreach (Vector3D point in points.AsSpan(0, count))
            {
                if (!SurfaceMap.IsDefined(point))
                    return !double.IsNaN(point.Dot(point)) ? Break.Pole : mayLeaveDomain ? Break.None : Break.Jump;
            }

            roughness[level] = isEdge ? NarrowEdge() : NarrowCell();
            if (level == 0)
            {
                double rounding = 1e-13 * Math.Min(points[0].Length, points[count - 1].Length);
                smooth = (0.02 * Math.Min(roughness[0], cellSize)) + (1e-7 * cellSize) + rounding;
            }

            if (roughness[level] <= smooth)
                return Break.None;
        }

        // A cusp such as |u|^0.2 grows smooth too slowly for the test above, but it does so steadily.
        double Least(int first, int last) => roughness[first..last].Min();
        double late = Least(3 * levels / 4, levels);
        return late < 0.4 * Least(levels / 4, levels / 2) ? Break.None : late > 1e5 * cellSize ? Break.Pole : Break.Jump;
    }

    private void Sample(bool isEdge, int count)
    {
        for (int index = 0; index < count; index++)
        {
            places[index] = isEdge
                ? from.Toward(to, index / (AlongEdge - 1.0))
                : new(
                    from.Toward(to, index / AcrossCell / (AcrossCell - 1.0)).U,
                    from.Toward(to, index % AcrossCell / (AcrossCell - 1.0)).V);
        }

        probe(places.AsSpan(0, count), points);
    }

    // The third difference ignores slope and curvature, so that a small step shows on a steep hillside.
    private double NarrowEdge()
    {
        (double Square, int At) worst = (-1, 0);
        for (int first = 0; first + 3 < AlongEdge; first++)
        {
            Vector3D difference = points[first + 3] - points[first] - (3 * (points[first + 2] - points[first + 1]));
            if (difference.Dot(difference) > worst.Square)
                worst = (difference.Dot(difference), first);
        }

        (from, to) = (places[worst.At], places[worst.At + 3]);
        return Math.Sqrt(worst.Square);
    }

    // Closes in on the outlier among the samples. Roughness is the distance from the bilinear patch through the corners.
    private double NarrowCell()
    {
        const int Last = AcrossCell - 1;
        double worst = 0;
        for (int u = 0; u <= Last; u++)
        {
            Vector3D low = Vector3D.Lerp(points[0], points[Last * AcrossCell], (double)u / Last);
            Vector3D high = Vector3D.Lerp(points[Last], points[^1], (double)u / Last);
            for (int v = 0; v <= Last; v++)
            {
                Vector3D offset = points[(u * AcrossCell) + v] - Vector3D.Lerp(low, high, (double)v / Last);
                worst = Math.Max(worst, offset.Dot(offset));
            }
        }

        int at = FarthestFromMean(), centreU = Math.Clamp(at / AcrossCell, 1, Last - 1), centreV = Math.Clamp(at % AcrossCell, 1, Last - 1);
        (from, to) = (places[((centreU - 1) * AcrossCell) + centreV - 1], places[((centreU + 1) * AcrossCell) + centreV + 1]);
        return Math.Sqrt(worst);
    }

    private int FarthestFromMean()
    {
        Vector3D mean = Vector3D.Zero;
        foreach (Vector3D point in points)
            mean += point / points.Length;

        int farthest = 0;
        for (int index = 1; index < points.Length; index++)
        {
            if ((points[index] - mean).Dot(points[index] - mean) > (points[farthest] - mean).Dot(points[farthest] - mean))
                farthest = index;
        }

        return farthest;
    }
}
