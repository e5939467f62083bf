using System.CommandLine;
using System.Globalization;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Options;
using Vitrine.Files;
using Vitrine.Files.Movies;
using Vitrine.Files.Pictures;
using Vitrine.Formulas;

namespace Vitrine.App.Cli.Verbs;

internal sealed class AnimateVerb : Verb
{
    private readonly OutputOptions output;
    private readonly Option<string> kind = Values.Single("--kind", "NAME", "One that 'vitrine info' lists [default: morph, or else spin]");
    private readonly Option<string[]> morph = Values.Repeated("--morph", "NAME=FROM..TO", "Move just the parameters named");
    private readonly Option<string> frames = Values.Single("--frames", "N", "Frames from start to end, both included");
    private readonly Option<string> fps = Values.Single("--fps", "N", "Frames a second, for formats that keep time");
    private readonly Option<string> loop = Values.Single("--loop", "once|loop|oscillate", "oscillate, a morph's default, also runs back");
    private readonly Option<string> only = Values.Single("--only", "A..B", "Just these frames, counted from 0");
    private readonly SourceOptions source;
    private readonly PictureOptions pictureOptions;
    private readonly ViewingOptions viewOptions;

    public AnimateVerb()
        : base("animate", "Draw the frames of an animation")
    {
        output = new(
            this,
            "A .gif, .mp4 or .webm file, numbered pictures such as f%03d.png, or - for standard output, where the default is PPM frames",
            ["gif", "mp4", "webm", "ppm"],
            isRequired: true);
        Array.ForEach<Option>([kind, morph, frames, fps, loop, only], Add);
        source = new(this);
        pictureOptions = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        PictureFileOptions options = pictureOptions.Read(call, new());
        PictureSize size = PictureSize.Of(options, isFigure: false);
        string? format = output.FormatIn(call, ofPipe: "ppm");
        (string Name, MorphRange Range)[] ranges = call.ReadAll(morph, ParameterSetting.ParseRange);
        View view = source.Open(call, ranges);
        viewOptions.Apply(call, view);
        Animation animation = Choose(call, view, ranges);
        FrameSequence sequence = new(
            animation,
            call.Read(frames, text => OptionText.Count(text, Limit.Frames, "The number of frames"), animation.FrameCount),
            call.Read(loop, ReadOscillates, animation.Oscillates));
        Movie movie = new(view, sequence, size.Width, size.Height, new(options.Samples, call.Cancellation))
        {
            Density = size.Density,
            Frames = call.Read(only, text => ReadFrames(text, sequence.Count), (0, sequence.Count - 1)),
            Repeats = !"once".Equals(call.Get(loop)?.Trim(), StringComparison.OrdinalIgnoreCase),
        };
        movie = call.Read(fps, text => movie with { FramesPerSecond = Formula.RealConstant(text) }, movie);

        string path = output.PathIn(call)!;
        using IFrameWriter writer = format is null
            ? movie.OpenWriter(path)
            : movie.OpenWriter(Enum.Parse<MovieFormat>(format, ignoreCase: true), OutputOptions.Open(call, path, format));
        if (call.Get(fps) is not null && writer is PpmWriter or NumberedPictures)
            call.Note("Single frames keep no time, so give the rate of --fps to the program that plays or encodes them.");

        string? warning;
        using (ProgressLine progress = new(call.Terminal))
            warning = movie.Record(writer, done => progress.Show(done, movie.FrameCount, "frames"));

        if (warning is not null)
            call.Warn(warning);
    }

    private static bool ReadOscillates(string text) =>
        OptionText.Choice(text, "way to loop", ("once", false), ("loop", false), ("oscillate", true));

    private static (int First, int Last) ReadFrames(string text, int count)
    {
        var (from, to) = text.Contains('.', StringComparison.Ordinal) ? OptionText.Range(text, "A..B") : (text, text);
        return int.TryParse(from, CultureInfo.InvariantCulture, out int first)
            && int.TryParse(to, CultureInfo.InvariantCulture, out int last)
            && first >= 0 && first <= last && last < count
            ? (first, last)
            : throw new InputException($"'{text}' is not a range within the frames 0..{count - 1}.");
    }

    private Animation Choose(Invocation call, View view, (string Name, MorphRange Range)[] ranges)
    {
        string? asked = call.Get(kind);
        bool asksForMorph = Animation.MorphName.Equals(asked, StringComparison.OrdinalIgnoreCase);
        if (ranges.Length > 0)
        {
            if (asked is not null && !asksForMorph)
                throw new InputException($"--morph moves parameters, which --kind {asked} does not. Give one or the other.");

            IEnumerable<Parameter> named = ranges.Select(range => SourceOptions.Find(view, range.Name));
            return Animation.Morph(view, [.. named.Distinct().Where(parameter => parameter is IMorphable { Moves: true })]);
        }

        Animation[] offered = [.. view.Exhibit.GetAnimations(view)];
        if (offered.Length == 0 || (asksForMorph && !Array.Exists(offered, animation => animation.Name == Animation.MorphName)))
            throw new InputException("No parameter has a range to move through. Give one with --morph NAME=FROM..TO.");

        string chosen = Spelling.Match(asked ?? offered[0].Name, offered.Select(animation => animation.Name), "animation");
        return offered.First(animation => animation.Name == chosen);
    }
}
