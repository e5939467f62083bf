namespace Vitrine.Files;

/// <summary>A format that holds all the frames of a movie in one file.</summary>
public enum MovieFormat
{
    /// <summary>At most 256 colours; plays anywhere.</summary>
    Gif,

    /// <summary>H.264. It needs the program ffmpeg.</summary>
    Mp4,

    /// <summary>VP9, with transparency. It needs the program ffmpeg.</summary>
    WebM,

    /// <summary>Binary PPM pictures one after another, as video encoders read them.</summary>
    Ppm,
}
