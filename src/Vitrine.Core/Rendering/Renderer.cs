using Vitrine.Rendering.Flat;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering;

/// <summary>Draws scenes, on all cores. Thread-safe; the same scene always gives the same pixels.</summary>
public static class Renderer
{
    /// <summary>The usual number of samples in a pixel that lies on an edge.</summary>
    internal const int DefaultSamples = 8;

    /// <summary>Draws a scene.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="samples">
    /// Samples in each pixel that lies on an edge, up to 256. With 1, each pixel shows what lies at its centre, and hollows are not
    /// darkened.
    /// </param>
    /// <param name="cancellation">Stops the work within milliseconds.</param>
    /// <exception cref="InputException">The number of samples is out of range.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Picture Render(Scene scene, int samples = DefaultSamples, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scene);
        RenderJob job = new(samples, cancellation);
        Picture picture = new(scene.Width, scene.Height);
        Render(scene, picture, job);
        return picture;
    }

    /// <summary>Overwrites a picture of the scene's size.</summary>
    internal static void Render(Scene scene, Picture picture, RenderJob job)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        using AmbientCancellation scope = AmbientCancellation.Enter(job.Cancellation);
        if (scene.Layout is { } layout)
            PaneRenderer.Render(layout, picture, job);
        else if (scene.Viewport.Camera.Projection == Projection.Flat || scene.Appearance.Stereo == Stereo.Mono)
            RenderMono(ResolvedScene.Of(scene, job.Cancellation), picture, job);
        else
            StereoRenderer.Render(scene, picture, job);

        if (scene.Appearance.IsGrayscale)
        {
            job.Share(picture.Height, row =>
            {
                foreach (ref Color pixel in picture.Row(row))
                    pixel = Srgb.Gray(pixel);
            });
        }
    }

    /// <summary>Draws one pane for one eye, in colour.</summary>
    internal static void RenderMono(ResolvedScene resolved, Picture picture, RenderJob job)
    {
        if (resolved.Scene.Viewport.Camera.Projection == Projection.Flat)
            FlatRenderer.Render(resolved, picture, job);
        else
            SpaceRenderer.Render(resolved, picture, job);
    }

    /// <summary>Whether anything but a legend of a scene with a transparent background lands in its picture.</summary>
    internal static bool ShowsAnything(Scene scene, CancellationToken cancellation)
    {
        Viewport viewport = scene.Viewport;
        int shrink = (Math.Max(viewport.Width, viewport.Height) + 1023) / 1024;
        Viewport smaller = viewport.Resampled(Math.Max(1, viewport.Width / shrink), Math.Max(1, viewport.Height / shrink));
        Picture picture = new(smaller.Width, smaller.Height);
        Scene bare = scene with { Viewport = smaller, Primitives = scene.Primitives.RemoveAll(primitive => primitive is Legend) };
        RenderMono(ResolvedScene.Of(bare, cancellation) with { Legends = [] }, picture, new(1, cancellation));
        return !picture.IsBlank || picture[0, 0].A != 0;
    }
}
