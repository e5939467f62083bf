using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.LevelSets;

/// <summary>Hands out ray casters for a level set.</summary>
internal sealed class LevelSetSource(SceneSurface surface, Scene scene, RenderJob job) : ISurfaceSource, ILaneWork<ISurfaceSampler>
{
    private readonly double radius = ((LevelSet)surface.Primitive).Radius;

    public SceneSurface Surface => surface;

    public bool MayCover(Tile tile)
    {
        // The ball's outline is a circle about the centre of the image plane, unless the eye is inside.
        Viewport viewport = scene.Viewport;
        Vector3D topLeft = viewport.Unproject(new(tile.Left, tile.Top));
        Vector3D bottomRight = viewport.Unproject(new(tile.Left + Tile.Side, tile.Top + Tile.Side));
        double x = Math.Max(0, Math.Max(topLeft.Dot(viewport.Right), -bottomRight.Dot(viewport.Right)));
        double y = Math.Max(0, Math.Max(bottomRight.Dot(viewport.Up), -topLeft.Dot(viewport.Up)));
        double sine = radius * viewport.Convergence;
        return double.Hypot(x, y) * Math.Sqrt(Math.Max(0, 1 - (sine * sine))) <= radius;
    }

    public ISurfaceSampler CreateSampler() => Lanes.Run(this, job.VectorBits);

    public void Dispose()
    {
    }

    ISurfaceSampler ILaneWork<ISurfaceSampler>.Run<T>() => new RayCaster<T>(surface, scene, job);
}
