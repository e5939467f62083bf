using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>An orbit on an area, in the direction of time.</summary>
/// <param name="Places">Its points in the area's units.</param>
/// <param name="IsLandmark">Whether it is a separatrix or a limit cycle.</param>
internal sealed record Streamline(List<Vector3D> Places, bool IsLandmark);

/// <summary>
/// Spreads orbits evenly over an area, after Jobard and Lefer: each starts one spacing beside another, and ends where it comes near
/// any. Limit cycles and the separatrices of saddles are laid first, so that the portrait shows its skeleton.
/// </summary>
internal sealed class Streamlines
{
    public const double Spacing = 21;

    private const double Nearest = Spacing / 2, Stride = 3, ShortestStride = 0.04, ShortestLine = 1.5 * Spacing;
    private const int MostLandmarks = 40, StepsInLine = 6000;

    private readonly Flow flow;
    private readonly FieldArea area;
    private readonly List<Sample>?[,] cells;
    private readonly List<Streamline> lines = [];
    private readonly HashSet<int> dropped = [];
    private Vector3D[] resting = [];
    private int traced, stepsLeft;

    private Streamlines(Flow flow, FieldArea area)
    {
        this.flow = flow;
        this.area = area;
        stepsLeft = (int)(area.Width * area.Height / 3);
        cells = new List<Sample>?[(int)(area.Width / Spacing) + 1, (int)(area.Height / Spacing) + 1];
    }

    public static List<Streamline> Spread(Flow flow, FieldArea area)
    {
        Streamlines spread = new(flow, area);
        if (!flow.System.IsGraph)
            spread.LayLandmarks();

        spread.Fill();
        return spread.lines;
    }

    private static Vector3D Across(Vector3D heading) => new(-heading.Y, heading.X);

    private (int X, int Y) CellOf(Vector3D place) =>
        (Math.Clamp((int)(place.X / Spacing), 0, cells.GetLength(0) - 1), Math.Clamp((int)(place.Y / Spacing), 0, cells.GetLength(1) - 1));

    private void LayLandmarks()
    {
        List<Equilibrium> found = EquilibriumFinder.Find(flow, area.ToWorld(default), area.ToWorld(new(area.Width, area.Height)));
        found = found.Count > MostLandmarks ? [] : found;
        resting = [.. found.Select(equilibrium => area.FromWorld(equilibrium.State))];

        // A closed orbit goes round an equilibrium that is no saddle, and the innermost is reached from there.
        foreach (var (equilibrium, place) in found.Zip(resting).Where(pair => pair.First.Kind is not EquilibriumKind.Saddle))
        {
            if (equilibrium.Kind is not (EquilibriumKind.Center or EquilibriumKind.Degenerate))
                LayCycle(place + new Vector3D(Nearest, 1), Math.Sign(equilibrium.Eigenvalues[0].Real));
        }

        int cycles = traced;
        foreach (var (saddle, place) in found.Zip(resting).Where(pair => pair.First.Kind is EquilibriumKind.Saddle))
        {
            var (top, bottom, _) = flow.Jacobian(saddle.State);
            foreach (double value in saddle.Eigenvalues.Select(value => value.Real))
            {
                Vector3D row = new[] { top - (value * Vector3D.UnitX), bottom - (value * Vector3D.UnitY) }.MaxBy(row => row.Length);
                Vector3D direction = area.Scaled(Across(row), saddle.State).Normalized();
                LaySeparatrix(place, direction, Math.Sign(value), cycles);
                LaySeparatrix(place, -direction, Math.Sign(value), cycles);
            }
        }
    }

    private void LayCycle(Vector3D place, int sign)
    {
        for (int step = 0; step < StepsInLine && area.Holds(place); step++)
            place = Advance(place, sign, 2 * Stride);

        if (!area.Holds(place) || IsNear(place, Nearest, _ => true))
            return;

        List<Vector3D> loop = Follow(place, sign, ++traced, _ => false, 0, out bool closes);
        Keep(sign > 0 ? loop : [.. Enumerable.Reverse(loop)], isLandmark: true, isWanted: closes);
    }

    // One that joins two saddles has been laid from the other end already.
    private void LaySeparatrix(Vector3D saddle, Vector3D direction, int sign, int cycles)
    {
        if (!direction.IsFinite || IsNear(saddle + (2.5 * Stride * direction), 0.6 * Stride, _ => true))
            return;

        List<Vector3D> places = [saddle, .. Follow(saddle + (0.25 * direction), sign, ++traced, line => line <= cycles, Stride, out _)];
        Keep(sign > 0 ? places : [.. Enumerable.Reverse(places)], isLandmark: true, isWanted: true);
    }

    private void Fill()
    {
        int flanked = 0;
        void Flank()
        {
            for (; flanked < lines.Count; flanked++)
            {
                List<Vector3D> places = lines[flanked].Places;
                for (int i = 2; i < places.Count; i += 3)
                {
                    Vector3D side = Spacing * Across(places[i] - places[i - 1]).Normalized();
                    Seed(places[i] + side);
                    Seed(places[i] - side);
                }
            }
        }

        Flank();
        Seed(new((area.Width / 2) + 1.3, (area.Height / 2) + 7.7));
        for (double y = 1.7; y < area.Height; y += Spacing)
        {
            for (double x = 1.3; x < area.Width; x += Spacing)
            {
                Flank();
                Seed(new(x, y));
            }
        }
    }

    private void Seed(Vector3D seed)
    {
        if (!area.Holds(seed) || IsNear(seed, 0.93 * Spacing, _ => true) || !Heading(seed).IsFinite)
            return;

        List<Vector3D> ahead = Follow(seed, 1, ++traced, _ => true, Nearest, out bool closes);
        List<Vector3D> places = closes ? ahead : [.. Follow(seed, -1, traced, _ => true, Nearest, out _).Skip(1).Reverse(), .. ahead];
        Keep(places, isLandmark: false, isWanted: places.Zip(places.Skip(1), (from, to) => (to - from).Length).Sum() >= ShortestLine);
    }

    private void Keep(List<Vector3D> places, bool isLandmark, bool isWanted)
    {
        if (isWanted)
            lines.Add(new(places, isLandmark));
        else
            dropped.Add(traced);
    }

    /// <summary>Follows the field until it closes, leaves the area, comes to rest, or comes near itself or a line that it heeds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Vector3D> Follow(Vector3D seed, int sign, int line, Func<int, bool> heeds, double nearest, out bool closes)
    {
        List<Vector3D> places = [seed];
        Vector3D place = seed, outset = sign * Heading(seed);
        double arc = 0;

        // Its own first stretch is no obstacle going forward, since a closed orbit must get back there.
        Func<Sample, bool> isObstacle = sample => sample.Line != line ? heeds(sample.Line)
            : Math.Abs(sample.Arc - arc) > 2 * Spacing && (Math.Sign(sample.Arc) == -sign || Math.Abs(sample.Arc) > Spacing);
        Predicate<Vector3D> isReached = point => (point - place).Length < Stride / 2;
        closes = false;
        while (places.Count < StepsInLine && area.Holds(place, Stride) && Advance(place, sign, Stride) is { IsFinite: true } next)
        {
            double before = (place - seed).Dot(outset), after = (next - seed).Dot(outset);
            if (before < 0 && after >= 0 && (Vector3D.Lerp(place, next, before / (before - after)) - seed).Length is < Nearest and var miss)
            {
                closes = miss < 0.2;
                places.AddRange(closes ? [seed] : []);
                break;
            }

            arc += sign * (next - place).Length;
            if (nearest > 0 && IsNear(next, nearest, isObstacle))
                break;

            places.Add(place = next);
            var (column, row) = CellOf(place);
            (cells[column, row] ??= []).Add(new(place, line, arc));
            if (Math.Abs(arc) > Stride && Array.Exists(resting, isReached))
                break;
        }

        return places;
    }

    /// <summary>A Runge-Kutta step along the field's direction, shorter where it turns; undefined where it turns too sharply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector3D Advance(Vector3D place, int sign, double stride)
    {
        Vector3D first = Heading(place);
        for (double step = sign * stride; Math.Abs(step) > ShortestStride && stepsLeft-- > 0; step /= 2)
        {
            Vector3D second = Heading(place + (step / 2 * first)), third = Heading(place + (step / 2 * second));
            Vector3D last = Heading(place + (step * third));
            if (first.Dot(last) > 0.98 && first.Dot(second) > 0.98)
                return place + (step / 6 * (first + (2 * (second + third)) + last));
        }

        return Vector3D.Undefined;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector3D Heading(Vector3D place)
    {
        Vector3D point = area.ToWorld(place);
        return area.Scaled(flow.Velocity(0, point), point).Normalized();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsNear(Vector3D place, double distance, Func<Sample, bool> counts)
    {
        Vector3D reach = new(distance, distance);
        var ((left, bottom), (right, top)) = (CellOf(place - reach), CellOf(place + reach));
        for (int row = bottom; row <= top; row++)
        {
            for (int column = left; column <= right; column++)
            {
                if (cells[column, row] is not { } cell)
                    continue;

                foreach (Sample sample in cell)
                {
                    Vector3D gap = sample.Place - place;
                    if (gap.Dot(gap) < distance * distance && counts(sample) && !dropped.Contains(sample.Line))
                        return true;
                }
            }
        }

        return false;
    }

    /// <summary>A point of a line, and how far along the line it lies from the seed.</summary>
    private readonly record struct Sample(Vector3D Place, int Line, double Arc);
}
