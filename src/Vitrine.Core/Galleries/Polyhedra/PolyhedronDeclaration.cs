using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Polyhedra;

/// <summary>A built-in polyhedron: the convex hull of its vertices.</summary>
internal sealed record PolyhedronDeclaration(string Id, string Title, Vector3D[] Vertices) : ExhibitDeclaration(Id, Title)
{
    /// <summary>The full height of the pyramids, and the factor that then keeps the solid in the picture.</summary>
    public required (double Height, double Scale) Stellation { get; init; }

    /// <summary>The truncation at which every face is regular, if there is one.</summary>
    public string? UniformTruncation { get; init; }

    public Deformation? Deformation { get; init; }

    protected override Exhibit Build(Parameter[] declared) => new Polyhedron(this);
}

/// <summary>A way to move the vertices of a solid that keeps its faces flat, and ends in a simpler solid.</summary>
/// <param name="Hint">Says where it leads.</param>
/// <param name="VerticesAt">The vertices, in their usual order, at a progress from 0 to 1.</param>
/// <param name="End">The vertices of the solid at progress 1, where faces have merged or vanished.</param>
internal sealed record Deformation(string Hint, Func<double, Vector3D[]> VerticesAt, Vector3D[] End);
