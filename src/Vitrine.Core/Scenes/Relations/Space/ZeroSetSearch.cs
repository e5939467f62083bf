using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>
/// Searches the part of a set's closure on which some of its functions are zero. Points of it are found by Newton's method from starts
/// at every scale, and are then pushed along it as far as they go each way. For one thread at a time.
/// </summary>
internal sealed class ZeroSetSearch
{
    /// <summary>A set that has a point this far out counts as unbounded.</summary>
    public const double Far = 1e17;

    private const int MostPushes = 150;

    private static readonly double[] Radii =
    [
        .. new[] { -12, -9, -6, -4, -3, -2, 2.5, 3, 4, 6, 9, 12, 15, 18, 18.3, 18.6, 19 }.Select(power => Math.Pow(10, power)),
        .. Enumerable.Range(-6, 15).Select(power => Math.Pow(10, power / 4.0)),
    ];

    private readonly Condition condition;
    private readonly int[] zeros, limits;
    private readonly IReadOnlyDictionary<string, double> values;
    private readonly CancellationToken cancellation;
    private readonly FunctionProbe[] probes, equations;
    private readonly SystemSolver solver;
    private readonly bool isSlow;
    private List<Vector3D> starts = [], seeds = [];

    /// <param name="condition">The condition.</param>
    /// <param name="zeros">The functions of its equations.</param>
    /// <param name="limits">The functions of inequalities at whose edge the part lies.</param>
    /// <param name="values">The parameters.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ZeroSetSearch(
        Condition condition, int[] zeros, int[] limits, IReadOnlyDictionary<string, double> values, CancellationToken cancellation)
    {
        this.condition = condition;
        this.zeros = zeros;
        this.limits = limits;
        this.values = values;
        this.cancellation = cancellation;
        probes = [.. condition.Functions.Select(function => new FunctionProbe(function, values))];
        equations = [.. zeros.Concat(limits).Select(function => probes[function])];
        isSlow = condition.Functions.Any(function => function.HasLoop);
        solver = SolverOf(equations);
    }

    public bool IsUnbounded { get; private set; }

    public List<Vector3D> Extremes { get; } = [];

    public List<Vector3D> PointsOfInterest { get; } = [];

    /// <summary>Points that are nearer the origin than their neighbours.</summary>
    public List<Vector3D> Nearest { get; } = [];

    // Far out, one value of an integral can take millions of samples.
    private double Horizon => condition.Functions.Any(function => function.HasIntegral) ? 100 : Far;

    public static IEnumerable<Vector3D> Axes(int dimension) =>
        new[] { Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ }.Take(dimension).SelectMany(axis => new[] { axis, -axis });

    /// <summary>Unit vectors without end, evenly spread.</summary>
    public static IEnumerable<Vector3D> Directions(int dimension) => Enumerable.Range(1, int.MaxValue - 1).Select(i =>
    {
        double height = dimension == 2 ? 0 : (2 * (i * 0.754878 % 1)) - 1, radius = Math.Sqrt(1 - (height * height));
        return new Vector3D(radius * Math.Cos(2.39996 * i), radius * Math.Sin(2.39996 * i), height);
    });

    /// <summary>The points that differ visibly, nearest the origin first.</summary>
    public static List<Vector3D> Distinct(IEnumerable<Vector3D> points)
    {
        List<Vector3D> distinct = [];
        foreach (Vector3D point in points.OrderBy(point => point.Length))
        {
            if (distinct.TrueForAll(other => (other - point).Length > (other == default ? 1e-6 : 1e-4 * point.Length)))
                distinct.Add(point);
        }

        return distinct;
    }

    /// <summary>Finds points of the part, and from them its extremes, unless it is unbounded.</summary>
    public void Explore()
    {
        int each = isSlow ? 1 : 2 * condition.Dimension;
        IEnumerable<double> radii = Radii.Where(radius => radius < 100 * Horizon).SelectMany(radius => Enumerable.Repeat(radius, each));
        starts = [default, .. radii.Zip(Directions(condition.Dimension), (radius, direction) => radius * direction), .. UnclearedPlaces()];
        seeds = [.. starts.Select(start => Settle(solver, start, 1000 * Horizon)).OfType<Vector3D>().OrderBy(seed => seed.Length)];

        // Nothing can be pushed along a staircase, so one that is found far from the origin is taken to go on.
        IsUnbounded = seeds.Exists(seed => seed.Length >= Horizon || (seed.Length > 1e4 && IsOnStep(seed))) || IsEndlessRow();
        foreach (Vector3D axis in seeds is [] || IsUnbounded ? [] : Axes(condition.Dimension))
        {
            foreach (Vector3D seed in Spread(seeds, isSlow ? 2 : 8).Append(seeds.MaxBy(axis.Dot)).TakeWhile(_ => !IsUnbounded))
            {
                Extremes.Add(Push(seed, axis.Dot, _ => axis));
                IsUnbounded = Extremes[^1].Length >= Horizon;
            }
        }
    }

    /// <summary>After <see cref="Explore"/>: finds tangents along the axes, crossings with them, and singular points.</summary>
    public void FindPointsOfInterest(CompiledFunction[] coordinates, Func<int, CompiledFunction[]> gradientOf)
    {
        if (seeds is [])
            return;

        Nearest.AddRange(seeds.Take(isSlow ? 1 : 12).Select(seed => Push(seed, point => -point.Length, point => -point.Normalized())));
        double reach = 1000 * Math.Max(1, Nearest.Min(point => point.Length));
        List<Vector3D> near = Spread(seeds.FindAll(seed => seed.Length <= reach), isSlow ? 4 : 16);
        foreach (Vector3D axis in Axes(condition.Dimension))
            PointsOfInterest.AddRange(Distinct(near.Select(at => Push(at, axis.Dot, _ => axis))).Where(top => IsPeak(solver, top, axis)));

        // A curve meets a coordinate plane in points, and a surface meets an axis.
        FunctionProbe[] planes = [.. coordinates.Select(coordinate => new FunctionProbe(coordinate, values))];
        int freedom = condition.Dimension - equations.Length;
        foreach (FunctionProbe plane in freedom > 0 ? planes : [])
            AddIsolated(SolverOf([.. freedom == 1 ? [plane] : planes.Except([plane]), .. equations]), near);

        if (freedom == 0)
            AddIsolated(solver, near);

        if (equations.Length > 1 || isSlow)
            return;

        // Pushing may step over a low peak, where all parts of the gradient but one vanish.
        FunctionProbe[] slopes = [.. gradientOf(zeros.Concat(limits).First()).Select(part => new FunctionProbe(part, values))];
        AddIsolated(SolverOf(slopes), near);
        foreach (FunctionProbe slope in slopes)
            AddIsolated(SolverOf([.. equations, .. slopes.Except([slope])]), near);
    }

    private static List<Vector3D> Spread(List<Vector3D> points, int count) =>
        points.Count <= count ? points : [.. Enumerable.Range(0, count).Select(i => points[i * points.Count / count])];

    private SystemSolver SolverOf(FunctionProbe[] system) => new(system, new(1, 1, 1), floor: 1e-32) { MostSteps = isSlow ? 40 : 400 };

    // Bounds find what Newton's method cannot see from afar, such as a narrow bump. Cells are halved in the logarithm of the distance.
    private List<Vector3D> UnclearedPlaces()
    {
        static double Middle(double a, double b) => Math.Sinh((Math.Asinh(a) + Math.Asinh(b)) / 2);
        Vector3D corner = Math.Min(Horizon, 1e12) * new Vector3D(1, 1, condition.Dimension - 2);
        List<BoundingBox> cells = CommonZeroCells.Find(
            equations, new(-1.1 * corner, corner), Middle, (depth, count) => depth < 48 && count < (isSlow ? 8 : 100), cancellation);
        static Vector3D Centre(Vector3D low, Vector3D high) => new(Middle(low.X, high.X), Middle(low.Y, high.Y), Middle(low.Z, high.Z));
        return Spread(cells.ConvertAll(cell => Centre(cell.Low, cell.High)), isSlow ? 8 : 48);
    }

    private Vector3D? Settle(SystemSolver system, Vector3D start, double reach)
    {
        cancellation.ThrowIfCancellationRequested();
        static double Tidied(double value) => Math.Abs(value) < 1e-28 ? 0 : value;
        return system.Project(start, reach) is { } zero && Belongs(zero) ? new(Tidied(zero.X), Tidied(zero.Y), Tidied(zero.Z)) : null;
    }

    // Far out, rounding hides the points where a wave touches a line. So many points over so wide a range are taken to go on.
    private bool IsEndlessRow() => equations.Length == condition.Dimension && Distinct(seeds) is { Count: > 12 } points
        && points[^1].Length > Math.Max(100, 10 * points[3].Length);

    private bool IsOnStep(Vector3D point) =>
        Array.Exists(equations, equation => equation.Function.IsPiecewise && equation.WithGradient(point).Gradient == default);

    private bool Belongs(Vector3D point)
    {
        // Far out, rounding can make a zero of anything. Bounds still tell that there is none.
        static double Margin(double coordinate) => (1e-9 * Math.Abs(coordinate)) + 1e-28;
        Vector3D margin = new(Margin(point.X), Margin(point.Y), Margin(point.Z));
        if (!Array.TrueForAll(equations, equation => equation.Bounds(point, point, margin).Contains(0)))
            return false;

        Span<Sign> signs = stackalloc Sign[probes.Length];
        for (int function = 0; function < signs.Length; function++)
            signs[function] = zeros.Contains(function) ? Sign.Zero : SignArithmetic.SignOf(probes[function].At(point));

        for (int choice = 0; choice < 1 << (2 * limits.Length); choice++)
        {
            for (int i = 0; i < limits.Length; i++)
                signs[limits[i]] = (Sign)(1 << (((choice >> (2 * i)) & 3) % 3));

            if (condition.Holds(signs))
                return true;
        }

        return false;
    }

    // Steps off the part and returns to it, for as long as that gains. It needs no derivative along the part, so it stops at corners too.
    private Vector3D Push(Vector3D point, Func<Vector3D, double> score, Func<Vector3D, Vector3D> uphill)
    {
        double step = point == default ? 1e-3 : point.Length / 16, least = 1e-10 * step;
        for (int push = 0; push < (isSlow ? MostPushes / 4 : MostPushes) && step > least && point.Length < Horizon; push++)
        {
            if (Settle(solver, point + (step * uphill(point)), 4 * step) is { } next && score(next) > score(point))
            {
                bool hasGained = score(next) - score(point) > 1e-14 * step;
                point = next;
                step *= hasGained ? 2 : 0.25;
            }
            else
            {
                step /= 4;
            }
        }

        return point;
    }

    private void AddIsolated(SystemSolver system, List<Vector3D> near)
    {
        // Even steps along the axes find the first few of a periodic row.
        IEnumerable<Vector3D> even = Axes(condition.Dimension).SelectMany(axis => Enumerable.Range(1, 16).Select(i => 0.7 * i * axis));
        IEnumerable<Vector3D> from = isSlow ? near : [.. near, .. even, .. starts.Where(start => start.Length is 0 or (> 0.2 and < 20))];
        IEnumerable<Vector3D> found = from.Select(start => Settle(system, start, 1000 * (1 + start.Length))).OfType<Vector3D>();
        PointsOfInterest.AddRange(Distinct(found).Take(24).Where(point => IsPeak(system, point, default)));
    }

    // Whether all neighbours are lower along an axis; with no axis, whether there are none. A level stretch has no point of interest.
    private bool IsPeak(SystemSolver system, Vector3D point, Vector3D axis)
    {
        double step = Math.Max(1e-3 * point.Length, 1e-4);
        return point.Length < Horizon / 10 && !IsOnStep(point) && Axes(condition.Dimension).All(aside =>
            Settle(system, point + (step * aside), 2 * step) is not { } other
            || (other - point).Length < step / 4 || axis.Dot(other) < axis.Dot(point) - (1e-12 * step));
    }
}
