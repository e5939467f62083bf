using Vitrine.Exhibits;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Galleries;

/// <summary>Draws a small picture in which an exhibit can still be recognised.</summary>
internal static class ThumbnailRenderer
{
    private const int Samples = 4;

    /// <summary>The main view alone, without axes or lettering, and with lines that stay visible at half the size.</summary>
    public static Picture Of(Exhibit exhibit, int side, CancellationToken cancellation)
    {
        View view = exhibit.OpenView(cancellation: cancellation);
        if (view.IsShown(Axes.ToggleName))
            view.Show(Axes.ToggleName, false);

        Scene scene = view.SnapshotAlone(new(view.Camera, side, side) { PointSize = new(1, 1) }, cancellation);
        view.Close();
        return Renderer.Render(scene with { Primitives = scene.Primitives.RemoveAll(part => part is Label) }, Samples, cancellation);
    }
}
