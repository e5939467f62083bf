using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Parametric;

/// <summary>A built-in parametric surface.</summary>
internal record ParametricDeclaration(string Id, string Title, string Formula) : ExhibitDeclaration(Id, Title)
{
    /// <summary>Symbols in the formula that stand for an integral from 0 to u.</summary>
    public (string Name, string Integrand)[] Integrals { get; init; } = [];

    /// <summary>A formula in the parameters for the U such that the surface exists only for u from −U to U.</summary>
    public string? ULimit { get; init; }

    public Orientation Orientation { get; init; }

    public int GridSpacing { get; init; } = SurfaceGrid.UsualSubpatches;

    /// <inheritdoc cref="Surface.Refinement"/>
    public (int U, int V) Refinement { get; init; } = (1, 1);

    /// <summary>Whether a display runs the morph as it opens, since the motion is the point.</summary>
    public bool OpensWithMorph { get; init; }

    public ImmutableArray<AffineTransform> Copies { get; init; } = [];

    public SurfaceMotion[] Motions { get; init; } = [];

    /// <summary>Whether the morph takes the surface through infinity, so that no window can hold it.</summary>
    public bool MorphIsUnbounded { get; init; }

    /// <summary>The parameters of the rectangle and its grid.</summary>
    public static ParameterDeclaration[] Domain(
        (string Min, string Max) u, (string Min, string Max) v, int uPatches = 18, int vPatches = 18) =>
        [new("umin", u.Min), new("umax", u.Max), new("vmin", v.Min), new("vmax", v.Max), .. Patches(uPatches, vPatches)];

    public static ParameterDeclaration[] Patches(int u, int v) =>
        [new("uPatchCount", FormattableString.Invariant($"{u}")), new("vPatchCount", FormattableString.Invariant($"{v}"))];

    public virtual ParametricSurface.SurfaceDefinition CreateDefinition(ParametricSurface surface) =>
        surface.ReadDefinition(Formula, [], Integrals);

    protected override Exhibit Build(Parameter[] declared) => new BuiltInSurface(this, declared);
}

/// <summary>An animation of a built-in surface beside its morph.</summary>
/// <param name="Name">The name, as for <c>--kind</c>.</param>
/// <param name="Moving">The parameters that move, with their first and last values.</param>
internal sealed record SurfaceMotion(string Name, params (string Name, string From, string To)[] Moving)
{
    /// <summary>The parameters that have other values while it runs.</summary>
    public (string Name, string Value)[] Fixed { get; init; } = [];

    /// <summary>The formula while it runs, if that is another.</summary>
    public string? Formula { get; init; }

    /// <summary>Whether it ends as it began. Otherwise it runs back and forth.</summary>
    public bool IsCyclic { get; init; }

    /// <summary>Whether it takes the surface through infinity, so that no window can hold it.</summary>
    public bool IsUnbounded { get; init; }

    /// <summary>Its steps, if not as many as the morph has.</summary>
    public int? Steps { get; init; }
}
