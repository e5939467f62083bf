namespace Vitrine.Scenes.Materials;

/// <summary>The level curves of a scalar.</summary>
/// <param name="Scalar">The scalar.</param>
/// <param name="Levels">Its values on them, in rising order.</param>
/// <param name="Spacing">The usual step from one level to the next.</param>
internal sealed record Contours(Scalar Scalar, double[] Levels, double Spacing);

/// <summary>A surface's material with nothing left open.</summary>
/// <param name="Coloring">The paint, unless there is a <see cref="Scale"/>.</param>
/// <param name="Lighting">The view's lights, with the highlights of the finish.</param>
/// <param name="Opacity">From 0 to 1. The view's transparency applies on top of it.</param>
internal sealed record ResolvedMaterial(Coloring Coloring, Lighting Lighting, double Opacity)
{
    /// <summary>For a pass that needs only depths and normals.</summary>
    public static ResolvedMaterial Plain { get; } = new(Coloring.TwoSided, Lighting.Unlit, 1);

    public ColorScale? Scale { get; init; }

    /// <summary>If there is a <see cref="Scale"/> too, they have the same scalar.</summary>
    public Contours? Contours { get; init; }

    public bool IsMetal { get; init; }

    /// <summary>Whether the colours of a mesh's faces and sides, or a level set's colors, show.</summary>
    public bool KeepsOwnColors => Scale is null && Coloring == Coloring.Default;

    /// <summary>Whether the colour is computed from the position, and from u and v, at each sample.</summary>
    public bool HasFormula => Scale is null ? Coloring is FormulaColoring : Scale.Scalar.Formula is not null;

    /// <summary>The scalar that the surface itself must give at each sample: a curvature, or any that has contours.</summary>
    public Scalar? SampledScalar => Contours?.Scalar ?? (Scale?.Scalar.Curvature is null ? null : Scale.Scalar);
}
