using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>
/// Divides an edge at the function's poles, jumps and ends of its domain. The signs just beside those show a curve that runs along an
/// asymptote however closely, as that of y = log x does. For one thread.
/// </summary>
internal sealed class BrokenEdges
{
    private readonly FunctionProbe probe;
    private readonly bool isForArea;
    private readonly BreakSearch search;
    private readonly (double Low, double High)?[] recent = new (double, double)?[256];
    private CellEdge edge;

    public BrokenEdges(FunctionProbe probe, bool isForArea)
    {
        this.probe = probe;
        this.isForArea = isForArea;
        search = new((low, high) => probe.Bounds(edge.At(low), edge.At(high)) is { IsContinuous: false, IsEmpty: false });
    }

    /// <summary>How many more bounds may be computed. Without them, only the signs at the ends of an edge count.</summary>
    public int Budget { get; private set; }

    /// <summary>Begins a tile. Nothing is kept of the last, so the result does not depend on which thread had which.</summary>
    public void Reset()
    {
        Budget = probe.Function.HasLoop ? 10_000 : 150_000;
        Array.Clear(recent);
    }

    /// <param name="whole">The edge.</param>
    /// <param name="changes">Takes the parts between the breaks whose ends differ in sign.</param>
    /// <param name="addPoint">Takes the breaks at which the sign changes, and those at which the function is zero.</param>
    public void Divide(EdgePart whole, List<EdgePart> changes, Action<CellEdge, double, PointTraits> addPoint)
    {
        edge = whole.Edge;
        bool isSearched = Budget > 0 && MayMatter(probe.Bounds(edge.At(whole.Low), edge.At(whole.High)));
        List<(double Low, double High)> breaks = isSearched ? BreaksOn(whole) : [];
        EdgePart rest = whole;
        foreach (var (index, (low, high)) in breaks.Index())
        {
            var (before, atBefore) = Approach(low, rest.Low, rest.AtLow);
            double next = index + 1 < breaks.Count ? breaks[index + 1].Low : whole.High;
            var (after, atAfter) = Approach(high, next, next == whole.High ? whole.AtHigh : probe.At(edge.At(next)));
            if (rest.AtLow <= 0 != atBefore <= 0)
                changes.Add(rest with { High = before, AtHigh = atBefore });

            // A gap such as that of (x² − 1) / (x − 1) is no part of the boundary.
            double place = BreakSearch.Roundest(low, high);
            if (atBefore <= 0 != atAfter <= 0)
                addPoint(edge, place, PointTraits.Break);

            if (!isForArea && (atBefore != 0 || atAfter != 0) && IsZeroAt(low, high, whole))
                addPoint(edge, place, TouchFrom(atBefore) | TouchFrom(atAfter));

            rest = rest with { Low = after, AtLow = atAfter };
        }

        if (rest.AtLow <= 0 != rest.AtHigh <= 0)
            changes.Add(rest);
    }

    private static PointTraits TouchFrom(double value) => value > 0 ? PointTraits.TouchFromAbove : PointTraits.TouchFromBelow;

    // Most breaks run along an axis, and so are at the same place on edge after edge.
    private List<(double Low, double High)> BreaksOn(EdgePart whole)
    {
        int slot = (int)((uint)whole.Low.GetHashCode() * 2654435761u >> 24);
        List<(double Low, double High)> breaks = search.Between(
            whole.Low, whole.High, recent[slot] is var (low, high) && whole.Low < low && high < whole.High ? (low, high) : null);
        Budget -= search.Tests;
        if (search.Tests > 0 && breaks is [var (from, to)])
            recent[slot] = (from - (to - from), to + (to - from));

        return breaks;
    }

    private bool MayMatter(Interval bounds) => !bounds.IsContinuous && bounds.Low <= 0 && (isForArea || bounds.High >= 0);

    // The nearest place to a break, from one side, where rounding does not hide the sign.
    private (double Place, double Value) Approach(double place, double from, double atFrom)
    {
        double whole = Math.Abs(from - place), least = Math.Max(Math.Abs(place) * 2.3e-16, 1e-280);
        for (double gap = 0; gap < whole; gap = Math.Max(Math.Max(8 * gap, least), 1e-6 * Math.Sqrt(gap) * Math.Sqrt(whole)))
        {
            double near = place + Math.CopySign(gap, from - place);
            var (value, error) = probe.WithError(edge.At(near));
            if (double.IsNaN(value) ? double.IsNaN(atFrom) : value == 0 ? atFrom == 0 : Math.Abs(value) > error && double.IsFinite(value))
                return (near, value);
        }

        return (from, atFrom);
    }

    // As mod(x, 1) is at 1. A round number is taken to be the very place of the break; otherwise either side may be.
    private bool IsZeroAt(double low, double high, EdgePart whole)
    {
        double place = BreakSearch.Roundest(low, high), margin = 1e-6 * (whole.High - whole.Low);
        if (place == BreakSearch.Roundest(low - margin, high + margin))
            return probe.At(edge.At(place)) == 0;

        bool Vanishes(double at, double atEnd) =>
            probe.WithError(edge.At(at)) is var (value, error) && Math.Abs(value) <= error && error < 1e-6 * Math.Abs(atEnd);
        return Vanishes(low, whole.AtLow) || Vanishes(high, whole.AtHigh);
    }
}
