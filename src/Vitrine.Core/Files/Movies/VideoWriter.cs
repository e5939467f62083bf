using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Files.Movies;

/// <summary>
/// Streams frames to the user's ffmpeg. It writes to a scratch file, so it never sees a user's path or leaves half a movie.
/// </summary>
internal sealed class VideoWriter : IFrameWriter
{
    private static readonly string[] WebMArguments = ["-crf", "24", "-b:v", "0", "-cpu-used", "4", "-f", "webm"];
    private static readonly string[] Mp4Arguments = ["-crf", "18", "-movflags", "+faststart", "-f", "mp4"];

    private readonly Destination destination;
    private readonly string scratch = Path.Combine(Path.GetTempPath(), $"vitrine-{Path.GetRandomFileName()}.tmp");
    private readonly bool keepsOpacity;
    private readonly Process ffmpeg;
    private readonly Task<string> errorOutput;

    /// <exception cref="IOException">ffmpeg cannot be started.</exception>
    public VideoWriter(Destination destination, bool isWebM, Movie movie, string program = "ffmpeg")
    {
        this.destination = destination;
        Color background = movie.View.Appearance.Background;
        keepsOpacity = isWebM && background.A < 255;

        // H.264 as players know it needs even sides, so an odd one gets a line of background.
        string padding = isWebM ? "" : $"pad=ceil(iw/2)*2:ceil(ih/2)*2:color={(background.A == 255 ? background : Color.White)},";
        string[] arguments =
        [
            "-loglevel", "error", "-f", "rawvideo", "-pixel_format", "rgba",
            "-video_size", FormattableString.Invariant($"{movie.Width}x{movie.Height}"),
            "-framerate", movie.FramesPerSecond.ToString(CultureInfo.InvariantCulture), "-i", "pipe:0",
            "-vf", padding + "scale=out_color_matrix=bt709", "-pix_fmt", keepsOpacity ? "yuva420p" : "yuv420p",
            "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1", "-fflags", "+bitexact",
            .. isWebM ? WebMArguments : Mp4Arguments,
            "file:" + scratch,
        ];
        try
        {
            ffmpeg = Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardError = true,
                CreateNoWindow = true,
            })!;
        }
        catch (Win32Exception error)
        {
            throw new IOException(
                "MP4 and WebM need the program ffmpeg, which was not found on the PATH. Get it with 'winget install ffmpeg', " +
                "'brew install ffmpeg' or 'apt install ffmpeg', or from ffmpeg.org. A .gif needs nothing more.",
                error);
        }

        errorOutput = ffmpeg.StandardError.ReadToEndAsync();
    }

    public void Write(Picture picture, int frame)
    {
        try
        {
            ffmpeg.StandardInput.BaseStream.Write(MemoryMarshal.AsBytes((keepsOpacity ? picture : PictureEncoder.OnWhite(picture)).Pixels));
        }
        catch (IOException)
        {
            throw Failure();
        }
    }

    public void Finish(CancellationToken cancellation)
    {
        ffmpeg.StandardInput.BaseStream.Close();
        ffmpeg.WaitForExitAsync(cancellation).GetAwaiter().GetResult();
        if (ffmpeg.ExitCode != 0)
            throw Failure();

        using FileStream finished = File.OpenRead(scratch);
        destination.Write(finished.CopyTo);
    }

    public void Dispose()
    {
        ffmpeg.Kill();
        ffmpeg.WaitForExit();
        ffmpeg.Dispose();
        File.Delete(scratch);
    }

    private IOException Failure()
    {
        string errors = errorOutput.GetAwaiter().GetResult();
        string[] lines = errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return new($"ffmpeg could not write '{destination.Name}'. {string.Join(' ', lines.Take(2))}".TrimEnd());
    }
}
