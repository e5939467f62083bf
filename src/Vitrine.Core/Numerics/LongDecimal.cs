using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Vitrine.Numerics;

/// <summary>A real number with 320 decimal places, so that what is typed in decimals is held and added exactly.</summary>
internal readonly partial record struct LongDecimal
{
    public const int Places = 320;

    private static readonly BigInteger One = BigInteger.Pow(10, Places);

    private readonly BigInteger units;

    private LongDecimal(BigInteger units) => this.units = units;

    public LongDecimal Half => new(units / 2);

    public static LongDecimal operator +(LongDecimal a, LongDecimal b) => new(a.units + b.units);

    public static LongDecimal operator -(LongDecimal a, LongDecimal b) => new(a.units - b.units);

    /// <summary>The shortest decimal that stands for a finite double.</summary>
    public static LongDecimal From(double value) => Parse(value.ToString("R", CultureInfo.InvariantCulture))!.Value;

    /// <summary>Reads a numeral such as <c>-1.25e-3</c>, or a sum of numerals, cut after 320 places. Anything else gives null.</summary>
    public static LongDecimal? Parse(string text)
    {
        string plain = string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).Replace('−', '-').Replace('–', '-');
        BigInteger sum = 0;
        int read = 0;
        foreach (Match term in Term().Matches(plain))
        {
            string digits = term.Groups["whole"].Value + term.Groups["fraction"].Value;
            Group power = term.Groups["exponent"];
            double exponent = power.Success ? double.Parse(power.Value, CultureInfo.InvariantCulture) : 0;
            double kept = term.Groups["whole"].Length + exponent + Places;
            if (kept > 3 * Places)
                return null;

            string whole = kept <= 0 ? "0" : digits.PadRight((int)kept, '0')[..(int)kept];
            sum += BigInteger.Parse(term.Groups["sign"].Value + whole, CultureInfo.InvariantCulture);
            read += term.Length;
        }

        return read > 0 && read == plain.Length ? new(sum) : null;
    }

    public double ToDouble() => double.Parse(ToString(), CultureInfo.InvariantCulture);

    /// <summary>The number times 2^bits, cut to a whole number.</summary>
    public BigInteger ToFixedPoint(int bits) => (units << bits) / One;

    /// <summary>The nearest number with so many decimal places; −2 rounds to hundreds.</summary>
    public LongDecimal Rounded(int places)
    {
        BigInteger step = BigInteger.Pow(10, Math.Max(0, Places - places));
        return new((units + (units.Sign * step / 2)) / step * step);
    }

    /// <summary>All digits, without an exponent, and at least so many places.</summary>
    public string ToString(int leastPlaces)
    {
        string digits = BigInteger.Abs(units).ToString(CultureInfo.InvariantCulture).PadLeft(Places + 1, '0');
        string fraction = digits[^Places..].TrimEnd('0').PadRight(Math.Max(0, leastPlaces), '0');
        return (units.Sign < 0 ? "-" : "") + digits[..^Places] + (fraction.Length > 0 ? "." + fraction : "");
    }

    public override string ToString() => ToString(0);

    [GeneratedRegex(@"\G(?<sign>^[+-]?|[+-])(?=\.?[0-9])(?<whole>[0-9]*)(\.(?<fraction>[0-9]*))?([eE](?<exponent>[+-]?[0-9]+))?")]
    private static partial Regex Term();
}
