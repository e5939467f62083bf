using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>Arrowheads, dots at an orbit's start and at its moving head, a cross at an early end, and the velocity of a throw.</summary>
internal static class OrbitMarks
{
    public static IEnumerable<Primitive> Describe(Orbit original, OrbitScene scene)
    {
        if (Array.Find(scene.Orbits, known => known.Original == original) is not { } orbit || scene.Drawn(orbit) is not [_, ..] solutions)
            return [];

        Vector3D start = solutions[0].Computed.PointAt(orbit.Plan.StartTime);
        Color foreground = scene.Pad.Context.Foreground;
        List<Primitive> marks = [.. solutions.SelectMany(drawn => OrbitPicture.Arrowheads(drawn, scene))];
        marks.AddRange(scene.Dot(start, solutions[0].Color, 7.5));
        foreach (var (computed, _, time, _) in solutions)
        {
            if (time < computed.Path.EndTime)
                marks.AddRange(scene.Dot(computed.PointAt(time), foreground, 8));
            else if (computed.Path.End is TrajectoryEnd.Singularity or TrajectoryEnd.StepBudget)
                marks.Add(new Label("×", computed.PointAt(time)) { Color = foreground, Size = 22 });
        }

        if (orbit.IsBeingThrown)
        {
            double[] velocity = [.. orbit.Plan.Start.Skip(scene.System.Dimension), 0];
            Vector3D tip = start + new Vector3D(velocity[0], velocity[1], velocity[2]);
            marks.AddRange([new Polyline([start, tip]) { Color = foreground, Width = 2 }, .. scene.Dot(tip, foreground, 6)]);
        }

        return marks;
    }
}
