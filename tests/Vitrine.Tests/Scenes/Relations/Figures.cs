using System.Collections.Immutable;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;

namespace Vitrine.Tests.Scenes.Relations;

/// <summary>Traces relations given as text, and measures what comes out.</summary>
internal static class Figures
{
    public const int Side = 400;

    public static readonly Dictionary<string, double> NoValues = [];

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Expression Read(string text, bool isCondition = true) =>
        Formula.Parse(text, new FormulaOptions { Variables = ["x", "y", "z"], AllowsNewParameters = true, IsCondition = isCondition })
            .Components[0].Value.Re;

    public static Viewport Square(double half) => new(Camera.Flat(ViewWindow.Square(half)), Side, Side);

    public static PlaneFigure Trace(string condition, double half = 4) =>
        new PlaneRelation(Read(condition)).Trace(NoValues, Square(half), Token);

    public static PlaneFigure Graph(string f, double half = 4) =>
        new FunctionGraph(Read(f, isCondition: false), "x").Trace(NoValues, Square(half), isSideways: false, Token);

    public static List<Vector3D[]> Paths(this ImmutableArray<Vector3D> points)
    {
        List<List<Vector3D>> paths = points.IsEmpty ? [] : [[]];
        foreach (Vector3D point in points)
        {
            if (point.IsFinite)
                paths[^1].Add(point);
            else
                paths.Add([]);
        }

        return paths.ConvertAll(path => path.ToArray());
    }

    public static IEnumerable<(Vector3D From, Vector3D To)> Segments(this ImmutableArray<Vector3D> points) =>
        points.Zip(points.Skip(1)).Where(pair => pair.First.IsFinite && pair.Second.IsFinite);

    public static double TotalLength(this ImmutableArray<Vector3D> points) => points.Segments().Sum(part => (part.To - part.From).Length);

    public static double DistanceTo(this ImmutableArray<Vector3D> lines, Vector3D point) => lines.Segments().Select(part =>
    {
        Vector3D run = part.To - part.From, offset = point - part.From;
        return (offset - (run == default ? default : Math.Clamp(offset.Dot(run) / run.Dot(run), 0, 1) * run)).Length;
    }).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>Whether a point lies inside an odd number of closed loops.</summary>
    public static bool Encloses(this ImmutableArray<Vector3D> loops, Vector3D point) => loops.Segments().Count(part =>
        part.From.Y <= point.Y != part.To.Y <= point.Y
        && point.X < double.Lerp(part.From.X, part.To.X, (point.Y - part.From.Y) / (part.To.Y - part.From.Y))) % 2 == 1;

    public static void AssertSamePoints(Vector3D[] expected, IReadOnlyCollection<Vector3D> found, double tolerance)
    {
        Assert.Equal(expected.Length, found.Count);
        Assert.All(expected, point => Assert.InRange(found.Min(other => (other - point).Length), 0, tolerance));
    }
}
