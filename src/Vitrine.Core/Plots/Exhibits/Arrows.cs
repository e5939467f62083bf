using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Exhibits;

/// <summary>Collects arrows as shafts and heads. A head is a triangle in a flat picture and a cone in space.</summary>
/// <param name="picture">The picture that they are for.</param>
/// <param name="width">The width of a shaft.</param>
internal sealed class Arrows(RowPicture picture, double width)
{
    private const int ConeSides = 12;
    private const double HeadSlope = 0.36;

    private readonly List<Vector3D> shafts = [], triangles = [], vertices = [], normals = [];
    private readonly List<int> faces = [];

    public IEnumerable<Primitive> Primitives
    {
        get
        {
            if (shafts.Count > 0)
                yield return new Polyline([.. shafts]) { Width = width };

            if (triangles.Count > 0)
                yield return new FilledArea([.. triangles]) { Color = Color.Black };

            if (faces.Count > 0)
                yield return new Mesh([.. vertices], [.. faces]) { Normals = [.. normals] };
        }
    }

    public void Add(Vector3D tail, Vector3D tip)
    {
        if (!(tip - tail).Normalized().IsFinite)
            return;

        if (picture.IsFlat)
            AddFlat(tail, tip);
        else
            AddInSpace(tail, tip);
    }

    private void AddFlat(Vector3D tail, Vector3D tip)
    {
        // A table or a mesh wants the arrow's true ends.
        if (picture.Context.IsForExport)
        {
            shafts.AddRange(tail, tip, Vector3D.Undefined);
            return;
        }

        Viewport viewport = picture.Context.Viewport;
        var (from, to) = (viewport.Project(tail), viewport.Project(tip));
        Vector3D along = new(to.X - from.X, to.Y - from.Y);
        Vector3D head = Math.Min((4 + (4.2 * width)) * picture.PixelsPerUnit, 0.6 * along.Length) * along.Normalized();
        Vector3D Back(double share, double aside) =>
            viewport.Unproject(new(to.X - (share * head.X) - (aside * head.Y), to.Y - (share * head.Y) + (aside * head.X)));
        shafts.AddRange(tail, Back(0.7, 0), Vector3D.Undefined);
        triangles.AddRange(tip, Back(1, HeadSlope), Back(0.78, 0), Back(1, -HeadSlope), Vector3D.Undefined);
    }

    // The cone is made for a box that is a cube, since under unlike scales the box is drawn as about one.
    private void AddInSpace(Vector3D tail, Vector3D tip)
    {
        Vector3D size = picture.Frame.Size;
        Vector3D scale = picture.Frame.LongestSide > 4 * Math.Min(size.X, size.Y)
            ? size
            : picture.Frame.LongestSide * new Vector3D(1, 1, 1);
        Vector3D Stretched(Vector3D unit) => new(unit.X * scale.X, unit.Y * scale.Y, unit.Z * scale.Z);
        Vector3D Shrunk(Vector3D length) => new(length.X / scale.X, length.Y / scale.Y, length.Z / scale.Z);
        Vector3D along = Shrunk(tip - tail), axis = along.Normalized();
        double length = Math.Min(0.012 + (0.014 * width), 0.5 * along.Length);
        Vector3D first = axis.Cross(Math.Abs(axis.X) < 0.7 ? Vector3D.UnitX : Vector3D.UnitY).Normalized(), second = axis.Cross(first);
        Vector3D foot = tip - Stretched(length * axis);
        shafts.AddRange(tail, foot, Vector3D.Undefined);
        int start = vertices.Count;
        for (int side = 0; side < ConeSides; side++)
        {
            var (sin, cos) = Math.SinCos(Math.Tau * side / ConeSides);
            Vector3D outward = (cos * first) + (sin * second), rim = foot + Stretched(HeadSlope * length * outward);
            Vector3D slanted = Shrunk(outward + (HeadSlope * axis)).Normalized(), backward = Shrunk(-axis).Normalized();
            vertices.AddRange(tip, rim, rim, foot);
            normals.AddRange(slanted, slanted, backward, backward);
            int here = start + (4 * side), next = start + (4 * ((side + 1) % ConeSides));
            faces.AddRange(here, here + 1, next + 1, here + 3, next + 2, here + 2);
        }
    }
}
