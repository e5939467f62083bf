using System.Numerics;
using Vitrine.Formulas.Builtins;
using Vitrine.Galleries.Maps;
using Vitrine.Numerics;

namespace Vitrine.Tests.Formulas;

public class EllipticFunctionTests
{
    private static readonly ComplexFunction Compiled = new(EllipticFunction.Value);

    // The half-periods are integrals of dw/√(w + sw² − w³) from −i to i, by the midpoint rule. The values are mpmath's P sn²(z/2√P | −P²).
    [Theory]
    [InlineData(0.8, 0.6, 2.769616, 0.422554, 0.422554, 2.769616, 0.45840793957078, -0.48463766575117)]
    [InlineData(0.3, 1.7, 3.810362, -0.090379, 1.600098, 2.068512, 0.58582412802419, -0.53636914077579)]
    [InlineData(-0.5, 0.4, 0.594926, 2.351506, 3.016325, 0.167643, 0.45570728842139, -0.57524214891153)]
    [InlineData(-2, -1, 0.016943, 2.934253, 1.998299, -0.396349, 0.27061351410590, -0.28160282217587)]
    [InlineData(0.2, -0.1, 1.438156, -0.324747, 0.182274, 2.741381, 0.23158416048954, -0.13027333528034)]
    [InlineData(5, 0, 2.661973, 0, 0, 1.391221, -0.02213845905435, -0.93463607943548)]
    public void Half_periods_and_values_match_independent_computations(
        double pRe, double pIm, double firstRe, double firstIm, double secondRe, double secondIm, double re, double im)
    {
        EllipticFunction function = new(new(pRe, pIm));
        AssertNear(new(firstRe, firstIm), function.Omega1, 2e-6);
        AssertNear(new(secondRe, secondIm), function.Omega2, 2e-6);
        AssertNear(new(re, im), Compiled.Bind(SymbolsOf(function))(new(1.3, -0.7)), 1e-12);
    }

    [Fact]
    public void It_solves_its_differential_equation_and_has_its_periods_for_any_branch_value()
    {
        SeededRandom random = new(seed: 4);
        Complex[] awkward = [new(0, 0.5), new(0, -0.5), new(0, 3), new(0, -3), new(1e-4, 1), new(-1e-4, -1), 1e-5, -1e5, -1];
        Complex Somewhere(int _) => Complex.Exp(new((6 * random.NextDouble()) - 3, Math.Tau * random.NextDouble()));
        foreach (Complex p in awkward.Concat(Enumerable.Range(0, 60).Select(Somewhere)))
        {
            EllipticFunction function = new(p);
            Dictionary<string, double> symbols = SymbolsOf(function);
            Func<Complex, Complex> w = Compiled.Bind(symbols);
            Complex first = function.Omega1, second = function.Omega2, z = (random.NextDouble() * first) + (random.NextDouble() * second);
            Complex slope = Compiled.DerivativeAt(z, symbols);

            AssertNear(-w(z) * (w(z) - p) * (w(z) + (1 / p)), slope * slope);
            AssertNear(p, w(first));
            AssertNear(-1 / p, w(second));
            AssertNear(w(z), w(-z));
            AssertNear(w(z), w(z + (2 * first)));
            AssertNear(w(z), w(z - (2 * second)));
            AssertNear(w(z), w(z + (200 * first) + (74 * second)));
            AssertNear(-1 / w(z), w(z + first + second));
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1e-12, -1)]
    [InlineData(1e200, 0)]
    public void A_degenerate_lattice_is_refused(double re, double im) =>
        Assert.Contains("degenerates", Assert.Throws<InputException>(() => new EllipticFunction(new(re, im))).Message);

    private static Dictionary<string, double> SymbolsOf(EllipticFunction function)
    {
        Dictionary<string, double> symbols = [];
        function.Bind(symbols);
        return symbols;
    }

    private static void AssertNear(Complex expected, Complex actual, double tolerance = 1e-8) =>
        Assert.True((expected - actual).Magnitude <= tolerance * expected.Magnitude, $"Expected {expected}, but found {actual}.");
}
