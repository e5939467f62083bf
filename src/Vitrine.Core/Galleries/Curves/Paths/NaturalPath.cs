using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>
/// The curve with a given curvature and torsion as functions of arc length. In the plane it leaves the origin along the x axis at the
/// t nearest 0. In space it starts with its frame along the axes, and is then centred. It ends where they are undefined or have a pole.
/// </summary>
internal sealed class NaturalPath : CurvePath
{
    private const int MostSteps = 40_000, FewestSteps = 128;

    // Errors allowed in one step. A curve that would need too many steps for one is tried with the next.
    private static readonly double[] Tolerances = [2e-11, 1e-7, 1e-4];

    private readonly Func<Evaluator<double>> bindInvariants;
    private readonly Node[] nodes = [];
    private readonly double[] places = [];
    private readonly double origin;
    private readonly Vector3D centre;
    private Evaluator<double> invariants;

    private NaturalPath(Func<Evaluator<double>> bindInvariants, TRange range, bool isPlane, CancellationToken cancellation)
        : base(range, cancellation)
    {
        this.bindInvariants = bindInvariants;
        invariants = bindInvariants();
        double wanted = isPlane ? Math.Clamp(0, range.From, range.To) : range.From;
        origin = DarbouxAt(wanted).IsFinite ? wanted
            : (range with { Steps = 1024 }).Grid.OrderBy(t => Math.Abs(t - wanted)).FirstOrDefault(t => DarbouxAt(t).IsFinite, double.NaN);
        if (double.IsNaN(origin))
            return;

        nodes = [.. March(range.From).Skip(1).Reverse(), .. March(range.To)];
        places = Array.ConvertAll(nodes, node => node.T);
        if (!isPlane && range.Grid.Select(PointAt).Where(point => point.IsFinite).ToArray() is { Length: > 0 } points)
            centre = points.Aggregate((sum, point) => sum + point) / points.Length;
    }

    /// <param name="curvature">The curvature, which may change sign.</param>
    /// <param name="torsion">The torsion, or null for a plane curve.</param>
    /// <param name="variable">The name of the arc length.</param>
    public static PathMaker Maker(Expression curvature, Expression? torsion, string variable)
    {
        Kernel kernel = new([curvature, torsion ?? 0], variable);
        return (symbols, range, cancellation) =>
            new NaturalPath(() => kernel.Bind<double>(symbols), range, isPlane: torsion is null, cancellation);
    }

    public override Vector3D PointAt(double t) => PoseAt(t).Point - centre;

    public override CurveJet JetAt(double t)
    {
        Pose pose = PoseAt(t);
        return new(pose.Point - centre, pose.Tangent, DarbouxAt(t).Z * pose.Normal);
    }

    public override FrenetFrame FrameAt(double t) => PoseAt(t) is var pose ? new(pose.Tangent, pose.Normal, pose.Binormal) : default;

    public override double TorsionAt(double t) => DarbouxAt(t).X;

    protected override void RenewEvaluators() => invariants = bindInvariants();

    private Vector3D DarbouxAt(double t)
    {
        Cancellation.ThrowIfCancellationRequested();
        invariants.Run(t);
        return new(invariants[1], 0, invariants[0]);
    }

    // A part of the step that the march took there, so the curve has no seam at a node.
    private Pose PoseAt(double t)
    {
        if (places.Length == 0 || !(t >= places[0] && t <= places[^1]))
            return new(Vector3D.Undefined, Vector3D.Undefined, Vector3D.Undefined, Vector3D.Undefined);

        int found = Array.BinarySearch(places, t);
        return found >= 0 ? nodes[found].Pose : Step(nodes[t > origin ? ~found - 1 : ~found], t).Pose;
    }

    private Node Step(Node from, double t)
    {
        Vector3D end = DarbouxAt(t);
        return new(t, from.Pose.Advanced(t - from.T, from.Darboux, DarbouxAt((from.T + t) / 2), end), end);
    }

    private List<Node> March(double end) =>
        Tolerances.Select(tolerance => March(end, tolerance)).FirstOrDefault(steps => steps is not null) ?? throw new InputException(
            $"The curvature or torsion changes too fast to follow in {NumberText.Format(MostSteps)} steps. " +
            "Bring tmin and tmax closer together.");

    private List<Node>? March(double end, double tolerance)
    {
        List<Node> steps = [new(origin, Pose.Identity, DarbouxAt(origin))];
        double longest = Range.Length / FewestSteps, shortest = 1e-13 * Math.Max(Math.Abs(Range.From), Math.Abs(Range.To));
        double length = longest / 7;
        for (int tries = 0; steps[^1].T != end; tries++)
        {
            if (tries == MostSteps)
                return null;

            Node from = steps[^1];
            double t = Math.Abs(end - from.T) <= length ? end : from.T + Math.CopySign(length, end - from.T);
            Node half = Step(from, (from.T + t) / 2), next = Step(half, t);
            Pose rough = from.Pose.Advanced(t - from.T, from.Darboux, half.Darboux, next.Darboux), fine = next.Pose;
            double error = (rough.Tangent - fine.Tangent).Length + (rough.Normal - fine.Normal).Length
                + ((rough.Point - fine.Point).Length / Range.Length);

            // At the shortest step a jump leaves a small error, and is crossed. A pole leaves a large one, and ends the curve.
            if (error <= (length > shortest ? tolerance : Tolerances[^1] / 10))
                steps.AddRange([half, next]);
            else if (length <= shortest)
                break;

            double factor = double.IsNaN(error) ? 0.25 : Math.Clamp(0.85 * Math.Pow(tolerance / error, 0.2), 0.25, 3);
            length = Math.Max(Math.Min(length * factor, longest), shortest);
        }

        return steps;
    }

    private readonly record struct Node(double T, Pose Pose, Vector3D Darboux);
}
