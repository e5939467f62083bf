using System.Numerics;
using SkiaSharp;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Lines;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Draws the sample before the text of a legend's entry.</summary>
internal static class LegendMarks
{
    public static Shape[] Draw(LegendEntry entry, SKRect box, Page page)
    {
        float unit = page.Point * (float)page.Scene.Sizing.OfLine(entry.HasSizeInPoints);
        float width = Math.Min((float)entry.Width * unit, 0.8f * box.Height);
        Vector2 left = new(box.Left + (width / 2), box.MidY), right = new(box.Right - (width / 2), box.MidY);
        Color ColorAt(double share) => entry.Colors?.At(share) ?? entry.Color;
        Shape Band(float height) =>
            new Ramp(Gradient.Of(entry.Colors!, SKRect.Inflate(box, 0, (height - box.Height) / 2), isUpright: false));
        StrokedPath Line(Color color, float thickness, params Vector2[] corners) =>
            new(DashCutter.Cut([corners], DashCutter.PatternOf(entry.Dash, unit)), color, thickness, HasRoundEnds: true);
        StrokedPath Dot(float share) => new([[Vector2.Lerp(left, right, share)]], ColorAt(share), 0.66f * box.Height, HasRoundEnds: true);

        Vector2 tip = new(box.Right, box.MidY), back = tip - new Vector2(0.85f * box.Height, 0), wing = new(0, 0.36f * box.Height);
        Vector2[] corners = Page.Corners(box);
        return (entry.Mark, IsGraded: entry.Colors is not null) switch
        {
            (LegendMark.Dot, false) => [Dot(0.5f)],
            (LegendMark.Dot, true) => [Dot(0.1f), Dot(0.5f), Dot(0.9f)],
            (LegendMark.Area, false) =>
            [
                new FilledPath([corners], entry.Color.A == 255 ? Page.Faded(entry.Color, 0.3) : entry.Color),
                Line(entry.Color with { A = 255 }, Math.Min(width, 1.6f * page.Hairline), [.. corners, corners[0]]),
            ],
            (LegendMark.Area, true) => [Band(box.Height)],
            (LegendMark.Arrow, _) =>
            [
                Line(ColorAt(0), Math.Min(width, 0.3f * box.Height), left, back),
                new FilledPath([[tip, back + wing, back - wing]], ColorAt(1)),
            ],
            (_, true) => [Band(Math.Max(width, 0.4f * box.Height))],
            _ => [Line(entry.Color, width, left, right)],
        };
    }
}
