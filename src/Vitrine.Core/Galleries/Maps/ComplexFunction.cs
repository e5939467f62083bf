using System.Collections.Concurrent;
using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Maps;

/// <summary>A function of the complex symbol z with its compiled code, kept while the formula stays the same. Thread-safe.</summary>
internal sealed class ComplexFunction(ComplexExpression value)
{
    public const string Variable = "z", Re = Variable + ".re", Im = Variable + ".im";

    private static readonly (string Name, Func<ComplexExpression, ComplexExpression> Apply)[] Compositions =
    [
        ("identity", z => z),
        ("inversion", z => 1 / z),
        ("fractional", z => (1 - z) / (1 + z)),
        ("sqrt", ComplexMath.Sqrt),
    ];

    private readonly Kernel kernel = new([value.Re, value.Im], Re, Im);
    private readonly ConcurrentDictionary<(string, string), ComplexFunction> composed = [];

    public static ComplexExpression Z => ComplexExpression.Symbol(Variable);

    public static ComplexFunction Identity { get; } = new(Z);

    /// <summary>What can be composed with a function; the first changes nothing.</summary>
    public static string[] CompositionNames => Array.ConvertAll(Compositions, composition => composition.Name);

    /// <summary>The domain colouring of the plane.</summary>
    public Kernel PlaneColors => field ??= DomainColoring.InPlane(value);

    /// <summary>The domain colouring of the Riemann sphere.</summary>
    public Kernel SphereColors => field ??= DomainColoring.OnSphere(value);

    /// <summary>A function whose formula is not known. Its derivatives are estimated from samples.</summary>
    public static ComplexFunction Of(Func<Complex, Complex> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        static Expression Part(Func<double, double, double, double> part) => Expression.Apply(SampledFunction.Create(part), Z.Re, Z.Im, 0);
        return new(new(Part((x, y, _) => function(new(x, y)).Real), Part((x, y, _) => function(new(x, y)).Imaginary)));
    }

    public static ComplexExpression Substitute(ComplexExpression function, ComplexExpression z) =>
        function.Substitute(new Dictionary<string, Expression> { [Re] = z.Re, [Im] = z.Im });

    /// <summary>post(f(pre(z))), for two of the <see cref="CompositionNames"/>.</summary>
    public ComplexFunction Between(string pre, string post)
    {
        static ComplexExpression Apply(string name, ComplexExpression z) => Array.Find(Compositions, known => known.Name == name).Apply(z);
        return composed.GetOrAdd((pre, post), _ => new(Apply(post, Substitute(value, Apply(pre, Z)))));
    }

    /// <summary>The function with these values for its other symbols, for one thread.</summary>
    public Func<Complex, Complex> Bind(IReadOnlyDictionary<string, double> symbols)
    {
        Evaluator<double> evaluator = kernel.Bind<double>(symbols);
        return z =>
        {
            evaluator.Run(z.Real, z.Imaginary);
            return new(evaluator[0], evaluator[1]);
        };
    }

    /// <summary>The derivative along the real axis.</summary>
    public Complex DerivativeAt(Complex z, IReadOnlyDictionary<string, double> symbols) =>
        value.Differentiate(Re).Evaluate(new Dictionary<string, double>(symbols) { [Re] = z.Real, [Im] = z.Imaginary });
}
