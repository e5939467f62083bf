using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>Finds the small boxes in which bounds leave a common zero of some functions possible.</summary>
internal static class CommonZeroCells
{
    /// <summary>Halves the cells again and again, and drops those that are clear.</summary>
    /// <param name="equations">The functions.</param>
    /// <param name="whole">The first cell. A side of length 0 is not divided.</param>
    /// <param name="middle">Where to divide between two coordinates.</param>
    /// <param name="goesOn">Whether to divide once more, given how often that was done and how many cells are left.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<BoundingBox> Find(
        FunctionProbe[] equations, BoundingBox whole, Func<double, double, double> middle, Func<int, int, bool> goesOn,
        CancellationToken cancellation)
    {
        List<BoundingBox> cells = [whole];
        for (int depth = 0; cells.Count > 0 && goesOn(depth, cells.Count); depth++)
        {
            List<BoundingBox> finer = [];
            foreach (BoundingBox cell in cells)
            {
                cancellation.ThrowIfCancellationRequested();
                var (low, high) = cell;
                Vector3D centre = new(middle(low.X, high.X), middle(low.Y, high.Y), middle(low.Z, high.Z));
                for (int corner = 0; corner < (whole.Size.Z > 0 ? 8 : 4); corner++)
                {
                    BoundingBox part = new BoundingBox(centre, centre).With(cell.Corner(corner));
                    if (Array.TrueForAll(equations, equation => MayVanish(equation, part)))
                        finer.Add(part);
                }
            }

            cells = finer;
        }

        return cells;
    }

    // Bounds are rounded to nearest, so the cell is grown a little. The mean value theorem is the tighter test on small cells.
    private static bool MayVanish(FunctionProbe f, BoundingBox cell)
    {
        Vector3D half = 0.500001 * cell.Size, low = cell.Center - half, high = cell.Center + half;
        Interval x = new(low.X, high.X), y = new(low.Y, high.Y), z = new(low.Z, high.Z), value = f.Bounds(x, y, z);
        if (!value.Contains(0) || !value.IsContinuous)
            return value.Contains(0);

        Evaluator<Interval> slopes = f.GradientBounds(x, y, z);
        double change = (slopes[1].Magnitude * half.X) + (slopes[2].Magnitude * half.Y) + (slopes[3].Magnitude * half.Z);
        return !(Math.Abs(f.At(cell.Center)) > change);
    }
}
