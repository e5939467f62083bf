using Vitrine.Formulas;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Plane;
using Vitrine.Scenes.Relations.Space;

namespace Vitrine.Scenes.Relations;

/// <summary>The points of the plane where a condition holds: curves, regions and points. Compiled once, and thread-safe.</summary>
internal sealed class PlaneRelation
{
    private readonly Condition condition;
    private readonly CompiledFunction? region;
    private readonly ExtentFinder extent;

    /// <param name="condition">Comparisons in x, y and any parameters, joined by and, or and not.</param>
    /// <exception cref="InputException">It joins too many comparisons.</exception>
    public PlaneRelation(Expression condition)
    {
        this.condition = new(condition, "x", "y");
        extent = new(this.condition);
        region = InsideFunction.OfRegion(this.condition) is not { Constant: > 0 } and var inside ? new(inside, "x", "y") : null;
    }

    public RelationKind Kind => condition.Kind;

    /// <summary>Whether it is a region. An equation may still hold on an area, as floor(x) = floor(y) does.</summary>
    public bool HasArea => condition.HasInterior;

    /// <summary>What a flat view shows of it.</summary>
    public PlaneFigure Trace(IReadOnlyDictionary<string, double> values, Viewport viewport, CancellationToken cancellation)
    {
        using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
        Lattice lattice = new(new(viewport), coarseness: condition.Functions.Any(function => function.HasIntegral) ? 3 : 1);
        return new FigureTracer(condition, values, lattice, cancellation).Trace(region);
    }

    public RelationExtent FindExtent(IReadOnlyDictionary<string, double> values, CancellationToken cancellation) =>
        extent.Find(values, cancellation);
}
