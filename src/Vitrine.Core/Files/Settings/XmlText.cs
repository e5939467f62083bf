using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Vitrine.Exhibits.Saving;

namespace Vitrine.Files.Settings;

/// <summary>Turns text into an XML document and back, within the limits. Nothing outside the text is ever read.</summary>
internal static partial class XmlText
{
    /// <exception cref="InputException">The text is not XML, has a DTD or is nested too deeply.</exception>
    public static XDocument Parse(string text, FileLog log)
    {
        string body = EscapeStrayMarks(WithoutDeclaration(text));
        try
        {
            // The depth is checked before anything is built.
            using (XmlReader scanner = CreateReader(body))
            {
                while (scanner.Read())
                {
                    if (scanner is { NodeType: XmlNodeType.Element, Depth: >= Tag.MostLevels })
                        throw log.Error(((IXmlLineInfo)scanner).LineNumber, Tag.TooDeep);
                }
            }

            using XmlReader reader = CreateReader(body);
            return XDocument.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            int doctype = body.IndexOf("<!DOCTYPE", StringComparison.OrdinalIgnoreCase);
            throw doctype >= 0
                ? log.Error(body.AsSpan(0, doctype).Count('\n') + 1, "A DOCTYPE (DTD) is not allowed. Remove it.", error)
                : log.Error(Math.Max(1, error.LineNumber), $"The XML is damaged. {Position().Replace(error.Message, "")}", error);
        }
    }

    /// <summary>UTF-8 with line feeds, on every system.</summary>
    /// <exception cref="InputException">The document is past a limit, so that it could not be opened again.</exception>
    public static byte[] Write(XDocument document)
    {
        using MemoryStream bytes = new();
        XmlWriterSettings layout = new() { Encoding = new UTF8Encoding(false), Indent = true, IndentChars = "   ", NewLineChars = "\n" };
        layout.NewLineHandling = NewLineHandling.Entitize;
        using (XmlWriter writer = XmlWriter.Create(bytes, layout))
            document.Save(writer);

        bytes.WriteByte((byte)'\n');
        return bytes.Length <= TextFile.MostBytes
            ? bytes.ToArray()
            : throw new InputException("The settings are larger than the limit of 16 MB.");
    }

    private static XmlReader CreateReader(string text) => XmlReader.Create(
        new StringReader(text),
        new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true, CloseInput = true });

    // The declaration is not needed once the text is decoded, and XML forbids even a blank line before it. Line numbers are kept.
    private static string WithoutDeclaration(string text) =>
        Declaration().Match(text) is { Success: true } found ? new string('\n', found.ValueSpan.Count('\n')) + text[found.Length..] : text;

    // 3D-XplorMath-J writes a formula's '<' and '&' as they are. Well-formed text has nothing for this to change.
    private static string EscapeStrayMarks(string text) => CommentOrTag().Replace(text, markup => markup.ValueSpan[1] == '!'
        ? markup.Value
        : "<" + StrayAmpersand().Replace(markup.Value[1..], "&amp;").Replace("<", "&lt;", StringComparison.Ordinal));

    [GeneratedRegex(@"\A\s*<\?xml\s[^<>]*\?>", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    // A tag is matched up to the end of its last value that closes on the line where it opened.
    [GeneratedRegex("""<!--(?s:.*?)(?:-->|\z)|<!\[CDATA\[(?s:.*?)(?:\]\]>|\z)|<\w(?>(?:[^<>"']*=\s*(?:"[^"\n]*"|'[^'\n]*'))*)""")]
    private static partial Regex CommentOrTag();

    [GeneratedRegex(@"&(?!(?:\w{1,16}|#\d{1,8}|#x[0-9a-fA-F]{1,8});)")]
    private static partial Regex StrayAmpersand();

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex Position();
}
