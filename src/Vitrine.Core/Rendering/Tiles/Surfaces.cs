using Vitrine.Rendering.LevelSets;
using Vitrine.Rendering.Meshes;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>All the surfaces of a scene, made ready for its viewport.</summary>
internal sealed class Surfaces(Scene scene, TileGrid grid, RenderJob job) : IDisposable
{
    // Meshes come first: they are cheap, and rays then stop at them.
    private readonly ISurfaceSource[] sources =
    [
        .. scene.Primitives.OfType<ITessellated>().SelectMany(surface => MeshSource.For(surface, scene, grid, job)),
        .. scene.Primitives.OfType<LevelSet>().Select(surface => new LevelSetSource(surface, scene, job)),
    ];

    public bool IsEmpty => sources.Length == 0;

    public bool AreOpaque => scene.Appearance.Transparency == 0 && Array.TrueForAll(sources, source => source.Opacity >= 1);

    /// <summary>Whether each is opaque and has one colour on each side, but for its grid lines.</summary>
    public bool HaveEvenPaint => AreOpaque && Array.TrueForAll(sources, source => source.HasEvenPaint);

    public Worker CreateWorker() => new(sources);

    public void Dispose() => Array.ForEach(sources, source => source.Dispose());

    /// <summary>One thread's means of sampling them.</summary>
    public sealed class Worker(ISurfaceSource[] sources) : IDisposable
    {
        private readonly ISurfaceSampler[] samplers = Array.ConvertAll(sources, source => source.CreateSampler());

        public Samples Samples { get; } = Pool<Samples>.Rent();

        public bool MayCover(Tile tile) => Array.Exists(sources, source => source.MayCover(tile));

        /// <summary>Finds the nearest surface at each of <see cref="Samples"/>, and tells whether there was any.</summary>
        public bool FindNearest()
        {
            Samples.ClearDepth();
            foreach (ISurfaceSampler sampler in samplers)
                sampler.Sample(Samples);

            return Channel.HasAnyButInfinity(Samples.Depth.Span[..Samples.Count]);
        }

        public void Dispose()
        {
            Array.ForEach(samplers, sampler => sampler.Dispose());
            Pool<Samples>.Return(Samples);
        }
    }
}
