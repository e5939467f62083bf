using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>The place of the part of a mechanism that carries the pen.</summary>
/// <param name="Origin">A point of the part.</param>
/// <param name="Axis">A unit vector that turns with it.</param>
/// <param name="Pole">The point about which it turns at this instant.</param>
/// <param name="Clues">Points whose paths are known. The pole is where the normals to those paths meet.</param>
internal sealed record Placement(Vector3D Origin, Vector3D Axis, Vector3D Pole, params Vector3D[] Clues);

/// <summary>
/// Random dots fixed to a moving part, drawn just before and just after the mark. The eye joins the pairs into circles about the pole.
/// </summary>
internal static class MovingPlane
{
    private const int Dots = 6000;

    // The angle in radians by which the part turns between the two exposures, unless that takes more than two steps of t.
    private const double Turn = 0.024;

    /// <param name="place">Where the part is at some t.</param>
    /// <param name="halfSide">Half the side of the square that the dots fill.</param>
    public static Construction Cloud(Func<MarkedCurve, double, Placement> place, Func<MarkedCurve, double> halfSide) =>
        new("cloud", marked => Elements(marked, t => place(marked, t), halfSide(marked))) { IsBeneath = true };

    private static IEnumerable<ConstructionElement> Elements(MarkedCurve marked, Func<double, Placement> place, double halfSide)
    {
        double t = marked.T, step = marked.Path.Range.Length / marked.Path.Range.Steps;
        Placement now = place(t);
        double turned = (place(t + step).Axis - now.Axis).Length, lag = turned > Turn / 2 ? step * Turn / 2 / turned : step;

        SeededRandom random = new(1);
        double Across() => halfSide * ((2 * random.NextDouble()) - 1);
        Vector3D[] dots = [.. Enumerable.Range(0, Dots).Select(_ => new Vector3D(Across(), Across()))];
        foreach (var (origin, axis, _, _) in new[] { place(t - lag), place(t + lag) })
            yield return new DotCloud([.. dots.Select(dot => origin + (dot.X * axis) + (dot.Y * axis.Left()))], Ink.Dust);

        foreach (Vector3D clue in now.Clues)
            yield return new Segment(clue, now.Pole, Ink.Fixed, ConstructionElement.Hairline);

        yield return new Line(marked.Point, marked.Frame.Tangent, Ink.Tangent);
        yield return new Segment(now.Pole, marked.Point, Ink.Normal);
        yield return new Dot(now.Pole, Ink.Normal);
    }
}
