using Vitrine.Rendering.LevelSets;
using Vitrine.Rendering.Meshes;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Tiles;

/// <summary>Surfaces of a scene, made ready for its viewport.</summary>
internal sealed class Surfaces(SceneSurface[] surfaces, Scene scene, TileGrid grid, RenderJob job) : IDisposable
{
    // Meshes come first: they are cheap, and rays then stop at them.
    private readonly ISurfaceSource[] sources =
    [
        .. surfaces.Where(surface => surface.Mesh is not null).SelectMany(surface => MeshSource.For(surface, scene, grid, job)),
        .. surfaces.Where(surface => surface.Mesh is null).Select(surface => new LevelSetSource(surface, scene, job)),
    ];

    public Worker CreateWorker() => new(sources);

    public void Dispose() => Array.ForEach(sources, source => source.Dispose());

    /// <summary>One thread's means of sampling them.</summary>
    public sealed class Worker(ISurfaceSource[] sources) : IDisposable
    {
        private readonly ISurfaceSampler[] samplers = Array.ConvertAll(sources, source => source.CreateSampler());
        private readonly bool materialsDiffer = SceneSurface.DifferInMaterial([.. sources.Select(source => source.Surface)]);

        public Samples Samples { get; } = Pool<Samples>.Rent();

        public bool MayCover(Tile tile) => Array.Exists(sources, source => source.MayCover(tile));

        /// <summary>Finds the nearest surface at each of <see cref="Samples"/>, and tells whether there was any.</summary>
        public bool FindNearest()
        {
            Samples.ClearDepth();
            for (int i = 0; i < sources.Length; i++)
            {
                if (sources.Length > 1 && !sources[i].MayCover(Samples.Tile))
                    continue;

                if (materialsDiffer)
                    Samples.SetNearFor(sources[i].Surface.Index);

                samplers[i].Sample(Samples);
            }

            return Channel.HasAnyButInfinity(Samples.Depth.Span[..Samples.Count]);
        }

        public void Dispose()
        {
            Array.ForEach(samplers, sampler => sampler.Dispose());
            Pool<Samples>.Return(Samples);
        }
    }
}
