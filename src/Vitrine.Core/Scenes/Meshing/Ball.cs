using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>The ball that stands for a dot in a mesh.</summary>
internal static class Ball
{
    /// <summary>A closed mesh with 4 n (n − 1) faces for n rings of faces. If n is even, it reaches the radius along each axis.</summary>
    public static Mesh Around(Vector3D centre, double diameter, int rings, Color color)
    {
        int sides = 2 * rings, south = 1 + ((rings - 1) * sides);
        int PointAt(int row, int side) => row == 0 ? 0 : row == rings ? south : 1 + ((row - 1) * sides) + (side % sides);
        var normals = new Vector3D[south + 1];
        List<int> triangles = [];
        for (int row = 0; row <= rings; row++)
        {
            var (width, height) = double.SinCosPi((double)row / rings);
            for (int side = 0; side < sides; side++)
            {
                var (sin, cos) = double.SinCosPi((double)side / rings);
                normals[PointAt(row, side)] = new(width * cos, width * sin, height);
                if (row < rings - 1)
                    triangles.AddRange(PointAt(row, side), PointAt(row + 1, side), PointAt(row + 1, side + 1));

                if (row > 0 && row < rings)
                    triangles.AddRange(PointAt(row, side), PointAt(row + 1, side + 1), PointAt(row, side + 1));
            }
        }

        return new(Array.ConvertAll(normals, normal => centre + (diameter / 2 * normal)), [.. triangles])
        {
            Normals = normals,
            Sides = Coloring.Solid(color),
        };
    }
}
