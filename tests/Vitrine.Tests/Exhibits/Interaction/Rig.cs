using Microsoft.Extensions.Time.Testing;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits.Interaction;

/// <summary>A display whose clock, thread and background work all move only when a test says so.</summary>
internal sealed class Rig : SynchronizationContext, IDisposable
{
    private readonly Queue<Action> posted = [], background = [];

    public Rig(int width = 100, int height = 100)
    {
        Display = new(new(Time, this), background.Enqueue);
        Display.PropertyChanged += (_, change) =>
        {
            if (change.PropertyName == nameof(Display.Status))
                Statuses.Add(Display.Status);
            else if (change.PropertyName == nameof(Display.Picture) && Display.Picture is { } picture)
                Pictures.Add(picture);
        };
        Display.Resize(width, height);
    }

    public FakeTimeProvider Time { get; } = new();

    public Display Display { get; }

    public List<DisplayStatus> Statuses { get; } = [];

    public List<Picture> Pictures { get; } = [];

    public int Renders { get; private set; }

    public int WaitingRenders => background.Count;

    public int Posts { get; private set; }

    public override void Post(SendOrPostCallback d, object? state)
    {
        Posts++;
        posted.Enqueue(() => d(state));
    }

    /// <summary>Runs what waits for the model's thread, but no drawing.</summary>
    public void RunPosted()
    {
        while (posted.TryDequeue(out Action? work))
            work();
    }

    /// <summary>Lets time pass while no drawing finishes.</summary>
    public void Stall(double milliseconds)
    {
        RunPosted();
        Time.Advance(TimeSpan.FromMilliseconds(milliseconds));
        RunPosted();
    }

    /// <summary>Finishes the drawing that is under way, but none that follows from it.</summary>
    public void FinishRenders()
    {
        RunPosted();
        for (; background.TryDequeue(out Action? work); Renders++)
            work();

        RunPosted();
    }

    /// <summary>Lets time pass on a machine that draws in no time.</summary>
    public void Pass(int milliseconds = 0)
    {
        for (int left = milliseconds; ; left--)
        {
            do
                FinishRenders();
            while (background.Count > 0);

            if (left == 0)
                return;

            Time.Advance(TimeSpan.FromMilliseconds(1));
        }
    }

    /// <summary>Opens an exhibit and waits for its full picture.</summary>
    public View Open(Exhibit exhibit)
    {
        View view = Display.Open(exhibit, playsOpening: false);
        Pass(200);
        Pictures.Clear();
        Statuses.Clear();
        return view;
    }

    public Animator Play(string name) => Display.Play(Display.View!.Animations.Single(animation => animation.Name == name));

    public void Use(string name) => Display.Use(Display.View!.MouseTools.Single(tool => tool.Name == name));

    public void Drag(double x0, double y0, double x1, double y1, PointerButton button = PointerButton.Left, HeldKeys keys = HeldKeys.None)
    {
        Display.PointerDown(x0, y0, button, keys);
        Display.PointerMove(x1, y1);
        Display.PointerUp(x1, y1, button);
    }

    public void Click(double x, double y) => Drag(x, y, x, y);

    public void AssertShows(View view)
    {
        Assert.False(Display.IsDraft);
        Picture expected = view.Render(Display.Width, Display.Height, cancellation: TestContext.Current.CancellationToken);
        Assert.True(expected.Pixels.SequenceEqual(Display.Picture!.Pixels), "The display does not show the view's full picture.");
    }

    public void Dispose() => Display.Dispose();
}

/// <summary>A stroke from the origin to (a, 1), which cannot be drawn for a = 13 and is absent for a = 14.</summary>
internal sealed class Stroke : Exhibit
{
    public Stroke(bool isInSpace = false)
    {
        Parameters.Add(A);
        Title = "A stroke";
        MorphSteps = 4;
        DefaultCamera = isInSpace ? new() { Projection = Projection.Orthographic } : DefaultCamera;
    }

    public RealParameter A { get; } = new("a", "1+1") { Morph = new("0", "4"), Maximum = 100 };

    public List<MouseTool> Tools { get; } = [];

    public int Descriptions { get; private set; }

    protected internal override IEnumerable<MouseTool> GetMouseTools(View view) => Tools;

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Descriptions++;
        return A.Value == 13 ? throw new InputException("Thirteen is unlucky.")
            : A.Value == 14 ? []
            : [new Polyline([default, new Vector3D(A.Value, 1, 0)]) { Width = 4 }];
    }
}
