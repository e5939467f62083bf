using System.Globalization;
using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;

namespace Vitrine.Tests.Formulas;

// The table is written by make_released_formulas.fsx.
public class ReleasedFormulaTests
{
    [Fact]
    public void What_the_first_release_read_keeps_its_parameters_and_its_value()
    {
        using StreamReader table = new(typeof(ReleasedFormulaTests).Assembly.GetManifestResourceStream("released-formulas.tsv")!);
        string[] rows = table.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(950, rows.Length);
        Assert.All(rows, row =>
        {
            string[] cells = row.Split('\t');
            var (parameters, values) = Read(cells[0], cells[1]);
            Assert.Equal(cells[2], string.Join(' ', parameters));
            foreach (var (expected, actual) in cells[3].Split(' ').Zip(values))
                Samples.AssertClose(double.Parse(expected, CultureInfo.InvariantCulture), actual, 1e-9, floor: 1);
        });
    }

    [Theory]
    [InlineData("sin x")]
    [InlineData("5!")]
    [InlineData("7 % 3")]
    [InlineData("7 mod 3")]
    [InlineData(@"\frac{1}{2}")]
    [InlineData("log_2(8)")]
    [InlineData("0 < x < 1 ? 1 : 0")]
    [InlineData("x {x > 0}")]
    [InlineData("Power[x, 2]")]
    [InlineData("x.^2")]
    [InlineData("1.5*^3")]
    [InlineData("GoldenRatio")]
    public void Files_of_the_original_do_not_gain_the_newer_notations(string text) =>
        Assert.Equal(text, Samples.Error(text, Samples.Legacy).Text);

    private static double ValueOf(int index) => 0.6 + (0.17 * index);

    private static (IEnumerable<string> Parameters, double[] Values) Read(string kind, string text)
    {
        if (kind == "formula")
        {
            Formula formula = Formula.Parse(text, "x", "y", "t", "u");
            Complex value = formula.Parameters.Index().Aggregate(formula, (set, item) => set.With(item.Item, ValueOf(item.Index)))
                .EvaluateComplex(1.3, 0.7, 0.4, 1.9);
            return (formula.Parameters, [value.Real, value.Imaginary]);
        }

        Exhibit exhibit = kind == "curve" ? Curve.Parse(text) : new ParametricSurface(text);
        string[] names = [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters).Distinct()];
        foreach (var (index, name) in names.Index())
            ((RealParameter)exhibit.Parameters[name]).Value = ValueOf(index);

        Vector3D point = exhibit is Curve curve ? curve.PointAt(0.4) : ((ParametricSurface)exhibit).PointAt(1.9, 0.7);
        return (names, [point.X, point.Y, point.Z]);
    }
}
