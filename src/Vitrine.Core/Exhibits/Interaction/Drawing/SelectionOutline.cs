using Vitrine.Rendering;
using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>Draws the outline of a selection, in black and white so that it shows on anything.</summary>
internal static class SelectionOutline
{
    /// <summary>A copy of a picture with the outline of a box, which is given in the pixels of a display that the picture fills.</summary>
    public static Picture Over(Picture picture, Rectangle box, int displayWidth, int displayHeight)
    {
        Picture marked = new(picture.Width, picture.Height);
        picture.Pixels.CopyTo(marked.Pixels);
        int X(int x) => Math.Clamp(x * picture.Width / Math.Max(1, displayWidth), 0, picture.Width - 1);
        int Y(int y) => Math.Clamp(y * picture.Height / Math.Max(1, displayHeight), 0, picture.Height - 1);
        var (left, right, top, bottom) = (X(box.Left), X(box.Right), Y(box.Top), Y(box.Bottom));
        int line = Math.Max(1, Math.Min(picture.Width, picture.Height) / 700);
        for (int inset = 0; inset < 2 * line && left <= right && top <= bottom; inset++, left++, right--, top++, bottom--)
        {
            Color ink = inset < line ? Color.Black : Color.White;
            marked.Row(top)[left..(right + 1)].Fill(ink);
            marked.Row(bottom)[left..(right + 1)].Fill(ink);
            for (int row = top; row <= bottom; row++)
                marked.Row(row)[left] = marked.Row(row)[right] = ink;
        }

        return marked;
    }
}
