using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>The animations of the Mandelbrot set.</summary>
internal static class MandelbrotAnimations
{
    private const int FramesPerDecade = 30;

    /// <summary>From the whole set to where the view is, at a steady rate. A view that has not gone in yet goes to a fine place.</summary>
    public static Animation Zoom(MandelbrotView view)
    {
        ComplexWindow start = ComplexWindow.WholeSet;
        ComplexWindow End() => view.Width.Value < start.Width / 2 ? view.Location : ComplexWindow.UsualGoal;
        return new("zoom", 1 + (int)Math.Ceiling(FramesPerDecade * Math.Log10(start.Width / End().Width)), () =>
        {
            ComplexWindow end = End();
            return new(progress => view.MoveTo(Between(start, end, progress)), view.RememberLocation());
        });
    }

    /// <summary>Carries the marked point once round the main cardioid, just inside it, and shows its Julia set.</summary>
    public static Animation RoundTheCardioid(MandelbrotSet set, MandelbrotView view) => new("julia", 360, () =>
    {
        bool wasShown = view.IsShown(MandelbrotSet.JuliaToggle);
        RunningMorph morph = new(view, [set.MarkX, set.MarkY], Seek);
        view.Show(MandelbrotSet.JuliaToggle);
        return new(morph.Seek, Restore);

        // The fixed point of z² + c has the multiplier μ where c = μ/2 − μ²/4.
        void Seek(double progress)
        {
            Complex multiplier = Complex.FromPolarCoordinates(0.99, Math.Tau * progress), c = multiplier * (2 - multiplier) / 4;
            (set.MarkX.Value, set.MarkY.Value) = (c.Real, c.Imaginary);
        }

        void Restore()
        {
            morph.End();
            view.Show(MandelbrotSet.JuliaToggle, wasShown);
        }
    })
    {
        IsCyclic = true,
    };

    // The goal drifts to the middle of the picture while the first few decades pass.
    private static ComplexWindow Between(ComplexWindow start, ComplexWindow end, double progress)
    {
        if (progress is <= 0 or >= 1)
            return progress <= 0 ? start : end;

        double width = start.Width * Math.Pow(end.Width / start.Width, progress);
        double share = (width - end.Width) / (start.Width - end.Width), left = share * Math.Pow(share, 0.3);
        LongDecimal Toward(LongDecimal from, LongDecimal to) => to + LongDecimal.From(left * (from - to).ToDouble());
        double shape = double.Lerp(start.HeightPerWidth, end.HeightPerWidth, progress);
        return new(ComplexWindow.Elsewhere, Toward(start.X, end.X), Toward(start.Y, end.Y), width, shape);
    }
}
