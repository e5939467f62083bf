using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>Arrowheads, dots at an orbit's start and at its moving head, a cross at an early end, and the velocity of a throw.</summary>
internal static class OrbitMarks
{
    public static IEnumerable<Primitive> Describe(Orbit orbit, Easel easel)
    {
        if (orbit.CoursesIn(easel.Flow) is not [var first, ..] courses)
            return [];

        Vector3D start = first.PointAt(orbit.StartTime);
        Color foreground = easel.Context.Foreground;
        List<Primitive> marks = [.. courses.SelectMany(computed => OrbitPicture.Arrowheads(computed, easel))];
        marks.AddRange(easel.Dot(start, easel.InkOf(first), 7.5));
        foreach (ComputedOrbit computed in courses)
        {
            double time = easel.DrawnTime(computed);
            if (time < computed.Path.EndTime)
                marks.AddRange(easel.Dot(computed.PointAt(time), foreground, 8));
            else if (computed.Path.End is TrajectoryEnd.Singularity or TrajectoryEnd.StepBudget)
                marks.Add(new Label("×", computed.PointAt(time)) { Color = foreground, Size = 22 });
        }

        if (orbit.IsInHand)
        {
            double[] velocity = [.. orbit.Start.Skip(easel.System.Dimension), 0];
            Vector3D tip = start + new Vector3D(velocity[0], velocity[1], velocity[2]);
            marks.AddRange([new Polyline([start, tip]) { Color = foreground, Width = 2 }, .. easel.Dot(tip, foreground, 6)]);
        }

        return marks;
    }
}
