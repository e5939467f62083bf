using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Minimal;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Galleries.Minimal;

/// <summary>Opens the gallery's surfaces and measures their grids.</summary>
internal static class Specimens
{
    public static IEnumerable<ExhibitDeclaration> All => MinimalGallery.Gallery.Declare();

    /// <param name="id">The exhibit.</param>
    /// <param name="settings">Such as "n=3 theta=pi/2".</param>
    public static Surface Open(string id, string settings = "")
    {
        var surface = (Surface)Catalog.Create(id);
        foreach (string[] setting in settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(setting => setting.Split('=')))
            surface.Parameters[setting[0]].Text = setting[1];

        return surface;
    }

    /// <summary>X(u, v) of a surface's first piece.</summary>
    public static Func<double, double, Vector3D> Map(string id, string settings = "")
    {
        var surface = (WeierstrassSurface)Open(id, settings);
        return surface.Current.Assemble(surface.Current.CreatePiece()).At;
    }

    /// <summary>The vertices on one edge: u or v at its least (-) or greatest (+).</summary>
    public static (Vector3D Point, Vector3D Normal)[] Edge(this SurfaceGrid grid, string edge)
    {
        (Vector3D, Vector3D) At(int u, int v) => (grid[u, v], grid.NormalAt(u, v));
        return edge[0] == 'u'
            ? [.. Enumerable.Range(0, grid.VCount).Select(v => At(edge[1] == '-' ? 0 : grid.UCount - 1, v))]
            : [.. Enumerable.Range(0, grid.UCount).Select(u => At(u, edge[1] == '-' ? 0 : grid.VCount - 1))];
    }

    public static bool Fits(View view)
    {
        Viewport viewport = new(view.Camera, 100, 100);
        return ((Surface)view.Exhibit).Grid.Outline.Select(viewport.Project).All(at => at is { X: > 0 and < 100, Y: > 0 and < 100 });
    }

    public static double[] Steps(double from, double to) => [.. Enumerable.Range(0, 9).Select(step => double.Lerp(from, to, step / 8.0))];

    public static void AssertNear(Vector3D expected, Vector3D actual, double tolerance = 1e-6) =>
        Assert.True((expected - actual).Length <= tolerance, $"Expected {expected}, but found {actual}.");
}
