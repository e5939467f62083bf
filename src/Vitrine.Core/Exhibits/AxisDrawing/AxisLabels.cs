namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>The names that the user has given to the axes. Null leaves the usual one.</summary>
internal sealed record AxisLabels(string? X, string? Y, string? Z)
{
    public static AxisLabels Usual { get; } = new(null, null, null);

    public string? this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <exception cref="InputException">The name is too long.</exception>
    public static string? Checked(string? name) =>
        name?.Length > 1000 ? throw new InputException("The name of an axis may have at most 1,000 characters.") : name;
}
