namespace Vitrine.Exhibits;

/// <summary>Something that an exhibit offers to do, such as going to a preset. Front ends list these and know no exhibit.</summary>
/// <param name="name">The name for programs, such as <c>clear-marks</c>.</param>
/// <param name="run">Does it.</param>
public sealed class ExhibitCommand(string name, Action run)
{
    private readonly string? title;

    /// <summary>The name for programs.</summary>
    public string Name => name;

    /// <summary>For people: from <see cref="Texts"/> under <c>command.</c> and the name, or as given, or the name as words.</summary>
    public string Title
    {
        get => Texts.Find($"command.{Name}") ?? title ?? Texts.AsWords(Name);
        init => title = value;
    }

    /// <summary>Whether it changes a setting, and so is listed with the settings and not with the actions. False unless set.</summary>
    public bool IsSetting { get; init; }

    /// <summary>Whether it can be run now. True unless set.</summary>
    public bool IsEnabled { get; set; } = true;

    /// <summary>Does it, unless it is disabled.</summary>
    public void Run()
    {
        if (IsEnabled)
            run();
    }
}
