using Vitrine.Numerics;

namespace Vitrine.Scenes.Scaling;

/// <summary>The half of space on the inner side of one face of a box.</summary>
/// <param name="Outward">The face's unit normal.</param>
/// <param name="Offset">The face's distance from the origin along it.</param>
/// <param name="Slack">How far beyond the face a point may lie through rounding.</param>
internal readonly record struct BoxSide(Vector3D Outward, double Offset, double Slack)
{
    /// <summary>The faces of a box that are not at infinity.</summary>
    public static List<BoxSide> Of(BoundingBox box)
    {
        List<BoxSide> sides = [];
        for (int axis = 0; axis < 3; axis++)
        {
            double low = box.Low[axis], high = box.High[axis];
            if (!double.IsFinite(high - low))
                continue;

            // On a logarithmic axis the low end may be far smaller than the box's rounding error.
            double slack = 1e-10 * (high - low);
            sides.Add(new(-Vector3D.Unit(axis), -low, low > 0 ? Math.Min(slack, 1e-10 * low) : slack));
            sides.Add(new(Vector3D.Unit(axis), high, slack));
        }

        return sides;
    }

    public bool Holds(Vector3D point) => point.Dot(Outward) - Offset <= Slack;

    /// <summary>The share of the way from a point that this holds to one that it does not, at which the face lies.</summary>
    public double Crossing(Vector3D inside, Vector3D outside) =>
        Offset - inside.Dot(Outward) is var room && room > Slack ? room / (outside - inside).Dot(Outward) : 0;

    /// <summary>The nearest point of the face's plane.</summary>
    public Vector3D Onto(Vector3D point) => point - (point.Dot(Outward) * Outward) + (Offset * Outward);
}
