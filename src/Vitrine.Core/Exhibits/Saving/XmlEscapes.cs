using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Vitrine.Exhibits.Saving;

/// <summary>Spells what XML 1.0 cannot hold, such as a form feed, as <c>_x000C_</c>, so that any text can be saved.</summary>
internal static partial class XmlEscapes
{
    /// <exception cref="InputException">The elements are nested too deeply to be opened again.</exception>
    public static XElement Escape(XElement root) => root.Descendants().Any(element => element.Ancestors().Skip(Tag.MostLevels - 1).Any())
        ? throw new InputException(Tag.TooDeep)
        : Rewrite(root, Escape);

    public static string Unescape(string text) => text.Contains("_x", StringComparison.Ordinal)
        ? Escaped().Replace(text, found => $"{(char)Convert.ToInt32(found.Value[2..^1], 16)}")
        : text;

    public static XElement UnescapedCopy(XElement element) => Rewrite(new(element), Unescape);

    // Nearly all text needs no escape, and loading the regex engine would slow the saving of every PNG file.
    private static string Escape(string text) => text.All(letter => letter is >= ' ' and < '\uD800' and not '_')
        ? text
        : NeedsEscape().Replace(text, found => FormattableString.Invariant($"_x{(int)found.ValueSpan[0]:X4}_"));

    private static XElement Rewrite(XElement root, Func<string, string> change)
    {
        foreach (XAttribute attribute in root.DescendantsAndSelf().Attributes().Where(attribute => !attribute.IsNamespaceDeclaration))
            attribute.Value = change(attribute.Value);

        foreach (XText text in root.DescendantNodes().OfType<XText>())
            text.Value = change(text.Value);

        return root;
    }

    // Control characters, unpaired surrogates, and an underscore that could be taken for the start of an escape.
    [GeneratedRegex(
        @"[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]|_(?=x[0-9A-F]{4})")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex("_x[0-9A-F]{4}_")]
    private static partial Regex Escaped();
}
