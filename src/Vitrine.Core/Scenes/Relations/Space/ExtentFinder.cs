using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>Finds what a picture of a condition should show, in the plane or in space. It proves nothing. Thread-safe.</summary>
internal sealed class ExtentFinder(Condition condition)
{
    private const int MostParts = 64, Many = 10, Few = 7;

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
        ZeroSetSearch Search((int[] Zeros, int[] Limits) part) => new(condition, part.Zeros, part.Limits, values, cancellation);
        ZeroSetSearch[] parts = [.. ListParts().Select(Search)];
        Cores.Share(parts.Length, index => parts[index].Explore(), cancellation);

        FunctionProbe[] probes = [.. condition.Functions.Select(function => new FunctionProbe(function, values))];

        // So far out, a value of 0 comes of underflow.
        bool Holds(Vector3D point) => condition.Holds([.. probes.Select(f => SignArithmetic.SignOf(f.At(point)) & ~Sign.Zero)]);
        Vector3D[] extremes = [.. parts.SelectMany(part => part.Extremes)];
        bool edgeIsBounded = !Array.Exists(parts, part => part.IsUnbounded);
        bool fillsFar = condition.HasInterior && !condition.Functions.Any(function => function.HasIntegral)
            && ZeroSetSearch.Directions(condition.Dimension).Take(64).Any(direction => Holds(ZeroSetSearch.Far * direction));
        if (edgeIsBounded)
        {
            IEnumerable<Vector3D> outermost = extremes is []
                ? []
                : ZeroSetSearch.Axes(condition.Dimension).Select(axis => extremes.MaxBy(axis.Dot));
            return new([.. WithContactsAsPoints(outermost, probes).Distinct()], IsBounded: !fillsFar);
        }

        Cores.Share(parts.Length, index => parts[index].FindPointsOfInterest(coordinates.Value, f => gradients[f].Value), cancellation);
        List<Vector3D> closest = ZeroSetSearch.Distinct(parts.SelectMany(part => part.Nearest));
        IEnumerable<Vector3D> nearest = closest.TakeWhile(point => point.Length <= 1.01 * closest[0].Length).Take(4);
        List<Vector3D> points = ZeroSetSearch.Distinct(
            WithContactsAsPoints(ZeroSetSearch.Distinct(parts.SelectMany(part => part.PointsOfInterest).Concat(nearest)), probes));
        return new([.. points.Take(points.Count > Many ? Few : Many)], IsBounded: false);
    }

    private static string[] Names(Condition condition) => ScalarField.Variables[..condition.Dimension];

    private IEnumerable<Vector3D> WithContactsAsPoints(IEnumerable<Vector3D> points, FunctionProbe[] probes)
    {
        Vector3D blur = new(1e-28, 1e-28, 1e-28);
        List<Contact> contacts = [];
        foreach (Vector3D point in points.Where(point => !contacts.Exists(known => known.Covers(point))))
        {
            Contact? contact = ContactFinder.Find(ContactFinder.Vanishing(probes, point, blur), condition.Dimension, point, blur);
            if (contact is { } found)
                contacts.Add(found);

            yield return contact?.Point ?? point;
        }
    }

    // The set is spanned by its equations, and by where they meet the edges of its inequalities. Larger parts come first.
    private List<(int[] Zeros, int[] Limits)> ListParts()
    {
        int[] limits = [.. condition.Comparisons.Where(c => !c.IsEquation).SelectMany(c => c.Factors).Select(f => f.Function).Distinct()];
        List<(int[] Zeros, int[] Limits)> parts = [.. condition.Systems.Select(system => (system, Array.Empty<int>()))];
        for (int i = 0; i < parts.Count && parts.Count < MostParts; i++)
        {
            var (zeros, taken) = parts[i];
            IEnumerable<int> later = limits.Except(zeros).Where(next => taken.All(function => function < next));
            if (zeros.Length + taken.Length < condition.Dimension)
                parts.AddRange(later.Select(next => (zeros, (int[])[.. taken, next])));
        }

        return parts.FindAll(part => part.Zeros.Length + part.Limits.Length > 0);
    }
}
