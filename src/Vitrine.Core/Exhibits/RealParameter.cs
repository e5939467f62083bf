using Vitrine.Formulas;
using Vitrine.Numerics;

namespace Vitrine.Exhibits;

/// <summary>A finite real number.</summary>
public sealed class RealParameter : NumberParameter<double>
{
    /// <summary>Creates the parameter from a constant formula such as <c>2*pi</c>; null means 0.</summary>
    /// <exception cref="FormulaException">The text is no real constant.</exception>
    public RealParameter(string name, string? text = null)
        : base(name, Formula.RealConstant(text ?? "0"), text ?? "0")
    {
    }

    /// <summary>Creates the parameter from a number.</summary>
    /// <exception cref="InputException">The number is not finite.</exception>
    public RealParameter(string name, double value)
        : base(name, value, NumberText.Format(value)) => DefaultValue = value;

    /// <summary>The least value allowed; <see cref="double.Epsilon"/> allows just the positive numbers.</summary>
    public double Minimum { get; set; } = double.NegativeInfinity;

    /// <summary>The greatest value allowed.</summary>
    public double Maximum { get; set; } = double.PositiveInfinity;

    /// <summary>The ends that a slider for it should have, if any were chosen. The value may lie outside them.</summary>
    public (double Min, double Max)? SliderRange { get; set; }

    /// <summary>The step by which a slider for it should move, if one was chosen.</summary>
    public double? SliderStep { get; set; }

    /// <summary>The value with all the digits of its text, if that is a decimal number or a sum of such.</summary>
    internal LongDecimal Digits => LongDecimal.Parse(Text) ?? LongDecimal.From(Value);

    /// <summary>What a number would have to be to lie within limits, or null if it does.</summary>
    internal static string? UnmetRequirement(double value, double minimum, double maximum) =>
        !double.IsFinite(value) ? "a finite number"
        : value < minimum ? (minimum > 0 && value <= 0 && minimum < 1e-20 ? "positive" : $"at least {NumberText.Format(minimum)}")
        : value > maximum ? $"at most {NumberText.Format(maximum)}"
        : null;

    /// <summary>Exact at both ends, and never outside them.</summary>
    internal static double Interpolate(double start, double end, double fraction) =>
        Math.Clamp((start * (1 - fraction)) + (end * fraction), Math.Min(start, end), Math.Max(start, end));

    /// <summary>The nearest value that its slider can take.</summary>
    internal double Snapped(double value)
    {
        var (min, max) = SliderRange ?? (Minimum, Maximum);
        double origin = SliderRange?.Min ?? 0;
        return Math.Clamp(SliderStep is { } step ? origin + (step * Math.Round((value - origin) / step)) : value, min, max);
    }

    /// <inheritdoc/>
    protected override double Parse(string text) => Formula.RealConstant(text);

    /// <inheritdoc/>
    protected override string Format(double value) => NumberText.Format(value);

    /// <inheritdoc/>
    protected override string? UnmetRequirement(double value) => UnmetRequirement(value, Minimum, Maximum);

    /// <inheritdoc/>
    protected override double Between(double first, double last, double fraction) => Interpolate(first, last, fraction);
}
