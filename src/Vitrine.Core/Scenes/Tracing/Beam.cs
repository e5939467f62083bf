using System.Runtime.InteropServices;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>Bounds on a bundle of rays: on their origins, their directions and the range of t that they search.</summary>
internal readonly record struct Beam(
    Interval OriginX, Interval OriginY, Interval OriginZ, Interval DirectionX, Interval DirectionY, Interval DirectionZ, Interval Range)
{
    /// <summary>About how far apart the rays are.</summary>
    public double Width => Math.Max(OriginX.High - OriginX.Low, Math.Max(OriginY.High - OriginY.Low, OriginZ.High - OriginZ.Low));

    public static Beam Of<T>(ReadOnlySpan<RayPacket<T>> packets)
        where T : unmanaged, ILanes<T>
    {
        ref readonly RayPacket<T> first = ref packets[0];
        Spread<T> x = new(first.Origin.X), y = new(first.Origin.Y), z = new(first.Origin.Z);
        Spread<T> dx = new(first.Direction.X), dy = new(first.Direction.Y), dz = new(first.Direction.Z), range = new(first.Start);
        foreach (ref readonly RayPacket<T> rays in packets)
        {
            x.Include(rays.Origin.X);
            y.Include(rays.Origin.Y);
            z.Include(rays.Origin.Z);
            dx.Include(rays.Direction.X);
            dy.Include(rays.Direction.Y);
            dz.Include(rays.Direction.Z);
            range.Include(rays.Start);
            range.Include(rays.End);
        }

        return new(x.Bounds(), y.Bounds(), z.Bounds(), dx.Bounds(), dy.Bounds(), dz.Bounds(), range.Bounds());
    }

    public static Beam Hull(in Beam a, in Beam b) => new(
        Interval.Hull(a.OriginX, b.OriginX), Interval.Hull(a.OriginY, b.OriginY), Interval.Hull(a.OriginZ, b.OriginZ),
        Interval.Hull(a.DirectionX, b.DirectionX), Interval.Hull(a.DirectionY, b.DirectionY), Interval.Hull(a.DirectionZ, b.DirectionZ),
        Interval.Hull(a.Range, b.Range));

    private struct Spread<T>(T first)
        where T : unmanaged, ILanes<T>
    {
        private T low = first, high = first;

        public void Include(T values) => (low, high) = (T.Min(low, values), T.Max(high, values));

        public readonly Interval Bounds()
        {
            Span<T> both = [low, high];
            ReadOnlySpan<double> lanes = MemoryMarshal.Cast<T, double>(both);
            double least = lanes[0], greatest = lanes[T.Count];
            for (int lane = 1; lane < T.Count; lane++)
                (least, greatest) = (double.MinNative(least, lanes[lane]), double.MaxNative(greatest, lanes[T.Count + lane]));

            return new(least, greatest);
        }
    }
}
