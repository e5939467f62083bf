using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>A point where curves or surfaces touch.</summary>
/// <param name="Point">The point.</param>
/// <param name="Reach">How far from it rounding cannot tell them apart, with a margin.</param>
internal readonly record struct Contact(Vector3D Point, double Reach)
{
    public bool Covers(Vector3D place) => (place - Point).Length <= Reach;
}

/// <summary>
/// Tells a point of contact from a shared curve. Zero sets that touch agree to the last digit for a while, and then part gradually on
/// every side. The test walks along them as far as that takes, so it is the same in any window. For one thread.
/// </summary>
internal sealed class ContactFinder
{
    // The sine of the angle below which gradients count as parallel.
    private const double Parallel = 1e-3;

    private const int RingSamples = 64;

    private readonly FunctionProbe[] guides, others;
    private readonly Vector3D[] tangents;
    private readonly Vector3D blur;
    private readonly SystemSolver solver;

    // The walk keeps to the zeros of the guides, whose gradients are independent, and watches the other functions.
    private ContactFinder(FunctionProbe[] equations, int dimension, Vector3D place, Vector3D blur)
    {
        List<Vector3D> basis = [];
        bool Extends(Vector3D way, double least)
        {
            Vector3D fresh = basis.Aggregate(way, (rest, known) => rest - (rest.Dot(known) * known));
            if (fresh.Length > least)
                basis.Add(fresh.Normalized());

            return fresh.Length > least;
        }

        guides = Array.FindAll(equations, f => Extends(f.WithGradient(place).Gradient.Normalized(), Parallel));
        others = [.. equations.Except(guides)];
        foreach (Vector3D axis in ZeroSetSearch.Axes(dimension))
            Extends(axis, 0.5);

        tangents = [.. basis.Skip(guides.Length)];
        solver = new(guides, new(1, 1, 1), floor: 0.1 * Math.Min(blur.X, blur.Y)) { MostSteps = 20 };
        this.blur = blur;
    }

    /// <summary>The functions that are zero at a place, but for rounding and a blur: a distance along each axis that is as none.</summary>
    public static FunctionProbe[] Vanishing(FunctionProbe[] functions, Vector3D place, Vector3D blur) =>
        Array.FindAll(functions, f => Math.Abs(f.At(place)) <= 2 * Noise(f, place, blur));

    /// <summary>The contact to which a common zero belongs; null where the zero sets cross, or share more than a point.</summary>
    public static Contact? Find(FunctionProbe[] equations, int dimension, Vector3D zero, Vector3D blur) =>
        equations.Length < 2 ? null : new ContactFinder(equations, dimension, zero, blur).Around(zero);

    private static double Noise(FunctionProbe f, Vector3D place, Vector3D blur) => f.WithError(place).Error
        + (SystemSolver.Times(f.WithGradient(place).Gradient, blur).Length is var slope && double.IsFinite(slope) ? slope : 0);

    private Contact? Around(Vector3D centre)
    {
        if (guides is [] || others is [] || tangents is [])
            return null;

        // A chord near the rim of a patch is short, so a patch is measured twice.
        Vector3D[] axes = tangents is [var u, var v] ? AxesOfPatch(centre, u, v) : tangents;
        var radii = new Vector3D[axes.Length];
        for (int pass = 0; pass < axes.Length * axes.Length; pass++)
        {
            Vector3D way = axes[pass % axes.Length];
            if (Parting(centre, way) is not { } ahead || Parting(centre, -way) is not { } behind
                || Moved(centre, (ahead - behind) / 2 * way) is not { } middle)
            {
                return null;
            }

            (centre, radii[pass % axes.Length]) = (middle, (ahead + behind) / 2 * way);
        }

        // At the end of a shared arc, as of y = |x| and y = x, the gap opens at once.
        bool PartsGradually(Vector3D radius) => Gap(Moved(centre, 1.25 * radius)) < 1e4 && Gap(Moved(centre, 3 * radius)) > 1.5;
        if (!Array.TrueForAll(radii, radius => PartsGradually(radius) && PartsGradually(-radius))
            || (radii is [var first, var second] && !IsRinged(centre, first, second)))
        {
            return null;
        }

        // A round point that fits as well is the true one.
        double reach = radii.Max(radius => radius.Length);
        double Round(double value) => BreakSearch.Roundest(value - (reach / 4), value + (reach / 4));
        Vector3D? round = solver.Project(new(Round(centre.X), Round(centre.Y), Round(centre.Z)), reach);
        return new(round is { } tidy && Array.TrueForAll(others, f => f.Vanishes(tidy)) ? tidy : centre, 2 * reach);
    }

    // A patch may be long and narrow. Its axes are those of the gap's second derivatives, taken well clear of rounding.
    private Vector3D[] AxesOfPatch(Vector3D centre, Vector3D u, Vector3D v)
    {
        double step = 1000 * Math.Min(Parting(centre, u) ?? 0, Parting(centre, v) ?? 0);
        double Height(Vector3D way) => Moved(centre, step * way) is { } place ? others[0].At(place) : double.NaN;
        double Bend(Vector3D way) => Height(way) + Height(-way);
        double angle = Math.Atan2((Bend(u + v) - Bend(u - v)) / 2, Bend(u) - Bend(v)) / 2;
        var (sin, cos) = Math.SinCos(double.IsFinite(angle) ? angle : 0);
        return [(cos * u) + (sin * v), (cos * v) - (sin * u)];
    }

    // Whether no common curve leaves a patch, in whatever direction.
    private bool IsRinged(Vector3D centre, Vector3D first, Vector3D second)
    {
        Vector3D?[] ring = [.. Enumerable.Range(0, RingSamples).Select(i => double.SinCosPi(2.0 * i / RingSamples))
            .Select(turn => Moved(centre, 3 * ((turn.CosPi * first) + (turn.SinPi * second))))];
        bool KeepsSign(FunctionProbe f, int sign) => Array.TrueForAll(ring, place => place is { } at && sign * Gap(f, at) > 1);
        return Array.Exists(others, f => KeepsSign(f, 1) || KeepsSign(f, -1));
    }

    // How far the zero sets agree in one direction; null if they are not seen to part.
    private double? Parting(Vector3D from, Vector3D way)
    {
        double near = 0, far = Math.Max(1e-15 * from.Length, SystemSolver.Times(way, blur).Length), gap;
        while ((gap = Gap(Moved(from, far * way))) <= 1 && far > 0 && far < 1000 * (1 + from.Length))
            (near, far) = (far, 4 * far);

        if (!(gap > 1))
            return null;

        for (int step = 0; step < 24; step++)
        {
            double middle = (near + far) / 2;
            (near, far) = Gap(Moved(from, middle * way)) <= 1 ? (middle, far) : (near, middle);
        }

        return far;
    }

    private Vector3D? Moved(Vector3D from, Vector3D step) => solver.Project(from + step, step.Length + (1e-12 * from.Length) + blur.Length);

    private double Gap(Vector3D? place) =>
        place is { } at ? others.Aggregate(0.0, (most, f) => Math.Max(most, Math.Abs(Gap(f, at)))) : double.NaN;

    // A function's value in units of what rounding can make of zero, which includes the doubt about where the guides are zero.
    private double Gap(FunctionProbe f, Vector3D place)
    {
        var (value, gradient) = f.WithGradient(place);
        double doubt = guides.Sum(guide => Noise(guide, place, blur) / guide.WithGradient(place).Gradient.Length);
        return value == 0 ? 0 : value / (2 * (Noise(f, place, blur) + (doubt * gradient.Length)));
    }
}
