using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Galleries.Maps.Drawing;

namespace Vitrine.Galleries.Maps.Rooms;

/// <summary>An elliptic function of order two, on a fixed grid along its half-periods: z = u ω₁ + v ω₂.</summary>
internal sealed class WeierstrassMap : ConformalMap
{
    private readonly ComplexParameter branchValue;
    private (Complex P, EllipticFunction Function)? current;

    public WeierstrassMap(ComplexParameter branchValue)
        : base(new ComplexFunction(EllipticFunction.Value))
    {
        Parameters.Insert(0, this.branchValue = branchValue);
        foreach (Parameter fixedPart in (Parameter[])[Grid, UMin, UMax, VMin, VMax])
            Parameters.Remove(fixedPart);
    }

    /// <summary>It has no closed form, so this is the right side of its differential equation.</summary>
    public override IReadOnlyDictionary<string, Formula> Formulas => new Dictionary<string, Formula>
    {
        ["w'^2"] = Formula.Parse("-w (w - P) (w + 1/P)", new FormulaOptions
        {
            ComplexVariables = ["w"],
            ComplexParameters = ["P"],
            Arithmetic = Arithmetic.Complex,
        }),
    };

    public override IEnumerable<Toggle> Toggles => [.. base.Toggles, new("lattice", () => new PeriodLattice(), IsOnAtFirst: true)];

    /// <exception cref="InputException">P is degenerate.</exception>
    internal EllipticFunction Function
    {
        get
        {
            if (current?.P != branchValue.Value)
                current = (branchValue.Value, new(branchValue.Value));

            return current.Value.Function;
        }
    }

    /// <summary>Half a period parallelogram, which covers the sphere once. <c>vres</c> counts the cells in each half of that.</summary>
    internal override GridPatch Patch => new(Chart, (-1, 1), (0, 1), UResolution.Value, 2 * VResolution.Value);

    private protected override GridPatch TabulatedPatch => Patch with { V = (0, 0.5), VCells = VResolution.Value };

    internal override Dictionary<string, double> Symbols
    {
        get
        {
            Dictionary<string, double> symbols = base.Symbols;
            Function.Bind(symbols);
            return symbols;
        }
    }

    private protected override Func<double, double, Complex> Chart
    {
        get
        {
            var (first, second) = (Function.Omega1, Function.Omega2);
            return (u, v) => (u * first) + (v * second);
        }
    }
}
