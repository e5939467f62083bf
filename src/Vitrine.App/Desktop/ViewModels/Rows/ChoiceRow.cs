namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>One of the things to choose from.</summary>
internal sealed record Choice(string Name, string Title)
{
    public override string ToString() => Title;
}

/// <summary>A drop-down list. It shows nothing while the value is none of its choices.</summary>
internal sealed class ChoiceRow : Row
{
    private readonly Func<string?> read;
    private readonly Action<string> write;
    private Choice? chosen;

    public ChoiceRow(string title, IEnumerable<Choice> choices, Func<string?> read, Action<string> write)
        : base(title)
    {
        Choices = [.. choices];
        this.read = read;
        this.write = write;
        Refresh();
    }

    public Choice[] Choices { get; }

    public Choice? Chosen
    {
        get => chosen;
        set
        {
            if (value is not null && Choices.Contains(value) && SetProperty(ref chosen, value))
                write(value.Name);
        }
    }

    public override void Refresh()
    {
        string? name = read();
        SetProperty(ref chosen, Array.Find(Choices, choice => choice.Name == name), nameof(Chosen));
    }
}
