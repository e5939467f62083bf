using System.Xml.Linq;
using Vitrine.Numerics;

namespace Vitrine.Original;

/// <summary>The rule by which 3D-XplorMath-J projects a point, written apart from our own camera.</summary>
internal static class OriginalCamera
{
    public const int Width = 800, Height = 600;

    /// <summary>The pixel of a point, under the <c>transform</c> element of a view.</summary>
    public static (double X, double Y) Project(XElement transform, Vector3D point, bool isFlat)
    {
        var (x, y) = isFlat ? (point.X, point.Y) : OntoImagePlane(transform, point);
        double[] edges = FactTable.Numbers(transform.Element("window")!.Attribute("limits")!.Value);
        double perUnit = Math.Min(Width / (edges[1] - edges[0]), Height / (edges[3] - edges[2]));
        double middleX = (edges[0] + edges[1]) / 2, middleY = (edges[2] + edges[3]) / 2;
        return ((Width / 2.0) + (perUnit * (x - middleX)), (Height / 2.0) - (perUnit * (y - middleY)));
    }

    private static (double X, double Y) OntoImagePlane(XElement transform, Vector3D point)
    {
        Vector3D? Vector(string name) =>
            FactTable.Numbers(transform.Property(name) ?? "") is [double x, double y, double z] ? new(x, y, z) : null;

        Vector3D eye = Vector("viewPoint") ?? new(20, 0, 0), given = Vector("imagePlaneYDirection") ?? Vector3D.UnitZ;
        Vector3D ahead = -eye.Normalized(), up = (given - (given.Dot(ahead) * ahead)).Normalized();
        double shrink = transform.Property("orthographicProjection") == "true" ? 1 : eye.Length / (eye.Length + point.Dot(ahead));
        return (shrink * point.Dot(ahead.Cross(up)), shrink * point.Dot(up));
    }
}
