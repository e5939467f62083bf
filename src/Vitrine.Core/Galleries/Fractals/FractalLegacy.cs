using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries.Fractals.Curves;
using Vitrine.Galleries.Fractals.Escape;
using Vitrine.Galleries.Legacy;

namespace Vitrine.Galleries.Fractals;

/// <summary>Fractals in the files of 3D-XplorMath-J. They open in the classic styles, which have its colours.</summary>
internal static class FractalLegacy
{
    public static LegacyMapping Mapping() => new(
        "vmm.fractals.",
        new("Mandelbrot", "mandelbrot-set",
            ("juliaPointX", "cx"), ("juliaPointY", "cy"), ("PointsOnOrbit", "orbitPoints"), ("MaxIters", "maxIterations")),
        new("Koch", "koch-snowflake"),
        new("KochEscher", "koch-escher-tiling"),
        new("Dragon", "dragon-curve"),
        new("Hilbert", "hilbert-curve"),
        new("Sierpinski", "sierpinski-curve"))
    {
        Renames = [("fractality", "a"), ("recurseLvl", "level")],
        ReadExhibit = ReadExhibit,
        ReadView = ReadView,
    };

    private static void ReadExhibit(Tag tag, Exhibit exhibit)
    {
        if (exhibit.Parameters.Find("start") is { } start && tag.Property("segmentChoice", 0) is >= 1 and <= 4 and int choice)
            start.Text = choice.ToString(CultureInfo.InvariantCulture);

        exhibit.Parameters.Find("path")?.Text = tag.Flag("useInjectiveCurves", true) ? FractalGallery.SimpleCurve : "guide";
    }

    private static void ReadView(Tag tag, View view)
    {
        if (view is not MandelbrotView own)
        {
            view.Style = FractalCurve.Classic;
            return;
        }

        view.Style = MandelbrotSet.Classic;
        own.MaxIterations.Value = ComplexWindow.WholeSet.ClassicIterations;
        var (julia, orbit) = tag.Code("showJuliaAndOrbit", (false, false), (true, false), (false, true), (true, true), (false, false));
        view.Show(MandelbrotSet.PreimagesToggle, julia);
        view.Show(MandelbrotSet.OrbitToggle, orbit);
    }
}
