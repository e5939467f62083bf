using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>Moves single points onto a level set by Newton's method. A search that fails or strays gives null. Not thread-safe.</summary>
internal sealed class Projector(LevelSet surface, double cell)
{
    private const int MostSteps = 60, MostHalvings = 12;

    private readonly Evaluator<double> f = surface.Field.WithGradient.Bind<double>(surface.Parameters);
    private readonly double tolerance = Math.Max(1e-9 * cell, 1e-14 * surface.Radius);

    public Vector3D NormalAt(Vector3D point)
    {
        f.RunAt(point.X, point.Y, point.Z);
        return new Vector3D(f[1], f[2], f[3]).Normalized();
    }

    /// <summary>A point of the surface within a distance.</summary>
    public Vector3D? ToSurface(Vector3D start, double reach) => Search(start, reach, keepsToSphere: false);

    /// <summary>The same, moving only along the axes in which a vector is 1 and not 0.</summary>
    public Vector3D? ToSurfaceAlong(Vector3D free, Vector3D start, double reach) => Search(start, reach, keepsToSphere: false, free);

    /// <summary>A point within a distance where the surface meets the ball's sphere.</summary>
    public Vector3D? ToRim(Vector3D start, double reach) => Search(start, reach, keepsToSphere: true);

    private Vector3D? Search(Vector3D start, double reach, bool keepsToSphere, Vector3D? free = null)
    {
        Vector3D Kept(Vector3D point) => keepsToSphere ? surface.Radius * point.Normalized() : point;
        Vector3D point = Kept(start);
        f.RunAt(point.X, point.Y, point.Z);
        double first = Math.Abs(f[0]);
        for (int step = 0; step < MostSteps && (point - start).Length <= reach; step++)
        {
            Vector3D gradient = new(f[1], f[2], f[3]);
            double size = Math.Abs(f[0]);

            // An infinite slope makes any value look close, so after the first step the value must have fallen too.
            if (size == 0 || (size < tolerance * gradient.Length && (step == 0 || size < 0.1 * first)))
                return point;

            if (keepsToSphere)
                gradient -= gradient.Dot(point) / point.Dot(point) * point;

            if (free is { } along)
                gradient = new(gradient.X * along.X, gradient.Y * along.Y, gradient.Z * along.Z);

            Vector3D move = -f[0] / gradient.Length * gradient.Normalized(), next;
            for (int halvings = 0; ; halvings++, move /= 2)
            {
                next = Kept(point + move);
                f.RunAt(next.X, next.Y, next.Z);
                if (Math.Abs(f[0]) < size)
                    break;

                if (halvings == MostHalvings)
                    return null;
            }

            point = next;
        }

        return null;
    }
}
