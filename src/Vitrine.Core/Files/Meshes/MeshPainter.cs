using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Gives vertices the colours that a picture has there before lighting, where those vary from point to point.</summary>
internal sealed class MeshPainter(Scene scene, CancellationToken cancellation)
{
    private readonly Coloring coloring = scene.Appearance.Coloring;
    private readonly CurvatureScale? scale = CurvatureScale.For(scene, cancellation);

    public bool VariesByPoint => coloring is not SideColoring && coloring != Coloring.Default;

    /// <summary>The colours of a level set's points, or null if it has one for each side.</summary>
    public Color[]? Paint(LevelSet surface, WeldedMesh mesh)
    {
        if (coloring == Coloring.Default && surface.Pigment is { } pigment)
        {
            Evaluator<double> rgb = pigment.Rgb.Bind<double>(pigment.Parameters);
            return Array.ConvertAll(mesh.Points, point => Read(rgb, point.X, point.Y, point.Z));
        }

        float[] Curvature(Coloring kind, CancellationToken _)
        {
            LevelSetCurvature<Lanes128> curvature = new(surface, kind);
            return Array.ConvertAll(mesh.Points, point => (float)curvature.At(point)[0]);
        }

        return VariesByPoint ? Paint(new Mesh(mesh.Points, mesh.Triangles) { Normals = mesh.Normals, Curvature = Curvature }) : null;
    }

    /// <summary>The colours of a mesh's vertices under a colouring that <see cref="VariesByPoint"/>.</summary>
    public Color[] Paint(Mesh mesh)
    {
        if (coloring is FormulaColoring formulas)
            return ByFormulas(mesh, formulas);

        if (coloring == Coloring.Normal)
            return Array.ConvertAll(mesh.Normals ?? FaceNormals(mesh), normal => FromUnit((normal + new Vector3D(1, 1, 1)) / 2));

        double sign = coloring == Coloring.MeanCurvature && scene.Appearance.Orientation == Orientation.Reversed ? -1 : 1;
        return Array.ConvertAll(mesh.Curvature?.Invoke(coloring, cancellation) ?? new float[mesh.Vertices.Length], curvature =>
            CurvatureScale.ColorAt(float.IsNaN(curvature) ? 0.5 : (Math.Clamp(sign * curvature / (scale?.Limit ?? 1), -1, 1) + 1) / 2));
    }

    private static Color[] ByFormulas(Mesh mesh, FormulaColoring formulas)
    {
        var ((uMin, uMax), (vMin, vMax)) = (mesh.Grid?.U ?? default, mesh.Grid?.V ?? default);
        Evaluator<double> rgb = formulas.Rgb.Bind<double>(FormulaColoring.Limits.Zip([uMin, uMax, vMin, vMax]).ToDictionary());
        return [.. mesh.Vertices.Select((point, vertex) =>
        {
            System.Numerics.Vector2 share = mesh.Grid is { } grid ? grid.Places[vertex] / grid.Last : default;
            return Read(rgb, point.X, point.Y, point.Z, double.Lerp(uMin, uMax, share.X), double.Lerp(vMin, vMax, share.Y));
        })];
    }

    private static Vector3D[] FaceNormals(Mesh mesh)
    {
        WeldedMesh faces = new(mesh.Vertices, mesh.Triangles, Closure.Open);
        var sums = new Vector3D[mesh.Vertices.Length];
        foreach (var (corner, vertex) in mesh.Triangles.Index())
            sums[vertex] += faces.AreaVector(corner / 3);

        return Array.ConvertAll(sums, sum => sum.Normalized());
    }

    private static Color Read(Evaluator<double> rgb, params ReadOnlySpan<double> variables)
    {
        rgb.Run(variables);
        return FromUnit(new(rgb[0], rgb[1], rgb[2]));
    }

    private static Color FromUnit(Vector3D rgb)
    {
        static byte Level(double share) => (byte)Math.Round(255 * (double.IsNaN(share) ? 0.5 : Math.Clamp(share, 0, 1)));
        return new(Level(rgb.X), Level(rgb.Y), Level(rgb.Z));
    }
}
