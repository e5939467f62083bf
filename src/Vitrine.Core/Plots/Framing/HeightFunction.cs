using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>One coordinate as a function of the other two, compiled once for all the members of its row.</summary>
/// <param name="value">Its value.</param>
/// <param name="axis">The coordinate: 0, 1 or 2. The function's arguments are the next two, in turn.</param>
/// <param name="where">The row's conditions.</param>
internal sealed class HeightFunction(Expression value, int axis, Restriction where)
{
    public Expression Value => value;

    public int Axis => axis;

    /// <summary>The axis of its first argument.</summary>
    public int FirstAxis => (axis + 1) % 3;

    public int SecondAxis => (axis + 2) % 3;

    /// <summary>Undefined where a condition fails.</summary>
    public Kernel Kernel => field ??= new(
        [where.Guard(value).With(Coordinates.Cartesian[axis], value)], Coordinates.Cartesian[FirstAxis], Coordinates.Cartesian[SecondAxis]);

    public Bounds BoundsOf(int other) => where.BoundsOf(Coordinates.Cartesian[other]);
}

/// <summary>A <see cref="HeightFunction"/> with values for its sliders.</summary>
internal sealed record CapturedHeight(HeightFunction Function, Dictionary<string, double> Values)
{
    // Odd, so that no sample falls on a pole in the middle.
    private const int Steps = 61;

    public bool IsPlane { get; init; }

    /// <summary>Whether it is shown as a flat map, and so needs no height.</summary>
    public bool IsFlat { get; init; }

    /// <summary>The function, for the calling thread.</summary>
    public Func<double, double, double> Open()
    {
        Evaluator<double> f = Function.Kernel.Bind<double>(Values);
        return (first, second) =>
        {
            f.Run(first, second);
            return f[0];
        };
    }

    /// <summary>The places of a grid over two ranges at which it is defined, with its values there.</summary>
    public List<(double First, double Second, double Value)> Grid(Extent first, Extent second)
    {
        Func<double, double, double> f = Open();
        return
        [
            .. from i in Enumerable.Range(0, Steps + 1)
               from j in Enumerable.Range(0, Steps + 1)
               let a = first.Inside(i, Steps)
               let b = second.Inside(j, Steps)
               let height = f(a, b)
               where Math.Abs(height) < Limit.Length
               select (a, b, height),
        ];
    }

    /// <summary>The range of its values over the floor of a box, without those beside a pole.</summary>
    public Extent RangeOver(BoundingBox box) => RangeOver(new(box.Low.X, box.High.X), new(box.Low.Y, box.High.Y));

    /// <summary>The range of its values over two ranges, without those beside a pole.</summary>
    public Extent RangeOver(Extent first, Extent second)
    {
        var grid = Grid(first, second);
        if (grid.Count == 0)
            return Extent.Empty;

        // The top of a hill is found by climbing from the highest sample. At a pole the climb does not end.
        Func<double, double, double> f = Open();
        double Climb((double First, double Second, double Value) top, int sign)
        {
            for (double share = 0.5 / Steps; share > 1e-7; share /= 2)
            {
                var (a, b, _) = top;
                foreach (var (da, db) in new[] { (1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1) })
                {
                    var (p, q) = (first.Clamp(a + (da * share * first.Length)), second.Clamp(b + (db * share * second.Length)));
                    top = f(p, q) is var height && sign * height > sign * top.Value ? (p, q, height) : top;
                }
            }

            return top.Value;
        }

        return Extent.WithoutPoles(
            [.. grid.Select(sample => sample.Value)],
            least: Climb(grid.MinBy(sample => sample.Value), -1), most: Climb(grid.MaxBy(sample => sample.Value), 1), tail: 0.12);
    }
}
