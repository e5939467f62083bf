namespace Vitrine.Exhibits.Options;

/// <summary>A setting of any view that can be given as text: as <c>--name value</c> in a command, or <c>name=value</c> in a file.</summary>
/// <param name="Name">The name, without dashes.</param>
/// <param name="Form">The form of a value, for help; null for a flag, which takes none.</param>
/// <param name="Description">One line of help.</param>
/// <param name="Apply">Changes a view to suit the values given, of which there is at least one.</param>
internal sealed record ViewOption(string Name, string? Form, string Description, Action<View, string[]> Apply)
{
    public bool IsRepeatable { get; init; }

    /// <summary>Says why the option changes nothing in a view, in words that follow its name; null if it does.</summary>
    public Func<View, string?> WhyIgnored { get; init; } = _ => null;

    /// <summary>An option with one value.</summary>
    public static ViewOption Single(string name, string form, string description, Action<View, string> apply) =>
        new(name, form, description, (view, values) => apply(view, values[^1]));

    /// <summary>An option that may be given several times.</summary>
    public static ViewOption Repeated(string name, string form, string description, Action<View, string[]> apply) =>
        new(name, form, description, apply) { IsRepeatable = true };
}
