using CsCheck;
using Vitrine.Formulas;
using Vitrine.Plots;

namespace Vitrine.Tests.Plots;

public class RowReadingTests
{
    [Theory]
    [InlineData("sin x | y = sin(x) | x = y^2 | f(x) = x^3 | f'(x) | y(x) = x | sin x = y | y = sin t | 2", "graph", "")]
    [InlineData("r = 1 + cos θ | r^2 = cos 2θ | r = 2 | r = cos t | r(theta) = theta | ρ = θ | r = sin 2φ", "polar-curve", "")]
    [InlineData("y^2 = x^3 - x | xy = 1 | x = x y | sin(x) = cos(y) | θ = pi/4 | r cos θ = 1 | x = 1 or y = 2", "implicit-curve", "")]
    [InlineData("y < x^2 | 1 < x^2 + y^2 ≤ 4 | r < 1 + cos θ | x > 0, y > 0 | x > 0 and not y > 0", "region", "")]
    [InlineData("z = x y | x^2 - y^2 | g(x, y) = x y | q = x + y | y = x^2 | z = 1", "surface-graph", "")]
    [InlineData("x^2 + y^2 + z^2 = 1 | x^2 + y^2 = 1 | x + y + z | φ = pi/4", "implicit-surface", "")]
    [InlineData("z = r^2 cos 2θ | ρ = 1 + cos φ | r = 2 + sin z | (u, v, u v) | (s, t, s t) | (x, x cos θ, x sin θ)", "surface", "")]
    [InlineData("S(p, q) = (p, q, p q) | S(p, q) + a normal(S, p, q) | x = u; y = v; z = 1", "surface", "a")]
    [InlineData("(cos t, sin t) | x = cos t; y = sin t | cos t, sin t | c(s) = (s, s^2) | c(s) + (1, 0) | (k, k) {0 < k < 1}", "curve", "")]
    [InlineData("(1, 2) | P = (a, 2) | P' = 2P | (P + P')/2 | x = 1; y = b", "point", "a b")]
    [InlineData("(-y, x) | F(x, y) = (x, y) | (1, t x)", "field", "t")]
    [InlineData("x' = y; y' = -sin x | dy/dx = x - y | y'' + y = 0; y(0) = 1; y'(0) = 0 | ẋ = k x", "differential-equation", "k")]
    [InlineData("w = z^2 + 1/z | w = z^3 + c | h(z) = exp(z) | 1/z", "complex-function", "c")]
    [InlineData("x^2 + y^2 = 4 and y = x | x y = 1 and x = y^2", "intersection", "")]
    [InlineData("x^2 + y^2 < z < 1 | z > 0", "solid", "")]
    [InlineData("a = 2 | height = 2pi | dx = 0.1 | e = 1/2 | t = -1 | c = 1 + i", "slider", "a height dx e t c")]
    [InlineData("y = mu x + sigma | y = erf(x) + r f | y = sin(x + t)", "graph", "μ σ r f t")]
    [InlineData(@"y=\frac{x^{2}}{a_{1}}\left\{0<x<1\right\} | y = x, 0 < x < b | y = where(x > 0, x, 0)", "graph", "a1 b")]
    [InlineData("y = x^2 if x > 0 | f(x) = x for x < 0 | y = x if x > 0 else 0 | y = if(x > 0, x, 0) | y = 2 if (x > 0)", "graph", "")]
    [InlineData("y = x > 0 ? 1 : 0 | y(x) = x < 0 ? -x : x", "graph", "")]
    [InlineData("x = 2cos t, y = sin t, 0 <= t <= pi | x = t, y = t^2 {t > 0}", "curve", "")]
    [InlineData("x' = y; y' = -x @ orbit=1,0 orbit=(0,2) orbit=0.5,a", "differential-equation", "a")]
    public void The_form_of_a_row_tells_its_kind_and_its_sliders(string rows, string kind, string sliders)
    {
        Plot plot = PlotSupport.Of(rows);
        Assert.All(plot.Rows, row => Assert.Equal((row.Text, kind), (row.Text, row.Kind)));
        Assert.Equal(sliders, string.Join(' ', plot.Parameters.Select(parameter => parameter.Name)));
    }

    [Theory]
    [InlineData("r = 2 | x^2 + y^2 = r^2", "slider implicit-curve")]
    [InlineData("r = 2 | r = 1 + cos θ | r^2 = cos 2θ", "polar-curve polar-curve polar-curve")]
    [InlineData("r = sqrt(x^2 + y^2) | z = sin(r)/r", "definition surface-graph")]
    [InlineData("r = 1 + cos θ | (r cos θ, r sin θ)", "definition curve")]
    [InlineData("t = 1 | (cos t, sin t)", "slider point")]
    [InlineData("q = 4 | q = x^2 + y^2", "implicit-curve definition")]
    [InlineData("f = x^2 + y^2 - 4 | g = y - x | f = 0 and g = 0", "definition definition intersection")]
    [InlineData("f(x, y) = x y | f(x, y) = c for c = 1..3", "definition implicit-curve")]
    [InlineData("b = 2a | y = b x", "definition graph")]
    [InlineData("m(P, Q) = (P + Q)/2 | m((0, 0), (2, 2)) | n(P) = P.x | y = n((1, 2)) x", "definition point definition graph")]
    [InlineData("f(z) = z^2 | w = f(z) | g = 1/z | w = g", "definition complex-function definition complex-function")]
    [InlineData("sinc(x) = sin(x)/x | y = sinc(2x)", "graph graph")]
    [InlineData("f(x) = x^2 | y' = f'(x) - y | y = diff(x^3, x)", "graph differential-equation graph")]
    [InlineData("D = (x^2 + y^2 < 1 ? 1 : 0) | z = D", "definition surface-graph")]
    [InlineData("segment((0, 0), (1, 1)) | s = line((0, 0), (1, 1)) | text((0, 0), \"for a, where @ b\")", "segment line text")]
    [InlineData("z = x y @ hidden | x^2 + y^2 = 1 | # a note | x y @ style=contour", "surface-graph implicit-curve comment contour")]
    public void Other_rows_decide_what_a_row_means(string rows, string kinds) =>
        Assert.Equal(kinds, string.Join(' ', PlotSupport.Of(rows).Rows.Select(row => row.Kind)));

    [Fact]
    public void The_order_of_the_rows_changes_nothing()
    {
        string[] rows = ["P = (b, f(b))", "f(x) = g(x) + c", "g(s) = a s^2", "b = 2a", "a = 1.5", "c = sum(k, k, 1, 3)", "k = b + c"];
        Gen.Shuffle(rows).Sample(
            order =>
            {
                var point = Assert.Single(new Plot(order).CreateView().PointsOf(1 + Array.IndexOf(order, "P = (b, f(b))")));
                Assert.Equal(new(3, (1.5 * 9) + 6), point);
            },
            iter: 12, threads: 1);
    }

    [Fact]
    public void An_argument_does_not_capture_a_slider_of_its_name()
    {
        var points = PlotSupport.Of("a = 2 | g = a + 1 | f(a) = g a where 0 < a < 1").CreateView().PointsOf(3);
        Assert.All(points, point => Assert.Equal(3 * point.X, point.Y, 1e-12));
        Assert.Equal(1, points.Max(point => point.X), 1e-3);
    }

    [Theory]
    [InlineData("y = x | y = x +", 2, "", "missing after '+'")]
    [InlineData("y = f(x) | f(x) = sinn(x)", 2, "sinn", "Did you mean 'sin'")]
    [InlineData("a = b | b = c + 1 | c = a", 1, "a", "a uses b, b uses c, c uses a")]
    [InlineData("f(x) = f(x - 1)", 1, "f", "in terms of itself")]
    [InlineData("a = 1 | a = 2", 2, "a", "another row too")]
    [InlineData("f(x) = x | f(x) = x^2", 2, "f", "another row too")]
    [InlineData("y = x @ colour=red", 1, "colour", "Did you mean 'color'")]
    [InlineData("y = x @ color=bleu", 1, "bleu", "'blue'")]
    [InlineData("y = x @ label=two words", 1, "words", "Put quotes")]
    [InlineData("y = x @ label=\"open", 1, "\"", "never closed")]
    [InlineData("y = x @ width=x", 1, "x", "A number is needed")]
    [InlineData("y = x @ title=Lines", 1, "title", "whole picture")]
    [InlineData("(cos t, sin t) @ range=0..1", 1, "range", "where 0 < t < 1")]
    [InlineData("a = 1 @ range=3..1", 1, "3..1", "greater")]
    [InlineData("a = 1 @ color=red", 1, "color", "A slider takes only")]
    [InlineData("y = k x for k", 1, "k", "for k = 1..5")]
    [InlineData("y = x for x = 1..2", 1, "x", "another letter")]
    [InlineData("y = x where", 1, "where", "A condition must follow")]
    [InlineData("y = x where x", 1, "x", "A condition is needed")]
    [InlineData("a + b = 3", 1, "a + b = 3", "no x, y or z")]
    [InlineData("(1, 2, 3, 4, 5)", 1, "(1, 2, 3, 4, 5)", "two or three")]
    [InlineData("segment((0, 0), 1)", 1, "1", "A point is needed")]
    [InlineData("exhibit kleinbottle", 1, "kleinbottle", "no exhibit")]
    [InlineData("y'' = -y; y(0) = 1", 1, "y(0)", "y'(0) = 0")]
    [InlineData("y'' = -y; y(0) = 1; y'(1) = 0", 1, "y'(1)", "same t")]
    [InlineData("z = x y | w = z^2", 2, "w = z^2", "in space")]
    [InlineData("normal(T, u, v)", 1, "normal(T", "T(u, v) =")]
    [InlineData("y'' = -y; y(0) = 0; y(1) = 1", 1, "y(1)", "Boundary values")]
    [InlineData("y' = y | y(0) = 1", 2, "y(0) = 1", "row of their equation")]
    [InlineData("x' = y | y' = -x", 1, "x' = y", "one row")]
    [InlineData("(1, 2), (3, 4)", 1, "(1, 2), (3, 4)", "each point a row")]
    [InlineData("y = [1, 2, 3] x", 1, "1, 2, 3", "for k = 1, 2, 3")]
    [InlineData("y = k x @ dash for k = 1..3", 1, "for", "before the @")]
    [InlineData("f(x) = x {x < 0} | f(x) = x^2 {x > 0}", 2, "f", "pieces in one row")]
    public void An_error_names_its_row_and_marks_the_place(string rows, int number, string marked, string reason)
    {
        var error = Assert.ThrowsAny<InputException>(() => PlotSupport.Of(rows));
        var inner = Assert.IsType<FormulaException>(error.InnerException);
        Assert.StartsWith($"Row {number}: ", error.Message);
        Assert.Equal((rows.Split(" | ")[number - 1], marked), (inner.Text, inner.Text.Substring(inner.Position, inner.Length)));
        Assert.Contains(reason, inner.Reason);
    }

    [Theory]
    [InlineData("x = cos t", "one row")]
    [InlineData("|z - 1| < 2", "complex plane")]
    [InlineData("abs(z - i) = abs(z + 1)", "complex plane")]
    [InlineData("x = cos t; y = sin t", null)]
    [InlineData("abs(z) < x", null)]
    public void A_row_that_likely_means_something_else_has_a_warning(string row, string? warning)
    {
        string[] warnings = new Plot(row).Rows[0].Reading.Warnings;
        Assert.Equal(warning is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, found => Assert.Contains(warning!, found));
    }

    [Theory]
    [InlineData("y = sin t | y = 1/2 | (1, 0)", "t y")]
    [InlineData("y = sin t | y = cos x", "x y")]
    [InlineData("N' = N (1 - N); N(0) = 0.1", "t N")]
    [InlineData("p' = q; q' = -p", "p q")]
    public void The_axes_take_the_names_on_which_the_rows_agree(string rows, string names) =>
        Assert.Equal(names, string.Join(' ', PlotSupport.Of(rows).AxisNames[..2]));

    [Fact]
    public void Words_show_the_value_of_a_slider()
    {
        Plot plot = PlotSupport.Of("a = 2 | text((0, 0), \"a is ${a}\")");
        plot.Parameters["a"].Text = "3";
        Assert.Equal("a is 3", Assert.Single(plot.CreateView().Primitives().OfType<Vitrine.Scenes.Label>()).Text);
    }

    [Fact]
    public void The_limits_are_refused_with_their_numbers()
    {
        static string Refusal(params IEnumerable<string> rows) =>
            Assert.ThrowsAny<InputException>(() => new Plot(rows).Render(8, 8)).Message;
        Assert.Contains("1,000", Refusal(Enumerable.Repeat("y = x", 1001)));
        Assert.Contains("10,000", Refusal("(k, 0) for k = 1..6000", "(k, 1) for k = 1..6000"));
        Assert.Contains("10,000", Refusal("(j, k) for j = 1..1e9 for k = 1..1e300"));
        Assert.Contains("1,000,000", Refusal("y = sum(x/k, k, 1, 2000000)"));
    }

    [Fact]
    public void A_damaged_row_is_read_or_refused_plainly()
    {
        string[] rows =
        [
            "f(x) = x^2 {x > 0} @ label=\"$f$\" width=a", "(cos t, sin t) where 0 < t < pi for k = 1, 2..3", "P = (a, 2) @ size=3",
            "y'' + y = 0; y(0) = 1; y'(0) = 0 @ time=3", "text(P, \"a\")", "S(u, v) = (u, v, 1) @ color-by=u contours=1,2..4",
            "a = 1 @ range=0..2",
            "normal(S, u, v), u > 0", "r^2 = cos 2θ", "w = z^2", "x y @ style=contour",
        ];
        string[] insertions = ["", "(", ")", ",", ";", "=", "'", "\"", "@", "{", "..", " for ", "x"];
        static Gen<string> OneOf(string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);
        Gen.Select(OneOf(rows), Gen.Int[0, 99], Gen.Int[0, 6], OneOf(insertions))
            .Sample(
                (row, place, length, inserted) =>
                {
                    int start = place % row.Length;
                    Plot plot = new();
                    plot.Rows.SkipsBadRows = true;
                    plot.Rows.AddRange(
                        rows[2], row[..start] + inserted + row[Math.Min(row.Length, start + length)..], "S(u, v) = (u, v, 0) @ hidden");
                    plot.Rows.Drawn.Prepare();
                    Assert.Equal(plot.Rows[1].Kind == "error", plot.Rows[1].Reading.Error is not null);
                },
                iter: 1500, threads: 1, seed: "0000000000a1");
    }
}
