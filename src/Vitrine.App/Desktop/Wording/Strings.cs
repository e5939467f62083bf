using System.Globalization;
using System.Resources;
using Vitrine.Exhibits;

namespace Vitrine.App.Desktop.Wording;

/// <summary>The words of the interface, in the current UI culture.</summary>
internal static class Strings
{
    public static ResourceManager Resources { get; } = new(typeof(Strings));

    public static string?[] Languages { get; } = ["en", "de"];

    public static string Get(string key) =>
        Resources.GetString(key, CultureInfo.CurrentUICulture) ?? throw new ArgumentException($"There is no text '{key}'.", nameof(key));

    public static string Get(string key, params object?[] values) => string.Format(CultureInfo.CurrentCulture, Get(key), values);

    /// <summary>The title of something that an exhibit offers by name. Without one in the library, the name is written as words.</summary>
    /// <param name="kind">The first part of the key: style, toggle, choice, command, tool, animation or formula.</param>
    /// <param name="name">The name for programs, such as osculating-circle.</param>
    public static string TitleOf(string kind, string name) => Texts.Find($"{kind}.{name}") ?? Texts.AsWords(name);
}
