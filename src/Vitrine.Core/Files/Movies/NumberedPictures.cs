using System.Globalization;
using System.Text.RegularExpressions;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;

namespace Vitrine.Files.Movies;

/// <summary>Writes each frame to a file of its own, named by a pattern such as <c>f%03d.png</c>.</summary>
internal sealed partial class NumberedPictures : IFrameWriter
{
    private readonly string before, after, format;

    /// <exception cref="InputException">The pattern has no place for the number, or its files cannot be written.</exception>
    public NumberedPictures(string pattern, int firstFrame, int width, int height)
    {
        if (Placeholder().Match(pattern) is not { Success: true } match)
        {
            throw new InputException(
                $"'{pattern}' has no place for the frame's number. Give a name such as f%03d.png, or - for standard output.");
        }

        before = pattern[..match.Index];
        after = pattern[(match.Index + match.Length)..];
        format = "D" + match.Groups[1].Value;
        PictureEncoder.CheckSize(PictureFile.FormatOf(pattern), width, height);
        AtomicFile.CheckWritable(PathOf(firstFrame));
    }

    public void Write(Picture picture, int frame) => picture.Save(PathOf(frame));

    public void Dispose()
    {
    }

    [GeneratedRegex("%0?([0-9]{0,2})d", RegexOptions.RightToLeft)]
    private static partial Regex Placeholder();

    private string PathOf(int frame) => before + frame.ToString(format, CultureInfo.InvariantCulture) + after;
}
