using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>A box with sides along the axes. Rounding to floats keeps order, so boxes that meet still do.</summary>
internal readonly record struct PictureBox(Vector128<float> Min, Vector128<float> Max)
{
    public static PictureBox Of(in Vector3D a, in Vector3D b) => Of(a).Union(Of(b));

    public static PictureBox Of(in Vector3D point)
    {
        Vector128<float> narrow = Vector128.Create((float)point.X, (float)point.Y, (float)point.Z, 0);
        return new(narrow, narrow);
    }

    public PictureBox Union(PictureBox other) => new(Vector128.MinNative(Min, other.Min), Vector128.MaxNative(Max, other.Max));

    public PictureBox Grown(float margin) => new(Min - Vector128.Create(margin), Max + Vector128.Create(margin));

    /// <summary>This box with all that lies in front of it.</summary>
    public PictureBox AndBefore() => this with { Min = Min.WithElement(2, float.NegativeInfinity) };

    /// <summary>This box with all that lies behind it.</summary>
    public PictureBox AndBehind() => this with { Max = Max.WithElement(2, float.PositiveInfinity) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(in PictureBox other) =>
        (Vector128.GreaterThan(Min, other.Max) | Vector128.GreaterThan(other.Min, Max)).ExtractMostSignificantBits() == 0;
}

/// <summary>Finds the boxes that meet a box. They are sorted along the Z-order curve and split where it turns. Thread-safe.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4, Bits = 10;

    private readonly PictureBox[] sorted;
    private readonly int[] order;
    private readonly Node[] nodes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BoxTree(PictureBox[] boxes)
    {
        PictureBox all = boxes.Length > 0 ? boxes.Aggregate((a, b) => a.Union(b)) : default;
        Vector128<float> scale = Vector128.Create((1 << Bits) - 1f) / Vector128.Max(all.Max - all.Min, Vector128.Create(1e-3f));
        long[] keys = new long[boxes.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            Vector128<int> cell = Vector128.ConvertToInt32((((boxes[i].Min + boxes[i].Max) / 2) - all.Min) * scale);
            keys[i] = ((long)((Spread(cell[0]) << 2) | (Spread(cell[1]) << 1) | Spread(cell[2])) << 32) + i;
        }

        Array.Sort(keys);
        order = Array.ConvertAll(keys, key => (int)key);
        sorted = Array.ConvertAll(order, index => boxes[index]);
        List<Node> built = new(boxes.Length);
        if (boxes.Length > 0)
            Build(built, keys, 0, keys.Length);

        nodes = [.. built];
    }

    /// <summary>Replaces a list's content by the numbers of the boxes that meet this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(PictureBox box, List<int> found)
    {
        found.Clear();
        for (int at = 0; at < nodes.Length;)
        {
            ref Node node = ref nodes[at];
            if (!node.Box.Meets(box))
            {
                at = node.Next;
                continue;
            }

            for (int i = node.First; i < node.End; i++)
            {
                if (sorted[i].Meets(box))
                    found.Add(order[i]);
            }

            at++;
        }
    }

    // Puts two zeros before each of the lowest ten bits.
    private static int Spread(int bits)
    {
        bits = ((bits & 0x3FF) | (bits << 16)) & 0x030000FF;
        bits = (bits | (bits << 8)) & 0x0300F00F;
        bits = (bits | (bits << 4)) & 0x030C30C3;
        return (bits | (bits << 2)) & 0x09249249;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PictureBox Build(List<Node> built, long[] keys, int first, int end)
    {
        int place = built.Count;
        built.Add(default);
        PictureBox box = sorted[first];
        if (end - first <= LeafSize)
        {
            for (int i = first + 1; i < end; i++)
                box = box.Union(sorted[i]);

            built[place] = new(box, built.Count, first, end);
            return box;
        }

        int bit = BitOperations.Log2((ulong)(keys[first] ^ keys[end - 1]));
        int found = Array.BinarySearch(keys, first, end - first, keys[end - 1] >> bit << bit), middle = found < 0 ? ~found : found;
        box = Build(built, keys, first, middle).Union(Build(built, keys, middle, end));
        built[place] = new(box, built.Count, 0, 0);
        return box;
    }

    /// <summary>A node is followed by those under it, and Next is the first after them. Only a leaf has boxes of its own.</summary>
    private readonly record struct Node(PictureBox Box, int Next, int First, int End);
}
