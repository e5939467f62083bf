using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering;

/// <summary>
/// Draws a scene once for each eye and joins the two pictures. Each eye is the camera carried a little way round the up axis.
/// </summary>
internal static class StereoRenderer
{
    // The tangent of the angle by which each eye is carried round.
    private const double Parallax = 0.03, CrossEyedParallax = 0.04;

    /// <summary>The scene as each eye sees it, at the size of that eye's picture.</summary>
    public static (Scene Left, Scene Right) Eyes(Scene scene)
    {
        Stereo stereo = scene.Appearance.Stereo;
        double angle = Math.Atan(stereo == Stereo.CrossEye ? CrossEyedParallax : Parallax);
        int width = stereo == Stereo.Anaglyph ? scene.Width : Math.Max(1, scene.Width / 2);
        Scene Eye(double turn) =>
            scene with { Viewport = scene.Viewport.With(scene.Viewport.Camera.Orbited(scene.Viewport.Up, turn), width, scene.Height) };
        return (Eye(-angle), Eye(angle));
    }

    public static void Render(Scene scene, Picture picture, RenderJob job)
    {
        Picture Draw(Scene seen)
        {
            Picture eye = new(seen.Width, seen.Height);
            SpaceRenderer.Render(ResolvedScene.Of(seen, job.Cancellation), eye, job);
            return eye;
        }

        Stereo stereo = scene.Appearance.Stereo;
        var eyes = Eyes(scene);
        Picture left = Draw(eyes.Left), right = Draw(eyes.Right);
        if (stereo == Stereo.Anaglyph)
            job.Share(picture.Height, row => Overlay(left.Row(row), right.Row(row), picture.Row(row)));
        else if (stereo == Stereo.Parallel)
            SetSideBySide(left, right, picture, scene.Appearance.Background);
        else
            SetSideBySide(right, left, picture, scene.Appearance.Background);
    }

    // In grey, since a colour that only one filter passes would be seen by only one eye.
    private static void Overlay(Span<Color> left, Span<Color> right, Span<Color> pixels)
    {
        for (int i = 0; i < pixels.Length; i++)
        {
            Color red = Srgb.Gray(left[i]), cyan = Srgb.Gray(right[i]);
            byte opacity = Math.Max(red.A, cyan.A);
            byte Level(Color gray) => (byte)(opacity == 0 ? 0 : gray.R * gray.A / opacity);
            pixels[i] = new(Level(red), Level(cyan), Level(cyan), opacity);
        }
    }

    private static void SetSideBySide(Picture first, Picture second, Picture picture, Color background)
    {
        Picture.Fill(picture.Pixels, background);
        for (int row = 0; row < picture.Height; row++)
        {
            first.Row(row).CopyTo(picture.Row(row));
            second.Row(row).CopyTo(picture.Row(row)[^second.Width..]);
        }
    }
}
