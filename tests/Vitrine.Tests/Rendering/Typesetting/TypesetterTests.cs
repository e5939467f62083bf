using CsCheck;
using Vitrine.Rendering.Typesetting;

namespace Vitrine.Tests.Rendering.Typesetting;

public class TypesetterTests
{
    [Theory]
    [InlineData("a $x$ b", "a [x] b")]
    [InlineData("$a$$b$", "[a][b]")]
    [InlineData("$ x^2 $", "[ x^2 ]")]
    [InlineData("$$x$$", "[[x]]")]
    [InlineData(@"\$x\$", "$x$")]
    [InlineData("5 $", "5 $")]
    [InlineData("$5 or $6", "$5 or $6")]
    [InlineData("$$", "$$")]
    [InlineData(@"$\$5$ and $", @"[\$5] and $")]
    [InlineData(@"$\text{if $n$ is odd}$", @"[\text{if $n$ is odd}]")]
    [InlineData(@"C:\x", @"C:\x")]
    public void Dollar_signs_in_pairs_enclose_mathematics(string text, string expected)
    {
        static string Marked(TextSpan span) => new string('[', span.Dollars) + span.Text + new string(']', span.Dollars);
        Assert.Equal(expected, string.Concat(TextSpan.Split(text).Select(Marked)));
    }

    // The widths in cmmi10 and cmr10, and TeX's spaces of 4/18 and 5/18 em round a sign and a relation.
    [Theory]
    [InlineData("$x$", 0.57153)]
    [InlineData("$1+1$", 0.5 + 0.77778 + 0.5 + (8.0 / 18))]
    [InlineData("$1=1$", 0.5 + 0.77778 + 0.5 + (10.0 / 18))]
    public void Mathematics_is_as_wide_as_in_TeX(string text, double ems) =>
        Assert.Equal(10 * ems * Typesetter.MathScale, TextMeasure.Of(text, hasLatex: true, 10).Width, 0.05);

    [Fact]
    public void A_label_without_the_flag_is_plain() => Assert.Equal("$x^2$", Typesetter.Set("$x^2$", hasLatex: false).Letters);

    [Fact]
    public void An_exponent_is_smaller_and_higher_and_a_fraction_has_a_rule()
    {
        TextPart[] power = Typesetter.Set("$x^2$", true).Parts, fraction = Typesetter.Set(@"$\frac{a}{b}$", true).Parts;
        Assert.Equal(0.7, power[1].Scale / power[0].Scale, 1e-3);
        Assert.True(power[1].Origin.Y < -0.3 && Math.Abs(power[0].Origin.Y) < 1e-4);
        Assert.Equal(["a", "—", "b"], fraction.OrderBy(part => part.Origin.Y).Select(part => part.Font is null ? "—" : part.Content));
    }

    [Theory]
    [InlineData(@"$\nosuch$", @"there is no command \nosuch")]
    [InlineData(@"$\frac{1$", "end of input")]
    [InlineData(@"$\def\a{\a}\a$", "expansions")]
    [InlineData(@"$\rule{9999999em}{1em}$", "too large")]
    [InlineData(@"$\begin{alignedat}{999999999}a\end{alignedat}$", "too many columns")]
    public void Bad_LaTeX_is_shown_as_typed_with_its_cause(string text, string cause)
    {
        Assert.Equal(text, Typesetter.Set(text, true).Letters);
        Assert.Contains(cause, Typesetter.ProblemWith(text, true));
    }

    [Fact]
    public void Signs_come_from_the_mathematical_fonts_and_missing_letters_are_named()
    {
        Assert.Null(Typesetter.ProblemWith("∇f ∈ Ж, e\u0301", false));
        Assert.EndsWith("boxes: 中", Typesetter.ProblemWith("a 中 中", false));
    }

    [Theory]
    [InlineData(@"-\frac{3\pi}{2}", "−3π/2")]
    [InlineData(@"\frac{x^{2}+1}{\sqrt{2}}", "(x^2+1)/(√2)")]
    [InlineData(@"\sin\left(\theta\right)", "sin(θ)")]
    public void Without_the_native_library_LaTeX_is_spelt_plainly(string latex, string plain) => Assert.Equal(plain, PlainMath.Of(latex));

    [Fact]
    public void A_long_formula_is_broken_before_signs_and_keeps_its_size()
    {
        TypesetText set = Typesetter.Fit(@"$y = 1 + x + x^2 + x^3 + x^4 + x^5 + x^6$", true, width: 11, mostLines: 3, isCentred: false);
        Assert.Equal(Typesetter.MathScale, set.Parts[0].Scale, 1e-4);
        Assert.Equal("y=1+x+x2+x3+x4+x5+x6", set.Letters.Replace(" ", "", StringComparison.Ordinal));
        Assert.Contains(" +", set.Letters);
    }

    [Fact]
    public void Any_text_is_set_within_the_width_asked_for()
    {
        string[] pieces =
            ["$", "$", @"\", "{", "}", "^", "_", " ", "\n", "x", "word ", "+", @"\frac", @"\left(", "\ud800", "\0", "\ufffe", "é"];
        Gen.Select(Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[0, 40], Gen.Float[2, 30]).Sample(
            (parts, width) => Assert.InRange(Typesetter.Fit(string.Concat(parts), true, width, 3, true).Ink.Width, 0, 1.001 * width),
            seed: "0000000000001",
            iter: 400,
            threads: 1);
    }
}
