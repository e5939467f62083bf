using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vector3D = Vitrine.Numerics.Vector3D;

namespace Vitrine.Desktop.Tests;

public class ExploringTests
{
    [AvaloniaFact]
    public async Task A_gallery_shows_thumbnails_and_a_click_opens_the_exhibit()
    {
        using AppDriver app = new();
        app.Thumbnails = app.PathOf("thumbnails");
        await app.Start("circle-curve");
        app.Click("Polyhedra");
        Button tile = app.Find<Button>("Cube");
        Image thumbnail = Avalonia.VisualTree.VisualExtensions.FindDescendantOfType<Image>(tile)!;
        await Screen.Until(() => thumbnail.Source is not null);
        app.Window.UpdateLayout();
        Assert.True(thumbnail.Screenshot().Count(pixel => pixel.R > pixel.B + 50) > 500);
        Assert.Single(Directory.GetFiles(app.PathOf("thumbnails"), "cube.png", SearchOption.AllDirectories));

        app.Click("Cube");
        await app.Settled();
        Assert.Equal("cube", app.View.Exhibit.Name);
        Assert.True(app.Shows(app.View.Exhibit.WallText));
    }

    [AvaloniaFact]
    public async Task Search_ignores_case_and_accents_and_Enter_opens_the_first_find()
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Type("Search the museum", "strip MOBIUS");
        await app.Loaded();
        Assert.Equal("moebius-strip", app.View.Exhibit.Name);

        app.Type("Search the museum", "qqqq");
        Assert.True(app.Shows("No exhibit has these words."));
    }

    [AvaloniaFact]
    public async Task A_drag_turns_the_exhibit_and_a_double_click_turns_it_back()
    {
        using AppDriver app = await AppDriver.Open("cube", "--viewpoint", "10,0,0", "--up", "0,0,1");
        Picture before = await app.Settled();

        // Seen from +x, the right is +y. The near side follows the pointer, so the camera goes the other way.
        app.Drag(app.Picture.At(0.5), app.Picture.At(0.7));
        Assert.True(app.View.Camera.Viewpoint.Y < -1);
        Assert.Equal(10, app.View.Camera.Viewpoint.Length, 9);
        Assert.False((await app.Settled()).Matches(before));

        app.Click(app.Picture.At(0.2));
        app.Click(app.Picture.At(0.2));
        Assert.Equal(app.View.Exhibit.DefaultCamera, app.View.Camera);
    }

    [AvaloniaFact]
    public async Task The_wheel_keeps_the_point_under_the_pointer_and_keys_and_the_right_button_pan()
    {
        using AppDriver app = await AppDriver.Open("circle-curve", "--window", "-2,2,-2,2");
        Point pointer = app.Picture.At(0.8, 0.3);
        double X() => double.Parse(app.Display.PointerText.Split(' ', ',')[2], System.Globalization.CultureInfo.InvariantCulture);
        app.Window.MouseMove(pointer);
        double x = X();
        Assert.True(app.Shows(app.Display.PointerText) && x > 1);

        app.Window.MouseWheel(pointer, new(0, 2));
        app.Window.MouseMove(pointer);
        Assert.Equal(4 / 1.44, app.View.Camera.Window!.Width, 9);
        Assert.Equal(x, X(), 0.006);

        double left = app.View.Camera.Window.XMin;
        app.Drag(pointer, pointer + new Point(30, 0), MouseButton.Right);
        Assert.True(app.View.Camera.Window.XMin < left);
        app.Press(PhysicalKey.Home);
        Assert.Equal(app.View.Exhibit.DefaultCamera, app.View.Camera);
    }

    [AvaloniaFact]
    public async Task A_slider_and_its_field_set_the_radius_of_a_sphere()
    {
        using AppDriver app = await AppDriver.Open(
            "--implicit", "x^2 + y^2 + z^2 = a^2", "--set", "searchRadius=4", "--window", "-4,4,-4,4", "--projection", "orthographic");
        async Task<double> Radius() =>
            await app.Settled() is var picture
                ? Math.Sqrt(picture.Count(pixel => pixel != Color.Black) / Math.PI) * 8 / Math.Min(picture.Width, picture.Height) : 0;
        Assert.Equal(1, await Radius(), 0.03);

        Slider slider = app.Find<Slider>("a");
        app.Drag(slider.At(0.5), slider.At(0.8));
        Assert.InRange(app.ValueOf("a"), 2, 2.5);
        Assert.Equal(app.ValueOf("a"), await Radius(), 0.03);

        app.Type("a", "2pi/4");
        Assert.Equal(Math.PI / 2, await Radius(), 0.03);
        Assert.Equal("2pi/4", app.Find<TextBox>("a").Text);

        app.Type("a", "1,5");
        Assert.True(app.Shows("1.5"));
        Assert.Equal(Math.PI / 2, app.ValueOf("a"));

        app.Click("Reset");
        Assert.Equal((1, "1"), (app.ValueOf("a"), app.Find<TextBox>("a").Text));
    }

    [AvaloniaFact]
    public async Task A_morph_runs_through_the_typed_range_and_can_be_scrubbed()
    {
        using AppDriver app = await AppDriver.Open("--curve", "a cos(t); sin(t)");
        app.Click("Morph range");
        app.Type("End of the morph of a", "3");
        app.Type("Frames", "5");
        app.Find<ComboBox>("Animation").SelectedIndex = 0;
        app.Find<ComboBox>("Speed").SelectedIndex = 4;
        HashSet<double> seen = [];
        app.View.Changed += (_, _) => seen.Add(app.ValueOf("a"));

        app.Click("Play");
        await Screen.Until(() => seen.Count == 5);
        Assert.Equal([1, 1.5, 2, 2.5, 3], seen.Order());
        Assert.Equal(Looping.Oscillate, app.Display.Animator!.Looping);

        app.Click("Pause");
        app.Click(app.Find<Slider>("Frame").At(0.99));
        app.Click(app.Find<Slider>("Frame").At(0.5));
        Assert.Equal((DisplayStatus.AnimationPaused, 2), (app.Display.Status, app.ValueOf("a")));
        await app.Settled();

        app.Click("Stop");
        Assert.Equal(1, app.ValueOf("a"));
    }

    [AvaloniaFact]
    public async Task A_filmstrip_is_kept_and_replayed()
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Type("Frames", "3");
        app.Find<ComboBox>("Repeat").SelectedIndex = 0;
        app.Click("Filmstrip");
        app.Click("Play");
        await Screen.Until(() => app.Display.Filmstrip is not null);
        Picture last = app.Display.Filmstrip!.Frames[2];
        await app.Settled();

        bool isSeen = false;
        Display display = app.Display;
        display.PropertyChanged += (_, _) => isSeen |= display.Picture == last;
        app.Click("Replay the filmstrip");
        await Screen.Until(() => isSeen);
    }

    [AvaloniaFact]
    public async Task The_view_options_change_the_picture()
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Click("View");
        app.Type("Background", "navy");
        app.Type("Viewpoint", "0, 0, 9");
        app.Type("Up", "0, 1, 0");
        app.Find<ComboBox>("Colouring").SelectedIndex = 2;
        Picture picture = await app.Settled();

        // The top face has the normal (0, 0, 1).
        Assert.Equal(new Color(0, 0, 128), picture[0, 0]);
        Assert.True(picture[picture.Width / 2, picture.Height / 2] is { R: 127 or 128, G: 127 or 128, B: 255 });

        app.Type("Left, right", "2, 1");
        Assert.True(app.Shows("is empty"));
        Assert.True((await app.Settled()).Matches(picture));
    }

    [AvaloniaFact]
    public async Task A_light_is_added_edited_and_undone()
    {
        using AppDriver app = await AppDriver.Open("cube", "--light", "0,0,-1:white");
        Light[] Lights() => [.. app.View.Appearance.Lighting.Lights];
        Light first = Assert.Single(Lights());
        app.Click("View");
        app.Click(Strings.Get("editLights"));
        app.Click(Strings.Get("addLight"));
        app.Type(Strings.Get("lightColor", 2), "red");
        app.Type(Strings.Get("lightDirection", 2), "1, 0, 0");
        Assert.Equal([first, new(new(1, 0, 0), new(255, 0, 0))], Lights());

        app.Type(Strings.Get("lightDirection", 2), "0, 0, 0");
        Assert.True(app.Shows(Strings.Get("noDirection")));
        app.Press(PhysicalKey.Escape);
        app.Click(Strings.Get("removeLight"));
        Assert.Equal([first], Lights());

        await app.Undo();
        Assert.Equal(new Color(255, 0, 0), Lights()[1].Color);
    }

    [AvaloniaFact]
    public async Task Looking_from_an_axis_keeps_the_distance_and_a_range_keeps_the_other()
    {
        using AppDriver app = await AppDriver.Open("cube", "--viewpoint", "2,3,6", "--window", "-2,2,-3,3");
        app.Click("View");
        app.Click("From z");
        Assert.Equal((new Vector3D(0, 0, 7), Vector3D.UnitY), (app.View.Camera.Viewpoint, app.View.Camera.Up));

        app.Type("Bottom, top", "-1, 4");
        Assert.Equal(new ViewWindow(-2, 2, -1, 4), app.View.Camera.Window);
    }

    [AvaloniaFact]
    public async Task F11_shows_the_exhibit_alone_and_Escape_brings_back_the_rest()
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Press(PhysicalKey.F11);
        app.Window.UpdateLayout();
        Assert.Equal((WindowState.FullScreen, app.Window.ClientSize), (app.Window.WindowState, app.Picture.Bounds.Size));

        app.Press(PhysicalKey.Escape);
        Assert.Equal(WindowState.Normal, app.Window.WindowState);
        Assert.True(app.Shows("New formula"));
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_second_window_follows_the_exhibit_and_perhaps_the_camera(bool sharesCamera)
    {
        using AppDriver app = await AppDriver.Open("--implicit", "x^2 + y^2 + z^2 = a");
        app.Model.NewWindowCommand.Execute(sharesCamera);
        Display second = app.Desktop.Windows[1].Model.Workspace.Display;
        Assert.Equal(app.View.Camera, second.View!.Camera);

        app.Type("Formula", "x^4 + y^4 + z^4 = a");
        await Screen.Until(() => second.Exhibit!.TypedFormula?.Text == "x^4 + y^4 + z^4 = a");
        app.Drag(app.Picture.At(0.5), app.Picture.At(0.7));
        Assert.Same(app.View.Exhibit, second.Exhibit);
        Assert.Equal(sharesCamera, app.View.Camera == second.View!.Camera);

        await app.Model.Browser.Open("cube");
        Assert.NotEqual("cube", second.Exhibit!.Name);
    }

    [AvaloniaFact]
    public async Task Linked_windows_stay_linked_when_the_first_closes_and_share_cameras_only_as_asked()
    {
        using AppDriver app = await AppDriver.Open("--implicit", "x^2 + y^2 + z^2 = a");
        app.Model.NewWindowCommand.Execute(false);
        app.Desktop.Windows[1].Model.NewWindowCommand.Execute(true);
        app.Model.NewWindowCommand.Execute(true);
        app.Window.Close();
        Workspace[] left = [.. app.Desktop.Windows.Select(window => window.Model.Workspace)];

        app.Type("Formula", "x^4 + y^4 + z^4 = a");
        await Screen.Until(() => !app.Model.Editor.HasPendingText);
        app.Drag(app.Picture.At(0.5), app.Picture.At(0.7));
        Assert.Equal(3, left.Length);
        Assert.All(left, workspace => Assert.Same(app.View.Exhibit, workspace.View!.Exhibit));
        Assert.Equal(left[0].View!.Camera, left[1].View!.Camera);
        Assert.NotEqual(left[0].View!.Camera, left[2].View!.Camera);
    }
}
