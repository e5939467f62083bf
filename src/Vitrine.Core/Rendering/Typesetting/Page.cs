using System.Numerics;
using SkiaSharp;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Collects what is laid over one picture, and knows which places are taken. Lengths are in pixels.</summary>
internal sealed class Page(Scene scene)
{
    private const double RimOpacity = 0.8, PlateOpacity = 0.88;

    public Scene Scene => scene;

    /// <summary>Pixels to a point.</summary>
    public float Point { get; } = (float)scene.Viewport.PixelsPerPoint;

    /// <summary>Pixels to a point of nominal text.</summary>
    public float TextPoint => Point * (float)scene.Sizing.Text;

    /// <summary>The width of frames and ticks.</summary>
    public float Hairline => Point * (float)scene.Sizing.Lines;

    public SKRect Whole { get; } = SKRect.Create(scene.Viewport.Width, scene.Viewport.Height);

    /// <summary>The picture without the strips that the title and the colour bars take.</summary>
    public SKRect Free { get; set; } = SKRect.Create(scene.Viewport.Width, scene.Viewport.Height);

    /// <summary>The part of that which lies inside the frame of a flat figure, if it has one.</summary>
    public SKRect Framed => scene.Viewport.Margins is var (left, right, top, bottom)
        ? SKRect.Intersect(Free, new((float)left, (float)top, Whole.Width - (float)right, Whole.Height - (float)bottom))
        : Free;

    public Color Foreground => scene.Appearance.Ink(null);

    public List<Shape> Shapes { get; } = [];

    public BoxSet Taken { get; } = new(SKRect.Create(scene.Viewport.Width, scene.Viewport.Height));

    public static Vector2[] Corners(SKRect box) =>
        [new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom)];

    /// <summary>A text at the origin, in the colours of this picture.</summary>
    public PlacedText CreateText(TypesetText text, float size, Color? color = null) =>
        new(text, size, scene.Appearance.Ink(color), Faded(scene.Appearance.Background, RimOpacity));

    public void Add(PlacedText text)
    {
        Shapes.Add(new Caption(text));
        Array.ForEach(text.Cover(), Taken.Add);
    }

    /// <summary>Takes a box, and veils what is under it with the background.</summary>
    public void AddPlate(SKRect box)
    {
        Taken.Add(box);
        if (scene.Appearance.Background.A > 0)
            Shapes.Add(new FilledPath([Corners(box)], Faded(scene.Appearance.Background, PlateOpacity)));
    }

    /// <summary>Empties a strip that a flat figure has to spare, since graphs and fields run on to the picture's edge.</summary>
    public void Clear(SKRect strip)
    {
        if (scene is { HasSpareStrips: true, Viewport.Camera.Projection: Projection.Flat, Appearance.Background.A: 255 })
            Shapes.Add(new FilledPath([Corners(strip with { Right = strip.Right + Point })], scene.Appearance.Background));
    }

    /// <summary>Adds a text that lies on a plate, and so needs no rim.</summary>
    public void AddOnPlate(PlacedText text) => Shapes.Add(new Caption(text with { Rim = default }));

    public void AddFrame(SKRect box, Color color) =>
        Shapes.Add(new StrokedPath([[.. Corners(box), new(box.Left, box.Top)]], color, Hairline, HasRoundEnds: true));

    public static Color Faded(Color color, double opacity) => color with { A = (byte)(color.A * opacity) };
}
