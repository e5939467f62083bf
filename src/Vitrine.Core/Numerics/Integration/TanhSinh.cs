namespace Vitrine.Numerics.Integration;

/// <summary>Double-exponential quadrature, whose nodes crowd toward the ends, so that a root or a peak there costs no accuracy.</summary>
internal static class TanhSinh
{
    private const double Step = 1.0 / 16;

    /// <summary>The outermost nodes lie 3e-13 inside the ends: rounding cannot push them out of the integrand's domain.</summary>
    private const int NodesEachWay = 47;

    /// <summary>Nodes and weights for the integral over [0, 1].</summary>
    public static (double Node, double Weight)[] Rule { get; } =
    [
        .. from index in Enumerable.Range(-NodesEachWay, (2 * NodesEachWay) + 1)
           let node = 1 / (1 + Math.Exp(-Math.PI * Math.Sinh(index * Step)))
           select (node, Step * Math.PI * Math.Cosh(index * Step) * node * (1 - node)),
    ];
}
