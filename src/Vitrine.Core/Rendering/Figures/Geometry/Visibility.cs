using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>A convex part of a facet that can be seen.</summary>
/// <param name="Facet">The facet's number.</param>
/// <param name="Corners">Its corners, in the facet's order.</param>
/// <param name="Layer">How many sheets show through it. Parts of one layer do not overlap.</param>
internal readonly record struct Shard(int Facet, Vector3D[] Corners, int Layer);

/// <summary>A facet on a ray, at a distance from some point of it.</summary>
internal readonly record struct Hit(double Distance, double Opacity, int Facet);

/// <summary>
/// Finds exactly what can be seen of each facet. What lies before or behind a facet changes only across a rim, or where another
/// facet passes through it. So it is cut along those lines, and one point of each part decides for the whole part.
/// </summary>
internal sealed class Visibility(Facets facets)
{
    // In pixels. Facets this near each other lie in one plane, and the earlier counts as the nearer.
    private const double Coplanar = 2e-3;

    // Transparent sheets this near each other are one, so a surface that covers itself twice is no denser.
    private const double SheetGap = 0.01;

    // A surface turned farther from the eye than this gives a line on it no more benefit of the doubt.
    private const double LeastFacing = 0.15;

    private const double Unseen = 1.0 / 256;
    private const int Hidden = -1, DeepestCut = 256;

    private readonly BoxTree facetTree = new([.. Enumerable.Range(0, facets.Count).Select(i => facets[i].Box.Grown(2 * (float)Coplanar))]);
    private readonly BoxTree rimTree = new([.. facets.Rims.Select(rim => PictureBox.Of(rim.From, rim.To))]);

    public Facets Facets => facets;

    public Worker CreateWorker() => new(facets, facetTree, rimTree);

    /// <summary>One thread's means of asking.</summary>
    public sealed class Worker(Facets facets, BoxTree facetTree, BoxTree rimTree)
    {
        private readonly List<int> found = [];
        private readonly List<PictureSegment> cuts = [];
        private readonly List<Hit> before = [], behind = [];

        /// <summary>Adds the parts of a facet that can be seen.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void AddShards(int index, List<Shard> shards)
        {
            ref readonly Facet facet = ref facets[index];
            if (InPicture(facet) is not { Length: > 0 } polygon)
                return;

            cuts.Clear();
            FindRims(facet);
            FindCrossings(index);
            if (Divide(index, polygon, cuts, shards, 0) is { } layer and not Hidden)
                shards.Add(new(index, polygon, layer));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Cover CoverAt(Vector3D point, double allowance)
        {
            double dip = 0;
            Begin(point);
            foreach (int index in found)
            {
                ref readonly Facet facet = ref facets[index];
                if (!facet.Covers(point))
                    continue;

                double gap = facet.Behind(point) / facet.Normal.Z, depth = gap * Math.Max(facet.Normal.Z, LeastFacing);
                if (depth > allowance && facet.Attributes.Opacity >= 1)
                    return Cover.Hidden;

                (depth > allowance ? before : behind).Add(new(depth > allowance ? gap : -gap, facet.Attributes.Opacity, index));
                dip = Math.Max(dip, depth > allowance ? 0 : depth);
            }

            KeepSheetsInSight(behind);
            return new(false, before.Count == 0 ? Cover.OnTop : behind.Count, KeepSheetsInSight(before), dip);
        }

        /// <summary>The nearest few sheets that show through a point of a facet. They last until the next question.</summary>
        public ReadOnlySpan<Hit> SheetsBehind(int index, Vector3D point, int most)
        {
            _ = LayerAt(index, point);
            return CollectionsMarshal.AsSpan(behind)[..Math.Min(most, behind.Count)];
        }

        // Leaves in the list the sheets that light meets until it is stopped, in order, and gives the share of it that gets through.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static double KeepSheetsInSight(List<Hit> hits, double start = double.MinValue)
        {
            hits.Sort(static (a, b) => a.Distance.CompareTo(b.Distance));
            int count = 0;
            double clearness = 1.0;
            for (int i = 0; i < hits.Count && clearness > 0; i++)
            {
                if (hits[i].Distance > start + SheetGap || hits[i].Opacity >= 1)
                {
                    clearness *= 1 - hits[i].Opacity;
                    start = hits[i].Distance;
                    hits[count++] = hits[i];
                }
            }

            CollectionsMarshal.SetCount(hits, count);
            return clearness;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool LiesInPlaneOf(in Facet facet, in Facet other) =>
            Math.Abs(other.Behind(facet.A)) <= Coplanar && Math.Abs(other.Behind(facet.B)) <= Coplanar
            && Math.Abs(other.Behind(facet.C)) <= Coplanar;

        private static bool AreCoplanar(in Facet a, in Facet b) => LiesInPlaneOf(a, b) && LiesInPlaneOf(b, a);

        private static List<PictureSegment> Within(PictureSegment line, List<PictureSegment> segments)
        {
            List<PictureSegment> inside = [];
            foreach (PictureSegment segment in segments)
            {
                PictureSegment part = segment;
                if (line.Trim(ref part) && part.Length > PictureSegment.Tolerance)
                    inside.Add(part);
            }

            return inside;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private Vector3D[] InPicture(in Facet facet)
        {
            Vector3D[] polygon = [facet.A, facet.B, facet.C];
            int width = facets.Viewport.Width;
            int height = facets.Viewport.Height;
            PictureBox box = facet.Box;
            if (box.Min[0] >= 0 && box.Min[1] >= 0 && box.Max[0] <= width && box.Max[1] <= height)
                return polygon;

            ReadOnlySpan<Vector3D> frame = [new(0, 0), new(width, 0), new(width, height), new(0, height), new(0, 0)];
            for (int side = 0; side < 4; side++)
                polygon = new PictureSegment(frame[side], frame[side + 1]).Trim(polygon);

            return polygon;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void FindRims(in Facet facet)
        {
            bool isOpaque = facet.Attributes.Opacity >= 1;
            rimTree.Find(isOpaque ? facet.Box.Grown((float)Coplanar).AndBefore() : facet.Box.AndBefore().AndBehind(), found);
            foreach (int index in found)
            {
                PictureSegment rim = facets.Rims[index];
                if (!isOpaque || Math.Min(facet.Behind(rim.From), facet.Behind(rim.To)) <= Coplanar)
                    AddCut(facet, rim);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void FindCrossings(int index)
        {
            ref readonly Facet facet = ref facets[index];
            facetTree.Find(facet.Box, found);
            Span<Vector3D> ends = stackalloc Vector3D[3];
            foreach (int near in found)
            {
                ref readonly Facet other = ref facets[near];
                ReadOnlySpan<double> gaps = [facet.Behind(other.A), facet.Behind(other.B), facet.Behind(other.C)];
                double low = double.MinNative(double.MinNative(gaps[0], gaps[1]), gaps[2]);
                double high = double.MaxNative(double.MaxNative(gaps[0], gaps[1]), gaps[2]);
                if (near == index || low > Coplanar || high < -Coplanar || facet.IsBeside(other))
                    continue;

                ReadOnlySpan<Vector3D> corners = [other.A, other.B, other.C, other.A];
                if (Math.Max(high, -low) <= Coplanar && LiesInPlaneOf(facet, other))
                {
                    for (int side = 0; side < 3 && near < index; side++)
                        AddCut(facet, new(corners[side], corners[side + 1]));

                    continue;
                }

                // Where the other meets this one's plane. Sheets often cross exactly along an edge.
                int count = 0;
                for (int side = 0; side < 3; side++)
                {
                    double a = gaps[side], b = gaps[(side + 1) % 3];
                    if (Math.Abs(a) <= PictureSegment.Tolerance)
                        ends[count++] = corners[side];
                    else if (a * b < 0 && Math.Abs(b) > PictureSegment.Tolerance)
                        ends[count++] = Vector3D.Lerp(corners[side], corners[side + 1], a / (a - b));
                }

                if (count == 2)
                    AddCut(facet, new(ends[0], ends[1]));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void AddCut(in Facet facet, PictureSegment cut)
        {
            if (new PictureSegment(facet.A, facet.B).Trim(ref cut) && new PictureSegment(facet.B, facet.C).Trim(ref cut)
                && new PictureSegment(facet.C, facet.A).Trim(ref cut) && cut.Length > 10 * PictureSegment.Tolerance)
            {
                cuts.Add(cut);
            }
        }

        // Gives the layer if all of the polygon has the same. Otherwise it adds the parts that are seen, and gives null.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int? Divide(int index, Vector3D[] polygon, List<PictureSegment> lines, List<Shard> shards, int depth)
        {
            while (lines.Count > 0 && depth < DeepestCut)
            {
                PictureSegment line = lines[lines.Count / 2];
                lines.RemoveAt(lines.Count / 2);
                if (line.Trim(polygon) is not { Length: > 0 } inside || line.Reversed.Trim(polygon) is not { Length: > 0 } outside)
                    continue;

                int? inner = Divide(index, inside, Within(line, lines), shards, depth + 1);
                int? outer = Divide(index, outside, Within(line.Reversed, lines), shards, depth + 1);
                if (inner == outer)
                    return inner;

                if (inner >= 0)
                    shards.Add(new(index, inside, inner.Value));

                if (outer >= 0)
                    shards.Add(new(index, outside, outer.Value));

                return null;
            }

            // Off centre, to stay clear of the lines of symmetry on which rims and edges gather.
            Vector3D point = Vector3D.Zero;
            double total = 0.0;
            for (int i = 0; i < polygon.Length; i++)
            {
                point += Math.Sqrt(i + 5) * polygon[i];
                total += Math.Sqrt(i + 5);
            }

            return LayerAt(index, point / total);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int LayerAt(int index, Vector3D point)
        {
            ref readonly Facet facet = ref facets[index];
            Begin(point);
            foreach (int near in found)
            {
                ref readonly Facet other = ref facets[near];
                if (near == index || !other.Covers(point))
                    continue;

                double gap = other.Behind(point) / other.Normal.Z;
                bool isCoplanar = AreCoplanar(facet, other);
                if (isCoplanar ? near > index : gap <= 0)
                    behind.Add(new(isCoplanar ? 0 : -gap, other.Attributes.Opacity, near));
                else if (other.Attributes.Opacity >= 1 || (facet.Attributes.Opacity < 1 && (isCoplanar || gap <= SheetGap)))
                    return Hidden;
                else
                    before.Add(new(gap, other.Attributes.Opacity, near));
            }

            KeepSheetsInSight(behind, start: 0);
            return KeepSheetsInSight(before) < Unseen ? Hidden : facet.Attributes.Opacity >= 1 ? 0 : behind.Count;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Begin(Vector3D point)
        {
            before.Clear();
            behind.Clear();
            facetTree.Find(facets.AreOpaque ? PictureBox.Of(point).AndBefore() : PictureBox.Of(point).AndBefore().AndBehind(), found);
        }
    }
}
