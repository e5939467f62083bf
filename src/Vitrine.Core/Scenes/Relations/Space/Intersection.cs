using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>
/// The curves and points in a box where two or more equations of a condition hold, and the rest of it too. Every cell that bounds cannot
/// clear is searched for a zero, and each new zero is followed. All work is in units of about the box's sides.
/// </summary>
internal sealed class Intersection
{
    // A path that stays within this is a point that rounding has smeared, or too small to tell from one.
    private const double PointSize = 5e-4, ShortSegment = 1.0 / 2048;

    private readonly Condition condition;
    private readonly FunctionProbe[] probes, equations;
    private readonly BoundingBox box, scaledBox;
    private readonly Vector3D scale;
    private readonly SystemSolver solver;
    private readonly Sign[] signs;
    private readonly CancellationToken cancellation;
    private List<Vector3D> kept = [];

    public Intersection(
        Condition condition, int[] system, IReadOnlyDictionary<string, double> values, BoundingBox box, CancellationToken cancellation)
    {
        this.condition = condition;
        this.box = box;
        this.cancellation = cancellation;
        System = system;
        probes = [.. condition.Functions.Select(function => new FunctionProbe(function, values))];
        equations = Array.ConvertAll(system, function => probes[function]);
        signs = new Sign[probes.Length];

        // Powers of two lose no digits.
        static double Unit(double side) => Math.ScaleB(1, (int)Math.Round(Math.Log2(side)));
        scale = new(Unit(box.Size.X), Unit(box.Size.Y), Unit(box.Size.Z));
        solver = new(equations, scale, floor: 1e-16);

        // A curve that lies in a face of the box is inside it.
        Vector3D margin = new(1e-12, 1e-12, 1e-12);
        scaledBox = new(Scaled(box.Low) - margin, Scaled(box.High) + margin);
    }

    public int[] System { get; }

    public List<List<Vector3D>> Paths { get; } = [];

    public List<Vector3D> Points { get; } = [];

    /// <summary>Whether the equations hold together on a whole surface.</summary>
    public bool HasSurface { get; private set; }

    public bool IsOverBudget { get; private set; }

    public void Find()
    {
        int few = Array.Exists(equations, equation => equation.Function.HasLoop) ? 100 : 1000;
        bool GoesOn(int depth, int count) => depth < 16 && count < (depth < 6 ? 40 * few : few);
        List<BoundingBox> cells = CommonZeroCells.Find(equations, box, (a, b) => (a / 2) + (b / 2), GoesOn, cancellation);
        CurveFollower follower = new(solver, scaledBox, cancellation);
        PointGrid<bool> isolated = new(PointSize), onSurface = new(0.1);
        List<Contact> contacts = [];
        foreach (BoundingBox cell in cells)
        {
            cancellation.ThrowIfCancellationRequested();

            // Off centre, since gradients vanish on planes of symmetry.
            Vector3D start = Scaled(cell.Center + SystemSolver.Times(cell.Size, new(0.0414, -0.0732, 0.0618)));
            if (onSurface.Near(start).Any() || solver.Project(start, Math.Max(4 * Scaled(cell.Size).Length, 0.02)) is not { } zero
                || !scaledBox.Contains(zero) || follower.HasPassed(zero) || isolated.Near(zero).Any()
                || contacts.Exists(known => known.Covers(Unscaled(zero))))
            {
                continue;
            }

            if (ContactFinder.Find(equations, 3, Unscaled(zero), 1e-15 * scale) is { } contact)
            {
                contacts.Add(contact);
                isolated.Add(Scaled(contact.Point), true);
                Points.AddRange(Holds(Scaled(contact.Point)) ? [contact.Point] : []);
                continue;
            }

            var (direction, isOnSurface) = follower.Survey(zero);
            if (isOnSurface)
            {
                HasSurface = true;
                onSurface.Add(zero, true);
            }
            else if (direction is { } way && follower.Follow(zero, way) is var path
                && path.Exists(point => (point - zero).Length > PointSize))
            {
                Cut(path);
            }
            else
            {
                isolated.Add(zero, true);
                Points.AddRange(Holds(zero) ? [Tidied(zero)] : []);
            }

            if (IsOverBudget = follower.StepsLeft <= 0)
                break;
        }

        // The search may have landed on a singular point before the curve through it was followed.
        Points.RemoveAll(point => follower.HasPassed(Scaled(point)) && Paths.Exists(path => Passes(path, point)));
    }

    private Vector3D Scaled(Vector3D point) => new(point.X / scale.X, point.Y / scale.Y, point.Z / scale.Z);

    private Vector3D Unscaled(Vector3D point) => SystemSolver.Times(point, scale);

    private bool Passes(List<Vector3D> path, Vector3D point) => path.Exists(other => Scaled(other - point).Length < 0.02);

    // Where surfaces touch, only half the digits are found. A round point nearby that fits as well is the true one.
    private Vector3D Tidied(Vector3D zero)
    {
        static double Round(double value, double unit) => BreakSearch.Roundest(value - (1e-7 * unit), value + (1e-7 * unit));
        Vector3D point = Unscaled(zero), round = new(Round(point.X, scale.X), Round(point.Y, scale.Y), Round(point.Z, scale.Z));
        return Array.TrueForAll(equations, equation => equation.Vanishes(round)) ? round : point;
    }

    private bool Holds(Vector3D zero)
    {
        Vector3D point = Unscaled(zero);
        for (int function = 0; function < signs.Length; function++)
        {
            signs[function] = System.Contains(function) || probes[function].Vanishes(point) ? Sign.Zero
                : SignArithmetic.SignOf(probes[function].At(point));
        }

        return scaledBox.Contains(zero) && condition.Holds(signs);
    }

    private void Cut(List<Vector3D> path)
    {
        for (int i = 0; i < path.Count; i++)
        {
            if (i > 0)
                AddEnds(path[i - 1], path[i]);

            if (Holds(path[i]))
                kept.Add(Unscaled(path[i]));
        }

        EndPath();
    }

    private void EndPath()
    {
        if (kept.Count > 1)
            Paths.Add(kept);

        kept = [];
    }

    // Both ends of a segment may be kept and a part between them not, so it is halved while bounds leave that possible.
    private void AddEnds(Vector3D from, Vector3D to)
    {
        Vector3D margin = Unscaled(new Vector3D(2, 2, 2) * CurveFollower.Tolerance);
        bool MayChange(FunctionProbe f) => !equations.Contains(f) && f.Bounds(Unscaled(from), Unscaled(to), margin) is var bounds
            && !bounds.IsEmpty && (bounds.Contains(0) || !bounds.IsContinuous);
        bool holds = Holds(from);
        if ((to - from).Length > ShortSegment && Array.Exists(probes, MayChange))
        {
            Vector3D middle = Between(from, to, 0.5);
            AddEnds(from, middle);
            AddEnds(middle, to);
        }
        else if (holds != Holds(to))
        {
            var (inside, outside) = holds ? (from, to) : (to, from);
            double Side(double share) => Holds(Between(inside, outside, share - 1)) ? -1 : double.NaN;
            kept.Add(Unscaled(Between(inside, outside, Bracket.Close(Side, 1, -1, 2, double.NaN).Inside - 1)));
            if (holds)
                EndPath();
        }
    }

    private Vector3D Between(Vector3D from, Vector3D to, double share) =>
        Vector3D.Lerp(from, to, share) is var near ? solver.Project(near, (to - from).Length / 4, (to - from).Normalized()) ?? near : from;
}
