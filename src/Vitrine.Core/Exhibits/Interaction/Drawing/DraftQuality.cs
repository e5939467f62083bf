using System.Runtime.CompilerServices;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>How cheap a draft must be. Any thread may use it.</summary>
/// <param name="Pixels">About how many pixels it may have.</param>
/// <param name="DrawsOneFacePerPatch">Whether a large grid is drawn with one face for each patch.</param>
internal sealed record DraftQuality(double Pixels, bool DrawsOneFacePerPatch)
{
    private const double LeastScale = 0.125;

    /// <summary>A grid with more cells than this costs more in triangles than in pixels.</summary>
    private const int HeavyGrid = 40_000;

    private static readonly double[] Steps = [0.25, 0.5, 1];

    private static readonly ConditionalWeakTable<SurfaceGrid, SurfaceGrid> RoughGrids = [];

    public double ScaleFor(Scene scene) => Math.Clamp(Math.Sqrt(Pixels / scene.Width / scene.Height), LeastScale, 1);

    /// <summary>The draft of a scene.</summary>
    public Scene Apply(Scene scene, CancellationToken cancellation) =>
        SceneShrinker.Shrink(DrawsOneFacePerPatch ? Roughen(scene, cancellation) : scene, ScaleFor(scene));

    /// <summary>Ever finer drafts to show on the way to a full picture, if that is a costly field and its drafts are coarse.</summary>
    public Scene[] StepsToward(Scene scene)
    {
        double scale = ScaleFor(scene);
        return scale < 0.7 && scene.Primitives.Any(primitive => primitive is SampledField)
            ? [.. from step in Steps where step > 1.4 * scale select SceneShrinker.Shrink(scene, step)]
            : [];
    }

    private static Scene Roughen(Scene scene, CancellationToken cancellation)
    {
        Primitive Rough(Primitive primitive) =>
            primitive is SurfaceGrid { TotalSubpatchCount: > HeavyGrid, SubpatchesPerPatch: > 1 } grid
                ? RoughGrids.GetValue(grid, fine => fine.BuildRough(cancellation) with { IsFaceted = fine.IsFaceted })
                : primitive;

        return scene.Layout is null
            ? scene with { Primitives = [.. scene.Primitives.Select(Rough)] }
            : SceneShrinker.WithPanes(scene, pane => pane with { Scene = Roughen(pane.Scene, cancellation) });
    }
}
