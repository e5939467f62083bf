using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>Gives each sample the colour of its surface before lighting. One for each thread.</summary>
internal sealed class Painter
{
    private readonly Viewport viewport;
    private readonly Appearance appearance;
    private readonly Action<Samples> paint;
    private readonly Vector3 front, back;

    public Painter(Scene scene, CurvatureScale? scale, RenderJob job)
    {
        (viewport, appearance) = (scene.Viewport, scene.Appearance);
        SideColoring sides = appearance.Coloring as SideColoring ?? Coloring.TwoSided;
        (front, back) = (Srgb.ToLinear(sides.OnFront(appearance.Orientation)), Srgb.ToLinear(sides.OnBack(appearance.Orientation)));
        paint = appearance.Coloring is FormulaColoring formulas ? Lanes.Run(new FormulaPainter(formulas, scene), job.VectorBits)
            : appearance.Coloring == Coloring.Normal ? PaintNormals
            : scale is not null ? samples => PaintCurvature(samples, scale)
            : PaintSides;
    }

    public void Paint(Samples samples) => paint(samples);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PaintSides(Samples samples)
    {
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            if (!samples.AnyHitFrom(i))
                continue;

            Vector<int> isFront = Vector.GreaterThan(samples.Side.From(i), Vector<float>.Zero),
                isOwn = Vector.IsZero(samples.Side.From(i)).As<float, int>();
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

    private void PaintCurvature(Samples samples, CurvatureScale scale)
    {
        // Mean curvature changes sign with the choice of front. Where there is no front, it is that of the side in view.
        bool isSigned = appearance.Coloring == Coloring.MeanCurvature;
        for (int i = 0; i < samples.Count; i++)
        {
            float sign =
                !isSigned ? 1 : appearance.Orientation switch { Orientation.Normal => 1, Orientation.Reversed => -1, _ => samples.Side[i] };
            Vector3 color = scale.LinearColorOf(sign * samples.Curvature[i]);
            (samples.Red[i], samples.Green[i], samples.Blue[i]) = (color.X, color.Y, color.Z);
        }
    }
}
