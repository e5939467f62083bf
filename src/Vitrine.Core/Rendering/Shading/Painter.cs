using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Shading;

/// <summary>Gives the samples of one surface their colour before lighting. One for each thread.</summary>
internal sealed class Painter
{
    private const int Steps = 256;

    private readonly Viewport viewport;
    private readonly Orientation orientation;
    private readonly Action<Samples>? computeFormulas, paint;
    private readonly ContourLines? contours;
    private readonly Vector3 front, back;

    public Painter(SceneSurface surface, Scene scene, RenderJob job)
    {
        viewport = scene.Viewport;
        orientation = scene.Appearance.Orientation;
        ResolvedMaterial material = surface.Material;
        SideColoring sides = material.Coloring as SideColoring ?? Coloring.TwoSided;
        (front, back) = (Srgb.ToLinear(sides.OnFront(orientation)), Srgb.ToLinear(sides.OnBack(orientation)));
        contours = material.Contours is null ? null : new(material.Contours, scene);
        computeFormulas = material.HasFormula ? Lanes.Run(new FormulaPainter(surface, viewport), job.VectorBits) : null;
        if (material.Scale is { } scale)
        {
            Vector3[] shades = [.. Enumerable.Range(0, Steps + 1).Select(step => Srgb.ToLinear(scale.Map.At((double)step / Steps)))];
            paint = samples => PaintScalar(samples, scale, shades);
        }
        else if (!material.HasFormula)
        {
            paint = material.Coloring == Coloring.Normal ? PaintNormals : PaintSides;
        }
    }

    public void Paint(Samples samples)
    {
        computeFormulas?.Invoke(samples);
        paint?.Invoke(samples);
        contours?.Draw(samples);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PaintSides(Samples samples)
    {
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            if (!samples.AnyHitFrom(i))
                continue;

            Vector<int> isFront = Vector.GreaterThan(samples.Side.From(i), Vector<float>.Zero);
            Vector<int> isOwn = Vector.IsZero(samples.Side.From(i)).As<float, int>();
            Choose(ref samples.Red.From(i), isOwn, isFront, front.X, back.X);
            Choose(ref samples.Green.From(i), isOwn, isFront, front.Y, back.Y);
            Choose(ref samples.Blue.From(i), isOwn, isFront, front.Z, back.Z);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Choose(ref Vector<float> paint, Vector<int> isOwn, Vector<int> isFront, float front, float back) =>
            paint = Vector.ConditionalSelect(
                isOwn, paint, Vector.ConditionalSelect(isFront, new Vector<float>(front), new Vector<float>(back)));
    }

    private void PaintNormals(Samples samples)
    {
        Vector3D right = viewport.Right, up = viewport.Up, toViewer = -viewport.Forward;
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            if (!samples.AnyHitFrom(i))
                continue;

            samples.Red.From(i) = Component(i, right.X, up.X, toViewer.X);
            samples.Green.From(i) = Component(i, right.Y, up.Y, toViewer.Y);
            samples.Blue.From(i) = Component(i, right.Z, up.Z, toViewer.Z);
        }

        Vector<float> Component(int i, double x, double y, double z) => Srgb.Decode(0.5f *
            (Vector<float>.One + ((float)x * samples.NormalX.From(i)) + ((float)y * samples.NormalY.From(i))
                + ((float)z * samples.NormalZ.From(i))));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PaintScalar(Samples samples, ColorScale scale, Vector3[] shades)
    {
        // Mean curvature changes sign with the choice of front. Where there is no front, it is that of the side in view.
        Orientation signedBy = scale.Scalar == Scalar.MeanCurvature ? orientation : Orientation.Normal;
        Vector3 undefined = Srgb.ToLinear(scale.Undefined);
        for (int i = 0; i < samples.Count; i++)
        {
            if (float.IsInfinity(samples.Depth[i]))
                continue;

            float value = samples.Scalar[i] * signedBy switch { Orientation.Normal => 1, Orientation.Reversed => -1, _ => samples.Side[i] };
            Vector3 color = float.IsNaN(value) ? undefined : shades[(int)((scale.FractionOf(value) * Steps) + 0.5)];
            (samples.Red[i], samples.Green[i], samples.Blue[i]) = (color.X, color.Y, color.Z);
        }
    }
}
