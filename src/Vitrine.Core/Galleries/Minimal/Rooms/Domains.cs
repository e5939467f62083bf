namespace Vitrine.Galleries.Minimal.Rooms;

/// <summary>Maps from the (u, v) rectangle to w that several surfaces share.</summary>
internal static class Domains
{
    /// <summary>Defines r and c for the surfaces on a <see cref="Sector"/>, whose end lies where w^n = c + i√(1 − c²).</summary>
    public const string SectorEnd = "r = abs(a)^(n/2); c = 2r/(1 + r^2); ";

    /// <summary>
    /// The sector 0 ≤ arg w ≤ π/n of the unit disc, in polar lines round one end on its arc. The edge u = 0 makes both radii.
    /// </summary>
    public const string Sector = "r = abs(a)^(n/2); s = (1 - exp(u + i v))/(1 + exp(u + i v)); exp((log((r + i s)/(i - r s)) + i pi/2)/n)";

    /// <summary>Defines r = exp(u |u|) and c = r − 1 for a <see cref="SlitPlane"/> with ends at both 1 and infinity.</summary>
    public const string Exponential = "h = u abs(u); r = exp(h); c = 2 sinh(h/2) exp(h/2); ";

    /// <summary>
    /// The right half plane, slit from 0 to 1: w² = 1 + r exp(iπ sin(πv/2)), given r, c = r − 1 and the <see cref="SlitAngle"/>.
    /// It is written so that nothing cancels near w = 0, where a root of high order would magnify the error.
    /// </summary>
    public const string SlitPlane = "sqrt(2r sin(d/2)^2 - c + i r sin(d))";

    /// <summary>Defines d, the angle by which w² − 1 falls short of the slit.</summary>
    public const string SlitAngle = "d = if(v < 0, -2pi, 2pi) sin(pi (1 - abs(v))/4)^2; ";

    /// <summary>The value of v at which the edge u = 0 of a <see cref="Sector"/> passes through w = 0.</summary>
    public static double SectorApex(double a, double n) => -2 * Math.Atan(Math.Pow(Math.Abs(a), n / 2));

    public static (Side U, Side V) SectorRectangle(IReadOnlyDictionary<string, double> p) => (
        new(p["umin"], 0, 0) { Order = MeshOrder(p["n"]) },
        new(-Math.PI / 2, Math.PI / 2, SectorApex(p["a"], p["n"])) { Order = MeshOrder(p["n"]) });

    /// <summary>The <see cref="Side.Order"/> for a root of some degree. Past 3, the first cells would be too thin to draw.</summary>
    public static int MeshOrder(double degree) => (int)Math.Min(3, Math.Ceiling(degree));
}
