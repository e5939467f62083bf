using System.ComponentModel;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction.Drawing;
using Vitrine.Exhibits.Interaction.Input;
using Vitrine.Rendering;
using Rectangle = System.Drawing.Rectangle;
using Size = System.Drawing.Size;

namespace Vitrine.Exhibits.Interaction;

/// <summary>
/// A live picture of a view, with its animations and mouse tasks, for any toolkit. A control tells it the size and the input, in
/// device pixels, and shows <see cref="Picture"/>. Use it on the thread that owns the exhibit; it raises its events there and draws
/// on the thread pool. <see cref="PropertyChanged"/> tells of every property that can change by itself.
/// </summary>
public sealed class Display : INotifyPropertyChanged, IDisposable
{
    private const double ZoomPerNotch = 1.2;

    // Each part uses only those above it. What concerns several of them, such as a new view, is done in this class.
    private readonly DisplayNotifier notifier;
    private readonly DisplayPanes panes = new();
    private readonly PictureUpdater pictures;
    private readonly AnimationPlayer player;
    private readonly MouseTaskSet tasks;
    private readonly InputRouter input;
    private readonly StatusTracker status;

    private View? knownAuxiliary;
    private bool ownsView, isDisposed;

    /// <summary>Creates an empty display with no size.</summary>
    /// <param name="time">The clock; the system's unless given.</param>
    /// <param name="context">Runs work on the thread that owns the exhibit; the current one unless given.</param>
    /// <exception cref="InvalidOperationException">There is no context.</exception>
    public Display(TimeProvider? time = null, SynchronizationContext? context = null)
        : this(new Clock(time, context), work => Task.Run(work))
    {
    }

    internal Display(Clock clock, Action<Action> runInBackground)
    {
        notifier = new(name => PropertyChanged?.Invoke(this, new(name)), Refresh);
        pictures = new(panes, notifier, clock, runInBackground);
        player = new(panes, pictures, notifier, clock, () => IsInteracting);
        tasks = new(panes, notifier);
        input = new(panes, tasks, player, notifier, (pane, position) => new(this, pane, position, clock.Now));
        status = new(panes, pictures, player, tasks, input, notifier);
        pictures.Failed += OnDrawingFailed;
        Refresh();
    }

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>The main view, or null.</summary>
    public View? View => panes.Main;

    /// <summary>The main view's exhibit, or null.</summary>
    public Exhibit? Exhibit => View?.Exhibit;

    /// <summary>The view beside the main one, or null. A view may bring its own, as a map does its domain.</summary>
    public View? AuxiliaryView => panes.Auxiliary;

    /// <summary>The panels round the picture, and the status bar.</summary>
    public DisplayLayout Layout { get; } = new();

    /// <summary>The width in device pixels.</summary>
    public int Width => panes.Width;

    /// <summary>The height in device pixels.</summary>
    public int Height => panes.Height;

    /// <summary>Whether a change of size ends an animation and is drawn fast. Installing a view sets it to true.</summary>
    public bool StopsAnimationsOnResize { get; set; } = true;

    /// <summary>What to show, stretched over the whole display, since it may have fewer pixels; or null. Its pixels never change.</summary>
    public Picture? Picture => pictures.Picture;

    /// <summary>Whether <see cref="Picture"/> was drawn fast.</summary>
    public bool IsDraft => pictures.IsDraft;

    /// <summary>Why the exhibit cannot be drawn or shows nothing, or null. The last good picture stays meanwhile.</summary>
    public string? Message => pictures.Message;

    /// <summary>What is playing or paused, or null. Use it to pause, scrub or change the looping.</summary>
    public Animator? Animator => player.Animator;

    /// <summary>The speed of this and all later animations: 2 is half speed. 1 unless set.</summary>
    /// <exception cref="InputException">The factor is not a positive number.</exception>
    public double TimeDilation { get => player.TimeDilation; set => player.TimeDilation = value; }

    /// <summary>The pictures of the latest animation, if it used a filmstrip and showed every frame; or null.</summary>
    public Filmstrip? Filmstrip => player.Filmstrip;

    /// <summary>
    /// The most bytes in a filmstrip; 256 MiB unless set. To stay within it pictures shrink, and where they would have less than
    /// a quarter of the width the animation is drawn live.
    /// </summary>
    public long FilmstripBudget { get => player.FilmstripBudget; set => player.FilmstripBudget = value; }

    /// <summary>The size that the control should take for the filmstrip that is playing, or null for its own.</summary>
    public Size? PreferredSize => player.PreferredSize;

    /// <summary>
    /// What the pointer does in the main view when no one-shot task waits; a press that it declines turns, pans or zooms. Installing a
    /// view sets it to the exhibit's default or null. Setting it cancels a one-shot task in that view.
    /// </summary>
    public MouseTask? MouseTask { get => tasks.MouseTask; set => tasks.MouseTask = value; }

    /// <summary>The same for the auxiliary view. Without one it stays null.</summary>
    public MouseTask? AuxiliaryMouseTask { get => tasks.AuxiliaryMouseTask; set => tasks.AuxiliaryMouseTask = value; }

    /// <summary>Whether an exhibit that is let go in motion turns on and slows down. True unless set.</summary>
    public bool HasInertia { get => input.HasInertia; set => input.HasInertia = value; }

    /// <summary>The coordinates under the pointer in a flat view, with as many digits as a pixel warrants; otherwise empty.</summary>
    public string PointerText => input.PointerText;

    /// <summary>What the display is doing.</summary>
    public DisplayStatus Status => status.Status;

    /// <summary>
    /// The text for the status bar. It is the first of: an announcement, "No exhibit", the animation's text, the one-shot task's,
    /// a warning of the exhibit's, the default task's, the view's, and the exhibit's title.
    /// </summary>
    public string StatusText => status.StatusText;

    /// <summary>How to move about in the view under the pointer; empty without a view.</summary>
    public string Hint => status.Hint;

    /// <summary>The cursor to show: that of a running animation, or else of the task that would take a press.</summary>
    public DisplayCursor Cursor => status.Cursor;

    /// <summary>
    /// Whether a drag is under way or the exhibit is still turning after one. Its end is the moment to record a step to undo.
    /// </summary>
    public bool IsInteracting => status.IsInteracting;

    /// <summary>Whether a picture is under way or still to come. No event tells of a change of this.</summary>
    public bool IsDrawing => pictures.IsDrawing;

    /// <summary>
    /// Shows a view, or nothing. This ends any animation and mouse task, and drops the filmstrip, the panels and an auxiliary view that
    /// was installed here. A window that is left to fit is fixed, so that the picture keeps its scale as it turns.
    /// </summary>
    /// <param name="view">The view. It stays open when another takes its place.</param>
    /// <param name="playsOpening">Whether the exhibit's <c>create</c> animation is played. Any input or change ends it at once.</param>
    public void Install(View? view, bool playsOpening = true) => Replace(view, isOwned: view == View && ownsView, playsOpening);

    /// <summary>
    /// Installs a new view of an exhibit, as <see cref="Install"/> does. The display closes it when another takes its place.
    /// </summary>
    public View Open(Exhibit exhibit, bool playsOpening = true)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        ObjectDisposedException.ThrowIf(isDisposed, this);
        View view = exhibit.CreateView();
        Replace(view, isOwned: true, playsOpening);
        return view;
    }

    /// <summary>Puts a second view beside the main one, or with null takes it away.</summary>
    /// <param name="mainView">The view that must be the main one.</param>
    /// <param name="auxiliaryView">The second view. The main view takes it over, so do not show it anywhere else.</param>
    /// <param name="side">Where it lies.</param>
    /// <param name="share">Its part of the display, from 0 to 1.</param>
    /// <param name="isResizable">Whether the user can drag the divider.</param>
    /// <returns>False, with nothing done, if the main view is another.</returns>
    /// <exception cref="ArgumentException">The side or the share is out of range, or the two views are one.</exception>
    public bool InstallAuxiliaryView(
        View mainView, View? auxiliaryView, PaneSide side = PaneSide.Left, double share = 0.5, bool isResizable = true)
    {
        DisplayLayout.Require(side, share);
        if (View is null || mainView != View)
            return false;

        if (auxiliaryView == mainView)
            throw new ArgumentException("A view cannot lie beside itself.", nameof(auxiliaryView));

        panes.InstallAuxiliary(auxiliaryView is null ? null : new(auxiliaryView, side, share) { IsResizable = isResizable });
        return true;
    }

    /// <summary>Sets the size in device pixels. While a side is 0, as for a hidden control, nothing is drawn.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is negative or over 16,384.</exception>
    public void Resize(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(width, height), nameof(width));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Max(width, height), Limit.PixelsPerSide, nameof(width));
        if ((width, height) == (Width, Height))
            return;

        bool hadSize = panes.HasSize;
        panes.Resize(width, height);

        // A filmstrip with a preferred size has itself asked for the change.
        if (hadSize && StopsAnimationsOnResize && PreferredSize is null)
            Stop();

        if (player.IsReplaying)
            return;

        player.RestartRecording();
        pictures.Invalidate(isMoving: StopsAnimationsOnResize);
    }

    /// <summary>Sets the status text until a view, an animation or a mouse task comes or goes. Null brings back the usual text.</summary>
    public void Announce(string? text) => notifier.Announce(text);

    /// <summary>Plays one of <see cref="View.Animations"/>, or any other, in place of an animation or a one-shot mouse task.</summary>
    /// <exception cref="InvalidOperationException">The display is empty.</exception>
    public Animator Play(Animation animation)
    {
        Animator animator = new(animation);
        Play(animator);
        return animator;
    }

    /// <summary>Starts an animator from its first frame, in place of an animation or a one-shot mouse task.</summary>
    /// <exception cref="InvalidOperationException">The display is empty.</exception>
    public void Play(Animator animator)
    {
        ArgumentNullException.ThrowIfNull(animator);
        if (View is null)
            throw new InvalidOperationException("The display is empty. Install a view first.");

        Stop();
        player.Play(animator);
    }

    /// <summary>Shows a filmstrip's pictures, and then the exhibit again. With no frames or no filmstrip, nothing happens.</summary>
    /// <param name="filmstrip">The pictures; <see cref="Filmstrip"/> unless given.</param>
    /// <param name="size">The <see cref="PreferredSize"/> meanwhile.</param>
    public void Replay(Filmstrip? filmstrip = null, Size? size = null)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if ((filmstrip ?? Filmstrip) is not { Frames.Count: > 0 } chosen)
            return;

        Stop();
        player.Replay(chosen, size);
    }

    /// <summary>Frees the memory of <see cref="Filmstrip"/>.</summary>
    public void DiscardFilmstrip() => player.DiscardFilmstrip();

    /// <summary>Pauses a running animation, or resumes a paused one.</summary>
    public void TogglePause() => Animator?.IsPaused = !Animator.IsPaused;

    /// <summary>Ends any animation or one-shot mouse task.</summary>
    public void Stop()
    {
        Animator?.Stop();
        tasks.CancelOneShot();
    }

    /// <summary>
    /// Gives a task the next click or drag, and more while it <see cref="MouseTask.WantsMoreClicks"/>. It takes the place of an
    /// animation or another one-shot task. Without a view of that kind, nothing happens.
    /// </summary>
    /// <param name="task">The task.</param>
    /// <param name="isAuxiliary">Whether it is for the auxiliary view.</param>
    public void InstallOneShot(MouseTask task, bool isAuxiliary = false)
    {
        ArgumentNullException.ThrowIfNull(task);
        if ((isAuxiliary ? AuxiliaryView : View) is null)
            return;

        Stop();
        input.EndGestures();
        tasks.OneShot = new(task, isAuxiliary);
        Announce(null);
    }

    /// <summary>Takes up one of <see cref="View.MouseTools"/>, as a one-shot task or as the default task of its view.</summary>
    public void Use(MouseTool tool)
    {
        ArgumentNullException.ThrowIfNull(tool);
        if (!tool.IsDefault)
        {
            // First, since an animation that ends would take back what the tool prepares.
            Stop();
            InstallOneShot(tool.CreateTask(), tool.PreparePane?.Invoke() ?? tool.IsAuxiliary);
        }
        else if (tool.IsAuxiliary)
        {
            AuxiliaryMouseTask = tool.CreateTask();
        }
        else
        {
            MouseTask = tool.CreateTask();
        }
    }

    /// <summary>Tells of a button going down. While one is down, others are ignored.</summary>
    /// <param name="x">Device pixels from the left edge.</param>
    /// <param name="y">Device pixels from the top edge.</param>
    /// <param name="button">The button.</param>
    /// <param name="keys">The keys held.</param>
    /// <param name="clickCount">2 for the second press of a double click, which resets the camera unless a task takes it.</param>
    public void PointerDown(
        double x, double y, PointerButton button = PointerButton.Left, HeldKeys keys = HeldKeys.None, int clickCount = 1) =>
        input.PointerDown(x, y, button, keys, clickCount);

    /// <summary>Tells where the pointer is, with or without a button down. During a drag it may be outside the display.</summary>
    public void PointerMove(double x, double y) => input.PointerMove(x, y);

    /// <summary>Tells of a button coming up. A click ends any animation.</summary>
    public void PointerUp(double x, double y, PointerButton button = PointerButton.Left) => input.PointerUp(x, y, button);

    /// <summary>
    /// Tells that the pointer has left the display, or that the control has lost hold of it. A drag under way is cancelled.
    /// </summary>
    public void PointerLeave() => input.PointerLeave();

    /// <summary>Zooms about a place by notches of the wheel, which may be fractions. Positive ones zoom in.</summary>
    public void Wheel(double x, double y, double notches) => Zoom(x, y, Math.Pow(ZoomPerNotch, notches));

    /// <summary>Magnifies by a factor about a place, which stays where it is; as for a pinch.</summary>
    public void Zoom(double x, double y, double factor) => input.Zoom(x, y, factor);

    /// <summary>Tells of a key. It acts on the view under the pointer, or else on the main view.</summary>
    /// <returns>Whether the key did anything.</returns>
    public bool KeyDown(DisplayKey key, HeldKeys keys = HeldKeys.None)
    {
        if (key != DisplayKey.Escape)
            return input.MoveCamera(key, keys);

        bool wasBusy = IsInteracting || Animator is not null || tasks.OneShot is not null;
        Stop();
        input.EndGestures();
        Refresh();
        return wasBusy;
    }

    /// <summary>Gives the main and the auxiliary view the cameras of new views, fitted afresh where those are left to fit.</summary>
    public void ResetCamera() => input.ResetCameras();

    /// <summary>Empties the display and ends all its work.</summary>
    public void Dispose()
    {
        if (isDisposed)
            return;

        Install(null);
        isDisposed = true;
        pictures.Dispose();
        player.Dispose();
    }

    /// <summary>Brings the properties that follow from others up to date.</summary>
    internal void Refresh() => status.Refresh();

    /// <inheritdoc cref="PictureUpdater.Select"/>
    internal void Select(Rectangle? box) => pictures.Select(box);

    private void Replace(View? view, bool isOwned, bool playsOpening)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        Stop();
        input.EndGestures();
        if (View is { } old)
        {
            old.Changed -= OnViewChanged;
            panes.RemoveInstalledAuxiliary();
            if (old.Display == this)
                old.Display = null;

            if (ownsView && old != view)
                old.Close();
        }

        panes.Main = view;
        ownsView = isOwned;
        knownAuxiliary = null;
        StopsAnimationsOnResize = true;
        input.ForgetPointer();
        player.DiscardFilmstrip();
        Layout.Reset();
        view?.Display = this;
        pictures.Restart();
        view?.Changed += OnViewChanged;
        MouseTask = tasks.CreateDefault(isAuxiliary: false);
        FollowAuxiliary();
        notifier.Raise(nameof(View));
        notifier.Raise(nameof(Exhibit));
        if (playsOpening)
            player.PlayOpening();
    }

    private void FollowAuxiliary()
    {
        if (knownAuxiliary == AuxiliaryView && (knownAuxiliary is not null || AuxiliaryMouseTask is null))
            return;

        knownAuxiliary = AuxiliaryView;
        input.ForgetPane();
        AuxiliaryMouseTask = tasks.CreateDefault(isAuxiliary: true);
        notifier.Raise(nameof(AuxiliaryView));
    }

    private void OnViewChanged(object? sender, EventArgs e)
    {
        if (pictures.IsFitting)
            return;

        FollowAuxiliary();
        if (player.IsSeeking)
            return;

        if (player.EndsOnChange)
            Stop();
        else
            player.YieldIfCameraWasSet();

        player.RestartRecording();
        pictures.Invalidate(IsInteracting);
        Refresh();
    }

    private void OnDrawingFailed()
    {
        if (player.EndsOnChange)
            Stop();

        Animator?.OnFrameShown();
    }
}
