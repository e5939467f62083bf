using System.Numerics;

namespace Vitrine.Numerics.Intervals;

/// <summary>A rectangle of the complex plane.</summary>
internal readonly record struct ComplexBox(Interval Re, Interval Im)
{
    public Complex Centre => new((Re.Low + Re.High) / 2, (Im.Low + Im.High) / 2);

    /// <summary>The distance from the centre to a corner.</summary>
    public double Radius => double.Hypot(Re.High - Re.Low, Im.High - Im.Low) / 2;
}
