using SkiaSharp;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Rectangles in a picture, sorted into cells so that a question about one place need not look at thousands of labels.</summary>
internal sealed class BoxSet(SKRect picture)
{
    private const int Side = 32;

    private readonly List<SKRect>?[] cells = new List<SKRect>?[Side * Side];

    public void Add(SKRect box)
    {
        foreach (int cell in CellsOf(box))
            (cells[cell] ??= []).Add(box);
    }

    public bool Touches(SKRect box) => CellsOf(box).Any(cell => cells[cell]?.Exists(box.IntersectsWith) == true);

    private IEnumerable<int> CellsOf(SKRect box)
    {
        static int Cell(float share) => Math.Clamp((int)(share * Side), 0, Side - 1);
        for (int row = Cell(box.Top / picture.Height); row <= Cell(box.Bottom / picture.Height); row++)
        {
            for (int column = Cell(box.Left / picture.Width); column <= Cell(box.Right / picture.Width); column++)
                yield return (row * Side) + column;
        }
    }
}
