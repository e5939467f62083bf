using Vitrine.Numerics;
using Vitrine.Numerics.Integration;

namespace Vitrine.Galleries.Odes;

/// <summary>Chooses the orbit with which a user's equation opens.</summary>
internal static class FirstOrbit
{
    private const int TrialBudget = 20_000;

    /// <summary>The first of a few plain starts that moves and lasts. Failing that, the very first, or for a portrait none.</summary>
    public static Orbit? For(Flow flow, double duration)
    {
        double[][] starts = flow.System.Size switch
        {
            1 => [[0.5], [-0.5], [2]],
            2 => [[1, 0.5], [0.5, 0.25], [-0.5, 0.25], [2, 1]],
            3 => [[1, 1, 1], [0.1, 0.2, 0], [-1, 0, 0.5]],
            4 => [[1, 0, 0, 0.8], [1, 1, -0.5, 0.5]],
            _ => [[1, 0, 0, 0, 0.5, 0.2], [1, 1, 1, -0.5, 0.5, 0]],
        };
        bool Lasts(double[] start)
        {
            Trajectory path = DormandPrince.Solve(flow.Rates, 0, start, duration, 1, TrialBudget);
            return path.End is TrajectoryEnd.Complete or TrajectoryEnd.StepBudget && !path.StateOf(path.Steps).SequenceEqual(start);
        }

        return (Array.Find(starts, Lasts) ?? (flow.System.HasPortrait ? null : starts[0])) is { } chosen
            ? new(chosen) { Duration = duration }
            : null;
    }
}
