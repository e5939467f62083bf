using System.Numerics;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>A curve in the z plane.</summary>
internal sealed record MapPath(Func<double, Complex> At, double From = 0, double To = 1)
{
    public static MapPath Segment(Complex start, Complex end) => new(t => start + (t * (end - start)));

    public static MapPath Circle(Complex centre, double radius) =>
        new(angle => centre + Complex.FromPolarCoordinates(radius, angle), -Math.PI, Math.PI);
}
