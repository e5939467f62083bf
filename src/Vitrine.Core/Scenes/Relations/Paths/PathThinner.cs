using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Paths;

/// <summary>
/// Takes a path point by point and keeps the points that it needs. From the last one kept, each point leaves a wedge of directions that
/// pass near enough to it; a segment grows for as long as its end lies in all wedges so far. The points that stay are never moved.
/// </summary>
internal sealed class PathThinner(PlaneWindow window)
{
    private readonly double tolerance = window.Tolerance;
    private List<Vector3D> kept = [];
    private Vector3D last, lastPixel, anchor, left, right;
    private double farthest;
    private bool isLastKept;

    public bool IsEmpty => kept.Count == 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Vector3D point, bool mustStay = false)
    {
        Vector3D pixel = window.ToPixels(point);
        if (kept.Count > 0 && (window.Bows(kept[^1], point) || !Reaches(pixel - anchor)))
        {
            KeepLast();
            Reaches(pixel - anchor);
        }

        last = point;
        lastPixel = pixel;
        isLastKept = false;
        if (mustStay || kept.Count == 0)
            KeepLast();
    }

    /// <summary>Ends the path and gives it. The next point begins another.</summary>
    public List<Vector3D> Finish()
    {
        if (kept.Count > 0)
            KeepLast();

        List<Vector3D> path = kept;
        kept = [];
        return path;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Cross(Vector3D a, Vector3D b) => (a.X * b.Y) - (a.Y * b.X);

    private void KeepLast()
    {
        if (!isLastKept && (kept.Count == 0 || kept[^1] != last))
            kept.Add(last);

        isLastKept = true;
        anchor = lastPixel;
        farthest = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Reaches(Vector3D run)
    {
        double length = Math.Sqrt((run.X * run.X) + (run.Y * run.Y));
        if (farthest > 0 && (length < farthest - (tolerance / 4) || Cross(right, run) < 0 || Cross(run, left) < 0))
            return false;

        if (length > tolerance)
        {
            Vector3D aside = tolerance / length * new Vector3D(-run.Y, run.X);
            left = farthest == 0 || Cross(run + aside, left) > 0 ? run + aside : left;
            right = farthest == 0 || Cross(right, run - aside) > 0 ? run - aside : right;
            farthest = double.MaxNative(farthest, length);
        }

        return true;
    }
}
