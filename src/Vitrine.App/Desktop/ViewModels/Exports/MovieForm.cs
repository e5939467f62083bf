using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Movies;
using Vitrine.Rendering;

namespace Vitrine.App.Desktop.ViewModels.Exports;

/// <summary>An animation as a movie. It starts from what the transport bar is set to.</summary>
internal sealed class MovieForm(Transport transport, int width, int height)
    : ExportForm(Strings.Get("exportMovieTitle"), [".gif", ".mp4", ".webm"])
{
    private string animation = transport.Chosen!.Name;
    private Looping looping = transport.Looping;
    private int frames = transport.FrameCount, rate = 20;

    public override string? Write(View view, string path, Action<double> progress, CancellationToken cancellation)
    {
        FrameSequence sequence = new(view.Animations.First(known => known.Name == animation), frames, looping == Looping.Oscillate);
        Movie movie = new(view, sequence, width, height, new(Renderer.DefaultSamples, cancellation))
        {
            FramesPerSecond = rate,
            Repeats = looping != Looping.Once,
        };
        using IFrameWriter writer = movie.OpenWriter(path);
        return movie.Record(writer, done => progress((double)done / movie.FrameCount));
    }

    protected override IEnumerable<RowPlan> PlanOptions() =>
    [
        new("animation",
            () => new ChoiceRow(Strings.Get("animation"), transport.Animations!.Choices, () => animation, name => animation = name)),
        new("repeat", () =>
            new ChoiceRow(Strings.Get("repeat"), transport.Repeat.Choices, () => $"{looping}", way => looping = Enum.Parse<Looping>(way))),
        Count("frames", Limit.Frames, () => frames, value => frames = value),
        Count("framesPerSecond", 1000, () => rate, value => rate = value),
        Count("width", Limit.PixelsPerSide, () => width, value => width = value),
        Count("height", Limit.PixelsPerSide, () => height, value => height = value),
    ];
}
