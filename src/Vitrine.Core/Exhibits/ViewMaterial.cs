namespace Vitrine.Exhibits;

/// <summary>
/// A cut-away, a colouring by formula and level curves for all that a view shows of its exhibit. Each is a text as on the command
/// line, or null for none. The texts may use the exhibit's parameters, and follow them as they change.
/// </summary>
/// <example><c>view.Material = new() { Where = "x &lt; a", ColorBy = "z", Contours = "10" };</c></example>
public sealed record ViewMaterial
{
    /// <summary>Leaves the exhibit as it is.</summary>
    public static ViewMaterial None { get; } = new();

    /// <summary>A condition in x, y, z and a parametric surface's u and v. The part where it holds is kept.</summary>
    public string? Where { get; init; }

    /// <summary>A formula in x, y, z, u and v, or <c>gauss-curvature</c> or <c>mean-curvature</c>.</summary>
    public string? ColorBy { get; init; }

    /// <summary>The name of a <see cref="Scenes.ColorMap.Preset"/>. With nothing else to colour by, it colours by height.</summary>
    public string? ColorMap { get; init; }

    /// <summary>The values at the ends of the colour map, as <c>A..B</c>.</summary>
    public string? ColorRange { get; init; }

    /// <summary>Level curves of what colours a surface, or else of z: about so many, as <c>10</c>, or a list, as <c>-1,0,1</c>.</summary>
    public string? Contours { get; init; }

    internal bool HasColorBar => (ColorBy ?? ColorMap) is not null;
}
