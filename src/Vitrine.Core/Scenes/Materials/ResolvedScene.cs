using System.Collections.Immutable;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Materials;

/// <summary>One surface of a scene.</summary>
/// <param name="Index">Its place in <see cref="ResolvedScene.Surfaces"/>, by which samples name it.</param>
/// <param name="Primitive">A level set, or a surface of triangles.</param>
/// <param name="Material">How it looks.</param>
/// <param name="Mesh">Its triangles, fitted to the material; null for a level set.</param>
internal sealed record SceneSurface(int Index, Primitive Primitive, ResolvedMaterial Material, Mesh? Mesh)
{
    /// <summary>The map from the exhibit's coordinates, in which its material's formulas are written, to those of the primitive.</summary>
    public ScaleMap? Map { get; init; }

    public static bool DifferInMaterial(SceneSurface[] surfaces) =>
        surfaces.Any(surface => !ReferenceEquals(surface.Material, surfaces[0].Material));
}

/// <summary>A scene with its materials worked out, as the renderers of pictures and of figures take it.</summary>
/// <param name="Scene">The scene, in which lines, dots and labels are clipped, coloured and sized, and have no materials.</param>
/// <param name="Surfaces">Its surfaces. A flat figure shows none.</param>
/// <param name="Legends">The colour scales in use, each once.</param>
internal sealed record ResolvedScene(Scene Scene, SceneSurface[] Surfaces, ColorScale[] Legends)
{
    /// <summary>Cuts a scene to its box, works out its materials, and carries it into drawing coordinates.</summary>
    public static ResolvedScene Of(Scene scene, CancellationToken cancellation) => scene.Viewport is { Box: null, Map: null }
        ? Resolve(scene, cancellation)
        : SceneMapper.Map(Resolve(BoxCutter.Cut(scene, cancellation), cancellation), cancellation);

    /// <summary>Whether no light passes through a surface.</summary>
    public bool IsOpaque(SceneSurface surface) => Scene.Appearance.Transparency == 0 && surface.Material.Opacity >= 1;

    private static ResolvedScene Resolve(Scene scene, CancellationToken cancellation)
    {
        bool isFlat = scene.Viewport.Camera.Projection == Projection.Flat;
        Primitive[] shown = [.. scene.Primitives.Where(primitive => !(isFlat && primitive.IsSurface))];
        MaterialResolver materials = new(shown, scene.Appearance, cancellation);
        ImmutableArray<Primitive>.Builder plain = ImmutableArray.CreateBuilder<Primitive>(shown.Length);
        List<SceneSurface> surfaces = [];
        List<ColorScale?> scales = [];
        foreach (Primitive primitive in shown.Select(part => part is FilledArea area ? AreaCutter.Clipped(area, cancellation) : part))
        {
            if (primitive.IsSurface)
            {
                Mesh? mesh = primitive is ITessellated ? MeshCutter.MeshOf(primitive, cancellation) : null;
                surfaces.Add(new(surfaces.Count, primitive, materials.Resolve(primitive.Material), mesh));
                scales.Add(surfaces[^1].Material.Scale);
            }

            if (primitive.Material is not null && primitive is Polyline or PointCloud or Label)
            {
                scales.Add(materials.ScaleOfLine(primitive));
                plain.AddRange(LineCutter.Paint(primitive, scales[^1], scene.Appearance.Ink(null), scene.Viewport.Forward, cancellation));
            }
            else if (primitive is FilledArea { Material: { } material } area)
            {
                Color color = material.Color ?? scene.Appearance.Ink(area.Color);
                plain.Add(area with { Material = null, Color = color with { A = (byte)Math.Round(color.A * material.Opacity) } });
            }
            else
            {
                scales.Add(primitive is Fields.ColorField ? materials.ScaleOfLine(primitive) : null);
                plain.Add(primitive);
            }
        }

        for (int i = 0; i < plain.Count; i++)
            plain[i] = scene.Sizing.Apply(plain[i]);

        return new(scene with { Primitives = plain.DrainToImmutable() }, [.. surfaces], [.. scales.OfType<ColorScale>().Distinct()]);
    }
}
