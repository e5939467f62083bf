using System.Text;
using System.Text.RegularExpressions;
using Vitrine.Exhibits.Saving;
using Vitrine.Files.Pictures;

namespace Vitrine.Files.Settings;

/// <summary>Reads a settings file as text, in whichever encoding an editor or another system left it.</summary>
internal static partial class TextFile
{
    public const int MostBytes = 16 << 20;

    private const int Windows1252 = 1252;

    /// <exception cref="InputException">The file cannot be read, is too large, or is not text.</exception>
    public static string Read(string path)
    {
        try
        {
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return Read(file, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException($"Cannot open '{path}': " + error switch
            {
                _ when Directory.Exists(path) => "it is a folder. Give a file in it.",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file." + SuggestNeighbour(path),
                UnauthorizedAccessException => "permission is denied.",
                ArgumentException or NotSupportedException or PathTooLongException => "it is not a valid path.",
                _ => error.Message,
            }, error);
        }
    }

    /// <exception cref="InputException">The content is too large, or is not text.</exception>
    public static string Read(Stream stream, string name)
    {
        using MemoryStream content = new();
        bool isTooLarge = stream.CanSeek && stream.Length - stream.Position > MostBytes;
        byte[] chunk = new byte[1 << 16];
        int head = stream.ReadAtLeast(chunk.AsSpan(0, PngSettings.SignatureLength), PngSettings.SignatureLength, throwOnEndOfStream: false);
        if (PngSettings.Extract(chunk.AsSpan(0, head), stream, new(name)) is { } carried)
            return Read(new MemoryStream(carried), name);

        content.Write(chunk, 0, head);
        while (!isTooLarge && stream.Read(chunk) is > 0 and int count)
        {
            content.Write(chunk, 0, count);
            isTooLarge = content.Length > MostBytes;
        }

        if (isTooLarge)
            throw new FileLog(name).Error(0, "The file is larger than the limit of 16 MB for settings.");

        // Old editors end a file with Ctrl+Z, and a copy may be padded with zeros.
        string text = Decode(content.GetBuffer().AsSpan(0, (int)content.Length)).TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        return text.AsSpan(0, Math.Min(text.Length, 64)).Contains('\0')
            ? throw new FileLog(name).Error(0, "This is not a settings file: it is not text. Give a .vitrine, .3dxmj, .jsurf or .js file.")
            : text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    // The bytes are trusted before a declared encoding, since editors do not update that when they save in another.
    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [> 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, ..] => Encoding.BigEndianUnicode,
            _ when bytes is [0xEF, 0xBB, 0xBF, ..] || System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => DeclaredCodePage(bytes) ?? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!,
        };
        return encoding.GetString(bytes);
    }

    private static Encoding? DeclaredCodePage(ReadOnlySpan<byte> bytes) =>
        Declaration().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 256)])) is { Success: true } declared
            ? CodePagesEncodingProvider.Instance.GetEncoding(declared.Groups[1].Value)
            : null;

    private static string SuggestNeighbour(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } given ? given : ".";
        string stem = Path.GetFileNameWithoutExtension(path);
        return Directory.Exists(folder) && stem.Length > 0
            ? Spelling.Suggest(Path.GetFileName(path), Directory.EnumerateFiles(folder, "*", new EnumerationOptions())
                .Select(file => Path.GetFileName(file)).Where(file => file.StartsWith(stem, StringComparison.OrdinalIgnoreCase)))
            : "";
    }

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();
}
