using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Files.Settings.Import;
using Vitrine.Files.Settings.Import.MathMod;

namespace Vitrine.Files.Settings;

/// <summary>
/// An exhibit with its views, as a file holds them. It writes <c>.vitrine</c> files and reads those, 3D-XplorMath-J's <c>.3dxmj</c>,
/// SURFER's <c>.jsurf</c> and MathMod's <c>.js</c>, which it tells apart by their content. It also reads the settings that a PNG picture
/// carries. The static members are thread-safe.
/// </summary>
public sealed class SettingsFile
{
    /// <summary>The extension of the files that are written.</summary>
    public const string Extension = ".vitrine";

    internal const string RootName = "exhibit-info";

    private SettingsFile(Exhibit exhibit, FileLog log)
    {
        Exhibit = exhibit;
        Views = [.. exhibit.Views];
        Warnings = log.Warnings;
    }

    /// <summary>The exhibit.</summary>
    public Exhibit Exhibit { get; }

    /// <summary>The views in the file, open and in order. There may be none.</summary>
    public IReadOnlyList<View> Views { get; }

    /// <summary>The view to show: the first in the file, or else a new one with the exhibit's defaults.</summary>
    public View FirstView => field ??= Views.Count > 0 ? Views[0] : Exhibit.CreateView();

    /// <summary>What was not understood and left out, each with the file's name and line.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>For a file of MathMod, the names of all its models in order; otherwise none.</summary>
    public IReadOnlyList<string> ModelNames { get; private init; } = [];

    /// <summary>Reads one model of a MathMod file as a plot. <see cref="Open"/> gives the first.</summary>
    /// <param name="path">The file. One of any other format is read whole, whatever the number.</param>
    /// <param name="number">Which model, counting from 1.</param>
    /// <exception cref="InputException">The file cannot be read, has no such model, or the model needs what is not supported.</exception>
    public static SettingsFile OpenModel(string path, int number)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(TextFile.Read(path), path, null, number);
    }

    /// <summary>Reads a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="types">The classes of your own that it may hold.</param>
    /// <exception cref="InputException">It is missing, damaged, too large or of a newer version.</exception>
    public static SettingsFile Open(string path, SettingsTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(TextFile.Read(path), path, types);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="types">The classes of your own that it may hold.</param>
    /// <exception cref="InputException">It is damaged, too large or of a newer version.</exception>
    public static SettingsFile Read(Stream stream, string name = "settings", SettingsTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Parse(TextFile.Read(stream, name), name, types);
    }

    /// <summary>Reads a document, which is left as it is.</summary>
    /// <param name="document">A document as <see cref="ToXml"/> makes it, or one of 3D-XplorMath-J.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="types">The classes of your own that it may hold.</param>
    /// <exception cref="InputException">It is damaged or of a newer version.</exception>
    public static SettingsFile FromXml(XDocument document, string name = "settings", SettingsTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        FileLog log = new(name);
        Tag root = Tag.RootOf(document, log);
        if (root.Name != RootName)
            throw root.Error($"This is not a settings file: it starts with <{root.Name}>, not <{RootName}>.");

        CheckVersion(root);
        Exhibit exhibit = LegacyReader.CanRead(root) ? LegacyReader.Read(root) : new SettingsReader(types ?? new()).Read(root);
        root.WarnOfUnread();
        return new(exhibit, log);
    }

    /// <summary>Writes a file. Until it is complete, any older file of that name stays as it is.</summary>
    /// <param name="exhibit">The exhibit.</param>
    /// <param name="path">The file.</param>
    /// <param name="views">The views of it to keep; null for all that are open.</param>
    /// <param name="types">The classes of your own among them.</param>
    /// <exception cref="InputException">The path cannot be written, or the exhibit is defined by unregistered code.</exception>
    public static void Save(Exhibit exhibit, string path, IEnumerable<View>? views = null, SettingsTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        byte[] bytes = XmlText.Write(ToXml(exhibit, views, types));
        AtomicFile.Write(path, stream => stream.Write(bytes));
    }

    /// <summary>Writes to a stream, and leaves it open.</summary>
    /// <param name="exhibit">The exhibit.</param>
    /// <param name="stream">Where the bytes go.</param>
    /// <param name="views">The views of it to keep; null for all that are open.</param>
    /// <param name="types">The classes of your own among them.</param>
    /// <exception cref="InputException">The exhibit is not from a formula, the catalog or the types.</exception>
    public static void Write(Exhibit exhibit, Stream stream, IEnumerable<View>? views = null, SettingsTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(XmlText.Write(ToXml(exhibit, views, types)));
    }

    /// <summary>The document that a file would hold.</summary>
    /// <param name="exhibit">The exhibit.</param>
    /// <param name="views">The views of it to keep; null for all that are open.</param>
    /// <param name="types">The classes of your own among them.</param>
    /// <exception cref="InputException">The exhibit is not from a formula, the catalog or the types.</exception>
    /// <exception cref="ArgumentException">A view is of another exhibit.</exception>
    public static XDocument ToXml(Exhibit exhibit, IEnumerable<View>? views = null, SettingsTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        exhibit.Fits.ApplyAll(CancellationToken.None);
        return CreateDocument(exhibit, views, types);
    }

    /// <summary>The bytes of a file, without waiting for camera fits that a display is still working out.</summary>
    internal static byte[] BytesAsItStands(Exhibit exhibit, IEnumerable<View> views) =>
        XmlText.Write(CreateDocument(exhibit, views, null));

    private static XDocument CreateDocument(Exhibit exhibit, IEnumerable<View>? views, SettingsTypes? types)
    {
        View[] chosen = [.. views ?? exhibit.Views];
        return Array.TrueForAll(chosen, view => view.Exhibit == exhibit)
            ? new(XmlEscapes.Escape(new SettingsWriter(types ?? new()).Write(exhibit, chosen)))
            : throw new ArgumentException("Every view must be a view of the exhibit.", nameof(views));
    }

    private static void CheckVersion(Tag root)
    {
        if (root.Attribute<double>("version", FormatVersion.First) is not (FormatVersion.First or FormatVersion.Newest) and var version)
        {
            throw root.Error(version > FormatVersion.Newest
                ? $"The file is in format version {root["version"]}, but this Vitrine reads up to version {FormatVersion.Newest}. " +
                    "Open it with a newer Vitrine."
                : $"There is no format version {root["version"]}. The first is 1.");
        }
    }

    internal static SettingsFile Parse(string text, string name, SettingsTypes? types, int? model = null)
    {
        FileLog log = new(name);
        return text.AsSpan().TrimStart() switch
        {
            [_, ..] when PlotFile.HasExtension(name) => new(new PlotFile(text, name).Open(log.Warn).Exhibit, log),
            [] => throw log.Error(0, "The file is empty."),
            ['<', ..] => FromXml(XmlText.Parse(text, log), name, types),
            ['{', ..] or ['/', '/' or '*', ..] when new MathModReader(text, log) is var file =>
                new(file.Read(model), log) { ModelNames = file.Names },
            _ => new(SurferReader.Read(text, log), log),
        };
    }
}
