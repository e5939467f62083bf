using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Surfaces;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

public partial class LatexRoundTripTests
{
    // # is a number, ? a condition, and @ a name.
    private static readonly string[] Shapes =
    [
        "# + #", "# - #", "-#", "# #", "#*#", "#/#", "#/#/#", "(#)", "(# + #)", "(#)(# - #)", "#^#", "(#)^(1/3)", "(#)²", "abs(#)", "√(#)",
        "sin(#)^2", "cos(#)", "(#)!", "(#)°", "log_3(#)", "if(?, #, #)", "(? ? #)", "gamma(#)", "ellipK(#)", "max(#, #)", "floor(#)",
        "re(complex(abs(#), abs(#))^2)", "im(conj(I + #))", "sum(# k, k, 1, 3)", "prod(# + i, i, 1, 2)", "integral(s^2 @, s, 0, @)",
        "iterate(s/2 + #, s, #, 2)", "diff(#, x)", "diff(#, y, 2)", "diff(#, x, 1)", "(#, #).y", "dot((#, #), (#, #))", "f(#)", "f'(#)",
    ];

    private static readonly string[] Conditions = ["# < #", "# >= # > #", "# == #", "? and ?", "(? or ?)", "not (?)", "# != #", "near"];

    private static readonly string[] Names =
    [
        "x", "y", "x", "y", "2", "3", "0.5", "1e-3", "a", "d", "k2", "k_2", "J0", "P_1", "K", "Γ", "ζ", "ψ", "φ", "ϕ", "theta",
        "θ", "v_max", "pi", "E", "e", "big", "GoldenRatio", "é",
    ];

    private static readonly FormulaOptions Options = Calculator with { AllowsEquation = true };

    public static TheoryData<string> Calls => [.. Functions.All
        .SelectMany(row => row.Overload is { } longer ? new[] { row, longer } : [row])
        .Select(row => $"{row.Name}({string.Join(", ", ((string[])["2", "1", "x/7", "y/11"])[..(row.Arity - 1)].Append("x/5 - 0.1"))})")
        .Distinct()];

    [Theory]
    [MemberData(nameof(Calls))]
    public void Every_function_reads_back(string call)
    {
        AssertReadsBack(Formula.Parse(call, Options));
        AssertReadsBack(Formula.Parse($"Γ ζ ψ + {call}^2 (x + 1)", Options));
    }

    [Fact]
    public void Generated_formulas_read_back()
    {
        string[] preambles = ["big = 2; near = x == y; f(s) = s^2; ", "big = x; theta = 3; e = 2; pi = 3; near = x < 3; f(s) = -s; "];
        Random random = new(14);
        int read = 0;
        for (int trial = 0; trial < 2500; trial++)
        {
            string text = preambles[trial % 2] + Generate(random, "#", 4) + (trial % 5 == 0 ? " = " + Generate(random, "#", 1) : "");
            if (Read(text) is { } formula)
            {
                AssertReadsBack(formula);
                read++;
            }
        }

        Assert.InRange(read, 1500, 2500);
    }

    [Fact]
    public void Damaged_latex_and_foreign_notation_is_read_or_refused()
    {
        string[] seeds =
        [
            @"{\displaystyle \frac{dy}{dx}=\sqrt[3]{x_{1}}+\left|\sin^{2}2y\right|\cdot J_{0}(x)^\circ}",
            "y''[x] + D[y[x], {x, 2}] == ⌊x⌋! % 2",
            @"\begin{cases}1&\text{if }0<x\le1\\\int_0^1\frac{ds}{s}&\text{else}\end{cases}", @"\sum_{k=1}^{3}\log_2 k\bmod{2\over3}",
            @"\begin{aligned}x(s,t)&=\dot{s}\\y(s,t)&=\operatorname{K}(t),\\z(s,t)&={-}1\end{aligned}",
            "H' = ∂/∂t t^2; (x, y) = (t, {t<1: H, 2j})",
            "Piecewise((sigma, And(x>0, True)), (log_0.5 x if y>0 else 1, True)) + Sum[k, {k, 2}]",
        ];
        string[] insertions =
        [
            .. "()[]{}|,;=^_-/&:.'!°$∫ d12x".Select(character => character.ToString()),
            "\\", @"\\", @"\left", @"\right", @"\frac", @"\circ",
            @"\text", @"\int_0^1", @"\frac{d}{dx}", "⌋", "sin ", "log_", @"\prime", @"\mathrm", "{}",
        ];
        Func<string, object>[] readers =
        [
            text => Formula.Parse(text, Options).ToLatex(), text => Formula.Parse(text, Options),
            text => new DifferentialEquation(text, [], null),
            text => CurveFormula.Read(text, []), text => new ParametricSurface(text),
        ];
        Random random = new(5);
        int read = 0;
        for (int trial = 0; trial < 25_000; trial++)
        {
            StringBuilder mutant = new(seeds[random.Next(seeds.Length)]);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(mutant.Length + 1);
                mutant.Remove(at, Math.Min(random.Next(4) == 0 ? random.Next(60) : random.Next(2), mutant.Length - at));
                mutant.Insert(at, random.Next(3) == 0 ? "" : insertions[random.Next(insertions.Length)]);
            }

            Exception? error = Record.Exception(() => readers[trial % readers.Length](mutant.ToString()));
            if (error is not (null or InputException))
                Assert.Fail($"{mutant}\n{error}");

            read += error is null ? 1 : 0;
        }

        Assert.InRange(read, 200, 24_000);
    }

    [Theory]
    [InlineData(@"\frac{", "}{2}")]
    [InlineData(@"\sqrt", "")]
    [InlineData(@"\left(", @"\right)")]
    [InlineData(@"\sum_{k=1}^{1}", "")]
    [InlineData(@"\int_0^1", "ds")]
    [InlineData(@"\frac{d}{dx}", "")]
    [InlineData(@"J_0(", ")")]
    [InlineData("sin ", "")]
    [InlineData("log_ ", "")]
    [InlineData("⌊", "⌋")]
    [InlineData("Rational[1,", "]")]
    [InlineData("", "°")]
    [InlineData("", "%2")]
    [InlineData("{x<0:", "}")]
    [InlineData("if(0<", "<1,1,0)")]
    [InlineData("rem(", ",2)")]
    public void Endless_nesting_in_any_notation_meets_a_limit(string open, string close)
    {
        string text = string.Concat(Enumerable.Repeat(open, 1000)) + " 2" + string.Concat(Enumerable.Repeat(close, 1000));
        Exception? error = null;

        // One megabyte is what a thread gets on Windows.
        Thread thread = new(() => error = Record.Exception(() => Formula.Parse(text, "x")), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Contains("the limit is", Assert.IsType<FormulaException>(error).Reason, StringComparison.Ordinal);
    }

    private static Formula? Read(string text)
    {
        try
        {
            return Formula.Parse(text, Options);
        }
        catch (FormulaException)
        {
            return null;
        }
    }

    private static string Generate(Random random, string shape, int depth) => Hole().Replace(shape, hole => hole.Value switch
    {
        "?" when hole.Index > 0 && shape.StartsWith("(? ?", StringComparison.Ordinal) && hole.Index == 3 => "?",
        "?" => depth <= 0 ? "x < y" : Generate(random, Conditions[random.Next(Conditions.Length)], depth - 1),
        "#" when depth > 0 && random.Next(5) > 0 => Generate(random, Shapes[random.Next(Shapes.Length)], depth - 1),
        _ => Names[random.Next(Names.Length)],
    });

    // A parameter may come back under another spelling, as k_2 does as k2, so values go by the usual spelling.
    private static void AssertReadsBack(Formula formula)
    {
        string latex = formula.ToLatex();
        Formula again = Formula.Parse(latex, Options);
        static Complex ValueOf(Formula read) => read.Components[0].Value.Evaluate(new Dictionary<string, double>(read.Parameters
            .OrderBy(GreekLetters.Usual, StringComparer.Ordinal).ThenBy(name => name, StringComparer.Ordinal)
            .Select((name, rank) => KeyValuePair.Create(name, 0.6 + (0.17 * rank))))
        { ["x"] = 1.3, ["y"] = 0.7 });

        Assert.True(formula.Parameters.Count == again.Parameters.Count, $"{formula}\n{latex}");
        Complex expected = ValueOf(formula), actual = ValueOf(again);
        if (Complex.IsFinite(expected) || Complex.IsFinite(actual))
        {
            Assert.True(
                Complex.Abs(expected - actual) <= 1e-9 * Math.Max(1, Complex.Abs(expected)), $"{expected} {actual}\n{formula}\n{latex}");
        }
    }

    [GeneratedRegex("[#?@]")]
    private static partial Regex Hole();
}
