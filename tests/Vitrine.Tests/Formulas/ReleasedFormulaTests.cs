using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Tests.Files.Settings;

namespace Vitrine.Tests.Formulas;

// The table is written by make_released_formulas.fsx. VITRINE_RELEASED_FORMULAS may name a longer one.
public class ReleasedFormulaTests
{
    [Fact]
    public void What_the_first_release_read_keeps_its_parameters_and_its_value() =>
        AssertAll(Rows().Where(row => !row.IsMended), row => row.Kind == "formula" ? ReadFormula(row) : ReadExhibit(Create(row)));

    [Fact]
    public void What_the_first_release_stored_opens_as_it_did() =>
        AssertAll(Rows().Where(row => row.Kind != "formula"), row => ReadExhibit(OpenStored(row)));

    [Fact]
    public void A_mended_formula_keeps_its_new_meaning_when_it_is_saved() => Assert.All(Rows().Where(row => row.IsMended), row =>
    {
        Exhibit typed;
        try
        {
            typed = Create(row);
        }
        catch (InputException)
        {
            return;
        }

        SettingsFile reopened = Saving.Read(Saving.Bytes(typed));
        Assert.Empty(reopened.Warnings);
        Assert.Equal(row.Text, reopened.Exhibit.TypedFormula?.Text);
        Assert.Equal(Parameters(typed), Parameters(reopened.Exhibit));
    });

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

    private static Row[] Rows()
    {
        using StreamReader table = Environment.GetEnvironmentVariable("VITRINE_RELEASED_FORMULAS") is { } path
            ? new(path)
            : new(typeof(ReleasedFormulaTests).Assembly.GetManifestResourceStream("released-formulas.tsv")!);
        return
        [
            .. from line in table.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
               let cells = line.Split('\t')
               let values = Array.ConvertAll(cells[3].Split(' '), value => double.Parse(value, CultureInfo.InvariantCulture))
               let names = cells[2].Split(' ', StringSplitOptions.RemoveEmptyEntries)
               select new Row(cells[0], cells[1].Replace('¶', '\n'), names, values, cells[4] == "mended"),
        ];
    }

    private static void AssertAll(IEnumerable<Row> rows, Func<Row, (string[] Parameters, double[] Values)> read)
    {
        Assert.InRange(rows.Count(), 800, int.MaxValue);
        Assert.All(rows, row =>
        {
            var (parameters, values) = read(row);
            Assert.Equal(row.Parameters, parameters);
            Assert.Equal(row.Values.Length, values.Length);
            foreach (var (expected, actual) in row.Values.Zip(values))
                Samples.AssertClose(expected, actual, 1e-9, floor: 1);
        });
    }

    private static (string[], double[]) ReadFormula(Row row)
    {
        Formula formula = Formula.Parse(row.Text, "x", "y", "t", "u");
        return ([.. formula.Parameters], Values(formula, [.. formula.Parameters]));
    }

    private static double[] Values(Formula formula, string[] names)
    {
        Complex[] at = [1.3, 0.7, 0.4, 1.9];
        Complex value = formula.Parameters.Aggregate(formula, (set, name) => set.With(name, ValueOf(Array.IndexOf(names, name))))
            .EvaluateComplex(at.AsSpan(0, formula.Variables.Count));
        return [value.Real, value.Imaginary];
    }

    private static string[] Parameters(Exhibit exhibit) =>
        [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters).Distinct()];

    private static Exhibit Create(Row row) => CatalogOrigins.FormulaKind(row.Kind).Create(row.Text, []);

    // A file lists the parameters that its formula uses, so there they are known from the start.
    private static Exhibit OpenStored(Row row)
    {
        XElement value = new("value", new XAttribute("value", 1));
        XElement data = new(
            "userdata",
            row.Parameters.Select(name => new XElement("functionParam", new XAttribute("name", name), value)),
            new XElement("function", new XAttribute("name", row.Kind), new XAttribute("definition", row.Text)));
        XElement exhibit = new("exhibit", new XAttribute("class", "formula"), data);
        return SettingsFile.FromXml(new(new XElement("exhibit-info", exhibit))).Exhibit;
    }

    private static (string[], double[]) ReadExhibit(Exhibit exhibit)
    {
        string[] names = Parameters(exhibit);
        foreach (var (index, name) in names.Index())
            exhibit.Parameters[name].Text = NumberText.Format(ValueOf(index));

        static double[] Coordinates(Vector3D point) => [point.X, point.Y, point.Z];
        return (names, exhibit switch
        {
            Curve curve => Coordinates(curve.PointAt(0.4)),
            ParametricSurface surface => Coordinates(surface.PointAt(1.9, 0.7)),
            ImplicitSurface surface => [surface.ValueAt(new(1.3, 0.7, 0.4))],
            ConformalMap map when map.ValueAt(new(1.3, 0.7)) is var w => [w.Real, w.Imaginary],
            DifferentialEquation equation => [.. equation.Solve(EulerStep(equation)).StateAt(0.75)],
            _ => [.. Values(exhibit.Formulas["g"], names), .. Values(exhibit.Formulas["dh/dw"], names)],
        });
    }

    private static Orbit EulerStep(DifferentialEquation equation) => new([.. equation.StateNames.Select((_, index) => 1.3 - (0.2 * index))])
    {
        StartTime = 0.5,
        Duration = 0.25,
        Step = 0.25,
        Integrator = Integrator.Euler,
    };

    private sealed record Row(string Kind, string Text, string[] Parameters, double[] Values, bool IsMended)
    {
        public override string ToString() => $"{Kind}: {Text}";
    }
}
