namespace Vitrine.Exhibits;

/// <summary>One of a few named choices, which may be typed in any letter case.</summary>
public sealed class ChoiceParameter : Parameter<string>
{
    /// <summary>Creates the parameter, with the first choice as its value.</summary>
    /// <exception cref="ArgumentException">There are no choices.</exception>
    public ChoiceParameter(string name, params string[] choices)
        : base(name, First(choices), First(choices)) => Choices = [.. choices];

    /// <summary>The values allowed.</summary>
    public IReadOnlyList<string> Choices { get; }

    /// <inheritdoc/>
    protected override string Parse(string text) => Spelling.Match(text, Choices, Name);

    /// <inheritdoc/>
    protected override string Format(string value) => value;

    /// <inheritdoc/>
    protected override string? UnmetRequirement(string value) =>
        Choices.Contains(value) ? null : $"one of {string.Join(", ", Choices)}";

    private static string First(string[] choices) =>
        choices is [string first, ..] ? first : throw new ArgumentException("A choice needs something to choose from.", nameof(choices));
}
