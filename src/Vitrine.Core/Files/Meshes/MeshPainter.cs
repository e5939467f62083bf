using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Gives vertices the colours that a picture has there before lighting, where those vary from point to point.</summary>
internal sealed class MeshPainter(ResolvedMaterial material, Orientation orientation, CancellationToken cancellation)
{
    public bool VariesByPoint => material.Scale is not null || (material.Coloring is not SideColoring && !material.KeepsOwnColors);

    /// <summary>The colours of a level set's points, or null if it has one for each side.</summary>
    public Color[]? Paint(LevelSet surface, WeldedMesh mesh)
    {
        if (material.KeepsOwnColors && surface.ColorKernel is { } colors)
        {
            Evaluator<double> rgb = colors.Rgb.Bind<double>(colors.Parameters);
            return Array.ConvertAll(mesh.Points, point => Read(rgb, point.X, point.Y, point.Z));
        }

        float[] Curvature(Coloring kind, CancellationToken token)
        {
            LevelSetCurvature<Lanes128> curvature = new(surface, kind);
            return [.. mesh.Points.Cancellable(token).Select(point => (float)curvature.At(point)[0])];
        }

        return VariesByPoint ? Paint(new Mesh(mesh.Points, mesh.Triangles) { Normals = mesh.Normals, Curvature = Curvature }) : null;
    }

    /// <summary>The colours of a mesh's vertices under a material that <see cref="VariesByPoint"/>.</summary>
    public Color[] Paint(Mesh mesh)
    {
        if (material.Scale is { } scale)
        {
            double sign = scale.Scalar == Scalar.MeanCurvature && orientation == Orientation.Reversed ? -1 : 1;
            float[] values = ScalarValues.OnVertices(mesh, scale.Scalar, cancellation) ?? new float[mesh.Vertices.Length];
            return Array.ConvertAll(values, value => scale.ColorOf(sign * value));
        }

        if (material.Coloring is not FormulaColoring formulas)
        {
            Vector3D[] normals = mesh.Normals ?? new WeldedMesh(mesh.Vertices, mesh.Triangles, Closure.Open).NormalsOfFaces();
            return Array.ConvertAll(normals, normal => FromUnit((normal + new Vector3D(1, 1, 1)) / 2));
        }

        Evaluator<double> rgb = formulas.Bind<double>(mesh.Grid);
        IEnumerable<Location> locations = Enumerable.Range(0, mesh.Vertices.Length).Select(vertex => Location.Of(mesh, vertex));
        return [.. locations.Cancellable(cancellation).Select(at => Read(rgb, at.Point.X, at.Point.Y, at.Point.Z, at.U, at.V))];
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
