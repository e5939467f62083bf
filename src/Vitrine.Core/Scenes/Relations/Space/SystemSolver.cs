using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>
/// Moves a point to a nearby common zero of some functions, by Newton's method with the shortest step. It also converges, more slowly,
/// where their surfaces touch. For one thread.
/// </summary>
/// <param name="equations">The functions.</param>
/// <param name="scale">Points are given and returned in these units, one for each axis.</param>
/// <param name="floor">A distance that counts as none.</param>
internal sealed class SystemSolver(FunctionProbe[] equations, Vector3D scale, double floor)
{
    private const int QuickSteps = 8;

    public int MostSteps { get; init; } = 80;

    public static Vector3D Times(Vector3D a, Vector3D b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    /// <summary>A common zero; null if none is found.</summary>
    /// <param name="start">Where to begin.</param>
    /// <param name="reach">How far the point may stray.</param>
    /// <param name="normal">A unit vector along which it may not move.</param>
    public Vector3D? Project(Vector3D start, double reach, Vector3D? normal = null)
    {
        Vector3D point = start, move = default;
        for (int step = 0; step < MostSteps; step++)
        {
            var (next, isSolved) = Step(point, normal);
            if (isSolved || (step >= QuickSteps && step % 2 == 0 && Array.TrueForAll(equations, f => f.Vanishes(Times(point, scale)))))
                return point;

            if (next.IsFinite)
            {
                point += move = next;
                if (!((point - start).Length <= reach) || move == default)
                    return null;
            }
            else if (step == 0)
            {
                return null;
            }
            else
            {
                // The step has left the domain.
                point -= move /= 2;
            }
        }

        return null;
    }

    // Gram and Schmidt's method, which keeps its digits where gradients are nearly parallel. An equation that adds no direction waits.
    private (Vector3D Move, bool IsSolved) Step(Vector3D point, Vector3D? normal)
    {
        Span<Vector3D> basis = stackalloc Vector3D[4];
        int rank = 0;
        if (normal is { } fixedWay)
            basis[rank++] = fixedWay;

        Vector3D move = default;
        bool isSolved = true;
        foreach (FunctionProbe equation in equations)
        {
            var (value, gradient) = equation.WithGradient(Times(point, scale));
            gradient = Times(gradient, scale);
            double slope = gradient.Length;
            if (!double.IsFinite(value) || (value != 0 && !(slope > 0 && double.IsFinite(slope))))
                return (Vector3D.Undefined, false);

            if (!(slope > 0 && double.IsFinite(slope)))
                continue;

            Vector3D way = gradient / slope, fresh = way, reach = Times(way, point);
            double distance = value / slope;
            bool isWaitedFor = isSolved;
            isSolved &= Math.Abs(distance) <= floor + (4.5e-16 * (Math.Abs(reach.X) + Math.Abs(reach.Y) + Math.Abs(reach.Z)));
            foreach (Vector3D known in basis[..rank])
                fresh -= fresh.Dot(known) * known;

            // Where surfaces touch closely, the gradients are all but parallel long before the zero is reached.
            double share = fresh.Length;
            if (rank < 3 && (share > 1e-9 || (share > 1e-14 && isWaitedFor && !equation.Vanishes(Times(point, scale)))))
                move -= (distance + way.Dot(move)) / share * (basis[rank++] = fresh / share);
        }

        return (move, isSolved);
    }
}
