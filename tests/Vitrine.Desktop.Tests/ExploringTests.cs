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
        using Visit visit = new();
        visit.Thumbnails = visit.PathOf("thumbnails");
        await visit.Start("circle-curve");
        visit.Click("Polyhedra");
        Button tile = visit.Find<Button>("Cube");
        Image thumbnail = Avalonia.VisualTree.VisualExtensions.FindDescendantOfType<Image>(tile)!;
        await Screen.Until(() => thumbnail.Source is not null);
        visit.Window.UpdateLayout();
        Assert.True(thumbnail.Photograph().Count(pixel => pixel.R > pixel.B + 50) > 500);
        Assert.Single(Directory.GetFiles(visit.PathOf("thumbnails"), "cube.png", SearchOption.AllDirectories));

        visit.Click("Cube");
        await visit.Settled();
        Assert.Equal("cube", visit.View.Exhibit.Name);
        Assert.True(visit.Shows(visit.View.Exhibit.WallText));
    }

    [AvaloniaFact]
    public async Task Search_ignores_case_and_accents_and_Enter_opens_the_first_find()
    {
        using Visit visit = await Visit.To("cube");
        visit.Type("Search the museum", "strip MOBIUS");
        await visit.Arrived();
        Assert.Equal("moebius-strip", visit.View.Exhibit.Name);

        visit.Type("Search the museum", "qqqq");
        Assert.True(visit.Shows("No exhibit has these words."));
    }

    [AvaloniaFact]
    public async Task A_drag_turns_the_exhibit_and_a_double_click_turns_it_back()
    {
        using Visit visit = await Visit.To("cube", "--viewpoint", "10,0,0", "--up", "0,0,1");
        Picture before = await visit.Settled();

        // Seen from +x, the right is +y. The near side follows the pointer, so the camera goes the other way.
        visit.Drag(visit.Picture.At(0.5), visit.Picture.At(0.7));
        Assert.True(visit.View.Camera.Viewpoint.Y < -1);
        Assert.Equal(10, visit.View.Camera.Viewpoint.Length, 9);
        Assert.False((await visit.Settled()).Matches(before));

        visit.Click(visit.Picture.At(0.2));
        visit.Click(visit.Picture.At(0.2));
        Assert.Equal(visit.View.Exhibit.DefaultCamera, visit.View.Camera);
    }

    [AvaloniaFact]
    public async Task The_wheel_keeps_the_point_under_the_pointer_and_keys_and_the_right_button_pan()
    {
        using Visit visit = await Visit.To("circle-curve", "--window", "-2,2,-2,2");
        Point pointer = visit.Picture.At(0.8, 0.3);
        double X() => double.Parse(visit.Display.PointerText.Split(' ', ',')[2], System.Globalization.CultureInfo.InvariantCulture);
        visit.Window.MouseMove(pointer);
        double x = X();
        Assert.True(visit.Shows(visit.Display.PointerText) && x > 1);

        visit.Window.MouseWheel(pointer, new(0, 2));
        visit.Window.MouseMove(pointer);
        Assert.Equal(4 / 1.44, visit.View.Camera.Window!.Width, 9);
        Assert.Equal(x, X(), 0.006);

        double left = visit.View.Camera.Window.XMin;
        visit.Drag(pointer, pointer + new Point(30, 0), MouseButton.Right);
        Assert.True(visit.View.Camera.Window.XMin < left);
        visit.Press(PhysicalKey.Home);
        Assert.Equal(visit.View.Exhibit.DefaultCamera, visit.View.Camera);
    }

    [AvaloniaFact]
    public async Task A_slider_and_its_field_set_the_radius_of_a_sphere()
    {
        using Visit visit = await Visit.To(
            "--implicit", "x^2 + y^2 + z^2 = a^2", "--set", "searchRadius=4", "--window", "-4,4,-4,4", "--projection", "orthographic");
        async Task<double> Radius() =>
            await visit.Settled() is var picture
                ? Math.Sqrt(picture.Count(pixel => pixel != Color.Black) / Math.PI) * 8 / Math.Min(picture.Width, picture.Height) : 0;
        Assert.Equal(1, await Radius(), 0.03);

        Slider slider = visit.Find<Slider>("a");
        visit.Drag(slider.At(0.5), slider.At(0.8));
        Assert.InRange(visit.ValueOf("a"), 2, 2.5);
        Assert.Equal(visit.ValueOf("a"), await Radius(), 0.03);

        visit.Type("a", "2pi/4");
        Assert.Equal(Math.PI / 2, await Radius(), 0.03);
        Assert.Equal("2pi/4", visit.Find<TextBox>("a").Text);

        visit.Type("a", "1,5");
        Assert.True(visit.Shows("1.5"));
        Assert.Equal(Math.PI / 2, visit.ValueOf("a"));

        visit.Click("Reset");
        Assert.Equal((1, "1"), (visit.ValueOf("a"), visit.Find<TextBox>("a").Text));
    }

    [AvaloniaFact]
    public async Task A_morph_runs_through_the_typed_range_and_can_be_scrubbed()
    {
        using Visit visit = await Visit.To("--curve", "a cos(t); sin(t)");
        visit.Click("Morph range");
        visit.Type("End of the morph of a", "3");
        visit.Type("Frames", "5");
        visit.Find<ComboBox>("Animation").SelectedIndex = 0;
        visit.Find<ComboBox>("Speed").SelectedIndex = 4;
        HashSet<double> seen = [];
        visit.View.Changed += (_, _) => seen.Add(visit.ValueOf("a"));

        visit.Click("Play");
        await Screen.Until(() => seen.Count == 5);
        Assert.Equal([1, 1.5, 2, 2.5, 3], seen.Order());
        Assert.Equal(Looping.Oscillate, visit.Display.Animator!.Looping);

        visit.Click("Pause");
        visit.Click(visit.Find<Slider>("Frame").At(0.99));
        visit.Click(visit.Find<Slider>("Frame").At(0.5));
        Assert.Equal((DisplayStatus.AnimationPaused, 2), (visit.Display.Status, visit.ValueOf("a")));
        await visit.Settled();

        visit.Click("Stop");
        Assert.Equal(1, visit.ValueOf("a"));
    }

    [AvaloniaFact]
    public async Task A_filmstrip_is_kept_and_replayed()
    {
        using Visit visit = await Visit.To("cube");
        visit.Type("Frames", "3");
        visit.Find<ComboBox>("Repeat").SelectedIndex = 0;
        visit.Click("Filmstrip");
        visit.Click("Play");
        await Screen.Until(() => visit.Display.Filmstrip is not null);
        Picture last = visit.Display.Filmstrip!.Frames[2];
        await visit.Settled();

        bool isSeen = false;
        Display display = visit.Display;
        display.PropertyChanged += (_, _) => isSeen |= display.Picture == last;
        visit.Click("Replay the filmstrip");
        await Screen.Until(() => isSeen);
    }

    [AvaloniaFact]
    public async Task The_view_options_change_the_picture()
    {
        using Visit visit = await Visit.To("cube");
        visit.Click("View");
        visit.Type("Background", "navy");
        visit.Type("Viewpoint", "0, 0, 9");
        visit.Type("Up", "0, 1, 0");
        visit.Find<ComboBox>("Colouring").SelectedIndex = 2;
        Picture picture = await visit.Settled();

        // The top face has the normal (0, 0, 1).
        Assert.Equal(new Color(0, 0, 128), picture[0, 0]);
        Assert.True(picture[picture.Width / 2, picture.Height / 2] is { R: 127 or 128, G: 127 or 128, B: 255 });

        visit.Type("Left, right", "2, 1");
        Assert.True(visit.Shows("is empty"));
        Assert.True((await visit.Settled()).Matches(picture));
    }

    [AvaloniaFact]
    public async Task A_light_is_added_edited_and_undone()
    {
        using Visit visit = await Visit.To("cube", "--light", "0,0,-1:white");
        Light[] Lights() => [.. visit.View.Appearance.Lighting.Lights];
        Light first = Assert.Single(Lights());
        visit.Click("View");
        visit.Click(Strings.Get("editLights"));
        visit.Click(Strings.Get("addLight"));
        visit.Type(Strings.Get("lightColor", 2), "red");
        visit.Type(Strings.Get("lightDirection", 2), "1, 0, 0");
        Assert.Equal([first, new(new(1, 0, 0), new(255, 0, 0))], Lights());

        visit.Type(Strings.Get("lightDirection", 2), "0, 0, 0");
        Assert.True(visit.Shows(Strings.Get("noDirection")));
        visit.Press(PhysicalKey.Escape);
        visit.Click(Strings.Get("removeLight"));
        Assert.Equal([first], Lights());

        await visit.Undo();
        Assert.Equal(new Color(255, 0, 0), Lights()[1].Color);
    }

    [AvaloniaFact]
    public async Task Looking_from_an_axis_keeps_the_distance_and_a_range_keeps_the_other()
    {
        using Visit visit = await Visit.To("cube", "--viewpoint", "2,3,6", "--window", "-2,2,-3,3");
        visit.Click("View");
        visit.Click("From z");
        Assert.Equal((new Vector3D(0, 0, 7), Vector3D.UnitY), (visit.View.Camera.Viewpoint, visit.View.Camera.Up));

        visit.Type("Bottom, top", "-1, 4");
        Assert.Equal(new ViewWindow(-2, 2, -1, 4), visit.View.Camera.Window);
    }

    [AvaloniaFact]
    public async Task F11_shows_the_exhibit_alone_and_Escape_brings_back_the_rest()
    {
        using Visit visit = await Visit.To("cube");
        visit.Press(PhysicalKey.F11);
        visit.Window.UpdateLayout();
        Assert.Equal((WindowState.FullScreen, visit.Window.ClientSize), (visit.Window.WindowState, visit.Picture.Bounds.Size));

        visit.Press(PhysicalKey.Escape);
        Assert.Equal(WindowState.Normal, visit.Window.WindowState);
        Assert.True(visit.Shows("New formula"));
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_second_window_follows_the_exhibit_and_perhaps_the_camera(bool sharesCamera)
    {
        using Visit visit = await Visit.To("--implicit", "x^2 + y^2 + z^2 = a");
        visit.Model.NewWindowCommand.Execute(sharesCamera);
        Display second = visit.App.Windows[1].Model.Workspace.Display;
        Assert.Equal(visit.View.Camera, second.View!.Camera);

        visit.Type("Formula", "x^4 + y^4 + z^4 = a");
        await Screen.Until(() => second.Exhibit!.TypedFormula?.Text == "x^4 + y^4 + z^4 = a");
        visit.Drag(visit.Picture.At(0.5), visit.Picture.At(0.7));
        Assert.Same(visit.View.Exhibit, second.Exhibit);
        Assert.Equal(sharesCamera, visit.View.Camera == second.View!.Camera);

        await visit.Model.Browser.Open("cube");
        Assert.NotEqual("cube", second.Exhibit!.Name);
    }

    [AvaloniaFact]
    public async Task Linked_windows_stay_linked_when_the_first_closes_and_share_cameras_only_as_asked()
    {
        using Visit visit = await Visit.To("--implicit", "x^2 + y^2 + z^2 = a");
        visit.Model.NewWindowCommand.Execute(false);
        visit.App.Windows[1].Model.NewWindowCommand.Execute(true);
        visit.Model.NewWindowCommand.Execute(true);
        visit.Window.Close();
        Workspace[] left = [.. visit.App.Windows.Select(window => window.Model.Workspace)];

        visit.Type("Formula", "x^4 + y^4 + z^4 = a");
        await Screen.Until(() => !visit.Model.Editor.HasPendingText);
        visit.Drag(visit.Picture.At(0.5), visit.Picture.At(0.7));
        Assert.Equal(3, left.Length);
        Assert.All(left, workspace => Assert.Same(visit.View.Exhibit, workspace.View!.Exhibit));
        Assert.Equal(left[0].View!.Camera, left[1].View!.Camera);
        Assert.NotEqual(left[0].View!.Camera, left[2].View!.Camera);
    }
}
