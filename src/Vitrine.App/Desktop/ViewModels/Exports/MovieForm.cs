using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Movies;
using Vitrine.Rendering;

namespace Vitrine.App.Desktop.ViewModels.Exports;

/// <summary>An animation as a movie. It starts from what the transport bar is set to.</summary>
internal sealed class MovieForm(Transport transport, int width, int height) : ExportForm([".gif", ".mp4", ".webm"])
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
        Choice("animation", transport.Animations!.Choices, () => animation, name => animation = name),
        Choice("repeat", transport.Repeat.Choices, () => $"{looping}", name => looping = Enum.Parse<Looping>(name)),
        Count("frames", Limit.Frames, () => frames, value => frames = value),
        Count("framesPerSecond", 1000, () => rate, value => rate = value),
        Count("width", Limit.PixelsPerSide, () => width, value => width = value),
        Count("height", Limit.PixelsPerSide, () => height, value => height = value),
    ];
}
