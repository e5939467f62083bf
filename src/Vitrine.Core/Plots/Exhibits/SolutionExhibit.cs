using Vitrine.Formulas;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Numerics.Integration;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Kinds;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Plots.Exhibits;

/// <summary>
/// The graphs of solutions of one differential equation. They run both ways from their start, to the edges of the window.
/// </summary>
/// <param name="system">The equation.</param>
/// <param name="starts">The starting values.</param>
/// <param name="duration">How far they run forward, and not at all backward; null for the whole window.</param>
internal sealed class SolutionExhibit(OdeSystem system, StartingValues[] starts, Expression? duration) : RowExhibit
{
    private const double UsualDuration = 10, LongestDuration = 10_000;
    private const int FramedSteps = 200, FramingBudget = 20_000;

    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation)
    {
        Flow flow = new(system, values, cancellation);
        Solution Shown(StartingValues start) => duration is null
            ? UntilShapeShows(span => Solve(flow, start, values, span, FramingBudget))
            : Solve(flow, start, values, duration.Evaluate(values), FramingBudget);
        return new() { Points = [.. starts.Select(Shown).SelectMany(Framed)] };
    }

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        Flow flow = new(system, picture.Values, picture.Cancellation);
        Viewport viewport = picture.PlaneViewport;
        Warning = null;
        foreach (StartingValues start in starts)
        {
            double time = start.Time.Evaluate(picture.Values);
            double[] spans = duration is null
                ? [Math.Min(0, viewport.Window.XMin - time), Math.Max(0, viewport.Window.XMax - time)]
                : [0, duration.Evaluate(picture.Values)];
            List<Vector3D> points = [];
            foreach (double span in spans.Where(span => span != 0))
            {
                Solution solution = Solve(flow, start, picture.Values, span, DormandPrince.StepBudget);
                Vector3D[] side = solution.Length > 0 ? [.. CurveSampler.Sample(solution.At, 0, solution.Length, viewport, spans: 96)] : [];
                points.AddRange(span < 0 ? side.Reverse() : side);
                if (solution.Path.End == TrajectoryEnd.StepBudget)
                    Warning = FormattableString.Invariant($"A solution has used up its steps at {solution.At(solution.Length).X:G6}.");
            }

            yield return new Polyline([.. points]) { Width = LineWidth };
        }
    }

    // A slow solution is followed until it has turned twice or has levelled off. One that does neither keeps the usual duration.
    private static Solution UntilShapeShows(Func<double, Solution> solve)
    {
        const double LevelShare = 0.04;
        Solution usual = solve(UsualDuration), solution = usual;
        for (double span = UsualDuration; span <= LongestDuration && solution.Length >= span; span *= 2)
        {
            double[] heights = [.. Enumerable.Range(0, FramedSteps + 1).Select(step => solution.At(span * step / FramedSteps).Y)];
            int turns = Enumerable.Range(1, FramedSteps - 1)
                .Count(step => (heights[step] - heights[step - 1]) * (heights[step + 1] - heights[step]) < 0);
            if (turns >= 2)
                return solution;

            Solution longer = solve(2 * span);
            bool IsLevelAt(double time) => Math.Abs(longer.At(time).Y - heights[^1]) <= LevelShare * (heights.Max() - heights.Min());
            if (longer.Length >= 2 * span && IsLevelAt(1.4 * span) && IsLevelAt(2 * span))
                return solution;

            solution = longer;
        }

        return usual;
    }

    // A solution that is still racing away at its end would flatten all that comes before.
    private static IEnumerable<Vector3D> Framed(Solution solution)
    {
        Vector3D[] points = [.. Enumerable.Range(0, FramedSteps + 1).Select(step => solution.At(solution.Length * step / FramedSteps))];
        double core = 8 * Math.Max(1, Math.Abs(points[0].Y)), most = points.Max(point => Math.Abs(point.Y));
        bool races = most > 3 * core && most > 3 * points[..(7 * FramedSteps / 10)].Max(point => Math.Abs(point.Y));
        Vector3D[] kept = races ? [.. points.TakeWhile(point => Math.Abs(point.Y) <= core)] : points;
        return kept.Append(new(points[0].X - ((races ? 1 : 0) * (kept[^1].X - points[0].X)), 0));
    }

    private Solution Solve(Flow flow, StartingValues start, Dictionary<string, double> values, double span, int budget)
    {
        double time = start.Time.Evaluate(values), direction = span < 0 ? -1 : 1;
        double[] state = start.StateAt(values);
        if (!double.IsFinite(time + span + state.Sum()))
            throw new InputException("The starting values and the time must be finite numbers.");

        void Rates(double elapsed, ReadOnlySpan<double> now, Span<double> rate)
        {
            flow.Rates(time + (direction * elapsed), now, rate);
            foreach (ref double part in rate)
                part *= direction;
        }

        return new(DormandPrince.Solve(Rates, 0, state, Math.Abs(span), system.Dimension, budget), time, direction);
    }

    /// <summary>A solution by the time that has passed since its start, forward or backward.</summary>
    private sealed record Solution(Trajectory Path, double Start, double Direction)
    {
        public double Length => Path.EndTime;

        public Vector3D At(double elapsed) => new(Start + (Direction * elapsed), Path.StateAt(Math.Clamp(elapsed, 0, Length))[0]);
    }
}
