using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Plots;
using Vitrine.Tests.Plots;

namespace Vitrine.Tests.Files.Settings;

/// <summary>The fixture is a file as users have it, and is never written again.</summary>
public class VersionTwoTests
{
    [Fact]
    public void A_stored_plot_opens_whole()
    {
        View view = SettingsFile.Open(Path.Combine(VersionOneTests.Folder, "version-2-plot.vitrine")).FirstView;
        Plot plot = Assert.IsType<Plot>(view.Exhibit);
        Assert.Equal(["slider", "graph", "point"], plot.Rows.Select(row => row.Kind));
        Assert.Equal((true, "Growth", true), (view.Scales.IsLogY, view.PictureTitle, view.IsShown("grid")));
        Assert.Equal([1, 2, 3], view.PointsOf(3).Select(point => point.X));
        Assert.All(view.PointsOf(3), point => Assert.Equal(Math.Exp(2 * point.X), point.Y, 1e-9));
    }
}
