using Vitrine.Formulas;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Graphs;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations;

/// <summary>The graph of a function of one variable, compiled once. Thread-safe.</summary>
/// <param name="f">The function. Its other symbols are parameters.</param>
/// <param name="variable">The symbol that runs across the window.</param>
internal sealed class FunctionGraph(Expression f, string variable)
{
    private readonly CompiledFunction function = new(f, variable);

    /// <summary>The part of y = f(x), or of x = f(y) if sideways, that a flat view shows.</summary>
    public PlaneFigure Trace(IReadOnlyDictionary<string, double> values, Viewport viewport, bool isSideways, CancellationToken cancellation)
    {
        using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
        PlaneWindow window = new(new PixelAxis(viewport, isVertical: isSideways), new PixelAxis(viewport, isVertical: !isSideways));
        FunctionProbe probe = new(function, values);
        GraphPen pen = new(probe, window);
        new GraphSampler(probe, window, pen, cancellation).Run();
        return pen.ToFigure(isSideways);
    }
}
