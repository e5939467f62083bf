using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures;

/// <summary>Finds grid lines and contours on shards, so that they are hidden with their surface, and joins them into curves.</summary>
internal sealed class GridTracer(Scene scene)
{
    // Lines fade in so many steps as they crowd together.
    private const int Strengths = 6;

    // The lines of constant u and v are the families 0 and 1.
    private const byte ContourFamily = 2;

    // In grid indices. A corner this near a line is on it.
    private const double OnLine = 1e-6;

    private readonly Viewport viewport = scene.Viewport;
    private readonly SnapGrid snapGrid = new(scene.Viewport);
    private readonly (float Width, float Darkening) gridPen = GridLines.PenFor(scene), contourPen = ContourLines.PenFor(scene);

    // The facets on both sides of an edge give the same link, and the stronger counts.
    private readonly Dictionary<Link, int> strengths = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Facet facet, Vector3D[] shard)
    {
        if (facet.Attributes is { Material.Contours: { } contours, Scalars: { } scalars })
            AddContours(facet, shard, contours, scalars);

        MeshGrid? grid = facet.Attributes.Mesh.Grid;
        if (!GridLines.AreDrawn(grid, facet.Attributes.Material))
            return;

        var (a, b, c) = MeshAttributes.CornersOf(facet);
        for (int axis = 0; axis < 2; axis++)
        {
            Vector3D places = new(grid.Places[a][axis], grid.Places[b][axis], grid.Places[c][axis]);
            double low = Math.Min(Math.Min(places.X, places.Y), places.Z), high = Math.Max(Math.Max(places.X, places.Y), places.Z);
            double step = Math.Max(1, grid.LineIncrement[axis]), last = grid.Last[axis];

            // So many lines on one facet are less than a pixel apart, and have faded away.
            if (grid.LineIncrement[axis] == 0 || high == low || (high - low) / step > Limit.PixelsPerSide)
                continue;

            for (double line = Math.Ceiling(low / step); line * step <= high && line * step < last; line++)
                Add(facet, shard, places, line * step, step, (byte)axis);

            if (high >= last)
                Add(facet, shard, places, last, step, (byte)axis);
        }
    }

    /// <summary>The lines, given the opacity of black that takes a share of the light from under it.</summary>
    public StrokedPath[] ToTraces(Func<float, float> opacityToDarken) =>
    [
        .. from entry in strengths
           group entry.Key by (Strength: entry.Value, IsContour: entry.Key.Kind == ContourFamily) into links
           orderby links.Key
           let pen = links.Key.IsContour ? contourPen : gridPen
           let ink = Color.Black with { A = (byte)((255 * opacityToDarken(pen.Darkening * links.Key.Strength / Strengths)) + 0.5f) }
           let runs = (Vector2[][])[.. Join(links, 0), .. Join(links, 1), .. Join(links, ContourFamily)]
           select new StrokedPath(runs, ink, pen.Width, HasRoundEnds: false),
    ];

    private IEnumerable<Vector2[]> Join(IEnumerable<Link> links, int family) =>
        from chain in SnapGrid.Chain([.. links.Where(link => link.Kind == family)], areClosed: false)
        select Simplification.Simplified(
            [snapGrid.PointAt(chain[0].From), .. chain.Select(link => snapGrid.PointAt(link.To))],
            2 * Simplification.Exact * (float)viewport.Grain);

    private void AddContours(in Facet facet, Vector3D[] shard, Contours contours, float[] scalars)
    {
        var (a, b, c) = MeshAttributes.CornersOf(facet);
        float low = Math.Min(Math.Min(scalars[a], scalars[b]), scalars[c]), high = Math.Max(Math.Max(scalars[a], scalars[b]), scalars[c]);
        if (!(high - low > ContourLines.LeastRate * contours.Spacing && float.IsFinite(high - low)))
            return;

        Vector3D steps = new Vector3D(scalars[a], scalars[b], scalars[c]) / contours.Spacing;
        foreach (double level in contours.Levels)
        {
            if ((float)level >= low && (float)level <= high)
                Add(facet, shard, steps, (float)level / contours.Spacing, step: 1, ContourFamily);
        }
    }

    private void Add(in Facet facet, Vector3D[] shard, Vector3D places, double line, double step, byte family)
    {
        // The height over the line, times the shrinking, is linear along the picture.
        Vector3D heights = new(
            (places.X - line) * viewport.ShrinkAt(facet.A.Z),
            (places.Y - line) * viewport.ShrinkAt(facet.B.Z),
            (places.Z - line) * viewport.ShrinkAt(facet.C.Z));
        if (Crossing(facet, shard, heights) is not { } crossing)
            return;

        Vector3D across = ((heights.Y - heights.X) * (facet.C - facet.A)) - ((heights.Z - heights.X) * (facet.B - facet.A));
        double spacing = step * facet.Area * viewport.ShrinkAt(crossing.From.Z) / double.Hypot(across.X, across.Y);
        float width = (family == ContourFamily ? contourPen : gridPen).Width;
        int strength = (int)Math.Round(Strengths * Math.Clamp((spacing - 1) / (5 * Math.Max(1, width)), 0, 1));
        Link link = new(snapGrid.NodeAt(crossing.From.Flat()), snapGrid.NodeAt(crossing.To.Flat()), family);
        if (strength == 0 || link.From == link.To)
            return;

        ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(strengths, link, out _);
        known = Math.Max(known, strength);
    }

    // From where the shard's border falls to the line to where it rises from it, so that all pieces of a line run the same way.
    private static PictureSegment? Crossing(in Facet facet, Vector3D[] shard, Vector3D heights)
    {
        foreach (int sign in (ReadOnlySpan<int>)[1, -1])
        {
            Vector3D? fall = null, rise = null;
            Vector3D from = shard[^1];
            double a = sign * facet.WeightsAt(from).Dot(heights);
            foreach (Vector3D to in shard)
            {
                double b = sign * facet.WeightsAt(to).Dot(heights);
                if (a > OnLine && b <= OnLine)
                    fall = Vector3D.Lerp(to, from, Math.Max(0, b / (b - a)));
                else if (a <= OnLine && b > OnLine)
                    rise = Vector3D.Lerp(from, to, Math.Max(0, a / (a - b)));

                (from, a) = (to, b);
            }

            if (fall is { } start && rise is { } end)
                return sign > 0 ? new(start, end) : new(end, start);
        }

        return null;
    }
}
