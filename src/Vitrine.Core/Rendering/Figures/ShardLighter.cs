using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures;

/// <summary>Cuts shards into triangles so small that light is nearly linear on each, and lights them. One for each thread.</summary>
internal sealed class ShardLighter(ResolvedScene resolved, Visibility visibility, Func<SurfacePoint[], Vector3[]> light)
{
    // In grains.
    private const double LongestEdge = 7, ShortestEdge = 0.5;

    // A colour formula may jump. An edge whose ends differ by this many levels is halved, to find out where.
    private const float Jump = 24;
    private const int MostRounds = 12;

    // What lies behind so many sheets hardly changes the paint of a transparent layer.
    private const int SheetsHeeded = 4;

    private readonly Facets facets = visibility.Facets;
    private readonly Visibility.Worker sight = visibility.CreateWorker();
    private readonly double longest = LongestEdge * resolved.Scene.Viewport.Grain, shortest = ShortestEdge * resolved.Scene.Viewport.Grain;
    private readonly bool materialsDiffer = SceneSurface.DifferInMaterial(resolved.Surfaces);
    private readonly bool mayJump = resolved.Surfaces.Any(surface => surface.Material.HasFormula);

    /// <summary>The triangles of some shards. An edge is halved for its own sake alone, so neighbours agree on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<ShadedTriangle> Light(Shard[] shards)
    {
        List<ShardTriangle> pieces = [];
        foreach (var (index, shard) in shards.Index())
        {
            for (int corner = 2; corner < shard.Corners.Length; corner++)
                Refine(new(index, shard.Corners[0], shard.Corners[corner - 1], shard.Corners[corner]), pieces);
        }

        List<ShadedTriangle> triangles = new(pieces.Count);
        for (int round = mayJump ? 0 : MostRounds; pieces.Count > 0; round++)
        {
            Vector3[] colors = light(CornersOf(pieces, shards));
            if (!facets.AreOpaque)
                AdjustTransparent(pieces, shards, colors);

            List<ShardTriangle> halves = [];
            for (int i = 0; i < pieces.Count; i++)
            {
                ShardTriangle piece = pieces[i];
                ReadOnlySpan<Vector3> own = colors.AsSpan(3 * i, 3);
                ShadedTriangle lit = new(piece.A.Flat(), piece.B.Flat(), piece.C.Flat(), own[0], own[1], own[2]);
                if (round < MostRounds && piece.Halved(JumpingEdges(piece, lit), shortest) is var (first, second))
                    halves.AddRange(first, second);
                else
                    triangles.Add(lit);
            }

            pieces = halves;
        }

        return triangles;
    }

    private static Vector3D JumpingEdges(ShardTriangle piece, ShadedTriangle lit)
    {
        static double Jumps(Vector3 a, Vector3 b) => Vector3.Distance(a, b) > Jump ? 1 : 0;
        var (ab, bc, ca) = piece.Edges;
        return new(ab * Jumps(lit.ColorA, lit.ColorB), bc * Jumps(lit.ColorB, lit.ColorC), ca * Jumps(lit.ColorC, lit.ColorA));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SurfacePoint[] CornersOf(List<ShardTriangle> pieces, Shard[] shards)
    {
        var points = new SurfacePoint[3 * pieces.Count];
        int count = 0;
        foreach (ShardTriangle piece in pieces)
        {
            ref readonly Facet facet = ref facets[shards[piece.Shard].Facet];
            foreach (Vector3D corner in (ReadOnlySpan<Vector3D>)[piece.A, piece.B, piece.C])
                points[count++] = facet.Attributes.At(facet, corner);
        }

        return points;
    }

    // Replaces the colours of transparent sheets by the paint that looks right over what is behind each corner.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdjustTransparent(List<ShardTriangle> pieces, Shard[] shards, Vector3[] colors)
    {
        List<SurfacePoint> points = [];
        List<float> opacities = [];
        int[] firsts = new int[colors.Length + 1];
        for (int corner = 0; corner < colors.Length; firsts[++corner] = points.Count)
        {
            ShardTriangle piece = pieces[corner / 3];
            if (shards[piece.Shard].Layer == 0)
                continue;

            // A corner may lie on a rim, so what is behind it is sought from just inside.
            Vector3D at = (corner % 3) switch { 0 => piece.A, 1 => piece.B, _ => piece.C };
            Vector3D inside = Vector3D.Lerp(at, (piece.A + piece.B + piece.C) / 3, 1e-3);
            foreach (var (_, opacity, index) in sight.SheetsBehind(shards[piece.Shard].Facet, inside, SheetsHeeded))
            {
                ref readonly Facet facet = ref facets[index];
                points.Add(facet.Attributes.At(facet, at with { Z = at.Z - (facet.Behind(at) / facet.Normal.Z) }));
                opacities.Add((float)opacity);
            }
        }

        Vector3[] behind = light([.. points]);
        Color background = resolved.Scene.Appearance.Background;
        TransparentLayer[] layers = Array.ConvertAll(
            shards, shard => new TransparentLayer(facets[shard.Facet].Attributes.Opacity, shard.Layer, background, materialsDiffer));
        for (int corner = 0; corner < colors.Length; corner++)
        {
            Vector4 through = TransparentLayer.LightOf(background);
            for (int sheet = firsts[corner + 1] - 1; sheet >= firsts[corner]; sheet--)
                through = TransparentLayer.Over(through, behind[sheet], opacities[sheet]);

            colors[corner] = layers[pieces[corner / 3].Shard].Paint(colors[corner], through);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refine(ShardTriangle piece, List<ShardTriangle> pieces)
    {
        if (piece.Halved(piece.Edges, longest) is var (first, second))
        {
            Refine(first, pieces);
            Refine(second, pieces);
        }
        else
        {
            pieces.Add(piece);
        }
    }

    private readonly record struct ShardTriangle(int Shard, Vector3D A, Vector3D B, Vector3D C)
    {
        public Vector3D Edges => new(new PictureSegment(A, B).Length, new PictureSegment(B, C).Length, new PictureSegment(C, A).Length);

        /// <summary>The halves on each side of the middle of the edge with the greatest measure, if that is past a limit.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public (ShardTriangle, ShardTriangle)? Halved(Vector3D measures, double limit)
        {
            double greatest = Math.Max(Math.Max(measures.X, measures.Y), measures.Z);
            if (greatest <= limit)
                return null;

            var (a, b, c) = greatest == measures.X ? (A, B, C) : greatest == measures.Y ? (B, C, A) : (C, A, B);
            return (new(Shard, a, (a + b) / 2, c), new(Shard, (a + b) / 2, b, c));
        }
    }
}
