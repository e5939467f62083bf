using System.Numerics;
using Vitrine.Numerics.Integration;

namespace Vitrine.Galleries.Minimal;

/// <summary>
/// Integrates the Weierstrass forms along straight steps in the (u, v) plane. A step starts inside the rectangle and is never sampled
/// at its end, so it stays on one branch of every root, reaches a cut from the right side, and may end on a branch point. Not thread-safe.
/// </summary>
internal sealed class WeierstrassIntegrator(
    CompiledData data, IReadOnlyDictionary<string, double> parameters, Side u, Side v, CancellationToken cancellation = default)
{
    private const double Tolerance = 1e-5, Rounding = 1e-14, Shortest = 1e-12, Settled = 1e-10;
    private const int MostHalvings = 14, RulesPerStep = 32;

    private readonly BatchEvaluator forms = BatchEvaluator.Of(data.Forms, parameters, variables: 4, outputs: 6);
    private long rulesLeft = 100_000;

    /// <summary>Whether the data varied too wildly to be followed in reasonable time. Results are undefined from then on.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>The integrals from a point inside the rectangle to any other, each given as u + iv. Undefined at a pole.</summary>
    public FormIntegrals Along(Complex from, Complex to)
    {
        rulesLeft += RulesPerStep;

        // The map to w has kinks along the knots, and no rule sees a kink close to its ends.
        if ((u.FirstCrossing(from.Real, to.Real) ?? v.FirstCrossing(from.Imaginary, to.Imaginary)) is { } fraction)
        {
            Complex crossing = from + (fraction * (to - from));
            return Along(from, crossing) + Along(crossing, to);
        }

        return TryRule(from, to, out FormIntegrals whole) ? whole : Approach(from, to);
    }

    // Covers half the remaining way again and again, until the rest is smooth. At a branch point it never is, but there the halves
    // form a geometric series. Its sum is taken where successive estimates agree best: before rounding errors take over.
    private FormIntegrals Approach(Complex from, Complex to)
    {
        FormIntegrals sum = default, previous = FormIntegrals.Undefined, estimate = previous, best = previous;
        double leastChange = double.PositiveInfinity;
        for (int level = 0; (to - from).Magnitude > Shortest; level++)
        {
            Complex middle = (from + to) / 2;
            FormIntegrals half = Bisect(from, middle, MostHalvings - level);
            if (!double.IsFinite(half.Size))
                break;

            sum = sum + half;
            from = middle;
            if (TryRule(from, to, out FormIntegrals rest))
                return sum + rest;

            FormIntegrals next = sum + FormIntegrals.Tail(previous, half);
            if ((next - estimate).Size is var change && change < leastChange)
                (best, leastChange) = (next, change);

            if (leastChange < Settled * best.Size)
                break;

            previous = half;
            estimate = next;
        }

        return best;
    }

    private FormIntegrals Bisect(Complex from, Complex to, int halvings) =>
        TryRule(from, to, out FormIntegrals whole) || halvings <= 0 || !double.IsFinite(whole.Size)
            ? whole
            : Bisect(from, (from + to) / 2, halvings - 1) + Bisect((from + to) / 2, to, halvings - 1);

    private bool TryRule(Complex from, Complex to, out FormIntegrals integrals)
    {
        cancellation.ThrowIfCancellationRequested();
        HasGivenUp |= --rulesLeft < 0;
        if (HasGivenUp)
        {
            integrals = FormIntegrals.Undefined;
            return false;
        }

        Complex step = to - from;
        Span<double> us = forms.Input(0), vs = forms.Input(1);
        for (int node = 0; node < Quadrature.Count; node++)
        {
            us[node] = from.Real + (Quadrature.Nodes[node] * step.Real);
            vs[node] = from.Imaginary + (Quadrature.Nodes[node] * step.Imaginary);
        }

        forms.Input(2).Fill(step.Real);
        forms.Input(3).Fill(step.Imaginary);
        forms.Run();

        double roughness = 0, size = 0;
        Span<double> parts = stackalloc double[6];
        for (int part = 0; part < parts.Length; part++)
        {
            ReadOnlySpan<double> values = forms.Output(part);
            (parts[part], double rough) = Quadrature.Apply(values);
            roughness += rough;
            size += Math.Max(Math.Abs(parts[part]), Math.Min(Math.Abs(values[0]), Math.Abs(values[^1])));
        }

        // The nodes of a very short step are rounded by a noticeable share of it, which looks like roughness.
        integrals = new(new(parts[0], parts[1]), new(parts[2], parts[3]), new(parts[4], parts[5]));
        double length = Math.Abs(step.Real) + Math.Abs(step.Imaginary);
        return double.IsFinite(size) && roughness * length <= ((Tolerance * length) + Rounding) * size;
    }
}
