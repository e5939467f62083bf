using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures;

/// <summary>Draws what can be seen of a scene's meshes: one mosaic if they are opaque, and otherwise one for each layer.</summary>
internal sealed class SurfaceFigure(ResolvedScene resolved, Visibility visibility, FigureJob job)
{
    private const int FacetsAtOnce = 1024, MostTries = 4;

    // Every thread that makes bands reads all triangles, so more would gain little.
    private const int MostThreads = 4;

    // In grains: how far the line between two shades may move, and the width of the line that closes cracks.
    private const float Loose = 0.15f, Overlap = 1.5f;

    // About how many corners are left of each cut between shades when the patches have been simplified.
    private const float CornersPerCut = 0.4f;

    private readonly Scene scene = resolved.Scene;
    private readonly Facets facets = visibility.Facets;
    private readonly SnapGrid snapGrid = new(resolved.Scene.Viewport);
    private readonly float grain = (float)resolved.Scene.Viewport.Grain;

    public List<(int Layer, Shape Shape)> Draw()
    {
        if (facets.Count == 0)
            return [];

        bool materialsDiffer = SceneSurface.DifferInMaterial(resolved.Surfaces);
        Sheet[] sheets =
        [
            .. from batch in Light()
               from part in batch
               group part.Value by part.Key into sheet
               orderby sheet.Key
               let blend = new TransparentLayer(sheet.Key.Opacity, sheet.Key.Layer, scene.Appearance.Background, materialsDiffer)
               select new Sheet(sheet.Key.Layer, blend, [.. sheet]),
        ];
        double cuts = sheets.Sum(sheet => sheet.Triangles.Sum(triangle => ShadeBands.CutsIn(triangle)) / sheet.Coarseness);

        // A surface with more detail than the budget holds gets coarser shades. Its edges stay exact.
        float coarseness = (float)Math.Max(1, cuts * CornersPerCut / job.CornerBudget);
        FilledPath[][] patches;
        for (int tries = 1; ; tries++)
        {
            double start = 0.95 - (0.9 / (1 << tries)), each = (0.95 - start) / 2 / sheets.Length;
            patches = [.. sheets.Select((sheet, i) => Band(sheet, coarseness, job.Part(start + (i * each), start + ((i + 1) * each))))];
            float excess = (float)patches.Sum(all => all.Sum(patch => patch.Loops.Sum(loop => loop.Length))) / job.CornerBudget;

            // The estimate is far too high where colours jump, since the bands there are too thin to keep.
            bool hasRoom = tries == 1 && coarseness > 1.2f && excess < 0.6f;
            if ((excess <= 1 && !hasRoom) || tries == MostTries)
                break;

            coarseness = Math.Max(1, coarseness * Math.Clamp(1.15f * excess, 0.4f, 2));
        }

        return [.. sheets.Zip(patches, (sheet, inSheet) => (sheet.Layer, Finish(sheet, inSheet)))];
    }

    private Dictionary<(int Layer, double Opacity), Part>[] Light()
    {
        using FigureShading shading = new(resolved, job.Pixels);
        var batches = new Dictionary<(int, double), Part>[(facets.Count + FacetsAtOnce - 1) / FacetsAtOnce];
        job.Pixels.Share(
            batches.Length,
            () => (Sight: visibility.CreateWorker(), Lighter: new ShardLighter(resolved, visibility, shading.CreateLighter())),
            (worker, batch) =>
            {
                List<Shard> shards = [];
                for (int facet = batch * FacetsAtOnce; facet < Math.Min(facets.Count, (batch + 1) * FacetsAtOnce); facet++)
                {
                    job.Cancellation.ThrowIfCancellationRequested();
                    worker.Sight.AddShards(facet, shards);
                }

                batches[batch] = shards.GroupBy(shard => (shard.Layer, facets[shard.Facet].Attributes.Opacity))
                    .ToDictionary(sheet => sheet.Key, sheet => new Part([.. sheet], worker.Lighter.Light([.. sheet])));
                job.Report(0.5 * batch / batches.Length);
            });
        return batches;
    }

    private FilledPath[] Band(Sheet sheet, float coarseness, FigureJob part)
    {
        var shares = new ShadeBands[Math.Min(MostThreads, Environment.ProcessorCount)];
        job.Pixels.Share(shares.Length, share =>
        {
            shares[share] = new(snapGrid, coarseness * sheet.Coarseness, share, shares.Length);
            foreach (var (index, batch) in sheet.Parts.Index())
            {
                part.Report((double)index / sheet.Parts.Length);
                shares[share].Add(batch.Triangles);
            }
        });
        return ShadeBands.ToPatches(shares, Simplification.Exact * grain, Loose * grain, job.Pixels);
    }

    private Shape Finish(Sheet sheet, FilledPath[] patches)
    {
        Region whole = new();
        GridTracer grid = new(scene);
        foreach (Shard shard in sheet.Parts.SelectMany(part => part.Shards))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Vector3D[] corners = shard.Corners;
            grid.Add(facets[shard.Facet], corners);
            for (int i = 0; i < corners.Length; i++)
                whole.Add(snapGrid.NodeAt(corners[i].Flat()), snapGrid.NodeAt(corners[(i + 1) % corners.Length].Flat()), 0);
        }

        Mosaic mosaic = new(
            patches,
            whole.Trace(snapGrid, Simplification.Exact * grain, 0),
            Overlap * Math.Max(1, grain),
            grid.ToTraces(sheet.Blend.OpacityToDarken));
        return sheet.Blend.Opacity >= 1 ? mosaic : new Group([mosaic], sheet.Blend.Opacity);
    }

    /// <summary>What one batch of facets adds to a sheet.</summary>
    private sealed record Part(Shard[] Shards, List<ShadedTriangle> Triangles);

    private sealed record Sheet(int Layer, TransparentLayer Blend, Part[] Parts)
    {
        /// <summary>The steps between shades show less in a fainter sheet, so there they may be larger.</summary>
        public float Coarseness => 1 / Math.Max(0.1f, Blend.Opacity);

        public IEnumerable<ShadedTriangle> Triangles => Parts.SelectMany(part => part.Triangles);
    }
}
