using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries;

/// <summary>Every exhibit does all that it offers to do.</summary>
public class CatalogActionTests
{
    [Theory]
    [MemberData(nameof(CatalogTests.Ids), MemberType = typeof(CatalogTests))]
    public void Each_animation_moves_the_picture_and_puts_all_back(string id)
    {
        View view = Coarse(id);
        string before = Saving.Text(view.Exhibit);
        foreach (Animation animation in view.Animations)
        {
            using (Playback playback = animation.Start())
            {
                playback.Seek(0.23);
                Camera camera = view.Camera;
                Picture early = Frame(view);
                playback.Seek(0.82);
                Picture late = Frame(view);
                Assert.False(late.IsBlank, $"{animation.Name} shows nothing.");
                Assert.False(camera == view.Camera && early.Pixels.SequenceEqual(late.Pixels), $"{animation.Name} moves nothing.");
            }

            Assert.Equal(before, Saving.Text(view.Exhibit));
        }
    }

    [Fact]
    public void What_the_commands_make_shows_saves_and_reopens() => Assert.All(Catalog.Entries, entry =>
    {
        View view = Coarse(entry.Id);
        ExhibitCommand[] commands = [.. view.Exhibit.GetCommands(view)];
        foreach (ExhibitCommand command in commands)
        {
            command.Run();

            // The middle of the Mandelbrot set is all black.
            bool mayEmpty = command.Name.Split('-') is ["erase", ..] or ["zoom", ..];
            Assert.True(!view.Thumbnail().IsBlank || mayEmpty, $"{command.Name} leaves nothing to see.");
        }

        if (commands.Length > 0)
            Saving.AssertRoundTrip(view);
    });

    [Theory]
    [InlineData("folium", "line")]
    [InlineData("helix", "line")]
    [InlineData("lorenz-attractor", "lines")]
    [InlineData("cube", "wireframe")]
    [InlineData("moebius-strip", "wireframe")]
    [InlineData("ellipsoid-implicit", "dots")]
    public void One_colour_paints_lines_and_dots_too(string id, string style)
    {
        View view = Coarse(id);
        view.Style = view.Exhibit.Styles.Count > 1 ? style : view.Style;
        view.Appearance = view.Appearance with { Coloring = Coloring.Solid(new(0, 255, 0)) };
        Assert.Contains(view.Draw(100).Pixels.ToArray(), pixel => pixel is { R: < 40, G: > 200, B: < 40, A: > 100 });
    }

    // A phase portrait needs some room before it has streamlines.
    private static Picture Frame(View view) =>
        view.IsShown("streamlines") ? view.Render(120, 120, 1, TestContext.Current.CancellationToken) : view.Thumbnail();

    // Few patches and short orbits keep this quick.
    private static View Coarse(string id)
    {
        View view = Catalog.Create(id).CreateView();
        foreach (Parameter parameter in view.Exhibit.Parameters.Concat(view.Parameters).ToArray())
        {
            if (parameter is IntegerParameter { Name: "uPatchCount" or "vPatchCount" or "level" } count)
                count.Value = Math.Clamp(3, count.Minimum, count.Value);
            else if (parameter is RealParameter { Name: "timeSpan", Value: > 10 } span)
                span.Value = 10;
        }

        return view;
    }
}
