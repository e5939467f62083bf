using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>Draws tiles on one thread: first one sample in each pixel, then many in those that differ from a neighbour.</summary>
internal sealed class TileRenderer(SpaceRenderer frame) : IDisposable
{
    private const int MostSheets = 64;

    private readonly SampleColorer colorer = frame.CreateColorer();
    private readonly Surfaces.Worker surfaces = frame.Surfaces.CreateWorker();
    private readonly Buffers buffers = Pool<Buffers>.Rent();

    public void Draw(Tile tile, Picture picture)
    {
        int apron = frame.Grid.Apron;
        int width = Math.Min(frame.Grid.Stride, picture.Width - tile.Left - apron);
        int height = Math.Min(frame.Grid.Stride, picture.Height - tile.Top - apron);
        Span<Color> pixels = buffers.Pixels;
        bool hasStrokes = buffers.Strokes.Fill(frame.Strokes, tile, frame.Cancellation), hasSurfaces = surfaces.MayCover(tile);
        if (hasStrokes || hasSurfaces)
        {
            surfaces.Samples.PlaceAtCentres(tile);
            GatherLight();
            Samples.ArrangeInRows(buffers.Light.ToColors(Tile.Pixels, frame.Appearance.Background), pixels);
            if (hasSurfaces && frame.Pattern.Length > 1)
                SmoothEdges(pixels, width, height);
        }
        else
        {
            Picture.Fill(pixels, frame.Appearance.Background);
        }

        for (int row = apron; row < apron + height; row++)
            pixels.Slice((row * Tile.Side) + apron, width).CopyTo(picture.Row(tile.Top + row)[(tile.Left + apron)..]);
    }

    public void Dispose()
    {
        surfaces.Dispose();
        Pool<Buffers>.Return(buffers);
    }

    // Transparent sheets are peeled off one at a time, with the strokes in front of each going in first.
    private void GatherLight()
    {
        Samples samples = surfaces.Samples;
        buffers.Light.Clear(samples.Count);
        buffers.Strokes.Restart(samples);
        for (int sheet = 0; sheet < MostSheets; sheet++)
        {
            frame.Cancellation.ThrowIfCancellationRequested();
            bool isAnyHit = surfaces.FindNearest();
            if (sheet == 0 && samples.PerPixel < frame.Pattern.Length && frame.HasSmoothPaint)
                buffers.Edges.NoteShape(samples);

            buffers.Strokes.AddInFront(samples, buffers.Light);
            if (!isAnyHit)
                return;

            colorer.Color(samples);
            if (!buffers.Light.Add(samples, 1 - (float)frame.Appearance.Transparency))
                return;

            samples.NotePassed();
        }
    }

    private void SmoothEdges(Span<Color> pixels, int width, int height)
    {
        ReadOnlySpan<short> edges = buffers.Edges.Find(pixels, width, height, frame.HasSmoothPaint);
        int perPixel = frame.Pattern.Length, mostAtOnce = Samples.Capacity / perPixel;
        for (int first = 0; first < edges.Length; first += mostAtOnce)
        {
            ReadOnlySpan<short> some = edges[first..Math.Min(first + mostAtOnce, edges.Length)];
            surfaces.Samples.PlaceIn(some, frame.Pattern);
            GatherLight();
            buffers.Light.Average(some.Length, perPixel);
            ReadOnlySpan<Color> smooth = buffers.Light.ToColors(some.Length, frame.Appearance.Background);
            for (int i = 0; i < some.Length; i++)
                pixels[some[i]] = smooth[i];
        }
    }

    private sealed class Buffers
    {
        public LightAccumulator Light { get; } = new();

        public StrokeLayer Strokes { get; } = new();

        public Color[] Pixels { get; } = new Color[Tile.Pixels];

        public EdgeFinder Edges { get; } = new();
    }
}
