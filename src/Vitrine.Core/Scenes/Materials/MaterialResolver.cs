namespace Vitrine.Scenes.Materials;

/// <summary>Fills in what the materials of a scene leave open, from its appearance and from the values of their scalars.</summary>
internal sealed class MaterialResolver(IReadOnlyList<Primitive> primitives, Appearance appearance, CancellationToken cancellation)
{
    private static readonly Material Open = new();

    private readonly Dictionary<Material, ResolvedMaterial> resolved = [];
    private readonly Dictionary<Scalar, (double Min, double Max)> ranges = [];

    /// <summary>How surfaces with a material, or with none, look. Equal materials give the same instance.</summary>
    public ResolvedMaterial Resolve(Material? material)
    {
        material ??= Open;
        return resolved.TryGetValue(material, out ResolvedMaterial? known) ? known : resolved[material] = Create(material);
    }

    /// <summary>The colour scale of a line, a cloud or a label, if it has one.</summary>
    public ColorScale? ScaleOfLine(Primitive line) => line.Material?.ColorBy?.Formula is null ? null : Resolve(line.Material).Scale;

    private ResolvedMaterial Create(Material material)
    {
        Scalar? scalar = ColoringScalar(material);
        double opacity = material.Opacity * ((material.Color?.A ?? 255) / 255.0);
        return new(scalar is null ? ColoringOf(material) : Coloring.Default, LightingOf(material.Finish), opacity)
        {
            Scale = scalar is null ? null : ScaleOf(material, scalar),
            Contours = material.HasContours ? ContoursOf(material, scalar ?? Scalar.Height) : null,
            IsMetal = material.Finish == Finish.Metal,
        };
    }

    private Scalar? ColoringScalar(Material material) =>
        material.ColorBy ?? (material is { Color: null, BackColor: null } ? Scalar.ShownBy(appearance.Coloring) : null);

    private Coloring ColoringOf(Material material)
    {
        if (material is { Color: null, BackColor: null } or { Coloring: not null })
            return material.Coloring ?? appearance.Coloring;

        Color front = material.Color ?? (appearance.Coloring as SideColoring ?? Coloring.TwoSided).Front;
        return new SideColoring(front, material.BackColor ?? front);
    }

    private Lighting LightingOf(Finish? finish) => finish switch
    {
        Finish.Matte => appearance.Lighting with { SpecularRatio = 0 },
        Finish.Satin => appearance.Lighting with { SpecularRatio = 0.2, SpecularExponent = 24 },
        Finish.Glossy => appearance.Lighting with { SpecularRatio = 1, SpecularExponent = 400 },
        Finish.Metal => appearance.Lighting with { SpecularRatio = 0.9, SpecularExponent = 48 },
        Finish.Unlit => Lighting.Unlit,
        _ => appearance.Lighting,
    };

    private ColorScale ScaleOf(Material material, Scalar scalar)
    {
        var (min, max) = RangeOf(material, scalar);
        return new(scalar, material.ColorMap ?? (scalar.Curvature is null ? ColorMap.Viridis : ColorMap.BlueRed), min, max);
    }

    private Contours ContoursOf(Material material, Scalar scalar)
    {
        var (min, max) = RangeOf(material, scalar);
        IEnumerable<double> asked = material.ContourLevels.IsEmpty
            ? RoundLevels.Within(min, max, material.ContourCount)
            : material.ContourLevels;

        // Surfaces give the mean curvature of the side to which their normal points.
        int sign = scalar == Scalar.MeanCurvature && appearance.Orientation == Orientation.Reversed ? -1 : 1;
        double[] levels = [.. asked.Select(level => sign * level).Distinct().Order()];
        return new(scalar, levels, levels.Length > 1 ? (levels[^1] - levels[0]) / (levels.Length - 1) : max - min);
    }

    private (double Min, double Max) RangeOf(Material material, Scalar scalar) => material.ColorRange ??
        (ranges.TryGetValue(scalar, out var known)
            ? known
            : ranges[scalar] = ScalarValues.RangeOver(primitives.Where(other => SharesRange(other, scalar)), scalar, cancellation));

    private bool SharesRange(Primitive primitive, Scalar scalar)
    {
        Material material = primitive.Material ?? Open;
        Scalar? shown = primitive.IsSurface ? ColoringScalar(material) ?? (material.HasContours ? Scalar.Height : null)
            : material.ColorBy?.Formula is null ? null
            : material.ColorBy;
        return material.ColorRange is null && shown == scalar;
    }
}
