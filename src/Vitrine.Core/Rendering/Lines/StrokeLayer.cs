using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics.Intervals;
using Vitrine.Rendering.Tiles;

namespace Vitrine.Rendering.Lines;

/// <summary>The nearest few lines and dots in each pixel of a tile, with the share of the pixel that each covers.</summary>
internal sealed class StrokeLayer
{
    private const int Kept = 4;

    // A surface turned farther from the eye than this gives a line on it no more benefit of the doubt.
    private const float LeastFacing = 0.15f;

    private readonly Fragment[] fragments = new Fragment[Tile.Pixels * Kept];
    private readonly Fragment[] halos = new Fragment[Tile.Pixels];
    private readonly byte[] counts = new byte[Tile.Pixels], addedCounts = new byte[Samples.Capacity];
    private readonly List<short> touched = [];
    private List<Stroke> drawn = [];
    private bool hasHalos;

    /// <summary>Takes in the strokes of a tile, and tells whether any pixel is touched.</summary>
    public bool Fill(Strokes strokes, Tile tile, CancellationToken cancellation)
    {
        foreach (short pixel in touched)
            counts[pixel] = 0;

        touched.Clear();
        if (strokes.In(tile) is not { } inTile)
            return false;

        if (hasHalos)
            Array.Clear(halos);

        hasHalos = false;
        drawn = inTile;
        for (int index = 0; index < inTile.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Draw(inTile[index], index, new(tile.Left, tile.Top), strokes.Convergence);
        }

        for (int index = 0; hasHalos && index < touched.Count; index++)
            ApplyHalo(touched[index]);

        return touched.Count > 0;
    }

    public void Restart(Samples samples)
    {
        if (touched.Count > 0)
            Array.Clear(addedCounts, 0, samples.Count);
    }

    /// <summary>Adds, once each, the strokes that lie in front of the samples' surfaces or on them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddInFront(Samples samples, LightAccumulator accumulator)
    {
        foreach (short pixel in touched)
        {
            int first = samples.FirstOfPixel[pixel];
            for (int sample = first; first >= 0 && sample < first + samples.PerPixel; sample++)
            {
                if (addedCounts[sample] == counts[pixel])
                    continue;

                // Beside a line that lies on a slanted surface, the surface is nearer by its slope times the distance from the line.
                float depth = samples.Depth[sample];
                float facing = float.IsFinite(depth) ? Math.Clamp(samples.NormalZ[sample], LeastFacing, 1) : 1;
                float slope = MathF.Sqrt(1 - (facing * facing)) / facing;
                for (; addedCounts[sample] < counts[pixel]; addedCounts[sample]++)
                {
                    ref Fragment fragment = ref fragments[(pixel * Kept) + addedCounts[sample]];
                    if (fragment.Depth - depth > 0.5f + fragment.Radius + ((fragment.Radius + 1) * slope))
                        break;

                    accumulator.Add(sample, fragment.Color, fragment.Opacity);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(in Stroke stroke, int index, Vector2 corner, float convergence)
    {
        Pen pen = stroke.Pen;
        hasHalos |= pen.Halo > 0;
        Vector2 from = stroke.From.AsVector2() - corner, to = stroke.To.AsVector2() - corner, run = to - from;
        float length = run.Length(), inverseSquare = length > 1e-6f ? 1 / (length * length) : 0, reach = pen.Radius + pen.Halo + 0.5f;
        int lastRow = (int)Math.Min(Tile.Side - 1, Math.Max(from.Y, to.Y) + reach);
        for (int row = (int)Math.Max(0, Math.Min(from.Y, to.Y) - reach); row <= lastRow; row++)
        {
            Interval columns = TileGrid.ColumnsWithin(from, to, new(row + 0.5 - reach, row + 0.5 + reach));
            int lastColumn = (int)double.MinNative(Tile.Side - 1, Math.Floor(columns.High + reach - 0.5));
            for (int column = (int)double.MaxNative(0, columns.Low - reach + 0.5); column <= lastColumn; column++)
            {
                Vector2 offset = new Vector2(column + 0.5f, row + 0.5f) - from;
                float fraction = float.ClampNative(Vector2.Dot(offset, run) * inverseSquare, 0, 1);
                float distance = (offset - (fraction * run)).Length();
                if (distance >= reach)
                    continue;

                int pixel = (row * Tile.Side) + column;
                float warped = float.Lerp(stroke.From.Z, stroke.To.Z, fraction), cover = float.MinNative(1, pen.Radius + 0.5f - distance);
                Fragment fragment = new(
                    warped / (1 - (warped * convergence)), pen.Radius, stroke.Along + (fraction * length),
                    pen.Color, cover * pen.Opacity, index);
                if (cover > 0)
                    Insert(pixel, fragment);

                if (pen.Halo > 0)
                    InsertHalo(ref halos[pixel], fragment with { Radius = reach, Opacity = Math.Min(1, reach - distance) });
            }
        }
    }

    private static void InsertHalo(ref Fragment nearest, Fragment halo)
    {
        if (nearest.Opacity == 0 || (nearest.Continues(halo) ? halo.Opacity > nearest.Opacity : halo.Depth < nearest.Depth))
            nearest = halo;
    }

    private void Insert(int pixel, Fragment fragment)
    {
        Span<Fragment> slots = fragments.AsSpan(pixel * Kept, Kept);
        int count = counts[pixel];
        if (count == 0)
            touched.Add((short)pixel);

        // Where two pieces of one line overlap at a join, or lines with halos meet in space, the pixel is covered once.
        float meeting = drawn[fragment.Stroke].Pen.Halo > 0 ? 2 * fragment.Radius : 0;
        foreach (ref Fragment other in slots[..count])
        {
            if (other.Color == fragment.Color && (other.Continues(fragment) || Math.Abs(other.Depth - fragment.Depth) < meeting))
            {
                other = fragment.Opacity > other.Opacity ? fragment : other;
                return;
            }
        }

        int place = count;
        while (place > 0 && slots[place - 1].Depth >= fragment.Depth)
            place--;

        if (count == Kept)
        {
            // The farthest has no slot of its own, and is folded into the one before it.
            Fragment dropped = place == Kept ? fragment : slots[^1];
            if (place < Kept)
            {
                slots[place..^1].CopyTo(slots[(place + 1)..]);
                slots[place] = fragment;
            }

            slots[^1] = slots[^1].Over(dropped);
            return;
        }

        slots[place..count].CopyTo(slots[(place + 1)..]);
        slots[place] = fragment;
        counts[pixel]++;
    }

    private void ApplyHalo(int pixel)
    {
        Fragment halo = halos[pixel];
        foreach (ref Fragment fragment in fragments.AsSpan(pixel * Kept, counts[pixel]))
        {
            // Strokes that meet in space do not cross in the picture, however steeply one of them runs away behind the other.
            if (halo.Opacity > 0 && fragment.Depth - halo.Depth > 2 * halo.Radius && !halo.Continues(fragment)
                && drawn[halo.Stroke].GapTo(drawn[fragment.Stroke]) > halo.Radius)
            {
                fragment = fragment with { Opacity = fragment.Opacity * (1 - halo.Opacity) };
            }
        }
    }

    private readonly record struct Fragment(float Depth, float Radius, double Along, Vector3 Color, float Opacity, int Stroke)
    {
        public bool Continues(Fragment other) => Math.Abs(Along - other.Along) < 3 * (Radius + 0.5f);

        public Fragment Over(Fragment behind)
        {
            float added = behind.Opacity * (1 - Opacity), total = Opacity + added;
            return total > 0 ? this with { Color = ((Color * Opacity) + (behind.Color * added)) / total, Opacity = total } : this;
        }
    }
}
