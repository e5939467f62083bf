using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Puts a title at the top of a picture.</summary>
internal static class TitleLayout
{
    private const float FontSize = 16, Margin = 0.5f, TallestShare = 0.3f;
    private const int MostLines = 4;

    /// <summary>The height in pixels of the strip that a title takes.</summary>
    public static double RoomFor(string title, Viewport viewport, double textScale)
    {
        var (text, size) = Set(title, viewport, textScale);
        return RoomFor(text, size);
    }

    public static void Add(Page page, string title)
    {
        var (text, size) = Set(title, page.Scene.Viewport, page.Scene.Sizing.Text);
        float room = RoomFor(text, size);
        PlacedText placed = page.CreateText(text, size);
        float middle = placed.Bounds.Width < page.Framed.Width ? page.Framed.MidX : page.Whole.MidX;
        placed = placed.Moved(middle - placed.Bounds.MidX, (Margin * size) - placed.Bounds.Top);
        page.Clear(page.Whole with { Bottom = Math.Min(room, (float)page.Scene.Viewport.Margins.Top) - page.Hairline });
        page.AddPlate(new(placed.Bounds.Left - (Margin * size), 0, placed.Bounds.Right + (Margin * size), room - (Margin * size / 4)));
        page.AddOnPlate(placed);
        page.Free = page.Free with { Top = room };
    }

    // Room is left for tails even where a title has none, so that figures side by side match.
    private static float RoomFor(TypesetText text, float size) =>
        size * (Math.Max(text.Ink.Bottom, text.Box.Bottom + 0.25f) - text.Ink.Top + (1.7f * Margin));

    private static (TypesetText Text, float Size) Set(string title, Viewport viewport, double textScale)
    {
        float size = FontSize * (float)(textScale * viewport.PixelsPerPoint);
        TypesetText Within(int lines) =>
            Typesetter.Fit(title, hasLatex: true, Math.Max(1, (viewport.Width / size) - (2 * Margin)), lines, isCentred: true);

        // A long title is made smaller, so that it is whole and leaves most of the picture.
        TypesetText text = Within(MostLines + 1);
        for (int tries = 0; tries < 24 && (text.Letters.EndsWith('…') != title.EndsWith('…') || IsTooTall()); tries++)
        {
            size *= 0.9f;
            text = Within(MostLines + tries);
        }

        return (text, size);

        bool IsTooTall() => RoomFor(text, size) > TallestShare * viewport.Height;
    }
}
