using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Paths;
using Vitrine.Scenes.Relations.Space;

namespace Vitrine.Scenes.Relations;

/// <summary>The points of space where a condition holds: solids, surfaces, curves and points. Compiled once, and thread-safe.</summary>
internal sealed class SpaceRelation
{
    private readonly Condition condition;
    private readonly ExtentFinder extent;
    private readonly SurfaceParts surfaces;

    /// <param name="condition">Comparisons in x, y, z and any parameters, joined by and, or and not.</param>
    /// <exception cref="InputException">It joins too many comparisons.</exception>
    public SpaceRelation(Expression condition)
    {
        this.condition = new(condition, ScalarField.Variables);
        extent = new(this.condition);
        surfaces = new(this.condition);
    }

    public RelationKind Kind => condition.Kind;

    /// <summary>What lies in a box.</summary>
    public SpaceFigure Build(IReadOnlyDictionary<string, double> values, BoundingBox box, CancellationToken cancellation)
    {
        using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
        Intersection[] intersections = [.. condition.Systems.Where(system => system.Length > 1).Select(system =>
            new Intersection(condition, system, values, box, cancellation))];
        Cores.Share(intersections.Length, index => intersections[index].Find(), cancellation);

        Vector3D size = box.Size;
        Vector3D Place(Vector3D point) => new(point.X / size.X, point.Y / size.Y, point.Z / size.Z);
        PointGrid<bool> taken = new(1e-6);
        return new()
        {
            Surfaces = [.. surfaces.In(box, values, [.. intersections.Where(part => part.HasSurface).Select(part => part.System)])],
            Lines = PathList.Flatten(PathList.Join([.. intersections.SelectMany(part => part.Paths)], Place, reach: 2e-4)),
            Points = [.. intersections.SelectMany(part => part.Points).Where(point => taken.AddIfAlone(Place(point), true))],
            Warning = Array.Exists(intersections, part => part.IsOverBudget)
                ? "The intersection is too intricate to follow in full. Choose a smaller box."
                : null,
        };
    }

    public RelationExtent FindExtent(IReadOnlyDictionary<string, double> values, CancellationToken cancellation) =>
        extent.Find(values, cancellation);
}
