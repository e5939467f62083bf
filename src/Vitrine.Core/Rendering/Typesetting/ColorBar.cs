using System.Numerics;
using SkiaSharp;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Lays out the keys of colour maps, upright at the right edge of a picture.</summary>
internal static class ColorBar
{
    // In points of nominal text.
    private const float BarWidth = 12, TickLength = 3.5f, Gap = 4, Margin = 6, NumberSize = 13, TitleSize = 14;
    private const float Longest = 380, Shortest = 130, TickSpacing = 30, WidestLevelTitle = 44, UsualRoom = 84;

    /// <summary>The width in pixels of the strip at the picture's right edge that a fitted window should leave to the bars.</summary>
    /// <param name="viewport">The picture.</param>
    /// <param name="textScale">The size of its text, as a multiple of the nominal size.</param>
    public static double RoomFor(Viewport viewport, double textScale = 1) =>
        Math.Min(UsualRoom * textScale * viewport.PixelsPerPoint, viewport.Width / 3.0);

    /// <summary>Adds a bar for each scale, one under another, and on in further columns while there is room.</summary>
    public static void Add(Page page, ColorScale[] scales)
    {
        if (scales.Length > 0 && page.Scene.Viewport.Margins.Right > 0)
            page.Clear(page.Free with { Left = page.Whole.Right - (float)RoomFor(page.Scene.Viewport, page.Scene.Sizing.Text) });

        // In a very small picture all is shrunk.
        float unit = Math.Min(page.TextPoint, Math.Min(page.Whole.Width / 3 / UsualRoom, page.Free.Height / Shortest));
        foreach (ColorScale[] column in scales.Chunk(Math.Max(1, (int)(page.Free.Height / (Shortest * unit)))))
        {
            SKRect free = page.Free;
            if (free.Width < page.Whole.Width / 3)
                return;

            float alone = Math.Clamp(0.8f * free.Height, Shortest * unit, Longest * unit);
            float height = Math.Min(alone, 0.96f * free.Height / column.Length);
            float top = free.MidY - (column.Length * height / 2);
            Key[] keys = [.. column.Select((scale, row) => Plan(page, scale, top + (row * height), height, unit))];
            float left = free.Right - (Margin * unit) - keys.Max(key => key.Bounds.Right);
            Array.ForEach(keys, key => Add(page, key, left, unit));
            page.Free = free with { Right = left + keys.Min(key => key.Bounds.Left) - (Gap * unit) };
        }
    }

    // The bar's left edge is at 0. A short title stands over the bar, and a long one along it.
    private static Key Plan(Page page, ColorScale scale, float top, float height, float unit)
    {
        float size = TitleSize * unit, padding = NumberSize * unit;
        TypesetText words = Typesetter.Fit(scale.Scalar.Title, hasLatex: true, Math.Max(1, (height - padding) / size), 2, isCentred: true);
        PlacedText title = page.CreateText(words, size);
        var (numbers, power) = Shortened(TicksOf(scale, (height - (3 * padding)) / (TickSpacing * unit)));
        bool isLevel = power is null && title.Bounds.Width <= WidestLevelTitle * unit && title.Bounds.Height <= height / 4;
        PlacedText? heading = isLevel ? title : power is null ? null : page.CreateText(Typesetter.Set(power, false), NumberSize * unit);
        SKRect bar = new(0, top + padding + (heading?.Bounds.Height ?? 0), BarWidth * unit, top + height - padding);

        List<PlacedText> texts = [];
        List<float> ticks = [];
        foreach (var (value, text) in numbers)
        {
            ticks.Add(bar.Bottom - ((float)scale.FractionOf(value) * bar.Height));
            PlacedText number = page.CreateText(Typesetter.Set(text, hasLatex: false), NumberSize * unit);
            texts.Add(number.Beside(new(bar.Right, ticks[^1]), (1, 0), (TickLength + Gap) * unit));
        }

        SKRect numbered = texts.Aggregate(bar, (box, text) => SKRect.Union(box, text.Bounds));
        if (heading?.Beside(new(bar.MidX, bar.Top), (0, 1), 0.8f * padding) is { } above)
            texts.Insert(0, above.Moved(Math.Max(0, -above.Bounds.Left), 0));

        if (!isLevel)
            texts.Add((title with { Angle = MathF.PI / 2 }).Beside(new(numbered.Right, bar.MidY), (1, 0), 2 * Gap * unit));

        return new(scale.Map, bar, [.. ticks], [.. texts], texts.Aggregate(bar, (box, text) => SKRect.Union(box, text.Bounds)));
    }

    // Long numbers would make the strip wide, so a power of ten is taken out of them where that helps.
    private static ((double Value, string Text)[] Ticks, string? Power) Shortened((double Value, string Text)[] ticks)
    {
        if (ticks.Length < 2 || ticks.All(tick => tick.Text.Length <= 5))
            return (ticks, null);

        int exponent = (int)Math.Floor(Math.Log10(ticks.Max(tick => Math.Abs(tick.Value))) + 1e-9);
        double power = Math.Pow(10, exponent), step = (ticks[1].Value - ticks[0].Value) / power;
        (double Value, string Text)[] shorter = Array.ConvertAll(ticks, tick => (tick.Value, Ticks.Write(tick.Value / power, 1.01 * step)));
        return shorter.Max(tick => tick.Text.Length) + 1 < ticks.Max(tick => tick.Text.Length)
            ? (shorter, "×" + Ticks.PowerOfTen(exponent))
            : (ticks, null);
    }

    // The roundest numbers that leave each its room. Where fewer than three do, closer ones are taken.
    private static (double Value, string Text)[] TicksOf(ColorScale scale, double room)
    {
        // Samples of a sine may reach only 0.999, and its bar should still end at 1.
        double slack = (scale.Max - scale.Min) / 400;
        (double Value, string Text)[] Spaced(double count) =>
            [.. Ticks.Between(scale.Min - slack, scale.Max + slack, Ticks.RoundStep((scale.Max - scale.Min) / count))];
        var ticks = Spaced(Math.Clamp(room, 2, 9));
        return ticks.Length >= 3 ? ticks : Spaced(Math.Clamp(2 * room, 5, 9));
    }

    private static void Add(Page page, Key key, float left, float unit)
    {
        SKRect bar = key.Bar, plate = SKRect.Inflate(key.Bounds, Gap * unit, Gap * unit);
        bar.Offset(left, 0);
        plate.Offset(left, 0);
        page.AddPlate(plate);
        page.Shapes.Add(new Ramp(Gradient.Of(key.Map, bar, isUpright: true)));
        page.AddFrame(bar, page.Foreground);
        Vector2[][] ticks = [.. key.Ticks.Select(y => new Vector2[] { new(bar.Right, y), new(bar.Right + (TickLength * unit), y) })];
        page.Shapes.Add(new StrokedPath(ticks, page.Foreground, page.Hairline, HasRoundEnds: false));
        Array.ForEach(key.Texts, text => page.AddOnPlate(text.Moved(left, 0)));
    }

    private sealed record Key(ColorMap Map, SKRect Bar, float[] Ticks, PlacedText[] Texts, SKRect Bounds);
}
