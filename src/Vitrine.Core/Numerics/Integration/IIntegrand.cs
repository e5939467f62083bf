using Vitrine.Numerics.Intervals;

namespace Vitrine.Numerics.Integration;

/// <summary>A real function to integrate.</summary>
internal interface IIntegrand
{
    /// <summary>Whether <see cref="Over"/> ever tells anything.</summary>
    bool HasBounds { get; }

    double At(double place);

    /// <summary>Bounds on the values, which reveal peaks between samples. <see cref="Interval.Unknown"/> is always allowed.</summary>
    Interval Over(Interval places);
}
