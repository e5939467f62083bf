using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Tiles;

/// <summary>Surfaces made ready for one viewport. Shared by all threads.</summary>
internal interface ISurfaceSource : IDisposable
{
    SceneSurface Surface { get; }

    /// <summary>False if nothing of it can show in the tile.</summary>
    bool MayCover(Tile tile);

    /// <summary>A sampler for one thread.</summary>
    ISurfaceSampler CreateSampler();
}

internal interface ISurfaceSampler : IDisposable
{
    /// <summary>
    /// Records this surface in each sample where it lies behind <see cref="Samples.Near"/> and before <see cref="Samples.Depth"/>.
    /// </summary>
    void Sample(Samples samples);
}
