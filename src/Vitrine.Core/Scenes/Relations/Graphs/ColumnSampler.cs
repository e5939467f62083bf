using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Graphs;

/// <summary>
/// Draws a graph within half a pixel, where it may have poles, jumps, spikes or any number of waves. The column is cut at its breaks, and
/// each piece is drawn through its lowest and its highest point. That inks all that the piece passes through.
/// </summary>
internal sealed class ColumnSampler
{
    private const int Samples = 12, MostHalvings = 64;

    // In pixels: a height that is too small to see.
    private const double Unseen = 0.25;

    private readonly FunctionProbe probe;
    private readonly GraphPen pen;
    private readonly BreakSearch search;

    public ColumnSampler(FunctionProbe probe, GraphPen pen)
    {
        this.probe = probe;
        this.pen = pen;
        search = new((low, high) => probe.Bounds(new Interval(low, high), 0) is { IsContinuous: false, IsEmpty: false });
    }

    /// <summary>How many more bounds may be computed. Without them, samples alone decide.</summary>
    public int Budget { get; set; }

    /// <summary>Draws from the pen's last point to another.</summary>
    public void Draw(Vector3D from, Vector3D to, bool isContinuous)
    {
        List<(double Low, double High)> breaks = [];
        if (!isContinuous && Budget > 0)
        {
            breaks = search.Between(from.X, to.X);
            Budget -= search.Tests;
            isContinuous = search.IsComplete;
        }

        foreach (var (index, (low, high)) in breaks.Index())
        {
            Vector3D before = Approach(low, from.X), after = Approach(high, index + 1 < breaks.Count ? breaks[index + 1].Low : to.X);
            DrawPiece(from, before, isContinuous);
            if (!AreLevel(before.Y, after.Y))
                pen.Lift();

            DrawLoneValue(BreakSearch.Roundest(low, high), before.Y, after.Y);
            pen.LineTo(after.X, after.Y);
            from = after;
        }

        DrawPiece(from, to, isContinuous);
    }

    private bool AreLevel(double a, double b) => Math.Abs(pen.Height(a) - pen.Height(b)) <= 2 * Unseen;

    private Vector3D Sample(double x) => new(x, probe.At(new(x, 0)));

    // Beside a gap such as that of (1 − cos x) / x², rounding gives any value at all.
    private Vector3D? TrustedSample(double x)
    {
        var (value, error) = probe.WithError(new(x, 0));
        bool isWrong = double.IsFinite(value) && pen.Height(value + error) - pen.Height(value - error) > Unseen / 4;
        return isWrong || !double.IsFinite(value) ? null : new(x, value);
    }

    // The nearest point to a break, from one side, whose value can be trusted.
    private Vector3D Approach(double place, double from)
    {
        double whole = Math.Abs(from - place), least = Math.Max(Math.Abs(place) * 2.3e-16, 1e-280);
        for (double gap = 0; gap < whole; gap = Math.Max(Math.Max(4 * gap, least), 1e-6 * Math.Sqrt(gap) * Math.Sqrt(whole)))
        {
            if (TrustedSample(place + Math.CopySign(gap, from - place)) is { } near && !IsUnderflow(near, from, gap))
                return near;
        }

        return Sample(from);
    }

    // A power of so small a number may have become 0, and then no error is left to tell of it.
    private bool IsUnderflow(Vector3D near, double from, double gap) =>
        Math.Abs(near.X) < 1e-30 && gap < 1e-30 && near.Y == 0 && TrustedSample(near.X + ((from - near.X) * 1e-12)) is null;

    private void DrawLoneValue(double x, double before, double after)
    {
        if (TrustedSample(x) is { } lone && !AreLevel(lone.Y, before) && !AreLevel(lone.Y, after))
            pen.Dot(lone.X, lone.Y);
    }

    private void DrawPiece(Vector3D from, Vector3D to, bool isContinuous)
    {
        if (!(to.X > from.X))
            return;

        Vector3D lowest = double.IsNaN(from.Y) ? to : from, highest = lowest;
        for (int i = 1; i <= Samples; i++)
        {
            // Uneven steps, so that no period hides between them.
            double x = double.Lerp(from.X, to.X, (i - (i * i * 0.381966 % 1)) / Samples);
            if ((i == Samples ? to : TrustedSample(x)) is not { Y: not double.NaN } sample)
                continue;

            lowest = sample.Y >= lowest.Y ? lowest : sample;
            highest = sample.Y <= highest.Y ? highest : sample;
        }

        lowest = Climb(from.X, to.X, lowest, -1);
        highest = Climb(from.X, to.X, highest, 1);
        foreach (Vector3D point in (ReadOnlySpan<Vector3D>)(lowest.X < highest.X ? [lowest, highest, to] : [highest, lowest, to]))
        {
            if (!isContinuous && point.X > from.X)
                LiftAtJump(from, point);

            pen.LineTo(point.X, point.Y);
            from = point;
        }
    }

    // Halves toward the greater bound, until a sample comes near it. That finds a spike of any width.
    private Vector3D Climb(double low, double high, Vector3D best, int sense)
    {
        double Peak(double a, double b) =>
            probe.Bounds(new Interval(a, b), 0) is var bounds && sense > 0 ? pen.Height(bounds.High) : -pen.Height(bounds.Low);
        double peak = Budget-- > 0 ? Peak(low, high) : double.NaN;
        for (int step = 0; step < MostHalvings && Budget > 0 && peak > (sense * pen.Height(best.Y)) + Unseen; step++)
        {
            double middle = (low / 2) + (high / 2), left = Peak(low, middle), right = Peak(middle, high);
            Budget -= 2;
            if (TrustedSample(middle) is { } sample && sense * sample.Y > sense * best.Y)
                best = sample;

            bool goesLeft = left > right || double.IsNaN(right) || (left == right && best.X < middle);
            (low, high, peak) = goesLeft ? (low, middle, left) : (middle, high, right);
        }

        return best;
    }

    // Where bounds have not shown continuity: a rise that stays in one half, however often the way is halved, is a jump.
    private void LiftAtJump(Vector3D from, Vector3D to)
    {
        for (int step = 0; step < MostHalvings; step++)
        {
            bool isFromDefined = !double.IsNaN(from.Y), isToDefined = !double.IsNaN(to.Y);
            if (AreLevel(from.Y, to.Y) || (!isFromDefined && !isToDefined))
                return;

            Vector3D middle = Sample((from.X / 2) + (to.X / 2));
            if (middle.X <= from.X || middle.X >= to.X)
                break;

            double height = pen.Height(middle.Y);
            bool isInFirstHalf = isFromDefined && isToDefined
                ? !(Math.Abs(height - pen.Height(from.Y)) <= Math.Abs(height - pen.Height(to.Y)))
                : double.IsNaN(middle.Y) == isFromDefined;
            (from, to) = isInFirstHalf ? (from, middle) : (middle, to);
        }

        pen.LineTo(from.X, from.Y);
        pen.Lift();
        pen.LineTo(to.X, to.Y);
    }
}
