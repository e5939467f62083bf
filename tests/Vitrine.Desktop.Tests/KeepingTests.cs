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
        using Visit visit = await Visit.To("--implicit", "x^2 + y^2 + z^2 = a");
        (string?, string?, Camera) State() =>
            (visit.View.Exhibit.TypedFormula?.Text, visit.View.Exhibit.Parameters.Find("a")?.Text, visit.View.Camera);
        List<(string?, string?, Camera)> states = [State()];
        visit.Type("a", "1/2");
        states.Add(State());
        visit.Drag(visit.Picture.At(0.5), visit.Picture.At(0.7, 0.6));
        states.Add(State());
        visit.Type("Formula", "x^4 + y^4 + z^4 = a");
        await Screen.Until(() => !visit.Model.Editor.HasPendingText);
        states.Add(State());
        await visit.Model.Browser.Open("cube");
        states.Add(State());
        Assert.Distinct(states);

        foreach (var state in states[..^1].AsEnumerable().Reverse())
        {
            await visit.Undo();
            Assert.Equal(state, State());
        }

        Assert.False(visit.Find<Button>("Undo").IsEffectivelyEnabled);
        Assert.Equal("x^2 + y^2 + z^2 = a", visit.Find<TextBox>("Formula").Text);
        foreach (var state in states[1..])
        {
            await visit.Undo(back: false);
            Assert.Equal(state, State());
        }

        // Faster than the exhibits can be made.
        await Task.WhenAll(visit.Undo(), visit.Undo(), visit.Undo());
        Assert.Equal(states[1], State());
        visit.Type("a", "3/4");
        await visit.Undo(back: false);
        Assert.Equal(0.75, visit.ValueOf("a"));
    }

    [AvaloniaFact]
    public async Task A_folder_left_by_version_1_opens_with_its_work_and_its_window()
    {
        using Visit visit = new();
        Directory.CreateDirectory(visit.PathOf("autosave"));
        foreach (string name in new[] { "preferences.json", "autosave/window-1.vitrine" })
            File.Copy(Path.Combine(AppContext.BaseDirectory, "Fixtures", "version-1", name), visit.PathOf(name));

        await visit.Start();
        Assert.Equal("a cos(u); sin(u); v/2", visit.Find<TextBox>("Formula").Text);
        Assert.Equal("3/2", visit.Find<TextBox>("a").Text);
        Assert.Equal([1360, 860], Preferences.Load(new(visit.Folder), out _).WindowSize!);
    }

    [AvaloniaFact]
    public async Task Saved_work_reopens_with_the_same_picture_and_is_listed_as_recent()
    {
        using Visit visit = await Visit.To("--surface", "a cos(u); sin(u); v/2");
        visit.Type("a", "pi/2");
        visit.Drag(visit.Picture.At(0.5), visit.Picture.At(0.4, 0.7));
        Picture saved = await visit.Settled();
        visit.Services.Answer = visit.PathOf("my tube");
        await visit.Model.Files.SaveCommand.ExecuteAsync(null);

        await visit.Model.Browser.Open("cube");
        visit.Services.Answer = visit.PathOf("my tube.vitrine");
        await visit.Model.Files.OpenCommand.ExecuteAsync(null);
        Assert.True((await visit.Settled()).Matches(saved));
        Assert.Equal("pi/2", visit.Find<TextBox>("a").Text);
        Assert.StartsWith("my tube.vitrine", visit.Window.Title);
        Assert.Equal([visit.Services.Answer], Preferences.Load(new(visit.Folder), out _).RecentFiles!);
    }

    [AvaloniaFact]
    public async Task All_views_of_a_file_survive_undo_and_saving()
    {
        using Visit visit = await Visit.To("cube");
        Exhibit exhibit = Galleries.Catalog.Create("octahedron");
        exhibit.CreateView();
        exhibit.CreateView().Appearance = new() { Background = Color.FromRgb(0x123456) };
        SettingsFile.Save(exhibit, visit.PathOf("two.vitrine"));

        await visit.Model.Files.OpenPath(visit.PathOf("two.vitrine"));
        visit.Drag(visit.Picture.At(0.5), visit.Picture.At(0.7));
        await visit.Undo();
        visit.Click("View");
        visit.Click("View 2");
        Assert.Equal(Color.FromRgb(0x123456), (await visit.Settled())[0, 0]);
        await visit.Model.Files.SaveCommand.ExecuteAsync(null);
        Assert.Equal(2, SettingsFile.Open(visit.PathOf("two.vitrine")).Views.Count);
    }

    [AvaloniaTheory]
    [InlineData("<exhibit-info", "damaged")]
    [InlineData(null, "bad.vitrine")]
    public async Task A_bad_file_is_a_message_and_the_work_stays(string? content, string cause)
    {
        using Visit visit = await Visit.To("cube");
        View before = visit.View;
        if (content is not null)
            File.WriteAllText(visit.PathOf("bad.vitrine"), content);
        await visit.Model.Files.OpenPath(visit.PathOf("bad.vitrine"));
        Assert.True(visit.Shows(cause));
        Assert.Same(before, visit.View);
    }

    [AvaloniaFact]
    public async Task Work_is_on_disk_without_a_quit_and_comes_back_at_the_next_start()
    {
        using Visit visit = await Visit.To("--curve", "a cos(t); sin(t)");
        string autosave = visit.PathOf("autosave", "window-1.vitrine");
        visit.Type("a", "2");
        await Screen.Until(() => File.Exists(autosave) && SettingsFile.Open(autosave).Exhibit.Parameters["a"].Text == "2");

        visit.Type("a", "3");
        await visit.Start();
        Assert.Equal(3, visit.ValueOf("a"));

        await visit.Start("cube");
        await visit.Model.Files.ReopenClosedCommand.ExecuteAsync(null);
        Assert.Equal(3, visit.ValueOf("a"));
    }

    [AvaloniaFact]
    public async Task Windows_that_were_open_at_a_quit_come_back_and_closed_ones_do_not()
    {
        using Visit visit = await Visit.To("cube");
        visit.Press(PhysicalKey.N, OperatingSystem.IsMacOS() ? RawInputModifiers.Meta : RawInputModifiers.Control);
        Assert.SkipWhen(OperatingSystem.IsMacOS(), "The system's menu bar takes the shortcuts.");
        await visit.App.Windows[1].Model.Browser.Open("octahedron");
        await visit.Start();
        Assert.Equal(["cube", "octahedron"], visit.App.Windows.Select(window => window.Model.Workspace.View!.Exhibit.Name));

        visit.Window.Close();
        await visit.Start();
        Assert.Equal("octahedron", Assert.Single(visit.App.Windows).Model.Workspace.View!.Exhibit.Name);
    }

    [AvaloniaTheory]
    [InlineData("preferences.json", "{ \"theme\": ")]
    [InlineData("preferences.json", "null")]
    [InlineData("autosave/window-1.vitrine", "\0\0\0")]
    public async Task A_damaged_file_of_the_app_is_set_aside(string name, string content)
    {
        using Visit visit = await Visit.To("cube");
        visit.Quit();
        File.WriteAllText(visit.PathOf(name), content);
        await visit.Start();
        Assert.True(visit.Shows("set aside"));
        Assert.Equal(content, File.ReadAllText(visit.PathOf(name + ".damaged-1")));
    }

    [AvaloniaFact]
    public async Task A_folder_that_cannot_be_written_is_a_message()
    {
        using Visit visit = new();
        File.WriteAllText(visit.PathOf("autosave"), "");
        await visit.Start("cube");
        await Screen.Until(() => visit.Shows("cannot be autosaved"));
    }
}
