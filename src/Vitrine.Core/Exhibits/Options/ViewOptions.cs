namespace Vitrine.Exhibits.Options;

/// <summary>The options that say how any exhibit is seen.</summary>
internal static class ViewOptions
{
    /// <summary>In the order in which they are applied. The style is first, since it may choose the camera.</summary>
    public static ViewOption[] All { get; } =
    [
        ViewOption.Single("style", "NAME", "A way of drawing; 'vitrine info' lists them", (view, text) => view.Style = text),
        .. ScaleOptions.All,
        .. CameraOptions.All,
        .. AppearanceOptions.All,
        .. TextOptions.All,
        .. MaterialOptions.All,
        ViewOption.Repeated("show", "NAME", "A decoration to show, such as axes", (view, names) => Show(view, names, true)),
        ViewOption.Repeated("hide", "NAME", "A decoration to hide", (view, names) => Show(view, names, false)),
    ];

    /// <summary>Applies the options that were given.</summary>
    /// <param name="view">The view to change.</param>
    /// <param name="valuesOf">The values given for an option; none if it was left out.</param>
    /// <param name="prefix">What stands before an option's name in a message.</param>
    /// <param name="warn">Is told of options that have no effect.</param>
    /// <exception cref="InputException">A value is wrong.</exception>
    public static void Apply(View view, Func<ViewOption, string[]> valuesOf, string prefix, Action<string> warn)
    {
        foreach (ViewOption option in All)
        {
            if (valuesOf(option) is not [_, ..] values)
                continue;

            if (option.WhyIgnored(view) is { } reason)
                warn($"{prefix}{option.Name} {reason}");

            OptionText.Named(prefix + option.Name, () => option.Apply(view, values));
        }
    }

    private static void Show(View view, string[] names, bool isShown) => Array.ForEach(names, name => view.Show(name, isShown));
}
