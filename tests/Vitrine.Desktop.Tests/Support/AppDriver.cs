using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Vitrine.App.Cli.Verbs;
using Vitrine.App.Desktop;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.App.Desktop.Views;
using Vitrine.Controls;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Rendering;

namespace Vitrine.Desktop.Tests.Support;

/// <summary>A run of the app at 1024 × 640 with a folder of its own, with ways to give it input and read its window.</summary>
internal sealed class AppDriver : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("vitrine-").FullName;

    /// <summary>Shared unless set, so that not every test draws the galleries' covers.</summary>
    public string Thumbnails { get; set; } = Path.Combine(AppContext.BaseDirectory, "thumbnails");

    public ScriptedServices Services { get; } = new();

    /// <summary>Runs the app's background jobs, and can hold them back.</summary>
    public GatedScheduler Jobs { get; } = new();

    public DesktopApp Desktop { get; private set; } = null!;

    public MainWindow Window => Desktop.Windows[0];

    public MainViewModel Model => Window.Model;

    public Display Display => Model.Workspace.Display;

    public View View => Display.View!;

    public DisplayControl Picture => Window.FindDescendantOfType<DisplayControl>()!;

    /// <summary>Starts as <c>vitrine open</c> with these words would.</summary>
    public static async Task<AppDriver> Open(params string[] source)
    {
        AppDriver app = new();
        File.WriteAllText(app.PathOf("preferences.json"), """{ "windowSize": [1024, 640] }""");
        await app.Start(source);
        return app;
    }

    public static string? NameOf(Control control) => ControlAutomationPeer.CreatePeerForElement(control).GetName();

    public string PathOf(params string[] names) => Path.Combine([Folder, .. names]);

    public async Task Start(params string[] source)
    {
        Quit();
        Desktop = new(new(Folder) { Thumbnails = Thumbnails }) { ServicesFor = _ => Services, Jobs = new(Jobs) };
        Desktop.Start(Desktop.PrepareWindows(source.Length > 0 ? new(OpenVerb.Read(source)) : null));
        Display.HasInertia = false;
        await Loaded();
    }

    public Task Loaded() =>
        Screen.Until(() => Desktop.Windows.All(window => window.Model.Workspace is { IsLoading: false, View: not null }));

    /// <summary>Waits until the screen has the very pixels that the library draws for the view.</summary>
    public async Task<Picture> Settled()
    {
        await Loaded();
        Model.Workspace.EndOpening();
        Window.UpdateLayout();
        Picture expected = View.Render(Display.Width, Display.Height);
        await Screen.Until(() => Display.Picture is { } shown && shown.Matches(expected));
        Model.Workspace.Notice.Dismiss();
        Assert.True(Picture.Screenshot().Matches(expected));
        return expected;
    }

    /// <summary>A visible control, by the name that a screen reader gives it.</summary>
    public T Find<T>(string name)
        where T : Control
    {
        Dispatcher.UIThread.RunJobs();
        Window.UpdateLayout();
        T found = Window.GetVisualDescendants().OfType<T>().First(control => control.IsEffectivelyVisible && NameOf(control) == name);
        found.BringIntoView();
        Window.UpdateLayout();
        return found;
    }

    public void Click(string button) => Click(Find<Button>(button).At());

    public void Click(Point place)
    {
        Window.MouseDown(place, MouseButton.Left);
        Window.MouseUp(place, MouseButton.Left);
    }

    public void Drag(Point from, Point to, MouseButton button = MouseButton.Left)
    {
        Window.MouseDown(from, button);
        Window.MouseMove((from + to) / 2);
        Window.MouseMove(to);
        Window.MouseUp(to, button);
    }

    public void Press(PhysicalKey key, RawInputModifiers held = RawInputModifiers.None)
    {
        Window.KeyPressQwerty(key, held);
        Window.KeyReleaseQwerty(key, held);
    }

    /// <summary>Replaces the text of a field, and presses Enter.</summary>
    public void Type(string field, string text)
    {
        TextBox box = Find<TextBox>(field);
        box.Focus();
        box.SelectAll();
        Window.KeyTextInput(text);
        Press(PhysicalKey.Enter);
    }

    public async Task Undo(bool back = true)
    {
        await (back ? Model.UndoCommand : Model.RedoCommand).ExecuteAsync(null);
        Dispatcher.UIThread.RunJobs();
    }

    public double ValueOf(string parameter) => ((RealParameter)View.Exhibit.Parameters[parameter]).Value;

    public bool Shows(string text) =>
        Window.GetVisualDescendants().OfType<TextBlock>()
            .Any(block => block.IsEffectivelyVisible && block.Text?.Contains(text, StringComparison.Ordinal) == true);

    public void Quit()
    {
        Desktop?.Quit();
        Desktop?.Dispose();
    }

    public void Dispose()
    {
        Quit();

        // A thumbnail may still be on its way into the folder.
        AppFolder.Try(() => Directory.Delete(Folder, recursive: true));
    }
}
