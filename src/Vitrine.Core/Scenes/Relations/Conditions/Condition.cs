using Vitrine.Formulas;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Conditions;

/// <summary>A condition as a rule on the signs of a few functions. Immutable and thread-safe.</summary>
internal sealed class Condition
{
    private const int MostComparisons = 64, MostSystems = 256;

    private readonly string[] variables;
    private readonly List<CompiledFunction> functions = [];
    private readonly Dictionary<(object, object?), int> places = [];
    private int clauses, comparisons;

    /// <param name="condition">Comparisons, joined by selections.</param>
    /// <param name="variables">The coordinates: two or three.</param>
    /// <exception cref="InputException">It joins too many comparisons.</exception>
    public Condition(Expression condition, params string[] variables)
    {
        this.variables = variables;
        Root = Read(Expression.Share([condition])[0], isNegated: false);
        Comparisons = Root.Fold<Comparison[]>(comparison => [comparison], (a, b) => [.. a, .. b], (a, b) => [.. a, .. b]);
        Systems = Root.Fold(SystemsOf, (a, b) => Distinct(from s in a from t in b select s.Union(t)), (a, b) => Distinct([.. a, .. b]));
    }

    public Clause Root { get; }

    public Comparison[] Comparisons { get; }

    /// <summary>The factors of all comparisons, each once.</summary>
    public IReadOnlyList<CompiledFunction> Functions => functions;

    /// <summary>For each way in which the condition can hold, the functions that must be zero. None must for a region or a solid.</summary>
    public int[][] Systems { get; }

    public int Dimension => variables.Length;

    public RelationKind Kind => (RelationKind)Math.Max(0, Dimension - Systems.Select(system => system.Length).DefaultIfEmpty(1).Min());

    /// <summary>Whether there is more to it than equations.</summary>
    public bool HasInterior => Array.Exists(Systems, system => system.Length == 0);

    /// <summary>Whether it holds wherever any of its functions is zero, and nowhere else.</summary>
    public bool IsUnionOfZeroSets => Array.TrueForAll(Systems, system => system.Length == 1)
        && Array.TrueForAll(Comparisons, comparison => comparison.IsEquation && comparison.Factors.All(factor => factor.GivesZeros
            && !factor.Role.HasFlag(FactorRole.UnderRoot) && (comparison.Factors.Length == 1 || functions[factor.Function].IsTotal)));

    public bool Holds(ReadOnlySpan<Sign> signs) => Root.Holds(signs);

    private static int[][] SystemsOf(Comparison comparison) =>
        comparison.IsEquation ? [.. comparison.Factors.Where(factor => factor.GivesZeros).Select(factor => new[] { factor.Function })]
        : comparison.Factors is [] && !comparison.Holds([]) ? []
        : [[]];

    private static int[][] Distinct(IEnumerable<IEnumerable<int>> systems)
    {
        int[][] distinct = [.. systems.Select(system => system.Order().ToArray()).DistinctBy(system => string.Join(' ', system))];
        Limit.Require(Math.Max(1, distinct.Length), MostSystems, "The number of cases in a relation");
        return distinct;
    }

    private static object KeyOf(Expression node) => node.Constant is null ? node : node.Label;

    private Clause Read(Expression node, bool isNegated)
    {
        // A long chain is refused on the way down, before it can exhaust the stack.
        Operation? operation = node.Operation;
        if (++clauses > 8 * MostComparisons || (operation != Operators.Select && ++comparisons > MostComparisons))
            throw new InputException($"A relation may join at most {MostComparisons} comparisons.");

        if (operation != Operators.Select)
        {
            Sign allowed = operation == Operators.Less ? Sign.Negative
                : operation == Operators.LessOrEqual ? Sign.Negative | Sign.Zero
                : operation == Operators.Equal ? Sign.Zero
                : Sign.Positive;
            return Compare(allowed == Sign.Positive ? node : node[0] - node[1], isNegated ? Sign.Any & ~allowed : allowed);
        }

        Clause Join(bool needsBoth, bool negatesFirst, Expression second) =>
            new Junction(Read(node[0], negatesFirst != isNegated), Read(second, isNegated), needsBoth != isNegated);
        return (node[1].Constant, node[2].Constant) switch
        {
            (1, 0) => Read(node[0], isNegated),
            (0, 1) => Read(node[0], !isNegated),
            (_, 0) => Join(needsBoth: true, negatesFirst: false, node[1]),
            (1, _) => Join(needsBoth: false, negatesFirst: false, node[2]),
            (0, _) => Join(needsBoth: true, negatesFirst: true, node[2]),
            (_, 1) => Join(needsBoth: false, negatesFirst: true, node[1]),
            _ => new Junction(Join(true, negatesFirst: false, node[1]), Join(true, negatesFirst: true, node[2]), NeedsBoth: isNegated),
        };
    }

    private Comparison Compare(Expression difference, Sign allowed)
    {
        var (parts, sign) = Factor.Split(difference);
        List<Factor> factors = [];
        foreach (var (function, role) in parts)
        {
            // a − b and b − a are one function.
            (object, object?) key = function.Operation == Operators.Subtract ? (KeyOf(function[0]), KeyOf(function[1])) : (function, null);
            bool mayTurn = !role.HasFlag(FactorRole.UnderRoot) && key.Item2 is not null;
            if (mayTurn && places.TryGetValue((key.Item2!, key.Item1), out int place))
            {
                sign = sign.Times(new Factor(place, role).Apply(Sign.Negative));
            }
            else if (!places.TryGetValue(key, out place))
            {
                places[key] = place = functions.Count;
                functions.Add(new(function, variables));
            }

            factors.Add(new(place, role));
        }

        return new(difference, allowed, [.. factors], sign);
    }
}
