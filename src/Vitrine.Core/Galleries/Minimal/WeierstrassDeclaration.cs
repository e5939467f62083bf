using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Minimal;

/// <summary>A built-in minimal surface as data for the integrator.</summary>
internal sealed record WeierstrassDeclaration(string Id, string Title, WeierstrassData Data) : ExhibitDeclaration(Id, Title)
{
    /// <summary>The ranges of u and v, from the parameters.</summary>
    public Func<IReadOnlyDictionary<string, double>, (Side U, Side V)> Rectangle { get; init; } =
        p => (new(p["umin"], p["umax"]), new(p["vmin"], p["vmax"]));

    /// <summary>The point that is put at the origin; the middle of the piece unless given.</summary>
    public Func<Tiling, Vector3D> Origin { get; init; } = _ => Vector3D.Zero;

    /// <summary>Makes the copies where theta is a multiple of π.</summary>
    public Action<Tiling>? Copies { get; init; }

    /// <summary>Makes the copies of the conjugate surface.</summary>
    public Action<Tiling>? ConjugateCopies { get; init; }

    /// <summary>Makes the copies at every angle that has none of its own.</summary>
    public Action<Tiling>? AssociateCopies { get; init; }

    /// <summary>The greatest value of <c>numberOfPieces</c>, which is a parameter only if this is more than 1.</summary>
    public int PieceOptions { get; init; } = 1;

    /// <summary>What a user typed; null for a built-in.</summary>
    public string? TypedText { get; init; }

    public bool OffersConjugate { get; init; } = true;

    public DependentDefault[] DependentDefaults { get; init; } = [];

    public int GridSpacing { get; init; } = SurfaceGrid.UsualSubpatches;

    /// <inheritdoc cref="Surface.Refinement"/>
    public (int U, int V) Refinement { get; init; } = (1, 1);

    public Orientation Orientation { get; init; }

    public Func<WeierstrassSurface, View, Animation>? OwnAnimation { get; init; }

    /// <summary>The two parameters for the fineness of the mesh.</summary>
    public static ParameterDeclaration[] Patches(int u, int v) => [new("uPatchCount", $"{u}"), new("vPatchCount", $"{v}")];

    /// <summary>A real parameter with limits.</summary>
    public static ParameterDeclaration Real(string name, string value, double least, double most, string? hint = null) =>
        new(name, value, hint) { Minimum = least, Maximum = most };

    /// <summary>A whole parameter with limits.</summary>
    public static ParameterDeclaration Whole(string name, int value, int least, int most, string hint) =>
        new(name, $"{value}", hint) { Kind = NumberKind.Integer, Minimum = least, Maximum = most };

    protected override Exhibit Build(Parameter[] declared) => new WeierstrassSurface(this, declared);
}
