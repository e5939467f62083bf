using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>Lines of the magnetic field through points along the current orbit, at its start time.</summary>
internal sealed class FieldLines : Decoration
{
    private const int Seeds = 12, StepsInRadius = 100, MostSteps = 1500, FarthestRadii = 3;

    public static IEnumerable<List<Vector3D>> Along(ComputedOrbit[] solutions, Flow flow)
    {
        if (solutions is not [.., var computed] || flow.MagneticField is not { } field)
            yield break;

        Vector3D[] outline = computed.Outline;
        Vector3D Extreme(Func<IEnumerable<double>, double> pick) =>
            new(pick(outline.Select(point => point.X)), pick(outline.Select(point => point.Y)), pick(outline.Select(point => point.Z)));
        Vector3D centre = (Extreme(Enumerable.Min) + Extreme(Enumerable.Max)) / 2;
        double radius = 1.05 * outline.Max(point => (point - centre).Length), time = computed.Path.StartTime;
        Vector3D Heading(Vector3D point) => field.Rates(time, point).Normalized();
        bool IsWithin(Vector3D point, double radii) => (point - centre).Length < radii * radius;

        // A line may stray far if it comes back.
        List<Vector3D> Half(Vector3D start, int sign) =>
            Follow(Heading, start, sign * radius / StepsInRadius, point => IsWithin(point, FarthestRadii)) is var points
                && IsWithin(points[^1], FarthestRadii)
                ? points
                : [.. points.TakeWhile(point => IsWithin(point, 1))];

        for (int seed = 0; seed < Seeds && radius > 0; seed++)
        {
            Vector3D start = computed.PointAt(time + ((computed.FramedTime - time) * (seed + 0.5) / Seeds));
            List<Vector3D> ahead = Half(start, 1);
            yield return ahead is [_, .., var last] && last == start ? ahead : [.. Half(start, -1).Skip(1).Reverse(), .. ahead];
        }
    }

    protected override IEnumerable<Primitive> Describe(SceneContext context) =>
        OrbitScene.Describe((DifferentialEquation)context.Exhibit, context, Draw, OrbitUse.Whole);

    private static IEnumerable<Primitive> Draw(OrbitScene scene)
    {
        Color ink = scene.Pad.ColorOf(new(0x6C9BD2, 0x3F86C6)) with { A = 200 };
        return Along(scene.Solutions, scene.Flow).Select(line => new Polyline([.. line]) { Color = ink, Width = 1.1, DepthFade = 0.78 });
    }

    // It ends where it closes, leaves the ball, or turns abruptly, as at a dipole.
    private static List<Vector3D> Follow(Func<Vector3D, Vector3D> heading, Vector3D start, double step, Func<Vector3D, bool> isInside)
    {
        List<Vector3D> points = [start];
        for (Vector3D point = start; points.Count < MostSteps && isInside(point); points.Add(point))
        {
            Vector3D first = heading(point), second = heading(point + (step / 2 * first)), third = heading(point + (step / 2 * second));
            Vector3D last = heading(point + (step * third));
            if (!(first.Dot(last) > 0.9))
                break;

            point += step / 6 * (first + (2 * (second + third)) + last);
            if (points.Count > 4 && (point - start).Length < 0.55 * Math.Abs(step))
                return [.. points, start];
        }

        return points;
    }
}
