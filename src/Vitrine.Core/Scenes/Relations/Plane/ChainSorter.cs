using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>What some chains give to a figure.</summary>
internal sealed class SortedPaths
{
    public List<List<Vector3D>> Solid { get; } = [];

    public List<List<Vector3D>> Dashed { get; } = [];

    /// <summary>Points of the set that have none of it beside them along the chain.</summary>
    public List<Vector3D> Lone { get; } = [];

    /// <summary>Points where curves meet and the set goes on. They are not lone, whatever another chain has found.</summary>
    public List<Vector3D> Covered { get; } = [];
}

/// <summary>Decides which parts of one function's curve a condition draws, and how. For one thread.</summary>
internal sealed class ChainSorter
{
    private readonly Condition condition;
    private readonly int own;
    private readonly bool drawsAll;
    private readonly FunctionProbe[] probes;
    private readonly ChainRefiner refiner;
    private readonly ChainCutter cutter;
    private readonly PathThinner thinner;
    private readonly PlaneWindow window;

    public ChainSorter(Condition condition, int own, IReadOnlyDictionary<string, double> values, Lattice lattice)
    {
        this.condition = condition;
        this.own = own;
        drawsAll = condition.IsUnionOfZeroSets;
        probes = [.. condition.Functions.Select(function => new FunctionProbe(function, values))];
        refiner = new(probes[own], lattice);
        window = lattice.Window;
        cutter = new(probes, own, refiner, window);
        thinner = new(window);
    }

    private enum Stroke
    {
        None,
        Solid,
        Dashed,
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(CurvePoint[] chain, SortedPaths paths)
    {
        List<CurvePoint> refined = refiner.Refine(chain);
        if (drawsAll)
        {
            foreach (CurvePoint point in refined)
                thinner.Add(point.Place, point.Is(PointTraits.Corner));

            Finish(Stroke.Solid, paths);
            return;
        }

        SignedPoint[] points = cutter.Cut(refined);
        Sign[] along = new Sign[probes.Length];
        var (stroke, held) = (Stroke.None, false);
        for (int i = 0; i < points.Length; i++)
        {
            var (point, signs) = points[i];
            var (next, holds) = (Stroke.None, false);
            if (i + 1 < points.Length)
            {
                for (int function = 0; function < along.Length; function++)
                    along[function] = signs[function] == Sign.Zero ? points[i + 1].Signs[function] : signs[function];

                holds = condition.Holds(along);
                next = StrokeOf(along, point, holds);
            }

            bool isMeeting = signs.AsSpan().Count(Sign.Zero) > 1;
            if (isMeeting && (held || holds))
                paths.Covered.Add(point.Place);
            else if (isMeeting && condition.Holds(signs))
                paths.Lone.Add(Tidied(point.Place, signs));

            if (stroke != Stroke.None)
                thinner.Add(point.Place, point.Is(PointTraits.Corner));

            if (next != stroke)
                Finish(stroke, paths);

            if (next != stroke && next != Stroke.None)
                thinner.Add(point.Place);

            (stroke, held) = (next, holds);
        }
    }

    /// <summary>Whether a zero that lies on no chain shows as a dot. It may stand for a region too small to see.</summary>
    public bool IsDot(CurvePoint zero)
    {
        Sign[] signs = cutter.SignsAt(zero.Place);
        bool holds = condition.Holds(signs);
        var (around, within) = zero.Is(PointTraits.TouchFromAbove) ? (Sign.Positive, Sign.Negative) : (Sign.Negative, Sign.Positive);
        signs[own] = around;
        if (condition.Holds(signs))
            return false;

        signs[own] = within;
        return holds || (condition.Holds(signs) && IsCrossedAt(zero.Place, within));
    }

    /// <summary>Whether lines would be drawn at a place where this function's zeros are dense.</summary>
    /// <param name="place">The place.</param>
    /// <param name="isDense">Whether another function's zeros are dense there too.</param>
    public bool Inks(Vector3D place, Func<int, bool> isDense)
    {
        Span<Sign> signs = stackalloc Sign[probes.Length];
        for (int function = 0; function < signs.Length; function++)
            signs[function] = function == own || isDense(function) ? Sign.Zero : SignArithmetic.SignOf(probes[function].At(place));

        bool holds = condition.Holds(signs);
        signs[own] = Sign.Negative;
        bool holdsBelow = condition.Holds(signs);
        signs[own] = Sign.Positive;
        return StrokeOf(holds, holdsBelow, condition.Holds(signs)) != Stroke.None;
    }

    private static Stroke StrokeOf(bool holds, bool holdsOnOneSide, bool holdsOnOther) =>
        holds ? (holdsOnOneSide && holdsOnOther ? Stroke.None : Stroke.Solid)
        : holdsOnOneSide || holdsOnOther ? Stroke.Dashed : Stroke.None;

    // Where curves touch closely, a whole arc fits to the last digit. A round point of it that fits exactly is the true one.
    private Vector3D Tidied(Vector3D point, Sign[] signs)
    {
        Vector3D reach = window.StepAt(point) / 4;
        Vector3D round = new(
            BreakSearch.Roundest(point.X - reach.X, point.X + reach.X), BreakSearch.Roundest(point.Y - reach.Y, point.Y + reach.Y));
        bool Fits(int function) => probes[function].Vanishes(round) && cutter.SignsAt((point + round) / 2)[function] == Sign.Zero;
        return Enumerable.Range(0, signs.Length).All(function => signs[function] != Sign.Zero || Fits(function)) ? round : point;
    }

    private bool IsCrossedAt(Vector3D place, Sign within)
    {
        var (_, error) = probes[own].WithError(place);
        Vector3D gradient = probes[own].WithGradient(place).Gradient;
        double step = (within == Sign.Positive ? 16 : -16) * error / gradient.Length;
        return probes[own].WithError(place + (step * gradient.Normalized())) is var (value, more)
            && Math.Abs(value) > more && SignArithmetic.SignOf(value) == within;
    }

    private Stroke StrokeOf(Sign[] along, CurvePoint at, bool holds)
    {
        // A curve that two functions share is drawn by the first.
        if (along.AsSpan().IndexOf(Sign.Zero) is var first && first < own && !probes[first].Function.IsPiecewise)
            return Stroke.None;

        Sign one = at.Is(PointTraits.Touch) && !at.Is(PointTraits.TouchFromAbove) ? Sign.Negative : Sign.Positive;
        Sign other = at.Is(PointTraits.Touch) && !at.Is(PointTraits.TouchFromBelow) ? Sign.Positive : Sign.Negative;
        return StrokeOf(holds, HoldsBeside(along, at.Place, one), HoldsBeside(along, at.Place, other));
    }

    // A function that vanishes along the same curve has, on each side, the sign that its gradient gives it.
    private bool HoldsBeside(Sign[] along, Vector3D place, Sign side)
    {
        Vector3D GradientOf(int function) => probes[function].WithGradient(place).Gradient;
        Span<Sign> signs = stackalloc Sign[along.Length];
        for (int function = 0; function < signs.Length; function++)
        {
            signs[function] = function == own ? side
                : along[function] != Sign.Zero ? along[function]
                : side.Times(SignArithmetic.SignOf(GradientOf(own).Dot(GradientOf(function))));
        }

        return condition.HasInterior && condition.Holds(signs);
    }

    private void Finish(Stroke stroke, SortedPaths paths)
    {
        if (thinner.Finish() is { Count: > 1 } path)
            (stroke == Stroke.Solid ? paths.Solid : paths.Dashed).Add(path);
    }
}
