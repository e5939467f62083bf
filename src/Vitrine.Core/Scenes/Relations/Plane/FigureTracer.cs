using System.Collections.Immutable;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;
using Vitrine.Scenes.Relations.Space;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>Makes the figure of a condition in one window: the zeros of each function, cut by the others, and the region.</summary>
internal sealed class FigureTracer(
    Condition condition, IReadOnlyDictionary<string, double> values, Lattice lattice, CancellationToken cancellation)
{
    // In pixels: how near two ends must be to be joined, and two points to be one.
    private const double JoinReach = 0.3, SamePoint = 0.02;

    private const int MostBatches = 64;

    private readonly PlaneWindow window = lattice.Window;
    private readonly List<SortedPaths> found = [];
    private bool isOverBudget;

    /// <param name="region">A function that is at most 0 in the region; null if there can be none.</param>
    public PlaneFigure Trace(CompiledFunction? region)
    {
        Contour[] contours = [.. condition.Functions.Select(ZerosOf)];
        for (int function = 0; function < contours.Length; function++)
            Sort(function, contours[function]);

        if (!condition.IsUnionOfZeroSets && contours.Length > 1)
            ShrinkContacts();

        ImmutableArray<Vector3D> Joined(Func<SortedPaths, List<List<Vector3D>>> kind) =>
            PathList.Flatten(PathList.Join([.. found.SelectMany(kind)], window.ToPixels, JoinReach));
        return new()
        {
            Lines = Joined(paths => paths.Solid),
            DashedLines = Joined(paths => paths.Dashed),
            Points = LonePoints(),
            Area = region is null ? [] : PathList.Flatten(LoopsOf(region)),
            DenseArea = PathList.Flatten(Ink(contours).ToLoops()),
            Warning = isOverBudget ? "The formula has too many breaks or singular points to examine here. Zoom in to be sure." : null,
        };
    }

    private Contour ZerosOf(CompiledFunction function)
    {
        if (!VanishesEverywhere(function))
            return Noted(Contour.Trace(function, values, lattice, isForArea: false, cancellation));

        InkMask all = new(lattice);
        if (!condition.HasInterior)
            all.FillAll();

        return new([], [], all, IsOverBudget: false);
    }

    // An identity such as sin² x + cos² x = 1 has the signs of its rounding errors, and so has any equation in a small enough window.
    private bool VanishesEverywhere(CompiledFunction function)
    {
        FunctionProbe probe = new(function, values);
        Vector3D Sample(int i) => new(window.X.At(i * 0.754878 % 1 * window.X.Length), window.Y.At(i * 0.569840 % 1 * window.Y.Length));
        bool IsNoise(Vector3D place) => probe.WithGradient(place) is var (value, gradient)
            && Math.Abs(value) <= 1e-6 + window.Scaled(gradient, place).Length && probe.WithError(place) is var (_, error)
            && Math.Abs(value) <= error && (error is > 0 and < 1e-3 || probe.Bounds(Sample(0), new(window.X.Max, window.Y.Max)).IsPoint);
        return !function.IsPiecewise && Enumerable.Range(1, 32).All(i => IsNoise(Sample(i)));
    }

    private Contour Noted(Contour contour)
    {
        isOverBudget |= contour.IsOverBudget;
        return contour;
    }

    private void Sort(int function, Contour contour)
    {
        ChainSorter CreateSorter() => new(condition, function, values, lattice);
        found.AddRange(InBatches(contour.Chains, CreateSorter, () => new SortedPaths(), (sorter, chain, to) => sorter.Sort(chain, to)));
        found.Add(new());
        found[^1].Lone.AddRange(contour.Isolated is [] ? [] : contour.Isolated.Where(CreateSorter().IsDot).Select(dot => dot.Place));
    }

    private List<List<Vector3D>> LoopsOf(CompiledFunction region)
    {
        List<CurvePoint[]> chains = Noted(Contour.Trace(region, values, lattice, isForArea: true, cancellation)).Chains;
        List<List<Vector3D>>[] batches = InBatches(
            chains,
            () => (Refiner: new ChainRefiner(new(region, values), lattice), Thinner: new PathThinner(window)),
            () => new List<List<Vector3D>>(),
            (tools, chain, loops) =>
            {
                tools.Refiner.Refine(chain).ForEach(point => tools.Thinner.Add(point.Place, point.Is(PointTraits.Corner)));
                loops.Add(tools.Thinner.Finish());
            });
        return [.. batches.SelectMany(loops => loops).Where(loop => loop.Count > 3)];
    }

    // Results come in the order of the chains, whichever thread made them.
    private TResult[] InBatches<TTools, TResult>(
        List<CurvePoint[]> chains, Func<TTools> createTools, Func<TResult> createResult, Action<TTools, CurvePoint[], TResult> work)
    {
        var results = new TResult[Math.Min(MostBatches, chains.Count)];
        Cores.Share(results.Length, createTools, (tools, batch) =>
        {
            results[batch] = createResult();
            for (int chain = batch; chain < chains.Count; chain += results.Length)
            {
                cancellation.ThrowIfCancellationRequested();
                work(tools, chains[chain], results[batch]);
            }
        }, cancellation);
        return results;
    }

    // Seen closely, a point where curves touch is smeared into many, or into a stretch that they seem to share.
    private void ShrinkContacts()
    {
        FunctionProbe[] probes = [.. condition.Functions.Select(function => new FunctionProbe(function, values))];
        List<Contact> contacts = [];
        bool IsContact(Vector3D place, bool isOnPath)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector3D blur = ChainCutter.Blur * window.StepAt(place);
            FunctionProbe[] zeros = ContactFinder.Vanishing(probes, place, blur);
            if (zeros.Length < 2 || (isOnPath && !NeedsSeveral(zeros, probes, place)))
                return false;

            if (contacts.Exists(known => known.Covers(place)))
                return true;

            if (ContactFinder.Find(zeros, 2, place, blur) is not { } contact)
                return false;

            contacts.Add(contact);
            return true;
        }

        foreach (SortedPaths paths in found)
        {
            paths.Solid.RemoveAll(path => IsContact(path[0], isOnPath: true) && path.TrueForAll(at => contacts.Exists(c => c.Covers(at))));
            paths.Lone.RemoveAll(point => IsContact(point, isOnPath: false));
        }

        // A contact at which a line ends or goes on is no dot.
        Vector3D[] onLines = contacts is [] ? [] : [.. found.SelectMany(paths => paths.Solid).SelectMany(path => path)];
        foreach (Contact contact in contacts.Where(contact => !Array.Exists(onLines, contact.Covers)))
        {
            found.ForEach(paths => paths.Covered.RemoveAll(point => contact.Covers(point)
                && NeedsSeveral(ContactFinder.Vanishing(probes, point, ChainCutter.Blur * window.StepAt(point)), probes, point)));
            Vector3D pixel = window.ToPixels(contact.Point);
            if (pixel.X >= -1 && pixel.X <= window.X.Length + 1 && pixel.Y >= -1 && pixel.Y <= window.Y.Length + 1)
                found[^1].Lone.Add(contact.Point);
        }
    }

    // Whether the condition holds on no single one of the curves that meet at a place.
    private bool NeedsSeveral(FunctionProbe[] zeros, FunctionProbe[] probes, Vector3D place)
    {
        bool HoldsOn(FunctionProbe curve, Sign side) => condition.Holds(
            [.. probes.Select(f => f == curve ? Sign.Zero : zeros.Contains(f) ? side : SignArithmetic.SignOf(f.At(place)))]);
        return !Array.Exists(zeros, curve => HoldsOn(curve, Sign.Positive) || HoldsOn(curve, Sign.Negative));
    }

    private ImmutableArray<Vector3D> LonePoints()
    {
        if (found.TrueForAll(paths => paths.Lone.Count == 0))
            return [];

        PointGrid<bool> taken = new(SamePoint);
        foreach (Vector3D point in found.SelectMany(paths => paths.Covered))
            taken.Add(window.ToPixels(point), true);

        return [.. found.SelectMany(paths => paths.Lone).Where(point => taken.AddIfAlone(window.ToPixels(point), true))];
    }

    private InkMask Ink(Contour[] contours)
    {
        InkMask ink = new(lattice);
        foreach (var (function, contour) in contours.Index().Where(entry => !entry.Item.Dense.IsEmpty))
        {
            InkMask kept = new(lattice);
            kept.Add(contour.Dense);
            Cores.Share(
                condition.IsUnionOfZeroSets ? 0 : lattice.Rows * Lattice.UnitsPerTile,
                () => new ChainSorter(condition, function, values, lattice),
                (sorter, row) => kept.Filter(row, (column, place) => sorter.Inks(place, other => contours[other].Dense[column, row])),
                cancellation);
            ink.Add(kept);
        }

        return ink;
    }
}
