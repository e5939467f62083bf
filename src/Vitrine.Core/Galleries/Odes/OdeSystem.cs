using System.Collections.Concurrent;
using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Integration;

namespace Vitrine.Galleries.Odes;

/// <summary>An equation as a system of first order, and how its states are plotted. A state is a position and any velocity.</summary>
/// <param name="names">The unknowns as the user calls them.</param>
/// <param name="rates">The derivative of each number of the state, in <see cref="Time"/>, <see cref="State"/> and parameters.</param>
internal sealed class OdeSystem(string[] names, Expression[] rates)
{
    private const string TimeName = "#t", StepName = "#h";

    private readonly ConcurrentDictionary<FixedStepMethod, Kernel> steps = [];

    public static Expression Time { get; } = Expression.Symbol(TimeName);

    public static Expression[] State { get; } = [.. Enumerable.Range(0, 6).Select(index => Expression.Symbol($"#{index}"))];

    public string[] Names => names;

    /// <summary>The user's name for the independent variable.</summary>
    public string TimeLabel { get; init; } = "t";

    public bool HasCentre { get; init; }

    /// <summary>The magnetic field as a system whose orbits are its lines, if there is one.</summary>
    public OdeSystem? MagneticField { get; init; }

    public Expression[] Rates => rates;

    public int Dimension => names.Length;

    public int Size => rates.Length;

    public bool IsSecondOrder => Size > Dimension;

    public bool IsAutonomous { get; } = !Expression.InOrder(rates).Exists(node => node.SymbolName == TimeName);

    public bool IsInSpace => Dimension == 3;

    /// <summary>Whether it is plotted as the graph (t, x).</summary>
    public bool IsGraph => Size == 1;

    /// <summary>Whether a point of the picture is a whole state, so that a click can start an orbit.</summary>
    public bool PlotsState => Size <= 3;

    public bool HasPlaneField => Size <= 2;

    /// <summary>Whether the picture is filled by orbits that do not cross.</summary>
    public bool HasPortrait => IsGraph || (HasPlaneField && IsAutonomous);

    /// <summary>The names of the state's numbers in options, tables and parameters.</summary>
    public string[] StateNames =>
        [.. Enumerable.Range(0, Size).Select(index => (index < Dimension ? "" : "v") + "xyz"[index % Dimension])];

    /// <summary>The names of the plotted numbers of the state.</summary>
    public string[] PlottedNames => IsSecondOrder && Dimension == 1 ? [names[0], names[0] + "′"] : names;

    public Kernel RateKernel => field ??= new(rates, Variables());

    /// <summary>The Jacobian matrix, row by row.</summary>
    public Kernel JacobianKernel =>
        field ??= new(rates.SelectMany(rate => State[..Size].Select(by => rate.Differentiate(by.SymbolName!))), Variables());

    public Vector3D Plot(double time, ReadOnlySpan<double> state) =>
        IsGraph ? new(time, state[0]) : new(state[0], state[1], IsInSpace ? state[2] : 0);

    /// <summary>A whole step as one piece of code, so that its stages stay in registers. Its last variable is the step's length.</summary>
    public Kernel StepKernel(FixedStepMethod method) => steps.GetOrAdd(method, CreateStepKernel);

    private Kernel CreateStepKernel(FixedStepMethod method)
    {
        Expression step = Expression.Symbol(StepName);
        List<Expression[]> slopes = [];
        Expression Moved(int component, double[] weights) => weights.Index()
            .Aggregate(State[component], (sum, weight) => sum + (weight.Item * step * slopes[weight.Index][component]));

        foreach (double[] stage in method.Stages)
        {
            var place = Enumerable.Range(0, Size).ToDictionary(index => State[index].SymbolName!, index => Moved(index, stage));
            place[TimeName] = Time + (stage.Sum() * step);
            slopes.Add(Array.ConvertAll(rates, rate => rate.Substitute(place)));
        }

        return new(Enumerable.Range(0, Size).Select(index => Moved(index, method.Weights)), [.. Variables(), StepName]);
    }

    private string[] Variables() => [TimeName, .. State[..Size].Select(symbol => symbol.SymbolName!)];
}
