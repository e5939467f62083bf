using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Plots.Reading;
using Vitrine.Scenes.Relations;

namespace Vitrine.Plots.Framing;

/// <summary>A function of one variable, compiled once for all the members of its row.</summary>
/// <param name="value">Its value, which is undefined where a condition of the row fails.</param>
/// <param name="variable">The variable.</param>
/// <param name="bounds">The bounds that the row puts on the variable.</param>
internal sealed class GraphFunction(Expression value, string variable, Bounds bounds)
{
    public Expression Value => value;

    public string Variable => variable;

    public Bounds Bounds => bounds;

    /// <summary>Whether it is x as a function of y.</summary>
    public bool IsSideways { get; init; }

    public FunctionGraph Graph => field ??= new(value, variable);

    public Kernel Kernel => field ??= new([value], variable);
}

/// <summary>A <see cref="GraphFunction"/> with values for its sliders.</summary>
internal sealed record CapturedGraph(GraphFunction Function, Dictionary<string, double> Values)
{
    /// <summary>The function, for the calling thread.</summary>
    public Func<double, double> Open()
    {
        Evaluator<double> f = Function.Kernel.Bind<double>(Values);
        return x =>
        {
            f.Run(x);
            return f[0];
        };
    }

    public GraphSurvey Survey(CancellationToken cancellation) =>
        new(Open(), Extent.Of(Function.Bounds.At(Values)), GraphSurvey.IsCostly(Function.Value), cancellation);
}
