namespace Vitrine.Scenes;

/// <summary>Makes smaller pictures of a scene, as for drafts.</summary>
internal static class SceneShrinker
{
    /// <summary>The same picture with fewer pixels. The geometry is not described anew.</summary>
    public static Scene Shrink(Scene scene, double scale)
    {
        if (scale >= 1)
            return scene;

        int Scaled(int length) => Math.Max(1, (int)(length * scale));
        if (scene.Layout is not { } layout)
        {
            Viewport full = scene.Viewport;
            Viewport small = full.With(full.Camera, Scaled(full.Width), Scaled(full.Height)) with { PointSize = full.Points.Times(scale) };
            return scene with { Viewport = small };
        }

        int width = Scaled(layout.Width), height = Scaled(layout.Height);
        Pane Place(Pane pane) =>
            new(Shrink(pane.Scene, scale), Math.Min((int)(pane.Left * scale), width - 1), Math.Min((int)(pane.Top * scale), height - 1));
        return WithPanes(scene with { Layout = layout with { Width = width, Height = height } }, Place);
    }

    /// <summary>A split scene with each pane changed.</summary>
    public static Scene WithPanes(Scene scene, Func<Pane, Pane> change)
    {
        PaneLayout layout = scene.Layout! with { Main = change(scene.Layout.Main), Auxiliary = change(scene.Layout.Auxiliary) };
        return layout.Main.Scene with { Layout = layout };
    }
}
