using System.Collections.Immutable;
using System.Globalization;
using System.Resources;

namespace Vitrine.Exhibits;

/// <summary>Titles and hints, looked up in resources for the current UI culture. Thread-safe.</summary>
public static class Texts
{
    private const string Extension = ".resources";

    private static ImmutableList<ResourceManager> sources =
    [
        .. typeof(Texts).Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(Extension, StringComparison.Ordinal))
            .Select(name => new ResourceManager(name[..^Extension.Length], typeof(Texts).Assembly)),
    ];

    /// <summary>
    /// Adds resources, which then come before all others. An exhibit's title has its name as the key. A parameter's title
    /// has <c>exhibit.parameter</c>, <c>OwnerClass.parameter</c> or just its name, and its hint the same with <c>.hint</c> added.
    /// </summary>
    /// <exception cref="MissingManifestResourceException">The resources do not exist.</exception>
    public static void Add(ResourceManager resources)
    {
        ArgumentNullException.ThrowIfNull(resources);

        // Fails here, once, and not in every later look-up.
        _ = resources.GetObject("", CultureInfo.InvariantCulture);
        ImmutableInterlocked.Update(ref sources, known => known.Insert(0, resources));
    }

    /// <summary>The text for a key, or null if no resource has it.</summary>
    public static string? Find(string key) =>
        sources.Select(source => source.GetObject(key, CultureInfo.CurrentUICulture)).OfType<string>().FirstOrDefault();

    /// <summary>A name for programs, such as <c>clear-marks</c>, as words: "Clear marks". A single letter stays as it is.</summary>
    internal static string AsWords(string name) => name.Length < 2 ? name : char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');
}
