using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Rendering.LevelSets;

/// <summary>
/// Finds, for each patch of 4 × 4 pixels in a tile, a depth before which no ray can meet a level set. Wide bundles of rays go
/// first, and narrower ones go on from where those stopped. So single rays start close to the surface, or not at all.
/// </summary>
internal sealed class EmptySpaceSkipper<T>
    where T : unmanaged, ILanes<T>
{
    private const int PatchSide = 4, Across = Tile.Side / PatchSide, Patches = Across * Across, MostSteps = 48;

    private static readonly int[] Sides = [2 * PatchSide, PatchSide];

    private readonly RayStepper<T>[] steppers;
    private readonly Viewport viewport;
    private readonly SearchRegion region;

    // In pixels: in Z-order, and row by row.
    private readonly float[] depths = new float[Patches], inRows = new float[Patches];
    private readonly float[] x = new float[Patches], y = new float[Patches], reached = new float[Patches];
    private Tile? prepared;

    public EmptySpaceSkipper(LevelSet surface, Viewport viewport, Func<double, RayStepper<T>> createStepper)
    {
        this.viewport = viewport;
        region = new(surface);
        double spread = 1 + (surface.Radius * viewport.Convergence);
        steppers = Array.ConvertAll(Sides, side => createStepper(side / 2.0 * viewport.PixelSize * spread));
    }

    /// <summary>Finds the depths for a tile, unless it was the last, and tells whether any ray of it may hit.</summary>
    public bool Prepare(Tile tile, Span<RayPacket<T>> scratch)
    {
        if (prepared != tile)
        {
            Array.Fill(depths, float.NegativeInfinity);
            for (int round = 0; round < Sides.Length; round++)
            {
                if (steppers[round].Fits)
                    Advance(steppers[round], Sides[round], tile, scratch[..(Tile.Pixels / (Sides[round] * Sides[round] * T.Count))]);
            }

            for (int patch = 0; patch < Patches; patch++)
                inRows[(CornerOf(patch).Row / PatchSide * Across) + (CornerOf(patch).Column / PatchSide)] = depths[patch];
        }

        prepared = tile;
        return Channel.HasAnyButInfinity(depths);
    }

    /// <summary>The depth, in pixels, for the patch that holds a pixel, given by its place in Z-order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float DepthAtCentre(int sample) => depths[(uint)sample / (PatchSide * PatchSide)];

    /// <summary>The same for any places in the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DepthAt(T column, T row) =>
        T.Gather(in inRows[0], T.MultiplyAdd(T.Floor(row * (1.0 / PatchSide)), Across, T.Floor(column * (1.0 / PatchSide))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Row, int Column) CornerOf(int patch) =>
        int.DivRem(Samples.PixelsInOrder[patch * PatchSide * PatchSide], Tile.Side);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(RayStepper<T> stepper, int side, Tile tile, Span<RayPacket<T>> packets)
    {
        int patchesEach = side * side / (PatchSide * PatchSide);
        for (int bundle = 0; bundle < packets.Length * T.Count; bundle++)
        {
            var (row, column) = CornerOf(bundle * patchesEach);
            x[bundle] = column + (side / 2);
            y[bundle] = row + (side / 2);
            reached[bundle] = depths[bundle * patchesEach];
        }

        EyeRays<T> eye = new(viewport, tile);
        for (int packet = 0, first = 0; packet < packets.Length; packet++, first += T.Count)
        {
            ref RayPacket<T> rays = ref packets[packet];
            eye.Through(T.Load(in x[first]), T.Load(in y[first]), out rays.Origin, out rays.Direction);
            T earliest = T.Max(T.Load(in reached[first]) * viewport.PixelSize, viewport.NearDepth);
            region.BeginNear(ref rays, earliest, stepper.Radius);
        }

        stepper.Approach(packets, MostSteps);
        for (int packet = 0; packet < packets.Length; packet++)
        {
            // Rounded toward the eye, since a float must hold it.
            T depth = packets[packet].Start * (1 / viewport.PixelSize);
            T.Select(packets[packet].Searching, depth - (T.Abs(depth) * 2e-7), double.PositiveInfinity)
                .Store(ref reached[packet * T.Count]);
        }

        for (int patch = 0, shift = int.Log2(patchesEach); patch < Patches; patch++)
            depths[patch] = reached[patch >> shift];
    }
}
