using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Fractals.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Minimal;
using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;

namespace Vitrine.Original;

/// <summary>A row of the table 'samples': values that an exhibit of 3D-XplorMath-J takes at a few places.</summary>
internal sealed class SampleSet(FactRow row)
{
    private readonly (double[] Input, double[] Output)[] samples =
    [
        .. from sample in row.Items("samples")
           let sides = sample.Split("->")
           select (FactTable.Numbers(sides[0]), FactTable.Numbers(sides[1])),
    ];

    public int Count => samples.Length;

    public string Quantity => row["quantity"];

    /// <summary>Changes the exhibit's parameters to those of the samples, and describes each sample that it then misses.</summary>
    /// <param name="exhibit">Our exhibit.</param>
    /// <param name="scale">How many times as large it is as the original's.</param>
    public List<string> Differences(Exhibit exhibit, double scale)
    {
        foreach (var (name, value) in row.Assignments("settings"))
            exhibit.Parameters[name].Text = value;

        List<string> differences = [];
        foreach (var (input, expected) in samples)
        {
            double[] ours = Measure(exhibit, input, expected.Length, scale);
            if (ours.Length != expected.Length || !expected.Zip(ours).All(pair => IsNear(pair.First, pair.Second)))
                differences.Add($"The {Quantity} sample at {Text(input)} is {Text(ours)}, not {Text(expected)}.");
        }

        return differences;
    }

    private static string Text(double[] numbers) => string.Join(' ', numbers.Select(number => NumberText.Format(number)));

    private static double[] Coordinates(Vector3D point) => [point.X, point.Y, point.Z];

    private bool IsNear(double expected, double ours) =>
        Math.Abs(ours - expected) <= (Quantity == "integral" ? 1e-5 : 1e-11 * (1 + Math.Abs(expected)));

    private double[] Measure(Exhibit exhibit, double[] at, int count, double scale)
    {
        switch (Quantity, exhibit)
        {
            case ("curve", Curve curve):
                return Coordinates(curve.PointAt(at[0]))[..count];
            case ("bending", Curve curve):
                return [curve.CurvatureAt(at[0]), (curve as SpaceCurve)?.TorsionAt(at[0]) ?? 0];
            case ("surface" or "integral", ParametricSurface surface):
                return Coordinates(surface.PointAt(at[0], at[1]) / scale);
            case ("integral", WeierstrassSurface surface):
                return Coordinates(surface.Current.Assemble(surface.Current.CreatePiece()).At(at[0], at[1]));
            case ("level", ImplicitSurface surface):
                return [surface.ValueAt(new(at[0], at[1], at[2]))];
            case ("map", ConformalMap map):
                var image = map.ValueAt(new(at[0], at[1]));
                return [image.Real, image.Imaginary];
            case ("rates", DifferentialEquation equation):
                double[] rates = new double[at.Length - 1];
                equation.Flow.Rates(at[0], at.AsSpan(1), rates);
                return rates[^count..];
            case ("dimension", FractalCurve curve):
                return [curve.Rule.Dimension(at[0])];
            default:
                return [];
        }
    }
}
