using Vitrine.Rendering;

namespace Vitrine.Files;

/// <summary>A file format for pictures.</summary>
public enum PictureFormat
{
    /// <summary>Lossless, with transparency.</summary>
    Png,

    /// <summary>Lossy. What is transparent is laid on white.</summary>
    Jpeg,

    /// <summary>Lossless, with transparency, and smaller than PNG. At most 16,383 pixels a side.</summary>
    WebP,

    /// <summary>Vectors, for the web and for drawing programs. Only a view can be saved so, not a <see cref="Picture"/>.</summary>
    Svg,

    /// <summary>Vectors, on one page with a point for each pixel. Only a view can be saved so, not a <see cref="Picture"/>.</summary>
    Pdf,
}
