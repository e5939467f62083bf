using System.Globalization;
using Vitrine.Formulas;

namespace Vitrine.Exhibits;

/// <summary>A whole number. It may be typed as any constant formula that comes out whole, such as <c>2^10</c>.</summary>
public sealed class IntegerParameter : NumberParameter<int>
{
    /// <summary>Creates the parameter from a constant formula; null means 0.</summary>
    /// <exception cref="InputException">The text is no whole number.</exception>
    public IntegerParameter(string name, string? text = null)
        : base(name, ParseWhole(name, text ?? "0", value => RealParameter.UnmetRequirement(value, int.MinValue, int.MaxValue)), text ?? "0")
    {
    }

    /// <summary>Creates the parameter from a number.</summary>
    public IntegerParameter(string name, int value)
        : base(name, value, value.ToString(CultureInfo.InvariantCulture))
    {
    }

    /// <summary>The least value allowed.</summary>
    public int Minimum { get; set; } = int.MinValue;

    /// <summary>The greatest value allowed.</summary>
    public int Maximum { get; set; } = int.MaxValue;

    /// <summary>The reason for <see cref="Maximum"/>, as a clause for the message that refuses more.</summary>
    internal string? WhyNoGreater { get; init; }

    /// <inheritdoc/>
    protected override int Parse(string text) => ParseWhole(Name, text, UnmetRequirement);

    /// <inheritdoc/>
    protected override string Format(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    protected override string? UnmetRequirement(int value) => UnmetRequirement((double)value);

    /// <summary>Rounds halves up, since rounding them to even would show the even numbers for longer.</summary>
    protected override int Between(int first, int last, double fraction) =>
        (int)Math.Floor(first + (fraction * ((double)last - first)) + 0.5);

    private string? UnmetRequirement(double value) => value > Maximum && WhyNoGreater is not null
        ? FormattableString.Invariant($"at most {Maximum}, since {WhyNoGreater}")
        : RealParameter.UnmetRequirement(value, Minimum, Maximum);

    private static int ParseWhole(string name, string text, Func<double, string?> unmetRequirement)
    {
        double value = Formula.RealConstant(text), nearest = Math.Round(value);
        string? requirement = unmetRequirement(nearest) ?? (Math.Abs(value - nearest) > 1e-9 ? "a whole number" : null);
        return requirement is null
            ? (int)nearest
            : throw new InputException($"{name} must be {requirement}, but is {NumberText.Format(value)}.");
    }
}
