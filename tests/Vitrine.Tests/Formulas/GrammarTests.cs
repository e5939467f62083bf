using System.Globalization;
using System.Numerics;
using Vitrine.Formulas;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

// Values are worked out at x = 2, y = 3, z = 5, a = 7, b = 11.
public class GrammarTests
{
    [Theory]
    [InlineData("12 + 1. + .5 + 1.5e-3", 13.5015)]
    [InlineData("2e3 + 2e+1", 2020)]
    [InlineData("2e", 2 * Math.E)]
    [InlineData("-3^2", -9)]
    [InlineData("2^-2", 0.25)]
    [InlineData("2**3", 8)]
    [InlineData("2*-3", -6)]
    [InlineData("1--1", 2)]
    [InlineData("2 pi", Math.Tau)]
    [InlineData("a b", 77)]
    [InlineData("x(x-5)", -6)]
    [InlineData("(a)(b)", 77)]
    [InlineData("2 3", 6)]
    [InlineData("-2.00.001", -0.002)]
    [InlineData("6/3x", 4)]
    [InlineData("x^2y", 12)]
    [InlineData("e^2x", 2 * Math.E * Math.E)]
    [InlineData("2SIN(PI/6)^2", 0.5)]
    [InlineData("{x+1}[x+1][x+1)", 27)]
    [InlineData("x<0 ? -1 : x<1 ? x : 1", 1)]
    [InlineData("x>0 ? x", 2)]
    [InlineData("x<0 ? x", double.NaN)]
    [InlineData("x =< 2 and x => 2 & x <= 2 && x >= 2 ? 1 : 0", 1)]
    [InlineData("x <> 2 or x != 2 or x >> 2 ? 1 : 0", 0)]
    [InlineData("not x == 2 or ~~(y = 3) and not not not x > 2 ? 1 : 0", 1)]
    [InlineData("log(e) + ln(e) + log2(8) + log10(1000)", 8)]
    [InlineData("round(-2.5) + round(2.5) + sign(0)", 1)]
    [InlineData("sqrt(-1)", double.NaN)]
    [InlineData("atanh(1)", double.NaN)]
    [InlineData("0*sqrt(-x)", double.NaN)]
    [InlineData("0/sqrt(-x)", double.NaN)]
    [InlineData("cubert(-8)", -2)]
    [InlineData("re((1+2i)^2) + im(conj(complex(x, y))) + abs(3+4i)", -1)]
    [InlineData("1+2i == complex(1, x) ? 1 : 0", 1)]
    public void Both_dialects_agree(string text, double expected)
    {
        AssertClose(expected, Value(text, Legacy).Real);
        AssertClose(expected, Value(text, Legacy with { Dialect = Dialect.Vitrine }).Real);
    }

    [Theory]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-1^2", 0.5)]
    [InlineData("2^-x y", 0.75)]
    [InlineData("xx", 4)]
    [InlineData("2xyz", 60)]
    [InlineData("xy^2", 18)]
    [InlineData("XY", 6)]
    [InlineData("ax^2 + by^2", 127)]
    [InlineData("xcos(0)", 2)]
    [InlineData("bcos(0)", 11)]
    [InlineData("2pix", 4 * Math.PI)]
    [InlineData("xe^x", 2 * Math.E * Math.E)]
    [InlineData("ae^x", 7 * Math.E * Math.E)]
    [InlineData("R - r + k2 + α", 48)]
    [InlineData("x - x0 - x2", -76)]
    [InlineData("(-8)^(1/3)", -2)]
    [InlineData("(-8)^(2/6)", -2)]
    [InlineData("(-8)^(2/3)", 4)]
    [InlineData("(-32)^(-1/5)", -0.5)]
    [InlineData("(-32)^-(3/5)", -0.125)]
    [InlineData("(-8)^(1/2)", double.NaN)]
    [InlineData("(-8)^(1/y)", double.NaN)]
    [InlineData("(-2)^y", -8)]
    [InlineData("mod(-1, 5)", 4)]
    [InlineData("mod(1, -5)", -4)]
    [InlineData("max(1,5) + min(z, x, y)", 7)]
    [InlineData("if(x > 1, y, z) + if(x = 1, y, z)", 8)]
    [InlineData("pow(x, y) + ceil(0.5)", 9)]
    [InlineData("round(1e10)", 1e10)]
    [InlineData("r = sqrt(x^2+21); g(s) = s^2; g(r-2) + z^2", 34)]
    [InlineData("phi = (1+sqrt(5))/2; r2 = x^2+y^2; (phi^2 - phi) r2", 13)]
    [InlineData("e = 3; gamma = 4; sin(u) = 2u; e gamma sin(1)", 24)]
    [InlineData("f(x, y) = x - y; f(y, x) + x", 3)]
    [InlineData("f(u) = u x; g(x) = f(x + 1); g(10)", 22)]
    [InlineData("near = x < y; if(near, 1, 0)", 1)]
    [InlineData("f(x, y) = xy", 6)]
    public void Our_dialect_extends_the_original(string text, double expected) => AssertClose(expected, Value(text, Calculator).Real);

    [Theory]
    [InlineData("x² + y³", 31)]
    [InlineData("x¹² + x⁻¹ + xʸ", 4104.5)]
    [InlineData("x²y²", 36)]
    [InlineData("x²^3", 64)]
    [InlineData("2^x²", 16)]
    [InlineData("9 − 1 – 1 — 1", 6)]
    [InlineData("x·y×z÷4⋅2", 15)]
    [InlineData("2πx", 4 * Math.PI)]
    [InlineData("√4x", 4)]
    [InlineData("√(x+7) + √√16 + ∛-8", 3)]
    [InlineData("|x-z|", 3)]
    [InlineData("||x|-z|", 3)]
    [InlineData("|x-|y-9||", 4)]
    [InlineData("2|x||-y|", 12)]
    [InlineData("|x(2|y|)|", 12)]
    [InlineData("sin^2(x) + cos²(x)", 1)]
    [InlineData("sin^-1(1) + cos⁻¹(0) + tan^{-1}(0)", Math.PI)]
    [InlineData("Sin[Pi/2] + ArcCos[1]", 1)]
    [InlineData("np.sin(np.pi/2) + Math.Sqrt(4) + math.e", 3 + Math.E)]
    [InlineData("\uFEFFx\u00A0+\u202Fs\u200Bqrt(4)", 4)]
    [InlineData("x +\r\n y\n - z;", 0)]
    [InlineData("c = 2\r\nd := c + 1;; d", 3)]
    [InlineData("x ≤ 2 ∧ y ≥ 3 ∧ z ≠ 1 ? 1 : 0", 1)]
    [InlineData("𝑥＋𝐲（k₂）", 71)]
    public void Pasted_text_is_read(string text, double expected) => AssertClose(expected, Value(text, Calculator).Real);

    [Theory]
    [InlineData("sqrt(-1) + i", 0, 2)]
    [InlineData("i^2", -1, 0)]
    [InlineData("i^-3", 0, 1)]
    [InlineData("i^x", -1, 0)]
    [InlineData("(0i)^2 + (0i)^y + 0^(1+i)", 0, 0)]
    [InlineData("(-x)^y + i", -8, 1)]
    [InlineData("sqrt(-(4+0i))", 0, 2)]
    [InlineData("sqrt(conj(0i-2x))", 0, 2)]
    [InlineData("log(-(1+0i))", 0, Math.PI)]
    [InlineData("tan(1000i) + tanh(1000 + i)", 1, 1)]
    [InlineData("(1e200 + 1e200i)/(1e200i)", 1, -1)]
    [InlineData("floor(sqrt(z)) + ix", 2, 2)]
    public void Complex_values_are_exact_where_they_can_be(string text, double re, double im) =>
        Assert.Equal(new Complex(re, im), Value(text, Calculator));

    [Fact]
    public void A_complex_formula_takes_the_principal_odd_root() =>
        AssertClose(new Complex(1, Math.Sqrt(3)), Value("(-8)^(1/3) + 0i", Calculator));

    [Theory]
    [InlineData("x^2+", 4, "missing after '+'")]
    [InlineData("sin(x", 5, "')' is missing")]
    [InlineData("(x+1]", 4, "')' is missing")]
    [InlineData("x+1)", 3, "closes nothing")]
    [InlineData("1+sinn(x)", 2, "'sin'?")]
    [InlineData("sinx", 0, "sin(x)")]
    [InlineData("ab", 0, "a*b")]
    [InlineData("0,25x", 1, "0.25")]
    [InlineData("sin(0,5)", 0, "0.5")]
    [InlineData("1,000.5", 1, "without commas")]
    [InlineData("1.000.000", 0, "thousands")]
    [InlineData("x, y", 1, "';'")]
    [InlineData("1 000 000", 0, "without spaces")]
    [InlineData("x2+y2", 0, "x^2")]
    [InlineData("1e999", 0, "too large")]
    [InlineData("atan2(x)", 0, "2 arguments, not 1")]
    [InlineData("polygamma(x, 1)", 10, "whole number")]
    [InlineData("exp^-1(x)", 0, "no inverse")]
    [InlineData("x<0 | y<0 ? 1 : 0", 4, "'or'")]
    [InlineData("(x>0)*2", 1, "not a number")]
    [InlineData("x>0", 0, "a condition")]
    [InlineData("x ? 1 : 2", 0, "condition is needed")]
    [InlineData("𝑥 + 😀", 5, "U+1F600")]
    [InlineData("x + i", 0, "complex")]
    [InlineData("floor(x + i)", 6, "real number")]
    [InlineData(" ; ", 0, "empty")]
    [InlineData("c = c + 1; c", 4, "itself")]
    [InlineData("f(u) = f(u - 1); f(x)", 7, "itself")]
    [InlineData("f(u) = g(u); g(u) = f(u); f(x)", 7, "before its definition")]
    [InlineData("c = 1; c = 2; c", 7, "twice")]
    [InlineData("f(u, u) = u; f(1, 2)", 5, "two arguments")]
    [InlineData("x = 1; x + y", 0, "variable")]
    [InlineData("x + y = 1; z", 6, "last statement")]
    [InlineData("x = y = z", 6, "only one '='")]
    public void An_error_names_its_cause_and_place(string text, int position, string cause)
    {
        FormulaException error = Error(text, Implicit);
        Assert.Contains(cause, error.Reason, StringComparison.Ordinal);
        Assert.Equal(position, error.Position);
    }

    [Fact]
    public void A_message_points_at_the_fault() => Assert.Equal(
        "At position 5: Unknown name 'sqtr'. Did you mean 'sqrt'?\n  1 + sqtr(x)\n      ^^^^", Error("1 +\tsqtr(x)", Implicit).Message);

    [Fact]
    public void A_message_shows_a_window_of_a_long_formula()
    {
        string terms = string.Concat(Enumerable.Repeat("x+", 500));
        string[] lines = Error(terms + "@" + terms, Implicit).Message.Split('\n');
        Assert.InRange(lines[1].Length, 40, 80);
        Assert.Equal('@', lines[1][lines[2].IndexOf('^', StringComparison.Ordinal)]);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing(string culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(new Complex(6.5, 1), Value("0.25X + MIN(5,6) + SIN(PI/2) + IF(x>0, I, 0)", Calculator));
            Assert.Equal(-1500.25, Formula.RealConstant("-1500.25"));
            Assert.Equal("-1.5-2e-7i", NumberText.Format(new Complex(-1.5, -2e-7)));
            Assert.Contains("0.25", Error("0,25x", Implicit).Reason, StringComparison.Ordinal);
            Assert.Contains("100,000", Error(new string('x', 100_001), Implicit).Reason, StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
