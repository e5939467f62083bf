using Avalonia.Controls;
using Avalonia.Input;
using Vitrine.App.Desktop.Storage;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Desktop.Tests;

public class KeepingTests
{
    [AvaloniaFact]
    public async Task Undo_and_redo_cover_parameters_camera_formulas_and_the_choice_of_exhibit()
    {
        using AppDriver app = await AppDriver.Open("--implicit", "x^2 + y^2 + z^2 = a");
        (string?, string?, Camera) State() =>
            (app.View.Exhibit.TypedFormula?.Text, app.View.Exhibit.Parameters.Find("a")?.Text, app.View.Camera);
        List<(string?, string?, Camera)> states = [State()];
        app.Type("a", "1/2");
        states.Add(State());
        app.Drag(app.Picture.At(0.5), app.Picture.At(0.7, 0.6));
        states.Add(State());
        app.Type("Formula", "x^4 + y^4 + z^4 = a");
        await Screen.Until(() => !app.Model.Editor.HasPendingText);
        states.Add(State());
        await app.Model.Browser.Open("cube");
        states.Add(State());
        Assert.Distinct(states);

        foreach (var state in states[..^1].AsEnumerable().Reverse())
        {
            await app.Undo();
            Assert.Equal(state, State());
        }

        Assert.False(app.Find<Button>("Undo").IsEffectivelyEnabled);
        Assert.Equal("x^2 + y^2 + z^2 = a", app.Find<TextBox>("Formula").Text);
        foreach (var state in states[1..])
        {
            await app.Undo(back: false);
            Assert.Equal(state, State());
        }

        // Faster than the exhibits can be made.
        await Task.WhenAll(app.Undo(), app.Undo(), app.Undo());
        Assert.Equal(states[1], State());
        app.Type("a", "3/4");
        await app.Undo(back: false);
        Assert.Equal(0.75, app.ValueOf("a"));
    }

    [AvaloniaFact]
    public async Task A_folder_left_by_version_1_opens_with_its_work_and_its_window()
    {
        using AppDriver app = new();
        Directory.CreateDirectory(app.PathOf("autosave"));
        foreach (string name in new[] { "preferences.json", "autosave/window-1.vitrine" })
            File.Copy(Path.Combine(AppContext.BaseDirectory, "Fixtures", "version-1", name), app.PathOf(name));

        await app.Start();
        Assert.Equal("a cos(u); sin(u); v/2", app.Find<TextBox>("Formula").Text);
        Assert.Equal("3/2", app.Find<TextBox>("a").Text);
        Assert.Equal([1360, 860], Preferences.Load(new(app.Folder), out _).WindowSize!);
    }

    [AvaloniaFact]
    public async Task Saved_work_reopens_with_the_same_picture_and_is_listed_as_recent()
    {
        using AppDriver app = await AppDriver.Open("--surface", "a cos(u); sin(u); v/2");
        app.Type("a", "pi/2");
        app.Drag(app.Picture.At(0.5), app.Picture.At(0.4, 0.7));
        Picture saved = await app.Settled();
        app.Services.Answer = app.PathOf("my tube");
        await app.Model.Files.SaveCommand.ExecuteAsync(null);

        await app.Model.Browser.Open("cube");
        app.Services.Answer = app.PathOf("my tube.vitrine");
        await app.Model.Files.OpenCommand.ExecuteAsync(null);
        Assert.True((await app.Settled()).Matches(saved));
        Assert.Equal("pi/2", app.Find<TextBox>("a").Text);
        Assert.StartsWith("my tube.vitrine", app.Window.Title);
        Assert.Equal([app.Services.Answer], Preferences.Load(new(app.Folder), out _).RecentFiles!);
    }

    [AvaloniaFact]
    public async Task All_views_of_a_file_survive_undo_and_saving()
    {
        using AppDriver app = await AppDriver.Open("cube");
        Exhibit exhibit = Galleries.Catalog.Create("octahedron");
        exhibit.CreateView();
        exhibit.CreateView().Appearance = new() { Background = Color.FromRgb(0x123456) };
        SettingsFile.Save(exhibit, app.PathOf("two.vitrine"));

        await app.Model.Files.OpenPath(app.PathOf("two.vitrine"));
        app.Drag(app.Picture.At(0.5), app.Picture.At(0.7));
        await app.Undo();
        app.Click("View");
        app.Click("View 2");
        Assert.Equal(Color.FromRgb(0x123456), (await app.Settled())[0, 0]);
        await app.Model.Files.SaveCommand.ExecuteAsync(null);
        Assert.Equal(2, SettingsFile.Open(app.PathOf("two.vitrine")).Views.Count);
    }

    [AvaloniaTheory]
    [InlineData("<exhibit-info", "damaged")]
    [InlineData(null, "bad.vitrine")]
    public async Task A_bad_file_is_a_message_and_the_work_stays(string? content, string cause)
    {
        using AppDriver app = await AppDriver.Open("cube");
        View before = app.View;
        if (content is not null)
            File.WriteAllText(app.PathOf("bad.vitrine"), content);
        await app.Model.Files.OpenPath(app.PathOf("bad.vitrine"));
        Assert.True(app.Shows(cause));
        Assert.Same(before, app.View);
    }

    [AvaloniaFact]
    public async Task Work_is_on_disk_without_a_quit_and_comes_back_at_the_next_start()
    {
        using AppDriver app = await AppDriver.Open("--curve", "a cos(t); sin(t)");
        string autosave = app.PathOf("autosave", "window-1.vitrine");
        app.Type("a", "2");
        await Screen.Until(() => File.Exists(autosave) && SettingsFile.Open(autosave).Exhibit.Parameters["a"].Text == "2");

        app.Type("a", "3");
        await app.Start();
        Assert.Equal(3, app.ValueOf("a"));

        await app.Start("cube");
        await app.Model.Files.ReopenClosedCommand.ExecuteAsync(null);
        Assert.Equal(3, app.ValueOf("a"));
    }

    [AvaloniaFact]
    public async Task Windows_that_were_open_at_a_quit_come_back_and_closed_ones_do_not()
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Press(PhysicalKey.N, OperatingSystem.IsMacOS() ? RawInputModifiers.Meta : RawInputModifiers.Control);
        Assert.SkipWhen(OperatingSystem.IsMacOS(), "The system's menu bar takes the shortcuts.");
        await app.Desktop.Windows[1].Model.Browser.Open("octahedron");
        await app.Start();
        Assert.Equal(["cube", "octahedron"], app.Desktop.Windows.Select(window => window.Model.Workspace.View!.Exhibit.Name));

        app.Window.Close();
        await app.Start();
        Assert.Equal("octahedron", Assert.Single(app.Desktop.Windows).Model.Workspace.View!.Exhibit.Name);
    }

    [AvaloniaTheory]
    [InlineData("preferences.json", "{ \"theme\": ")]
    [InlineData("preferences.json", "null")]
    [InlineData("autosave/window-1.vitrine", "\0\0\0")]
    public async Task A_damaged_file_of_the_app_is_set_aside(string name, string content)
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Quit();
        File.WriteAllText(app.PathOf(name), content);
        await app.Start();
        Assert.True(app.Shows("set aside"));
        Assert.Equal(content, File.ReadAllText(app.PathOf(name + ".damaged-1")));
    }

    [AvaloniaFact]
    public async Task A_folder_that_cannot_be_written_is_a_message()
    {
        using AppDriver app = new();
        File.WriteAllText(app.PathOf("autosave"), "");
        await app.Start("cube");
        await Screen.Until(() => app.Shows("cannot be autosaved"));
    }
}
