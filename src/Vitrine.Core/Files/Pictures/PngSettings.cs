using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Files.Settings;

namespace Vitrine.Files.Pictures;

/// <summary>A settings file inside a PNG picture: a text chunk with the keyword <c>vitrine</c>. See docs/figures.md.</summary>
internal static class PngSettings
{
    public const int SignatureLength = 8;

    // The signature and the IHDR chunk, which must come first.
    private const int HeaderLength = SignatureLength + 25;

    private const string Advice = "Open a .png as Vitrine wrote it, or a .vitrine file.";

    private static ReadOnlySpan<byte> Keyword => "vitrine\0"u8;

    /// <summary>The chunk for a view, or null if its exhibit cannot be saved.</summary>
    public static byte[]? ChunkFor(View view, SettingsTypes? types)
    {
        using MemoryStream content = new();
        try
        {
            SettingsFile.Write(view.Exhibit, content, [view], types);
        }
        catch (InputException)
        {
            return null;
        }

        // Four zeros stand for no compression and no language.
        return Chunk("iTXt"u8, [.. Keyword, 0, 0, 0, 0, .. content.ToArray()]);
    }

    /// <summary>A chunk of a PNG: its length, type, body and checksum.</summary>
    public static byte[] Chunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> body)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. body, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, chunk.Length - 12);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Checksum(chunk.AsSpan(4..^4)));
        return chunk;
    }

    /// <summary>Writes an encoded picture, with any chunks after its header.</summary>
    public static void Write(ReadOnlySpan<byte> picture, byte[] chunks, Stream stream)
    {
        int offset = chunks is [] ? 0 : HeaderLength;
        stream.Write(picture[..offset]);
        stream.Write(chunks);
        stream.Write(picture[offset..]);
    }

    /// <summary>The settings in a picture, or null if the file is no picture.</summary>
    /// <param name="head">The first <see cref="SignatureLength"/> bytes of a file.</param>
    /// <param name="rest">The rest of it, which is read only if it is a PNG.</param>
    /// <param name="log">What names the file.</param>
    /// <exception cref="InputException">It is a picture without settings, or damaged.</exception>
    public static byte[]? Extract(ReadOnlySpan<byte> head, Stream rest, FileLog log)
    {
        if (head is [0xFF, 0xD8, 0xFF, ..] || head.StartsWith("RIFF"u8) || head.StartsWith("%PDF"u8) || head.StartsWith("GIF8"u8))
            throw log.Error(0, $"Of all pictures, only PNG carries settings. {Advice}");

        if (head is not [0x89, (byte)'P', (byte)'N', (byte)'G', ..])
            return null;

        try
        {
            return Find(rest, log)
                ?? throw log.Error(0, "This picture has no settings in it: another program made it or removed them, " +
                    $"or it was saved without them. {Advice}");
        }
        catch (Exception error) when (error is EndOfStreamException or InvalidDataException)
        {
            throw log.Error(0, "This picture is damaged or cut short, so its settings cannot be read.", error);
        }
    }

    // Programs that rewrite a picture may move the chunk, compress it, or change it to one of the two older kinds.
    private static byte[]? Find(Stream stream, FileLog log)
    {
        byte[] buffer = new byte[1 << 16];
        while (true)
        {
            stream.ReadExactly(buffer, 0, 8);
            long length = BinaryPrimitives.ReadUInt32BigEndian(buffer);
            string kind = Encoding.Latin1.GetString(buffer, 4, 4);
            if (kind == "IEND")
                return null;

            if (kind is "iTXt" or "tEXt" or "zTXt" && length >= Keyword.Length)
            {
                stream.ReadExactly(buffer, 8, Keyword.Length);
                if (buffer.AsSpan(8).StartsWith(Keyword))
                {
                    byte[] chunk = new byte[length <= TextFile.MostBytes + 256 ? length + 8 : throw TooLarge(log)];
                    buffer.AsSpan(4, 4 + Keyword.Length).CopyTo(chunk);
                    stream.ReadExactly(chunk.AsSpan(4 + Keyword.Length));
                    return Checksum(chunk.AsSpan(..^4)) == BinaryPrimitives.ReadUInt32BigEndian(chunk.AsSpan(^4))
                        ? TextOf(kind, chunk.AsSpan((4 + Keyword.Length)..^4), log)
                        : throw new InvalidDataException();
                }

                length -= Keyword.Length;
            }

            for (length += 4; length > 0; length -= buffer.Length)
                stream.ReadExactly(buffer, 0, (int)Math.Min(length, buffer.Length));
        }
    }

    private static byte[] TextOf(string kind, ReadOnlySpan<byte> body, FileLog log)
    {
        static ReadOnlySpan<byte> AfterZero(ReadOnlySpan<byte> bytes) => bytes[(bytes.IndexOf((byte)0) + 1)..];
        return (kind, body.Length) switch
        {
            ("tEXt", _) => body.ToArray(),
            ("zTXt", > 1) => Inflated(body[1..], log),
            ("iTXt", > 2) => AfterZero(AfterZero(body[2..])) is var text && body[0] == 0 ? text.ToArray() : Inflated(text, log),
            _ => throw new InvalidDataException(),
        };
    }

    private static byte[] Inflated(ReadOnlySpan<byte> packed, FileLog log)
    {
        using ZLibStream text = new(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        byte[] bytes = new byte[TextFile.MostBytes + 1];
        int length = text.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length < bytes.Length ? bytes[..length] : throw TooLarge(log);
    }

    private static InputException TooLarge(FileLog log) => log.Error(0, "The settings in this picture are larger than the limit of 16 MB.");

    // CRC-32, bit by bit: for a few kilobytes that is quicker than loading a library.
    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (byte next in bytes)
        {
            sum ^= next;
            for (int bit = 0; bit < 8; bit++)
                sum = (sum >> 1) ^ ((sum & 1) * 0xEDB88320);
        }

        return ~sum;
    }
}
