using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries.Fractals.Escape;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Files.Settings.Import;

namespace Vitrine.Tests.Galleries.Fractals;

public class FractalLegacyTests
{
    [Theory]
    [InlineData("0", true, false)]
    [InlineData("1", false, true)]
    [InlineData("2", true, true)]
    [InlineData("3", false, false)]
    public void A_zoom_opens_with_its_limit_palette_and_overlay(string overlay, bool showsJulia, bool showsOrbit)
    {
        SettingsFile file = Legacy.Open(
            "fractals.Mandelbrot",
            "",
            Legacy.Parameter("vmm.fractals.Mandelbrot.MaxIters", "700") + Legacy.Parameter("vmm.fractals.Mandelbrot.PaletteLength", "90") +
            """<transform class="vmm.core.Transform"><window limits="-1.5000000000004 -1.5 0.0 3.0E-13"/></transform>""" +
            Legacy.Property("showJuliaAndOrbit", overlay),
            "vmm.fractals.Mandelbrot$MandelbrotView");
        MandelbrotView view = (MandelbrotView)file.FirstView;
        Assert.Empty(file.Warnings);
        Assert.Equal(new(IsClassic: true, 700, 90), view.Look);
        Assert.Equal(("-1.5000000000002", 1.5e-13, 4e-13), (view.CenterX.Text, view.CenterY.Value, view.Width.Value));
        Assert.Equal((showsJulia, showsOrbit), (view.IsShown("preimages"), view.IsShown("orbit")));
        Saving.AssertRoundTrip(view);
    }

    [Theory]
    [InlineData("Hilbert", "segmentChoice", "4", "start", "4")]
    [InlineData("Hilbert", "segmentChoice", "7", "start", "2")]
    [InlineData("Sierpinski", "useInjectiveCurves", "false", "path", "guide")]
    public void A_curve_opens_in_its_form(string kind, string property, string value, string parameter, string choice)
    {
        SettingsFile file = Legacy.Open("fractals." + kind, Legacy.Property(property, value));
        View view = file.FirstView;
        Assert.Empty(file.Warnings);
        Assert.Equal((choice, "classic"), (view.Exhibit.Parameters[parameter].Text, view.Style));
    }
}
