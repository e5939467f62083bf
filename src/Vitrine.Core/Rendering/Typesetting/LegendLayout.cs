using SkiaSharp;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Sets the entries of a legend in columns, and puts it where it covers least.</summary>
internal static class LegendLayout
{
    // In font sizes.
    private const float Padding = 0.55f, MarkWidth = 1.9f, MarkHeight = 0.8f, MarkGap = 0.55f;
    private const float ColumnGap = 1.1f, RowHeight = 1.45f, RowGap = 0.5f, Margin = 0.7f;

    // The shares of the picture that it may take.
    private const float WidestText = 0.5f, Widest = 0.85f, Tallest = 0.62f, LargestArea = 0.3f;

    private const float FontSize = 13;
    private const int MostLines = 3, MostEntries = 120, Places = 32;

    private static readonly float[] Shrinkings = [1, 0.88f, 0.76f];

    public static void Add(Page page, LegendEntry[] entries, InkMap ink)
    {
        Table table = Arrange(page, entries);
        SKRect box = Clearest(page, new(table.Width * table.Size, table.Height * table.Size), Margin * table.Size, ink);
        page.AddPlate(box);
        page.AddFrame(box, Page.Faded(page.Foreground, 0.28));
        SKMatrix toPicture = SKMatrix.CreateScaleTranslation(table.Size, table.Size, box.Left, box.Top);
        foreach (var (entry, text, x, y) in table.Cells)
        {
            SKRect mark = toPicture.MapRect(SKRect.Create(x, y - (MarkHeight / 2), MarkWidth, MarkHeight));
            if (entry is not null)
                page.Shapes.AddRange(LegendMarks.Draw(entry, mark, page));

            page.AddOnPlate(page.CreateText(text, table.Size).Beside(new(mark.Right, mark.MidY), (1, 0), MarkGap * table.Size));
        }
    }

    // Text is made smaller first. If the entries still do not fit, the last are left out, and a line says how many.
    private static Table Arrange(Page page, LegendEntry[] entries)
    {
        SKRect free = page.Framed;
        Table table = null!;
        (LegendEntry? Entry, TypesetText Text)[] rows = [];
        bool Fits() => table.Width * table.Size <= Widest * free.Width && table.Height * table.Size <= Tallest * free.Height
            && table.Width * table.Height * table.Size * table.Size <= LargestArea * free.Width * free.Height;
        foreach (float size in Shrinkings.Select(share => share * FontSize * page.TextPoint))
        {
            float width = Math.Max(4, WidestText * free.Width / size);
            TypesetText TextOf(LegendEntry entry) => Typesetter.Fit(entry.Text, hasLatex: true, width, MostLines, isCentred: false);
            rows = [.. entries.Take(MostEntries).Select(entry => (entry, TextOf(entry)))];
            table = Tabulate(rows, size, Tallest * free.Height / size);
            if (Fits() && rows.Length == entries.Length)
                return table;
        }

        for (int count = Math.Min(rows.Length, entries.Length - 2); count >= 1; count--)
        {
            TypesetText rest = Typesetter.Set(FormattableString.Invariant($"… (+{entries.Length - count})"), hasLatex: false);
            table = Tabulate([.. rows[..count], (null, rest)], table.Size, Tallest * free.Height / table.Size);
            if (Fits())
                return table;
        }

        return table with { Size = Math.Min(table.Size, Widest * Math.Min(free.Width / table.Width, free.Height / table.Height)) };
    }

    private static Table Tabulate((LegendEntry? Entry, TypesetText Text)[] rows, float size, float tallest)
    {
        static float HeightOf(TypesetText text) => Math.Max(RowHeight, text.Ink.Height + RowGap);

        // Columns are filled evenly.
        float total = rows.Sum(row => HeightOf(row.Text)), room = Math.Max(RowHeight, tallest - Padding);
        float even = total / MathF.Ceiling(total / room), x = Padding, y = 0, right = 0, bottom = 0;
        List<Cell> cells = [];
        foreach (var (entry, text) in rows)
        {
            float height = HeightOf(text);
            if (y > 0 && (y + height > room || y >= even - 0.01f))
                (x, y) = (right + ColumnGap, 0);

            cells.Add(new(entry, text, x, (Padding / 2) + y + (height / 2)));
            y += height;
            right = Math.Max(right, x + MarkWidth + MarkGap + text.Ink.Right);
            bottom = Math.Max(bottom, y);
        }

        return new([.. cells], right + Padding, bottom + Padding, size);
    }

    // It stands at an edge. Of places that are about equally clear, a corner is best, and the upper right one first.
    private static SKRect Clearest(Page page, SKSize size, float margin, InkMap ink)
    {
        float Along(float from, float to, float length, float share) => to - from - length > 2 * margin
            ? float.Lerp(from + margin, to - margin - length, share)
            : (from + to - length) / 2;
        SKRect free = page.Framed, best = default;
        double least = double.PositiveInfinity;
        for (int place = 0; place < (Places + 1) * (Places + 1); place++)
        {
            float across = (float)(place % (Places + 1)) / Places, down = (float)(place / (Places + 1)) / Places;
            SKPoint corner = new(Along(free.Left, free.Right, size.Width, across), Along(free.Top, free.Bottom, size.Height, down));
            SKRect box = SKRect.Create(corner, size);
            if (across is > 0 and < 1 && down is > 0 and < 1)
                continue;

            double fromCorner = Math.Min(across, 1 - across) + Math.Min(down, 1 - down);
            double covered = ink.In(SKRect.Inflate(box, margin / 2, margin / 2));
            double cost = (covered * (1 + (3 * fromCorner))) + (90 * fromCorner) + (4 * (1 - across)) + (8 * down);
            cost += cost < least && page.Taken.Touches(box) ? 1e6 : 0;
            if (cost < least)
                (best, least) = (box, cost);
        }

        return best;
    }

    /// <summary>An entry, with the middle of the left edge of its mark.</summary>
    private sealed record Cell(LegendEntry? Entry, TypesetText Text, float X, float Y);

    /// <summary>A legend's content. Lengths are in font sizes, and the size is in pixels.</summary>
    private sealed record Table(Cell[] Cells, float Width, float Height, float Size);
}
