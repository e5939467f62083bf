namespace Vitrine.Plots.Framing;

/// <summary>Chooses the part of the plane over which a function of two variables is shown, from its graphs along a few lines.</summary>
internal static class DomainFraming
{
    public const double UsualHalfWidth = 2;

    // A surface needs fewer periods than a curve to show what it is, but rings round the origin need more than that.
    private const double ShareOfPeriods = 0.62, RingsFactor = 2.2;

    // Sides whose lengths differ by less than this factor are made equal.
    private const double SquareRatio = 4;

    // Along an axis a function is often constant, so it is also looked at along a line beside it.
    private static readonly double[] Slices = [0, 0.93];

    /// <summary>How far from 0 a function of the radius should be shown.</summary>
    public static double ChooseRadius(CapturedGraph profile)
    {
        GraphSurvey survey = profile.Survey(CancellationToken.None);
        return BusyStretch(survey) is { IsEmpty: false } busy ? (survey.Oscillates ? RingsFactor : 1) * busy.Reach : UsualHalfWidth;
    }

    /// <summary>The ranges of its two arguments over which a function should be shown.</summary>
    public static (Extent First, Extent Second) Choose(CapturedHeight height, CancellationToken cancellation)
    {
        HeightFunction function = height.Function;
        Func<double, double, double> f = height.Open();
        bool isCostly = GraphSurvey.IsCostly(function.Value);
        Extent Given(int axis) => Extent.Of(function.BoundsOf(axis).At(height.Values));
        Extent[] given = [Given(function.FirstAxis), Given(function.SecondAxis)];
        bool IsGiven(int argument) => double.IsFinite(given[argument].Length);
        GraphSurvey Slice(int argument, double other) =>
            new(place => argument == 0 ? f(place, other) : f(other, place), given[argument], isCostly, cancellation);
        Extent Busy(int argument) => IsGiven(argument)
            ? given[argument]
            : Extent.Union(Slices.Select(slice => BusyStretch(Slice(argument, given[1 - argument].Widened(-1e-9).Clamp(slice)))));
        Extent[] busy = [Busy(0), Busy(1)];

        // A square about the origin is what readers expect, unless the two scales are far apart.
        Extent Side(int argument)
        {
            Extent own = busy[argument], other = busy[1 - argument], allowed = given[argument];
            if (IsGiven(argument))
                return own;

            bool isSquare = own.IsEmpty || (other.Reach < SquareRatio * own.Reach && !IsGiven(1 - argument));
            double half = own.IsEmpty && other.IsEmpty ? UsualHalfWidth : isSquare ? Math.Max(own.Reach, other.Reach) : own.Reach;
            Extent side = own.IsEmpty || own.Padded(1).Contains(0) ? Extent.About(0, half) : own;
            return (side.Within(allowed).HasLength ? side : Extent.About(allowed.Clamp(0), side.Length)).Within(allowed);
        }

        Extent first = Side(0), second = Side(1);
        var defined = height.Grid(first, second);
        return (Trimmed(first, defined.Select(sample => sample.First)), Trimmed(second, defined.Select(sample => sample.Second)));
    }

    // The part of a side in which the function is defined, with a little more than a step of the grid at each end.
    private static Extent Trimmed(Extent side, IEnumerable<double> defined) =>
        Extent.Around(defined) is { HasLength: true } found ? found.Widened(side.Length / 50).Within(side) : side;

    private static Extent BusyStretch(GraphSurvey slice)
    {
        if (slice.IsStraight)
            return Extent.Empty;

        // Where a surface crosses z = 0 hardly shows.
        Extent busy = GraphFraming.BusyStretch(slice, countsZeros: false);
        bool isNearUsual = busy.Reach is > 0.5 and < 1.2 * UsualHalfWidth;
        return busy.IsEmpty || double.IsFinite(slice.Domain.Length) ? busy
            : slice.Oscillates ? Extent.About(0, ShareOfPeriods * busy.Reach)
            : isNearUsual ? Extent.About(0, UsualHalfWidth)
            : busy;
    }
}
