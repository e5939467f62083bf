using SkiaSharp;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>A rectangle in pixels whose colour passes evenly through some shades: from left to right, or else upward.</summary>
internal sealed record Gradient(SKRect Bounds, Color[] Shades, bool IsUpright)
{
    private const int Steps = 32;

    public static Gradient Of(ColorMap map, SKRect bounds, bool isUpright) =>
        new(bounds, [.. Enumerable.Range(0, Steps + 1).Select(i => map.At((double)i / Steps))], isUpright);

    public void Draw(SKCanvas canvas)
    {
        SKPoint from = new(Bounds.Left, Bounds.Bottom), to = IsUpright ? new(Bounds.Left, Bounds.Top) : new(Bounds.Right, Bounds.Bottom);
        using SKShader ramp = SKShader.CreateLinearGradient(from, to, Array.ConvertAll(Shades, Skia.ToSkia), SKShaderTileMode.Clamp);
        using SKPaint paint = new() { Shader = ramp, IsAntialias = true };
        canvas.DrawRect(Bounds, paint);
    }
}
