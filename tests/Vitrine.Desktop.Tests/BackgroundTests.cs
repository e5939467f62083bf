using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Input;
using Vitrine.App.Cli.Verbs;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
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
        using AppDriver app = await AppDriver.Open("--implicit", "x^2 + y^2 + z^2 = 1");
        app.Jobs.Close();
        app.Model.ExportMeshCommand.Execute(null);
        Assert.False(app.Find<Button>("Export…").IsEffectivelyEnabled);
        Assert.True(app.Find<Button>("Cancel").IsFocused);
        Assert.Empty(app.Model.Dialog!.Rows);

        app.Jobs.Open();
        await Screen.Until(() => !app.Model.Dialog.IsWorking);
        Assert.Equal(["CSV", "GLB", "OBJ", "PLY", "STL"], app.Find<ComboBox>("Format").Items.Select(item => $"{item}").Order());
        Assert.Equal(Strings.Get("resolution"), app.Model.Dialog.Rows[1].Title);
        Assert.True(app.Find<Button>("Export…").IsFocused);
    }

    [AvaloniaFact]
    public async Task A_mesh_dialog_can_be_cancelled_while_it_waits_and_leaves_the_next_dialog_alone()
    {
        using AppDriver app = await AppDriver.Open("cube");
        app.Jobs.Close();
        app.Model.ExportMeshCommand.Execute(null);
        var cancelled = app.Model.Dialog!;
        app.Find<Button>("Cancel");
        app.Press(PhysicalKey.Escape);
        Assert.Null(app.Model.Dialog);

        app.Model.ExportPictureCommand.Execute(null);
        app.Jobs.Open();
        await Screen.Until(() => !cancelled.IsWorking);
        Assert.Empty(cancelled.Rows);
        Assert.Null(cancelled.Error);
        Assert.True(app.Find<TextBox>("Width in pixels").IsEffectivelyEnabled);
    }

    [AvaloniaFact]
    public async Task The_mesh_dialog_says_when_there_is_no_geometry()
    {
        using AppDriver app = await AppDriver.Open("mandelbrot-set");
        app.Model.ExportMeshCommand.Execute(null);
        await Screen.Until(() => app.Shows("no geometry to export"));
        Assert.False(app.Find<Button>("Export…").IsEffectivelyEnabled);
    }

    // Computing this surface fails, so an error before the jobs run would show that the UI thread had tried it.
    [AvaloniaTheory]
    [InlineData("picture")]
    [InlineData("command")]
    [InlineData("mesh")]
    public async Task Copying_and_exporting_compute_no_geometry_on_the_UI_thread(string what)
    {
        using AppDriver app = await AppDriver.Open("--surface", "u; v; u v", "--set", "umin=1", "--set", "umax=0");
        await Screen.Until(() => app.Display.Message?.Contains(EmptyRange, StringComparison.Ordinal) == true);
        string? Error() => app.Model.Workspace.Notice.Text ?? app.Model.Dialog?.Error;
        ICommand command = what switch
        {
            "picture" => app.Model.Files.CopyPictureCommand,
            "command" => app.Model.Files.CopyCommandCommand,
            _ => app.Model.ExportMeshCommand,
        };

        app.Jobs.Close();
        command.Execute(null);
        Assert.Null(Error());
        Assert.Equal(1, app.Jobs.HeldCount);

        app.Jobs.Open();
        await Screen.Until(() => Error() is not null);
        Assert.Contains(EmptyRange, Error());
    }

    [AvaloniaFact]
    public async Task A_picture_copied_before_it_is_on_screen_has_the_values_of_that_moment()
    {
        using AppDriver app = await AppDriver.Open(
            "--implicit", "x^2 + y^2 + z^2 = a^2", "--set", "searchRadius=4", "--window", "-4,4,-4,4", "--projection", "orthographic");
        await app.Settled();
        app.Jobs.Close();
        app.View.Exhibit.Parameters["a"].Text = "2";
        Task copying = app.Model.Files.CopyPictureCommand.ExecuteAsync(null);
        app.Type("a", "3");
        await app.Settled();
        Assert.Null(app.Services.Copied);

        app.Jobs.Open();
        await copying;
        Picture copied = Assert.IsType<Picture>(app.Services.Copied);
        double radius = Math.Sqrt(copied.Count(pixel => pixel != Color.Black) / Math.PI) * 8 / Math.Min(copied.Width, copied.Height);
        Assert.Equal(2, radius, 0.03);
    }

    [AvaloniaFact]
    public async Task Undo_waits_for_its_view_without_holding_up_the_window()
    {
        using AppDriver app = await AppDriver.Open("--curve", "a cos(t); sin(t)");
        app.Type("a", "2");
        app.Jobs.Close();
        Task undoing = app.Undo();
        app.Click("View");
        Assert.True(app.Model.ShowsViewPanel && app.Model.Workspace.IsLoading);
        Assert.Equal(2, app.ValueOf("a"));

        app.Jobs.Open();
        await undoing;
        Assert.Equal(1, app.ValueOf("a"));
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_view_that_is_given_up_while_it_is_made_is_never_described(bool isGivenUp)
    {
        using AppDriver app = await AppDriver.Open("cube");
        using ManualResetEventSlim started = new(), finish = new();
        WatchedExhibit exhibit = new();
        Task<bool> opening = app.Model.Workspace.Open(_ =>
        {
            started.Set();
            finish.Wait(CancellationToken.None);
            return new(exhibit.CreateView());
        });
        await Screen.Until(() => started.IsSet);
        if (isGivenUp)
            app.Model.Workspace.CancelLoading();

        finish.Set();
        Assert.Equal(!isGivenUp, await opening);
        Assert.Equal(!isGivenUp, exhibit.WasDescribed);
    }

    [AvaloniaFact]
    public async Task Opening_another_view_stops_the_geometry_of_the_first()
    {
        using AppDriver app = await AppDriver.Open("cube");
        EndlessExhibit endless = new();
        Task<bool> first = app.Model.Workspace.Open(cancellation => new(endless.OpenView(cancellation: cancellation)));
        await Screen.Until(() => endless.HasStarted);

        Assert.True(await app.Model.Browser.Open("octahedron"));
        await Screen.Until(() => first.IsCompleted);
        Assert.False(await first);
        Assert.Null(app.Model.Workspace.Notice.Text);
    }

    [AvaloniaTheory]
    [InlineData(2, true)]
    [InlineData(-1, false)]
    public void A_view_is_fitted_before_it_reaches_a_window_unless_it_shows_nothing(int level, bool isFitted)
    {
        View view = OpenVerb.Read(["--implicit", $"x^2 + y^2 + z^2 = {level}"]);
        Assert.Null(view.Camera.Window);
        new LoadedView(view).WithGeometry(300, 200, CancellationToken.None);
        Assert.Equal(isFitted, view.Camera.Window is not null);
    }

    /// <summary>Its geometry is never done, so only a cancellation ends the work.</summary>
    private sealed class EndlessExhibit : Exhibit
    {
        private volatile bool hasStarted;

        public bool HasStarted => hasStarted;

        protected override IEnumerable<Primitive> Describe(SceneContext context) => context.Defer(cancellation =>
        {
            hasStarted = true;
            cancellation.WaitHandle.WaitOne();
            throw new OperationCanceledException(cancellation);
        });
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
