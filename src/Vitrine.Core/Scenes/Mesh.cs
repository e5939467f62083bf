using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes;

/// <summary>A surface that renderers and exporters take as triangles.</summary>
internal interface ITessellated
{
    Mesh ToMesh(CancellationToken cancellation);
}

/// <summary>Where the vertices of a mesh lie in a parameter grid, and which of its lines are drawn.</summary>
/// <param name="Places">For each vertex, its u and v index.</param>
/// <param name="Last">The last index each way. Its line is drawn whenever any line of that family is.</param>
/// <param name="LineIncrement">Lines are drawn where the u index is a multiple of X, and where the v index is one of Y; 0 for none.</param>
/// <param name="U">The values of u at the first and the last index, for colouring by formula.</param>
/// <param name="V">The same for v.</param>
internal sealed record MeshGrid(
    Vector2[] Places, Vector2 Last, Vector2 LineIncrement, (double Min, double Max) U, (double Min, double Max) V)
{
    /// <summary>A point with the values of u and v at a place in the grid.</summary>
    public Location Locate(Vector3D point, Vector2 place) =>
        new(point, double.Lerp(U.Min, U.Max, place.X / Last.X), double.Lerp(V.Min, V.Max, place.Y / Last.Y));
}

/// <summary>The diameter of a tube, and the way to make the tube round the same curve with another.</summary>
internal sealed record TubeSize(double Diameter, Func<double, Mesh> WithDiameter);

/// <summary>
/// Triangles. The arrays are never changed. Drawing is fastest when triangles that are close in the list are close in space.
/// </summary>
/// <param name="Vertices">The points. Any that a triangle uses is finite.</param>
/// <param name="Triangles">Three indices for each triangle, anticlockwise seen from the front.</param>
internal sealed record Mesh(Vector3D[] Vertices, int[] Triangles) : Primitive, ITessellated
{
    /// <summary>A unit normal for each vertex, or null for flat faces. Where one is undefined, the face's own is used.</summary>
    public Vector3D[]? Normals { get; init; }

    /// <summary>The colours of the two sides under <see cref="Coloring.Default"/>, or null for the usual two.</summary>
    public SideColoring? Sides { get; init; }

    /// <summary>
    /// For each triangle, a colour for both its sides under <see cref="Coloring.Default"/>; transparent where it has none.
    /// </summary>
    public Color[]? FaceColors { get; init; }

    public MeshGrid? Grid { get; init; }

    /// <summary>Gives the Gauss or the mean curvature at each vertex. Null means that the faces are flat.</summary>
    public Func<Coloring, CancellationToken, float[]>? Curvature { get; init; }

    /// <summary>Null unless it is a tube.</summary>
    public TubeSize? Tube { get; init; }

    /// <summary>For a tube, gives the one round the same curve whose image under a map is round.</summary>
    public Func<ScaleMap, Mesh>? RoundUnder { get; init; }

    /// <summary>For a mesh in drawing coordinates, the same one in the exhibit's.</summary>
    public Mesh? Unmapped { get; init; }

    internal override IEnumerable<Vector3D> Outline => Vertices;

    public Mesh ToMesh(CancellationToken cancellation) => this;
}
