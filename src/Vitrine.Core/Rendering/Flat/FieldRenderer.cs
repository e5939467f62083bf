using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Flat;

/// <summary>Paints a colour field into a picture, and gives the picture back. Formulas get one sample in each pixel.</summary>
internal sealed class FieldRenderer(ColorField field, Viewport viewport, Picture picture, RenderJob job) : ILaneWork<Picture>
{
    private static readonly float[] LaneCentres = [0.5f, 1.5f, 2.5f, 3.5f, 4.5f, 5.5f, 6.5f, 7.5f];

    public Picture Run<T>()
        where T : unmanaged, ILanes<T>
    {
        Color[]? under = field.Bounds is null && field.Material?.Clip is null ? null : picture.Pixels.ToArray();
        if (field is FormulaField { ColorKernel: var colors })
            job.Share(picture.Height, () => colors.Rgb.Bind<T>(colors.Parameters), PaintRow);
        else
            new SampledFieldRenderer((SampledField)field, viewport, picture, job).Run<T>();

        if (field.Bounds is { } bounds)
            Uncover(bounds, under);

        if (field.Material?.Clip is { } clip)
            job.Share(picture.Height, clip.Condition.CreateFunction, (holds, row) => Uncover(holds, row, under!));

        return picture;
    }

    // Puts back what lay where the clip fails.
    private void Uncover(Func<Location, double> holds, int row, Color[] under)
    {
        ViewWindow window = viewport.Window;
        Span<Color> pixels = picture.Row(row);
        double y = window.YMax - ((row + 0.5) * window.Height / viewport.Height);
        for (int column = 0; column < pixels.Length; column++)
        {
            Vector3D drawn = new(window.XMin + ((column + 0.5) * window.Width / viewport.Width), y);
            if (holds(new(field.Map?.Invert(drawn) ?? drawn)) == 0)
                pixels[column] = under[(row * pixels.Length) + column];
        }
    }

    // Puts back what lay outside the field's bounds.
    private void Uncover(BoundingBox bounds, ReadOnlySpan<Color> under)
    {
        PixelPoint low = viewport.Project(bounds.Low with { Z = 0 }), high = viewport.Project(bounds.High with { Z = 0 });
        int Column(double x) => (int)Math.Clamp(Math.Round(x), 0, picture.Width);
        for (int row = 0; row < picture.Height; row++)
        {
            ReadOnlySpan<Color> before = under.Slice(row * picture.Width, picture.Width);
            int left = row + 0.5 < high.Y || row + 0.5 > low.Y ? picture.Width : Column(low.X), right = Column(high.X);
            before[..left].CopyTo(picture.Row(row));
            before[right..].CopyTo(picture.Row(row)[right..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PaintRow<T>(Evaluator<T> rgb, int row)
        where T : unmanaged, ILanes<T>
    {
        ViewWindow window = viewport.Window;
        Span<Color> pixels = picture.Row(row);
        Span<float> packed = stackalloc float[Lanes.MaxCount];
        T centres = T.Load(in LaneCentres[0]), y = window.YMax - ((row + 0.5) * window.Height / viewport.Height);
        T perPixel = window.Width / viewport.Width;
        bool isLogX = field.Map is { IsLogX: true };
        y = field.Map is { IsLogY: true } ? T.Exp(y * Math.Log(10)) : y;
        for (int column = 0; column < pixels.Length; column += T.Count)
        {
            T x = T.MultiplyAdd(centres + column, perPixel, window.XMin);
            rgb.RunAt(isLogX ? T.Exp(x * Math.Log(10)) : x, y, 0.0);
            T sum = rgb[0] + rgb[1] + rgb[2];
            uint isDefined = T.Equal(sum, sum).Bits;

            // 0xRRGGBB has 24 bits, which a float holds exactly.
            T.MultiplyAdd(T.MultiplyAdd(Byte(rgb[0]), 256.0, Byte(rgb[1])), 256.0, Byte(rgb[2])).Store(ref packed[0]);
            for (int lane = 0; lane < Math.Min(T.Count, pixels.Length - column); lane++)
            {
                if (((isDefined >> lane) & 1) != 0)
                    pixels[column + lane] = Color.FromRgb(float.ConvertToIntegerNative<int>(packed[lane]));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static T Byte(T level) => T.Floor(T.MultiplyAdd(KernelPaint.Clamp(level), 255.0, 0.5));
    }
}
