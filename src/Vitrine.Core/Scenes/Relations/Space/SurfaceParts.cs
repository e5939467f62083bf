using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Relations.Conditions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>The level sets of a condition in space: one for each lone equation, and one round its solid. Thread-safe.</summary>
internal sealed class SurfaceParts
{
    // The caps lie inside the box by this share of its sides, so that cutting to the box leaves them whole.
    private const double CapInset = 1e-4;

    // No formula can spell these.
    private static readonly string[] CentreSymbols = ["(centre x)", "(centre y)", "(centre z)"];
    private static readonly string[] HalfSymbols = ["(half x)", "(half y)", "(half z)"];

    private static int count;

    private readonly int number = Interlocked.Increment(ref count);
    private readonly Condition condition;
    private readonly ScalarField[] fields;
    private readonly ScalarField? solid;

    public SurfaceParts(Condition condition)
    {
        this.condition = condition;
        fields = [.. condition.Functions.Select(function => new ScalarField(function.Expression))];
        IEnumerable<Expression> caps = ScalarField.Variables.Select((name, axis) =>
            Apply(Functions.Abs, Symbol(name) - Symbol(CentreSymbols[axis])) - Symbol(HalfSymbols[axis]));
        solid = condition.HasInterior ? new(caps.Aggregate(InsideFunction.OfSolid(condition), InsideFunction.Greater)) : null;
    }

    /// <param name="box">The box.</param>
    /// <param name="values">The parameters.</param>
    /// <param name="sharing">Systems whose equations were found to share a surface.</param>
    public IEnumerable<LevelSet> In(BoundingBox box, IReadOnlyDictionary<string, double> values, int[][] sharing)
    {
        if (solid is not null)
        {
            Vector3D centre = box.Center, half = (0.5 - CapInset) * box.Size;
            Dictionary<string, double> all = new(values);
            foreach (var (name, value) in CentreSymbols.Concat(HalfSymbols).Zip([centre.X, centre.Y, centre.Z, half.X, half.Y, half.Z]))
                all[name] = value;

            yield return LevelSet.InBox(solid, all, box) with { Material = new() };
        }

        foreach (int[] system in condition.Systems.Where(system => system.Length == 1).Concat(sharing))
        {
            Expression kept = system.Skip(1).Select(other => IsNear(other, 1e-6 * box.LongestSide)).Aggregate(Kept(system), Both);
            if (kept.Constant == 0)
                continue;

            // Clips are told apart by their texts.
            string text = $"part {string.Join(',', system)} of relation {number} in {box}";
            Clip? clip = kept.Constant is null ? Clip.Of(kept, text, values) : null;
            yield return LevelSet.InBox(fields[system[0]], values, box) with { Material = new() { Clip = clip } };
        }
    }

    private static Expression Holds(Expression f, Sign allowed) => allowed switch
    {
        Sign.Negative => Apply(Operators.Less, f, 0),
        Sign.Positive => Apply(Operators.Less, 0, f),
        Sign.Negative | Sign.Zero => Apply(Operators.LessOrEqual, f, 0),
        Sign.Positive | Sign.Zero => Apply(Operators.LessOrEqual, 0, f),
        _ => Apply(Operators.Less, 0, Apply(Functions.Abs, f)),
    };

    // The condition on the surface, where the system's functions are zero and no others are.
    private Expression Kept(int[] system) => condition.Root.Fold(
        comparison =>
        {
            Factor[] zeros = Array.FindAll(comparison.Factors, factor => system.Contains(factor.Function));
            if (zeros.Length == 0)
                return comparison.IsEquation ? 0 : Holds(comparison.Difference, comparison.Allowed);

            return zeros.All(factor => factor.GivesZeros) && comparison.Allowed.HasFlag(Sign.Zero)
                ? comparison.Factors.Except(zeros).Select(IsDefined).Aggregate((Expression)1, Both)
                : 0;
        },
        Both,
        (a, b) => b.Constant is { } always ? always != 0 ? 1 : a : Select(a, 1, b));

    private static Expression Both(Expression a, Expression b) => b.Constant is { } always ? always != 0 ? a : 0 : Select(a, b, 0);

    private Expression IsDefined(Factor factor) => condition.Functions[factor.Function] switch
    {
        var root when factor.Role.HasFlag(FactorRole.UnderRoot) => Holds(root.Expression, Sign.Positive | Sign.Zero),
        { IsTotal: true } => 1,
        var other => Apply(Operators.LessOrEqual, other.Expression, double.MaxValue),
    };

    private Expression IsNear(int function, double distance)
    {
        Expression slope = condition.Functions[function].Gradient.Aggregate((a, b) => Apply(Functions.Hypot, a, b));
        return Apply(Operators.LessOrEqual, Apply(Functions.Abs, condition.Functions[function].Expression), distance * slope);
    }
}
