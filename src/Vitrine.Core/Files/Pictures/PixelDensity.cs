using System.Buffers.Binary;

namespace Vitrine.Files.Pictures;

/// <summary>Notes in an encoded picture how many pixels go to an inch, for which Skia has no setting.</summary>
internal static class PixelDensity
{
    /// <summary>The <c>pHYs</c> chunk of a PNG, which counts whole pixels to a metre.</summary>
    public static byte[] PngChunk(double dpi)
    {
        byte[] body = [0, 0, 0, 0, 0, 0, 0, 0, 1];
        int perMeter = (int)Math.Round(dpi * 1000 / PrintSize.MillimetersPerInch);
        BinaryPrimitives.WriteInt32BigEndian(body, perMeter);
        BinaryPrimitives.WriteInt32BigEndian(body.AsSpan(4), perMeter);
        return PngSettings.Chunk("pHYs"u8, body);
    }

    /// <summary>Changes the JFIF header, with which Skia starts every JPEG: the unit, then whole pixels to it each way.</summary>
    public static void SetInJpeg(Span<byte> jpeg, double dpi)
    {
        const byte Inch = 1;
        if (!jpeg[6..].StartsWith("JFIF\0"u8))
            throw new IOException("The JPEG encoder wrote no header for the density.");

        jpeg[13] = Inch;
        BinaryPrimitives.WriteUInt16BigEndian(jpeg[14..], (ushort)Math.Round(dpi));
        BinaryPrimitives.WriteUInt16BigEndian(jpeg[16..], (ushort)Math.Round(dpi));
    }
}
