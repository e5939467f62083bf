using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;

namespace Vitrine.Rendering.Figures;

/// <summary>A point of a line in <see cref="PictureSpace"/>, and how far all lines have run up to it, in pixels.</summary>
internal readonly record struct LinePoint(Vector3D Point, double Along)
{
    public LinePoint Toward(LinePoint other, double fraction) =>
        new(Vector3D.Lerp(Point, other.Point, fraction), double.Lerp(Along, other.Along, fraction));
}

/// <summary>The margins beside lines that hide other lines passing well behind, as in a knot diagram. Not thread-safe.</summary>
internal sealed class Halos(List<(LinePoint From, LinePoint To, double Reach)> pieces)
{
    private readonly BoxTree tree = new([.. pieces.Select(BoxAround)]);
    private readonly double[] starts = [.. pieces.Select(piece => piece.From.Along)];
    private readonly List<int> found = [];

    public bool IsEmpty => pieces.Count == 0;

    public bool Hide(LinePoint at)
    {
        tree.Find(PictureBox.Of(at.Point).AndBefore(), found);
        foreach (int index in found)
        {
            var (from, to, reach) = pieces[index];
            LinePoint nearest = from.Toward(to, new PictureSegment(from.Point, to.Point).Nearest(at.Point));
            bool isSameStretch = Math.Abs(nearest.Along - at.Along) < 3 * (reach + 1);
            bool isWellBehind = at.Point.Z - nearest.Point.Z > (2 * reach) + 1;
            if (!isSameStretch && isWellBehind && new PictureSegment(nearest.Point, at.Point).Length < reach && !Meet(at, index))
                return true;
        }

        return false;
    }

    private static PictureBox BoxAround((LinePoint From, LinePoint To, double Reach) piece) =>
        PictureBox.Of(piece.From.Point, piece.To.Point).Grown((float)piece.Reach);

    private static double Distance(Vector3D point, LinePoint from, LinePoint to)
    {
        Vector3D run = to.Point - from.Point, offset = point - from.Point;
        return (offset - (Math.Clamp(offset.Dot(run) / (run.Dot(run) + 1e-12), 0, 1) * run)).Length;
    }

    // Pieces that meet in space, as edges at a corner do, do not cross, however steeply one runs away behind the other.
    private bool Meet(LinePoint at, int index)
    {
        int place = Array.BinarySearch(starts, at.Along), own = place < 0 ? ~place - 1 : place;
        if (own < 0 || at.Along > pieces[own].To.Along + PictureSegment.Tolerance)
            return false;

        var (a, b, _) = pieces[own];
        var (c, d, reach) = pieces[index];
        return Distance(a.Point, c, d) < reach || Distance(b.Point, c, d) < reach
            || Distance(c.Point, a, b) < reach || Distance(d.Point, a, b) < reach;
    }
}
