using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.VisualTree;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.Controls;
using Vitrine.Galleries;
using Vitrine.Tests.Support;

namespace Vitrine.Desktop.Tests;

public class InterfaceTests
{
    [AvaloniaFact]
    public async Task Every_gallery_fits_1024_by_640_with_a_name_for_every_control()
    {
        using AppDriver app = await AppDriver.Open("cube");
        Assert.Equal(new(1024, 640), app.Window.ClientSize);
        Assert.Equal(Catalog.Galleries.Count, app.Model.Browser.Galleries.Length);
        var pages = app.Model.Browser.Galleries.SelectMany(gallery => new[] { (gallery, false), (gallery, true) });
        foreach (var (gallery, showsViewPanel) in pages)
        {
            Assert.True(showsViewPanel || await app.Model.Browser.Open(gallery.Cover.Id));
            app.Model.ShowsViewPanel = showsViewPanel;
            app.Find<Button>("Undo");
            Assert.Null(app.Model.Workspace.Notice.Text);
            Assert.True(app.Picture.Bounds is { Width: >= 460, Height: >= 460 });
            Assert.All(
                app.Window.GetVisualDescendants().OfType<TemplatedControl>()
                    .Where(control => control is Button or TextBox or Slider or ComboBox
                        && control is { TemplatedParent: null, IsEffectivelyVisible: true }),
                control =>
                {
                    Assert.DoesNotMatch(@"^$|Avalonia|Vitrine\.", AppDriver.NameOf(control) ?? "");
                    Assert.InRange(control.At(1).X, 20, 1024);
                });
        }
    }

    [AvaloniaFact]
    public async Task Tab_goes_from_the_galleries_through_the_picture_to_the_controls()
    {
        using AppDriver app = await AppDriver.Open("--implicit", "x^2 = a");
        app.Find<TextBox>("Search the museum").Focus();
        List<string?> stops = [];
        for (int step = 0; step < 20; step++)
        {
            app.Press(PhysicalKey.Tab);
            stops.Add(AppDriver.NameOf((Control)app.Window.FocusManager!.GetFocusedElement()!));
        }

        string[] landmarks = ["Plane curves", "Formula", "Implicit surface", "Play", "Exhibit", "a"];
        Assert.Equal(landmarks, stops.Intersect(landmarks));
    }

    [AvaloniaFact]
    public async Task The_themes_are_light_and_dark()
    {
        using AppDriver app = await AppDriver.Open("cube");
        foreach (var (theme, least, most) in new[] { (Preferences.Dark, 0, 50), (Preferences.Light, 220, 255) })
        {
            app.Desktop.ChangePreferences(preferences => preferences with { Theme = theme });
            Assert.InRange(app.Window.Screenshot()[500, 2].G, least, most);
        }
    }

    [AvaloniaFact]
    public async Task The_control_works_in_any_window_with_a_pixel_for_each_of_the_screens()
    {
        DisplayPanel panel = new() { Picture = { Exhibit = Catalog.Create("cube") } };
        Window window = new() { Width = 300, Height = 200, Content = panel };
        window.Show();
        window.SetRenderScaling(2);
        panel.Picture.Display.Layout.ShowsStatusBar = false;
        panel.Picture.Display.Layout.AddPanel("Beside", Exhibits.PaneSide.Left, 99);
        Rendering.Picture expected = panel.Picture.Display.View!.Render(400, 400);
        await Screen.Until(() => panel.Picture.Display.Picture?.Matches(expected) == true);
        Assert.True(panel.Picture.Screenshot().Matches(expected));

        window.MouseWheel(new Point(200, 100), new(0, 1));
        Scenes.ViewWindow shown = panel.Picture.Display.View.Camera.Window!;
        Assert.Equal(0, shown.XMin + shown.XMax, 9);
        window.Close();
        Assert.Equal(0, panel.Picture.Display.Width);
    }

    [Fact]
    public void German_has_every_text_with_the_same_blanks_and_the_views_hold_none_of_their_own()
    {
        static Dictionary<string, string> Blanks(CultureInfo culture) =>
            Strings.Resources.GetResourceSet(culture, createIfNotExists: true, tryParents: false)!.Cast<DictionaryEntry>()
                .ToDictionary(entry => (string)entry.Key, entry => string.Concat(Regex.Matches((string)entry.Value!, @"\{\d\}")));
        Dictionary<string, string> english = Blanks(CultureInfo.InvariantCulture);
        Assert.Equal(english, Blanks(new("de")));

        string sources = string.Concat(
            Directory.GetFiles(Path.Combine(Repository.Root, "src", "Vitrine.App", "Desktop"), "*.*", SearchOption.AllDirectories)
                .Select(File.ReadAllText));
        Assert.All(
            Regex.Matches(sources, """(?:w:Text (?!key)|Strings\.Get\(")(\w+)["}]"""), use =>
                Assert.Contains(use.Groups[1].Value, english));
        Assert.DoesNotMatch("""\b(Text|Content|Header|Tip|Properties\.Name)="\w""", sources);
    }

    [AvaloniaFact]
    public async Task In_German_the_interface_and_the_titles_are_German()
    {
        CultureInfo usual = CultureInfo.CurrentUICulture;
        using AppDriver app = new();
        File.WriteAllText(app.PathOf("preferences.json"), """{ "language": "de" }""");
        try
        {
            await app.Start("cube");
            app.Find<Button>("Neue Formel");
            app.Find<Button>("Ebene Kurven");
            app.Find<Slider>("Abstumpfung");
            Assert.True(app.Shows("Würfel"));
        }
        finally
        {
            CultureInfo.CurrentUICulture = CultureInfo.DefaultThreadCurrentUICulture = usual;
        }
    }

    [Fact]
    public void Every_exhibit_room_and_gallery_has_a_German_title()
    {
        CultureInfo.CurrentUICulture = new("de");
        IEnumerable<string> keys =
            from gallery in Catalog.Galleries
            from exhibit in gallery.Declare()
            from key in new[] { exhibit.Id, "gallery." + gallery.Id, "room." + exhibit.Room }
            where key != "room."
            select key;
        Assert.All(keys.Distinct(), key => Assert.NotNull(Exhibits.Texts.Find(key)));
    }

    [Fact]
    public void A_slider_gives_only_values_that_its_parameter_takes()
    {
        Random random = new(6);
        for (int trial = 0; trial < 2000; trial++)
        {
            bool isWhole = trial % 2 == 0;
            double value = isWhole ? random.Next(1, 5000) : Math.Pow(10, random.Next(-8, 9)) * (0.1 + random.NextDouble());
            double minimum = random.GetItems([double.NegativeInfinity, 0, isWhole ? 1 : double.Epsilon, value], 1)[0];
            double maximum = random.GetItems([double.PositiveInfinity, value, 2 * value], 1)[0];
            SliderRange range = SliderRange.Around([value], minimum, maximum, isWhole);
            double[] values = [.. new[] { 0, 0.3, 0.7, 1 }.Select(range.ValueAt)];
            Assert.InRange(value, range.Low, range.High);
            Assert.Equal(values.Order(), values);
            Assert.All(values, given => Assert.True(given >= minimum && given <= maximum && (!isWhole || double.IsInteger(given))));
        }
    }
}
