using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>Points along a trajectory, close enough for straight lines between them to pass for it.</summary>
internal sealed class OrbitLine
{
    /// <summary>In pixels: how far the line may stray.</summary>
    private const double Tolerance = 0.12;

    private const int MostPoints = 600_000, MostParts = 256;

    private readonly Trajectory path;
    private readonly Plot plot;
    private readonly List<Vector3D> points = [];
    private readonly List<double> times = [];

    /// <param name="path">The trajectory.</param>
    /// <param name="plot">Gives the point for a time and a state.</param>
    /// <param name="pixel">The length of a pixel along each axis.</param>
    /// <param name="cancellation">Stops the sampling.</param>
    public OrbitLine(Trajectory path, Plot plot, Vector3D pixel, CancellationToken cancellation)
    {
        this.path = path;
        this.plot = plot;
        Pixel = pixel;
        Sample(cancellation);
    }

    public delegate Vector3D Plot(double time, ReadOnlySpan<double> state);

    public Vector3D Pixel { get; }

    /// <summary>The line from the start to a time.</summary>
    public ImmutableArray<Vector3D> Until(double time)
    {
        int found = times.BinarySearch(time);
        return found >= 0 ? [.. points[..(found + 1)]] : [.. points[..~found], At(path.StepAt(time), time)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(CancellationToken cancellation)
    {
        int most = Math.Clamp(MostPoints / Math.Max(1, path.Steps), 1, MostParts);
        Vector3D from = At(0, path.StartTime);
        points.Add(from);
        times.Add(path.StartTime);
        for (int row = 0; row < path.Steps; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            double start = path.TimeOf(row), end = path.TimeOf(row + 1), stray = 0;
            Vector3D to = At(row + 1, end), chord = InPixels(to - from);
            for (double share = 0.25; path.IsDense && most > 1 && share < 1; share += 0.25)
            {
                Vector3D offset = InPixels(At(row, double.Lerp(start, end, share)) - from);
                double along = Math.Clamp(offset.Dot(chord) / (chord.Dot(chord) + 1e-300), 0, 1);
                stray = Math.Max(stray, (offset - (along * chord)).Length);
            }

            // The gap between an arc and its chord falls with the square of the number of parts.
            int parts = (int)Math.Clamp(Math.Ceiling(Math.Sqrt(stray / Tolerance)), 1, most);
            for (int part = 1; part <= parts; part++)
            {
                double time = part == parts ? end : start + ((end - start) * part / parts);
                Vector3D point = part == parts ? to : At(row, time);
                if (time == path.EndTime || InPixels(point - points[^1]).Length > 4 * Tolerance)
                {
                    points.Add(point);
                    times.Add(time);
                }
            }

            from = to;
        }
    }

    private Vector3D InPixels(Vector3D vector) => new(vector.X / Pixel.X, vector.Y / Pixel.Y, vector.Z / Pixel.Z);

    private Vector3D At(int row, double time)
    {
        Span<double> state = stackalloc double[path.Dimension];
        path.Interpolate(row, time, state);
        return plot(time, state);
    }
}
