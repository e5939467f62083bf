using System.ComponentModel;
using System.Globalization;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using Vitrine.Exhibits.Options;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The bar under the picture, which plays the view's animations.</summary>
internal sealed partial class Transport : ObservableObject
{
    private static readonly string[] Speeds = ["0.25", "0.5", "1", "2", "4"];

    private readonly Workspace workspace;
    private readonly Display display;
    private IReadOnlyList<Animation> offered = [];
    private UserChoices choices = new(ExhibitName: null);
    private Animator? followed;

    public Transport(Workspace workspace)
    {
        this.workspace = workspace;
        display = workspace.Display;
        display.PropertyChanged += OnDisplayChanged;
        Frames = new(Strings.Get("frames"), () => $"{FrameCount}", text =>
        {
            choices.Frames = OptionText.Count(text, Limit.Frames, Strings.Get("frames"));
            ChosenAnimator?.FrameCount = FrameCount;
            ShowState();
        });
        Speed = new(
            Strings.Get("speed"), Speeds.Select(speed => new Choice(speed, speed + "×")),
            () => (1 / display.TimeDilation).ToString(CultureInfo.InvariantCulture),
            speed => display.TimeDilation = 1 / double.Parse(speed, CultureInfo.InvariantCulture));
        Repeat = new(
            Strings.Get("repeat"),
            Enum.GetValues<Looping>().Select(way => new Choice($"{way}", Strings.Get("option." + ViewArguments.NameOf(way)))),
            () => $"{Looping}",
            way =>
            {
                choices.Looping = Enum.Parse<Looping>(way);
                display.Animator?.Looping = Looping;
            });
    }

    [ObservableProperty]
    public partial ChoiceRow? Animations { get; private set; }

    public TextRow Frames { get; }

    public ChoiceRow Speed { get; }

    public ChoiceRow Repeat { get; }

    /// <summary>The animation that Play starts, or null if the view has none.</summary>
    public Animation? Chosen => offered.FirstOrDefault(known => known.Name == choices.Animation) ?? offered.ElementAtOrDefault(0);

    public int FrameCount => choices.Frames ?? Chosen?.FrameCount ?? 1;

    public Looping Looping => choices.Looping ?? (Chosen is { } chosen ? new Animator(chosen).Looping : Looping.Once);

    public bool CanPlay => Chosen is not null;

    public bool IsRunning => display.Animator is not null;

    public bool IsPlaying => display.Status == DisplayStatus.AnimationRunning;

    public bool CanReplay => display.Filmstrip is not null;

    public string PlayTitle => Strings.Get(IsPlaying ? "pause" : "play");

    public string FrameText => $"{(display.Animator?.Frame ?? 0) + 1} / {display.Animator?.FrameCount ?? FrameCount}";

    /// <summary>How far one frame moves the slider, as an arrow key does.</summary>
    public double SmallChange => 1.0 / Math.Max(1, (display.Animator?.FrameCount ?? FrameCount) - 1);

    /// <summary>Whether each frame is drawn once, in full, and kept.</summary>
    public bool UsesFilmstrip
    {
        get => choices.UsesFilmstrip ?? (Chosen?.Name == Animation.MorphName && workspace.View!.Exhibit.UsesFilmstrip);
        set
        {
            if (value == UsesFilmstrip)
                return;

            choices.UsesFilmstrip = value;
            Restart();
        }
    }

    /// <summary>From 0 to 1. Setting it pauses on that frame.</summary>
    public double Position
    {
        get => (display.Animator?.Frame ?? 0) * SmallChange;
        set
        {
            if (Math.Abs(value - Position) < SmallChange / 2 || (display.Animator ?? Start()) is not { } animator)
                return;

            animator.IsPaused = true;
            animator.Frame = (int)Math.Round(value / SmallChange);
        }
    }

    /// <summary>The running animator, if it plays the chosen animation.</summary>
    private Animator? ChosenAnimator => display.Animator is { } animator && animator.Animation.Name == Chosen?.Name ? animator : null;

    public void Refresh(View view)
    {
        if (choices.ExhibitName != view.Exhibit.Name)
            choices = new(view.Exhibit.Name);
        else if (IsPlaying)
            return;

        offered = view.Animations;
        if (Animations?.Choices.Select(choice => choice.Name).SequenceEqual(offered.Select(known => known.Name)) != true)
        {
            IEnumerable<Choice> names = offered.Select(known => new Choice(known.Name, Strings.TitleOf("animation", known.Name)));
            Animations = new(Strings.Get("animation"), names, () => Chosen?.Name, name =>
            {
                choices = new(choices.ExhibitName, name);
                Restart();
            });
        }

        ShowChoices();
    }

    [RelayCommand]
    private void Play()
    {
        if (ChosenAnimator is not null || display.Animator is { Animation.Name: not Animation.CreateName })
            display.TogglePause();
        else
            Start();
    }

    [RelayCommand]
    private void Stop() => display.Stop();

    [RelayCommand]
    private void Replay() => display.Replay();

    private Animator? Start()
    {
        display.Stop();
        workspace.History.Commit();
        offered = workspace.View?.Animations ?? [];
        if (Chosen is { } animation)
            display.Play(new Animator(animation) { FrameCount = FrameCount, Looping = Looping, UsesFilmstrip = UsesFilmstrip });

        return display.Animator;
    }

    private void Restart()
    {
        if (IsPlaying)
            Start();
        else
            display.Stop();

        ShowChoices();
    }

    private void OnDisplayChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName is not (nameof(Display.Animator) or nameof(Display.Status) or nameof(Display.Filmstrip)))
            return;

        followed?.Changed -= OnFrame;
        followed = display.Animator;
        followed?.Changed += OnFrame;
        ShowState();
    }

    private void OnFrame(object? sender, EventArgs e)
    {
        OnPropertyChanged(nameof(Position));
        OnPropertyChanged(nameof(FrameText));
    }

    private void ShowChoices()
    {
        Animations?.Refresh();
        Frames.Refresh();
        Repeat.Refresh();
        ShowState();
    }

    private void ShowState() => OnPropertyChanged("");

    /// <summary>What the user has set for one exhibit and animation. A null leaves the default.</summary>
    private sealed record UserChoices(string? ExhibitName, string? Animation = null)
    {
        public int? Frames { get; set; }

        public Looping? Looping { get; set; }

        public bool? UsesFilmstrip { get; set; }
    }
}
