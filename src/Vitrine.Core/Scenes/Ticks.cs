using System.Globalization;

namespace Vitrine.Scenes;

/// <summary>Round numbers along a scale.</summary>
internal static class Ticks
{
    private const int MostTicks = 1000;

    /// <summary>The least of 1, 2 or 5 times a power of ten that is no less than the given step.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1.000001 => 1, <= 2.000001 => 2, <= 5.000001 => 5, _ => 10 };
    }

    /// <summary>The multiples of a round step within a range, each written with just the digits that the step needs.</summary>
    public static IEnumerable<(double Value, string Text)> Between(double low, double high, double step)
    {
        // The slack keeps an end such as 0.3, which is not quite 3 × 0.1. Past 10¹⁴ steps, neighbours could not be told apart.
        double first = Math.Ceiling((low / step) - 1e-9), last = Math.Floor((high / step) + 1e-9);
        for (int i = 0; i < MostTicks && first + i <= last && Math.Abs(first) < 1e14; i++)
            yield return ((first + i) * step, Write((first + i) * step, step));
    }

    public static string Write(double value, double step)
    {
        if (value == 0)
            return "0";

        int place = (int)Math.Floor(Math.Log10(step) + 1e-9), leading = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);
        if (leading >= -4 && (leading <= 5 || place <= 2))
            return WithDecimals(value, -place);

        string digits = WithDecimals(value / double.Exp10(leading), Math.Min(leading - place, 15));
        return (digits is "1" or "−1" ? digits[..^1] : digits + "×") + PowerOfTen(leading);
    }

    /// <summary>Such as 10⁻³. It is plain text, so that no typesetter is loaded for it.</summary>
    public static string PowerOfTen(int exponent) =>
        "10" + string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(sign => sign == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign - '0']));

    private static string WithDecimals(double value, int most) =>
        value.ToString("0." + new string('#', Math.Clamp(most, 0, 20)), CultureInfo.InvariantCulture).Replace('-', '−');
}
