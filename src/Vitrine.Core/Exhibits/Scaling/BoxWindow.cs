using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Scaling;

/// <summary>Finds the window that shows a box in space with all its numbers and names.</summary>
internal sealed class BoxWindow(Viewport picture, Scales scales, FittedFrame frame, AxisStyle style)
{
    // In points of text.
    private const double Border = 14;

    /// <summary>One window for all the cameras.</summary>
    public ViewWindow Fit(List<Camera> cameras)
    {
        // Text keeps its size while the box shrinks to make room for it, so a few rounds are needed.
        ViewWindow window = ViewWindow.Square(0.6 * frame.Bounds!.Value.Size.Length);
        for (int round = 0; round < 4; round++)
        {
            BoundingBox ink = BoundingBox.Empty;
            Viewport trial = picture;
            foreach (Camera camera in cameras)
            {
                trial = scales.Apply(picture, camera with { Window = window, PreservesAspect = true }, frame);
                foreach (Vector3D pixel in PixelsToShow(trial))
                    ink = pixel.IsFinite ? ink.With(pixel) : ink;
            }

            window = ink.Low.IsFinite ? Around(ink, trial) : window;
        }

        return window;
    }

    private List<Vector3D> PixelsToShow(Viewport viewport)
    {
        List<Vector3D> pixels = style.ShowsBox ? new SpaceBox(viewport, style).Extent()
            : style.ShowsAxes ? new SpaceAxes(viewport, style).Extent()
            : [];
        for (int corner = 0; corner < 8; corner++)
            pixels.Add(viewport.PixelOf(frame.Bounds!.Value.Corner(corner)));

        return pixels;
    }

    private ViewWindow Around(BoundingBox ink, Viewport trial)
    {
        Margins margins = (style.Reserved + Margins.All(Border * style.Unit)).Within(picture.Width, picture.Height);
        double width = picture.Width - margins.Left - margins.Right, height = picture.Height - margins.Top - margins.Bottom;

        // In a picture too small for its text, the box must not shrink without end.
        double widest = 3 * frame.Bounds!.Value.Size.Length / Math.Min(picture.Width, picture.Height);
        double old = trial.PixelSize, pixel = Math.Min(widest, old * Math.Max(ink.Size.X / width, ink.Size.Y / height));
        double left = trial.Window.XMin + (ink.Low.X * old), top = trial.Window.YMax - (ink.Low.Y * old);
        double x = left + (ink.Size.X * old / 2) + ((margins.Right - margins.Left) * pixel / 2);
        double y = top - (ink.Size.Y * old / 2) + ((margins.Top - margins.Bottom) * pixel / 2);
        double halfWidth = Math.Min(picture.Width * pixel, (ink.Size.X * old) + ((margins.Left + margins.Right) * pixel)) / 2;
        double halfHeight = Math.Min(picture.Height * pixel, (ink.Size.Y * old) + ((margins.Top + margins.Bottom) * pixel)) / 2;
        return new(x - halfWidth, x + halfWidth, y - halfHeight, y + halfHeight);
    }
}
