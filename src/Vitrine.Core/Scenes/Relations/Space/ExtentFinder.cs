using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>Finds what a picture of a condition should show, in the plane or in space. It proves nothing. Thread-safe.</summary>
internal sealed class ExtentFinder(Condition condition)
{
    private const int MostFaces = 64, Many = 10, Few = 7;

    private readonly Lazy<CompiledFunction[]> coordinates = new(() =>
        [.. Names(condition).Select(name => new CompiledFunction(Expression.Symbol(name), Names(condition)))]);

    private readonly Lazy<CompiledFunction[]>[] gradients =
    [
        .. condition.Functions.Select(f => new Lazy<CompiledFunction[]>(() =>
            [.. f.Gradient.Take(condition.Dimension).Select(part => new CompiledFunction(part, Names(condition)))])),
    ];

    public RelationExtent Find(IReadOnlyDictionary<string, double> values, CancellationToken cancellation)
    {
        using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
        Face[] faces = [.. ListFaces().Select(face => new Face(condition, face.Zeros, face.Limits, values, cancellation))];
        Cores.Share(faces.Length, index => faces[index].Explore(), cancellation);

        FunctionProbe[] probes = [.. condition.Functions.Select(function => new FunctionProbe(function, values))];

        // So far out, a value of 0 comes of underflow.
        bool Holds(Vector3D point) => condition.Holds([.. probes.Select(f => SignArithmetic.SignOf(f.At(point)) & ~Sign.Zero)]);
        Vector3D[] extremes = [.. faces.SelectMany(face => face.Extremes)];
        bool edgeIsBounded = !Array.Exists(faces, face => face.IsUnbounded);
        bool fillsFar = condition.HasInterior && !condition.Functions.Any(function => function.HasIntegral)
            && Face.Directions(condition.Dimension).Take(64).Any(direction => Holds(Face.Far * direction));
        if (edgeIsBounded)
        {
            IEnumerable<Vector3D> outermost = extremes is [] ? [] : Face.Axes(condition.Dimension).Select(axis => extremes.MaxBy(axis.Dot));
            return new([.. outermost.Distinct()], IsBounded: !fillsFar);
        }

        Cores.Share(faces.Length, index => faces[index].FindPointsOfInterest(coordinates.Value, f => gradients[f].Value), cancellation);
        List<Vector3D> closest = Face.Distinct(faces.SelectMany(face => face.Nearest));
        IEnumerable<Vector3D> nearest = closest.TakeWhile(point => point.Length <= 1.01 * closest[0].Length).Take(4);
        List<Vector3D> points = Face.Distinct(faces.SelectMany(face => face.PointsOfInterest).Concat(nearest));
        return new([.. points.Take(points.Count > Many ? Few : Many)], IsBounded: false);
    }

    private static string[] Names(Condition condition) => ScalarField.Variables[..condition.Dimension];

    // The set is spanned by its equations, and by where they meet the edges of its inequalities. Larger parts come first.
    private List<(int[] Zeros, int[] Limits)> ListFaces()
    {
        int[] limits = [.. condition.Comparisons.Where(c => !c.IsEquation).SelectMany(c => c.Factors).Select(f => f.Function).Distinct()];
        List<(int[] Zeros, int[] Limits)> faces = [.. condition.Systems.Select(system => (system, Array.Empty<int>()))];
        for (int i = 0; i < faces.Count && faces.Count < MostFaces; i++)
        {
            var (zeros, taken) = faces[i];
            IEnumerable<int> later = limits.Except(zeros).Where(next => taken.All(function => function < next));
            if (zeros.Length + taken.Length < condition.Dimension)
                faces.AddRange(later.Select(next => (zeros, (int[])[.. taken, next])));
        }

        return faces.FindAll(face => face.Zeros.Length + face.Limits.Length > 0);
    }
}
