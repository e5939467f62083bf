using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Shading;

/// <summary>Lights painted samples. Thread-safe.</summary>
internal abstract class Shader(Viewport viewport)
{
    // In camera axes the way to the eye from the image point (x, y) is (−x/f, −y/f, 1), which is linear in the pixel.
    private readonly float eyeLeft = (float)(-viewport.Window.XMin * viewport.Convergence);
    private readonly float eyeTop = (float)(-viewport.Window.YMax * viewport.Convergence);
    private readonly float eyePerColumn = (float)(-viewport.Window.Width / viewport.Width * viewport.Convergence);
    private readonly float eyePerRow = (float)(viewport.Window.Height / viewport.Height * viewport.Convergence);

    /// <summary>The shader for a material in a scene, or null if it shows bare paint.</summary>
    public static Shader? For(ResolvedMaterial material, Scene scene) => material.Lighting.Model switch
    {
        _ when material.Coloring == Coloring.Normal => null,
        ShadingModel.Studio => new StudioShader(scene.Viewport, material.Lighting, material.IsMetal),
        ShadingModel.Classic => new ClassicShader(scene, material.Lighting),
        _ => null,
    };

    public abstract void Shade(Samples samples);

    /// <summary>The unit vector toward a light; toward the viewer if the light has no direction.</summary>
    protected static Vector3 Toward(Light light) =>
        (-light.Direction).Normalized() is { IsFinite: true } unit ? new((float)unit.X, (float)unit.Y, (float)unit.Z) : Vector3.UnitZ;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Vector<float> Positive(Vector<float> value) => Vector.MaxNative(value, Vector<float>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Triple TowardEye(Samples samples, int i) => new Triple(
        Vector.MultiplyAddEstimate(samples.X.From(i), new(eyePerColumn), new(eyeLeft + (samples.Tile.Left * eyePerColumn))),
        Vector.MultiplyAddEstimate(samples.Y.From(i), new(eyePerRow), new(eyeTop + (samples.Tile.Top * eyePerRow))),
        Vector<float>.One).Normalized();
}
