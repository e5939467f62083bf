using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using Vitrine.Formulas.Loops;
using Vitrine.Numerics;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Fields;

/// <summary>A real function of x, y and z with its compiled code, kept for as long as the formula stays the same. Thread-safe.</summary>
internal sealed class ScalarField
{
    public static readonly string[] Variables = ["x", "y", "z"];

    // No formula can spell this symbol, so it clashes with no parameter.
    public const string LevelSymbol = "(level)";

    private readonly Lazy<Expression[]> gradient;
    private readonly Lazy<Kernel> withGradient, withHessian, upToHessian;
    private readonly Lazy<ScalarField> minusLevel, reduced, mapped;
    private bool? isSlow;

    public ScalarField(Expression expression, bool hasEstimatedBounds = false)
    {
        Expression = expression;
        HasEstimatedBounds = hasEstimatedBounds;
        Value = new([expression], Variables);
        gradient = new(() => Array.ConvertAll(Variables, expression.Differentiate));
        withGradient = new(() => new([expression, .. gradient.Value], Variables));
        withHessian = new(() => new([.. gradient.Value, .. gradient.Value.SelectMany(UpperRow)], Variables));
        upToHessian = new(() => new([expression, .. gradient.Value, .. gradient.Value.SelectMany(UpperRow)], Variables));
        minusLevel = new(() => new(expression - Expression.Symbol(LevelSymbol), hasEstimatedBounds));
        reduced = new(() => new(ZeroSet.Reduce(expression), hasEstimatedBounds));
        mapped = new(() => new(expression.Substitute(Variables.ToDictionary(name => name, Unmapped)), hasEstimatedBounds));
    }

    public Expression Expression { get; }

    /// <summary>Whether interval bounds are guesses from samples, not to be trusted on large boxes.</summary>
    public bool HasEstimatedBounds { get; }

    /// <summary>Whether the formula has an integral. Far from the origin, one value of that can take millions of samples.</summary>
    public bool HasIntegral => Expression.InOrder(Expression).Exists(node => node.Operation?.Loop is Integral or { HoldsIntegral: true });

    /// <summary>Whether a value costs about as much as bounds on a box, since it has an integral or a slow function.</summary>
    public bool IsSlow => isSlow ??= HasIntegral || Expression.InOrder(Expression).Exists(node => node.Operation?.IsSlow == true);

    /// <summary>Gives f.</summary>
    public Kernel Value { get; }

    /// <summary>Gives f, fx, fy, fz.</summary>
    public Kernel WithGradient => withGradient.Value;

    /// <summary>Gives fx, fy, fz, fxx, fxy, fxz, fyy, fyz, fzz.</summary>
    public Kernel WithHessian => withHessian.Value;

    /// <summary>Gives f, and then what <see cref="WithHessian"/> gives.</summary>
    public Kernel UpToHessian => upToHessian.Value;

    /// <summary>A field for a function whose formula is not known. It must be safe to call from several threads.</summary>
    public static ScalarField Of(Func<double, double, double, double> function) =>
        new(Expression.Apply(SampledFunction.Create(function), Array.ConvertAll(Variables, Expression.Symbol)), hasEstimatedBounds: true);

    /// <summary>A field that vanishes just where this one has the level, once that is bound to <see cref="LevelSymbol"/>.</summary>
    public ScalarField VanishingAt(double level) => (level == 0 ? reduced : minusLevel).Value;

    /// <summary>This field in drawing coordinates. The map's numbers join the parameters, so all maps share one code.</summary>
    public ScalarField Under(ScaleMap map, Dictionary<string, double> parameters)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            parameters[$"({Variables[axis]} center)"] = map.Center[axis];
            parameters[$"({Variables[axis]} unit)"] = 1 / map.Factors[axis];
        }

        return mapped.Value;
    }

    /// <summary>The degree in x, y and z, or a bound on it if terms cancel; null if this is no polynomial.</summary>
    public long? Degree(IReadOnlyDictionary<string, double> parameters)
    {
        const long Ceiling = int.MaxValue;
        return WithoutLoops(parameters) is not { } plain ? null : Expression.Fold<long?>([plain], (node, degrees) =>
        {
            if (node.Operation is not { } operation)
                return Variables.Contains(node.SymbolName) ? 1 : 0;

            if (Array.Exists(degrees, degree => degree is null))
                return null;

            if (operation == Operators.Add || operation == Operators.Subtract || operation == Operators.Negate || degrees.Max() == 0)
                return degrees.Max();

            if (operation == Operators.Multiply || (operation == Operators.Divide && degrees[1] == 0))
                return Math.Min(Ceiling, degrees.Sum()!.Value);

            bool isPower = (operation == Operators.IntegerPower || operation == Functions.Power) && degrees[1] == 0
                && !Expression.InOrder(node[1]).Exists(Unrolling.IsLoop);
            return isPower && node[1].Evaluate(parameters) is >= 0 and <= Ceiling and var exponent && double.IsInteger(exponent)
                ? Math.Min(Ceiling, degrees[0]!.Value * (long)exponent)
                : null;
        })[plain];
    }

    /// <summary>The expression with its sums, products and iterations written out; null if that cannot be done.</summary>
    public Expression? WithoutLoops(IReadOnlyDictionary<string, double> parameters) =>
        Unrolling.WriteOut(Expression, Variables, parameters);

    public Vector3D GradientAt(Vector3D point, IReadOnlyDictionary<string, double> parameters)
    {
        Dictionary<Expression, double> values = Expression.EvaluateAll(gradient.Value, At(point, parameters));
        return new(values[gradient.Value[0]], values[gradient.Value[1]], values[gradient.Value[2]]);
    }

    public double ValueAt(Vector3D point, IReadOnlyDictionary<string, double> parameters) => Expression.Evaluate(At(point, parameters));

    private static Expression Unmapped(string name) =>
        Expression.Symbol($"({name} center)") + (Expression.Symbol($"({name} unit)") * Expression.Symbol(name));

    private static IEnumerable<Expression> UpperRow(Expression derivative, int row) => Variables.Skip(row).Select(derivative.Differentiate);

    private static Dictionary<string, double> At(Vector3D point, IReadOnlyDictionary<string, double> parameters) =>
        new(parameters) { ["x"] = point.X, ["y"] = point.Y, ["z"] = point.Z };
}
