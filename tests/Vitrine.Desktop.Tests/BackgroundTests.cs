using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Input;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Desktop.Tests;

/// <summary>The window stays usable while its background jobs are held back, and their results come only afterwards.</summary>
public class BackgroundTests
{
    private const string EmptyRange = "The range of u";

    [AvaloniaFact]
    public async Task The_mesh_dialog_opens_at_once_and_gets_its_formats_later()
    {
        using Visit visit = await Visit.To("--implicit", "x^2 + y^2 + z^2 = 1");
        visit.Jobs.Close();
        visit.Model.ExportMeshCommand.Execute(null);
        Assert.False(visit.Find<Button>("Export…").IsEffectivelyEnabled);
        Assert.True(visit.Find<Button>("Cancel").IsFocused);
        Assert.Empty(visit.Model.Dialog!.Rows);

        visit.Jobs.Open();
        await Screen.Until(() => !visit.Model.Dialog.IsWorking);
        Assert.Equal(["CSV", "GLB", "OBJ", "PLY", "STL"], visit.Find<ComboBox>("Format").Items.Select(item => $"{item}").Order());
        Assert.Equal(Strings.Get("resolution"), visit.Model.Dialog.Rows[1].Title);
        Assert.True(visit.Find<Button>("Export…").IsFocused);
    }

    [AvaloniaFact]
    public async Task A_mesh_dialog_can_be_cancelled_while_it_waits_and_leaves_the_next_dialog_alone()
    {
        using Visit visit = await Visit.To("cube");
        visit.Jobs.Close();
        visit.Model.ExportMeshCommand.Execute(null);
        var cancelled = visit.Model.Dialog!;
        visit.Find<Button>("Cancel");
        visit.Press(PhysicalKey.Escape);
        Assert.Null(visit.Model.Dialog);

        visit.Model.ExportPictureCommand.Execute(null);
        visit.Jobs.Open();
        await Screen.Until(() => !cancelled.IsWorking);
        Assert.Empty(cancelled.Rows);
        Assert.Null(cancelled.Error);
        Assert.True(visit.Find<TextBox>("Width in pixels").IsEffectivelyEnabled);
    }

    [AvaloniaFact]
    public async Task The_mesh_dialog_says_when_there_is_no_geometry()
    {
        using Visit visit = await Visit.To("mandelbrot-set");
        visit.Model.ExportMeshCommand.Execute(null);
        await Screen.Until(() => visit.Shows("no geometry to export"));
        Assert.False(visit.Find<Button>("Export…").IsEffectivelyEnabled);
    }

    // Computing this surface fails, so an error before the jobs run would show that the UI thread had tried it.
    [AvaloniaTheory]
    [InlineData("picture")]
    [InlineData("command")]
    [InlineData("mesh")]
    public async Task Copying_and_exporting_compute_no_geometry_on_the_UI_thread(string what)
    {
        using Visit visit = await Visit.To("--surface", "u; v; u v", "--set", "umin=1", "--set", "umax=0");
        await Screen.Until(() => visit.Display.Message?.Contains(EmptyRange, StringComparison.Ordinal) == true);
        string? Error() => visit.Model.Workspace.Notice.Text ?? visit.Model.Dialog?.Error;
        ICommand command = what switch
        {
            "picture" => visit.Model.Files.CopyPictureCommand,
            "command" => visit.Model.Files.CopyCommandCommand,
            _ => visit.Model.ExportMeshCommand,
        };

        visit.Jobs.Close();
        command.Execute(null);
        Assert.Null(Error());
        Assert.Equal(1, visit.Jobs.HeldCount);

        visit.Jobs.Open();
        await Screen.Until(() => Error() is not null);
        Assert.Contains(EmptyRange, Error());
    }

    [AvaloniaFact]
    public async Task A_picture_copied_before_it_is_on_screen_has_the_values_of_that_moment()
    {
        using Visit visit = await Visit.To(
            "--implicit", "x^2 + y^2 + z^2 = a^2", "--set", "searchRadius=4", "--window", "-4,4,-4,4", "--projection", "orthographic");
        await visit.Settled();
        visit.Jobs.Close();
        visit.View.Exhibit.Parameters["a"].Text = "2";
        Task copying = visit.Model.Files.CopyPictureCommand.ExecuteAsync(null);
        visit.Type("a", "3");
        await visit.Settled();
        Assert.Null(visit.Services.Copied);

        visit.Jobs.Open();
        await copying;
        Picture copied = Assert.IsType<Picture>(visit.Services.Copied);
        double radius = Math.Sqrt(copied.Count(pixel => pixel != Color.Black) / Math.PI) * 8 / Math.Min(copied.Width, copied.Height);
        Assert.Equal(2, radius, 0.03);
    }

    [AvaloniaFact]
    public async Task Undo_waits_for_its_view_without_holding_up_the_window()
    {
        using Visit visit = await Visit.To("--curve", "a cos(t); sin(t)");
        visit.Type("a", "2");
        visit.Jobs.Close();
        Task undoing = visit.Undo();
        visit.Click("View");
        Assert.True(visit.Model.ShowsViewPanel && visit.Model.Workspace.IsLoading);
        Assert.Equal(2, visit.ValueOf("a"));

        visit.Jobs.Open();
        await undoing;
        Assert.Equal(1, visit.ValueOf("a"));
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_view_that_is_given_up_while_it_is_made_is_never_described(bool isGivenUp)
    {
        using Visit visit = await Visit.To("cube");
        using ManualResetEventSlim started = new(), finish = new();
        WatchedExhibit exhibit = new();
        Task<bool> opening = visit.Model.Workspace.Open(() =>
        {
            started.Set();
            finish.Wait();
            return new(exhibit.CreateView());
        });
        await Screen.Until(() => started.IsSet);
        if (isGivenUp)
            visit.Model.Workspace.CancelLoading();

        finish.Set();
        Assert.Equal(!isGivenUp, await opening);
        Assert.Equal(!isGivenUp, exhibit.WasDescribed);
    }

    private sealed class WatchedExhibit : Exhibit
    {
        public bool WasDescribed { get; private set; }

        protected override IEnumerable<Primitive> Describe(SceneContext context)
        {
            WasDescribed = true;
            return [];
        }
    }
}
