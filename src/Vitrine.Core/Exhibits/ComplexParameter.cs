using System.Numerics;
using Vitrine.Formulas;

namespace Vitrine.Exhibits;

/// <summary>A finite complex number. It morphs along a straight line.</summary>
public sealed class ComplexParameter : NumberParameter<Complex>
{
    /// <summary>Creates the parameter from a constant formula such as <c>1+2i</c>; null means 0.</summary>
    /// <exception cref="FormulaException">The text is no constant.</exception>
    public ComplexParameter(string name, string? text = null)
        : base(name, Formula.ComplexConstant(text ?? "0"), text ?? "0")
    {
    }

    /// <summary>Creates the parameter from a number.</summary>
    /// <exception cref="InputException">The number is not finite.</exception>
    public ComplexParameter(string name, Complex value)
        : base(name, value, NumberText.Format(value)) => DefaultValue = value;

    /// <summary>The least real part and the least imaginary part allowed.</summary>
    public Complex Minimum { get; set; } = new(double.NegativeInfinity, double.NegativeInfinity);

    /// <summary>The greatest real part and the greatest imaginary part allowed.</summary>
    public Complex Maximum { get; set; } = new(double.PositiveInfinity, double.PositiveInfinity);

    /// <inheritdoc/>
    protected override Complex Parse(string text) => Formula.ComplexConstant(text);

    /// <inheritdoc/>
    protected override string Format(Complex value) => NumberText.Format(value);

    /// <inheritdoc/>
    protected override string? UnmetRequirement(Complex value) =>
        RealParameter.UnmetRequirement(value.Real, Minimum.Real, Maximum.Real) is { } real ? $"{real} in its real part"
        : RealParameter.UnmetRequirement(value.Imaginary, Minimum.Imaginary, Maximum.Imaginary) is { } imaginary
            ? $"{imaginary} in its imaginary part"
        : null;

    /// <inheritdoc/>
    protected override Complex Between(Complex first, Complex last, double fraction) =>
        new(RealParameter.Interpolate(first.Real, last.Real, fraction),
            RealParameter.Interpolate(first.Imaginary, last.Imaginary, fraction));
}
