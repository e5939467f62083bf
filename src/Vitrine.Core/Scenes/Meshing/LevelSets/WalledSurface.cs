using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>
/// The border, within a box, of the set where a function is positive. Unlike a <see cref="LevelSet"/> it has a wall wherever the function
/// jumps across zero, and it is found on a lattice. Thread-safe.
/// </summary>
internal sealed class WalledSurface(Expression function)
{
    public const int UsualCells = 128, MostCells = 400;

    /// <summary>At the level 0 itself, a squared factor would be taken for a change of sign.</summary>
    private const double Level = -1e-300;

    /// <summary>The least cosine between the gradient and the faces' normal at which the gradient counts. On a wall it errs.</summary>
    private const double Agreement = 0.9;

    // The mesher parts what is negative from the rest, and a volume of zeros must count as outside.
    private readonly ScalarField opposite = new(-function);

    /// <summary>The triangles, from so many cells along each side of the box.</summary>
    /// <exception cref="InputException">There would be more than the limit.</exception>
    public Mesh Build(IReadOnlyDictionary<string, double> parameters, BoundingBox box, int cells, CancellationToken cancellation)
    {
        ScaleMap toCube = ScaleMap.Shaping(box, new(1, 1, 1));
        LevelSet inCube = LevelSet.InBox(opposite, parameters, box, Level).Mapped(toCube);
        ImplicitMesher mesher = new(inCube, SampleLattice.For(inCube.Box!.Value, cells)) { KeepsWalls = true, Narrowest = 1e-3 };
        WeldedMesh found = mesher.Build(new(null, cancellation));
        Vector3D[] normals = found.NormalsOfFaces();
        for (int point = 0; point < normals.Length; point++)
        {
            Vector3D gradient = found.Normals[point];
            normals[point] = toCube.Stretch(normals[point].Dot(gradient) < Agreement ? normals[point] : gradient).Normalized();
        }

        return new(Array.ConvertAll(found.Points, toCube.Invert), found.Triangles) { Normals = normals };
    }
}
