using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>
/// The solid round a level set in which |f| / |∇f|, an estimate of distance, is small. Unlike a thickened sheet it holds together
/// at nodes and crossings, never passes through itself, and needs no change of sign.
/// </summary>
internal static class DistanceShell
{
    /// <summary>A solid must be about this many cells thick, or the lattice would tear it.</summary>
    public const double CellsThick = 3;

    private const int MostSamples = 200;

    private static readonly Vector3D[] Axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    /// <summary>Whether a level set's sheet has a singular point or bends more tightly than its thickness allows.</summary>
    public static bool IsNeededFor(WeldedMesh sheet, double thickness) => Enumerable.Range(0, sheet.Triangles.Length).Any(edge =>
    {
        int from = sheet.Triangles[edge], to = sheet.Triangles[Corners.Next(edge)];
        double turn = (sheet.Normals[from] - sheet.Normals[to]).Length;
        return turn > 1.2 || (turn > 0.01 && turn * thickness / 2 > (sheet.Points[from] - sheet.Points[to]).Length);
    });

    /// <summary>The solid's boundary. A clip gives it a wall, at which the function jumps.</summary>
    /// <param name="surface">The level set. If it is an image, then under a shift alone.</param>
    /// <param name="thickness">The thickness.</param>
    /// <param name="order">The power of the distance with which f grows from its zeros.</param>
    /// <param name="isCut">Whether the surface runs on past its ball or its box, so that the solid must end there.</param>
    public static LevelSet Around(LevelSet surface, double thickness, double order, bool isCut)
    {
        static Expression Length(IEnumerable<Expression> parts) =>
            Expression.Apply(Functions.Sqrt, parts.Select(part => part * part).Aggregate((sum, square) => sum + square));
        Dictionary<string, Expression> level = new() { [ScalarField.LevelSymbol] = surface.Parameters[ScalarField.LevelSymbol] };
        Expression f = surface.Field.Expression.Substitute(level);
        double half = thickness / 2, radius = surface.Radius + (isCut ? 0 : thickness);

        // In half thicknesses: the distance across the sheet, and the way into its rim. The fourth-power norm keeps the rim nearly flat.
        Expression across = order / half * f / Length(ScalarField.Variables.Select(f.Differentiate));
        Expression fromOrigin = Length(ScalarField.Variables.Select(Expression.Symbol));
        Expression outside = fromOrigin - radius;
        Dictionary<string, Expression> original = new() { ["u"] = 0, ["v"] = 0 };
        foreach (var (axis, name) in ScalarField.Variables.Index())
        {
            Expression coordinate = Expression.Symbol(name);
            original[name] = coordinate + (surface.Map?.Center[axis] ?? 0);
            if (surface.Box is { } box)
            {
                Expression beyond = Expression.Apply(Functions.Abs, coordinate - box.Center[axis]) - (box.Size[axis] / 2);
                outside = Expression.Apply(Functions.Max, outside, beyond - (isCut ? 0 : thickness));
            }
        }

        Expression along = Expression.Apply(Functions.Max, (outside / half) + 1, 0);
        Expression norm = Expression.Apply(Functions.Sqrt, Length([across * across, along * along]));
        Expression isKept = surface.Material?.Clip?.Condition.Expression.Substitute(original) ?? 1;
        return new(new(Expression.Select(isKept, norm - 1, 1), surface.Field.HasEstimatedBounds), surface.Parameters, 0, 1.05 * radius);
    }

    /// <summary>The power of the distance with which f typically grows from its zeros: 2 for a sum of squares.</summary>
    /// <param name="surface">The level set.</param>
    /// <param name="hits">Points close to its zeros.</param>
    /// <param name="distance">The distance at which to measure.</param>
    public static double OrderOf(LevelSet surface, Vector3D[] hits, double distance)
    {
        Evaluator<double> f = surface.Field.Value.Bind<double>(surface.Parameters);
        Projector projector = new(surface, 1e4 * distance);
        double Size(Vector3D point)
        {
            f.RunAt(point.X, point.Y, point.Z);
            return Math.Abs(f[0]);
        }

        double OrderAt(Vector3D hit)
        {
            Vector3D zero = projector.ToSurface(hit, surface.Extent / 16) ?? hit;
            Vector3D across = distance * Axes.MaxBy(axis => Size(zero + (distance * axis)));
            double Rise(double share) => Size(zero + (share * across)) + Size(zero - (share * across));
            return Math.Log2(Rise(1) / Rise(0.5));
        }

        int stride = 1 + (hits.Length / MostSamples);
        double[] orders = [.. hits.Where((_, index) => index % stride == 0).Select(OrderAt).Where(double.IsFinite).Order()];
        return orders.Length > 0 ? Math.Max(0.1, orders[orders.Length / 2]) : 1;
    }
}
