using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Galleries.Minimal.Rooms.Domains;
using static Vitrine.Galleries.Minimal.Symmetry;
using static Vitrine.Galleries.Minimal.WeierstrassDeclaration;

namespace Vitrine.Galleries.Minimal.Rooms;

/// <summary>Spheres and surfaces with handles that have a few ends, and so finite total curvature.</summary>
internal static class FiniteSurfaces
{
    private const string CatenoidEnds = "How far the catenoid ends reach; lower is farther";
    private const string PlanarEnd = "How far the flat end reaches";
    private const string Factor = "The López-Ros factor, as a multiple of the one value that closes the surface";
    private const string LopezRosEnd = "p = exp((a/10)^2); ";
    private const string LopezRosDomain = LopezRosEnd + Exponential + SlitAngle + "p " + SlitPlane;

    public static WeierstrassDeclaration[] All =>
    [
        new("skew-k-noid", "Skew-symmetric k-noid", new(
            Sector,
            "r = abs(a)^(n/2); w^(n - 1) (w^n - r)/(1 - r w^n)",
            SectorEnd + "(1 - a^2) sqrt(n/2) w^(n - 1) (w^n - c (w^(2n) + 1)/2)/(w^(2n) - 2c w^n + 1)^2"))
        {
            WallText = "This is a sphere with 2n punctures, each drawn out into the end of a catenoid. At a = 0 the ends are " +
                "evenly spaced, and as a grows they draw together in pairs, until the surface looks like n catenoids tied " +
                "together in the middle. However they stand, the pulls of the ends must balance, as those of soap films do.",
            Parameters =
            [
                Whole("n", 2, 2, 16, "Half the number of ends"),
                Real("a", "0.4", 0, 0.95, "How close the ends of each pair are") with { Morph = ("0", "0.93") },
                Real("umin", "-2.5", -8, -0.05, CatenoidEnds),
                .. Patches(12, 20),
            ],
            Rectangle = SectorRectangle,
            Origin = t => t.At(0, SectorApex(t["a"], t["n"])) with { Z = t.At(0, t.V.Min).Z },
            Copies = t => t.Add(Mirror(Y)).Surround(t["n"]).Add(Mirror(Z)),
            ConjugateCopies = t => t.Add(AboutLine(Y)).Surround(t["n"]),
            GridSpacing = 12,
            Orientation = Orientation.Reversed,
            Viewpoint = new(-2, 14, -50),
            Extent = 2.75,
        },
        new("symmetric-k-noid", "Symmetric k-noid", new(
            "exp(2/k (log(-i (1 - exp(u + i v))/(1 + exp(u + i v))) + i pi/2))",
            "m = k/2; r = a^(m/2); if(mod(k, 2) == 0, w^(m - 1) (w^m - r)/(1 - r w^m), w^(k - 1))",
            "m = k/2; r = a^(m/2); m if(mod(k, 2) == 0, w^(m - 1) (w^m - r (w^k + 1)/(1 + r^2)), w^(k - 1))/(w^k - 1)^2"))
        {
            WallText = "Jorge and Meeks described these spheres with k catenoid ends in 1983. The ends point outward to the corners " +
                "of a regular polygon, and neighbours cut through each other if they are followed far enough. For even k " +
                "the parameter a makes every other end thinner, and at a = 1 those ends have shrunk away.",
            Parameters =
            [
                Whole("k", 6, 3, 32, "The number of ends"),
                Real("a", "0", 0, 4, "How unequal neighbouring ends are, if k is even") with { Morph = ("0", "1") },
                Real("umin", "-2.5", -8, -0.05, "How far one end of the piece reaches; lower is farther"),
                Real("umax", "2.5", 0.05, 8, "How far its other end reaches"),
                .. Patches(24, 8),
            ],
            Rectangle = p => (
                new(p["umin"], p["umax"], 0) { Order = MeshOrder(p["k"] / 2) }, new(-Math.PI / 2, 0, 0) { Order = MeshOrder(p["k"] / 2) }),
            Origin = t => t.At(0, 0) with { Z = (t.At(t.U.Min, t.V.Min).Z + t.At(t.U.Max, t.V.Min).Z) / 2 },
            Copies = t => FillDisc(t, Mirror(Y)).Add(Mirror(Z)),
            ConjugateCopies = t =>
            {
                t.MoveOrigin(t.At(0, 0));
                FillDisc(t, AboutLine(Y));
            },
            Viewpoint = new(-26, 10, -43),
            Extent = 5.15,
        },
        new("lopez-ros-no-go", "Lopez-Ros no-go surface", new(
            LopezRosDomain, LopezRosEnd + "(w^2 - 1)/sqrt(3p^4 - 2p^2 - 1)", LopezRosEnd + "a/8 g/(w^2 - p^2)^2"))
        {
            WallText = "López and Ros proved in 1991 that, of the punctured spheres with finite total curvature, only the plane " +
                "and the catenoid avoid crossing themselves. This attempt to put a flat end between two catenoid ends shows " +
                "what goes wrong. To close the surface the ends have to tilt, so that far out they must meet; the animation " +
                "open-period levels them instead, and a gap opens.",
            Parameters =
            [
                Real("a", "3", 0.1, 10, "Where the catenoid ends lie on the sphere; they tilt less as it falls")
                    with { Morph = ("7", "1.01") },
                Real("lrp", "1.06", 0.01, 100, "The López-Ros factor that is held during the animation open-period")
                    with { Morph = ("1", "1") },
                Real("umin", "-1.7", -3.5, -0.05, CatenoidEnds),
                Real("umax", "2", 0.05, 4, PlanarEnd) with { Morph = ("2.6", "1.6") },
                .. Patches(24, 12),
            ],
            Rectangle = p => (new(p["umin"], p["umax"], 0), new(-1, 1)),
            Origin = t => (t.At(t.U.Max, -1) + t.At(t.U.Max, 1)) / 2,
            Copies = t => t.Add(AboutLine(Y)),
            OffersConjugate = false,
            OwnAnimation = (surface, view) => surface.SweepVariant(
                view, "open-period", new(LopezRosDomain, "lrp (w^2 - 1)", LopezRosEnd + "3.5/(8*1.21) g/(w^2 - p^2)^2"), "a", 3.5, 1),
            Refinement = (1, 2),
            Viewpoint = new(-62, -40, 10),
            Extent = 3.6,
        },
        new("costa-hoffman-meeks", "Costa-Hoffman-Meeks surfaces", new(
            Exponential + SlitAngle + SlitPlane,
            "rho = lrp sqrt(beta(1/(2n), -1/n)/beta(1 - 1/(2n), 1/n)); rho exp(-i pi/n) w (w - 1/w)^(1/n)",
            "1/(w^2 - 1)"))
        {
            WallText = "For two centuries the plane, the catenoid and the helicoid were the only complete minimal surfaces of " +
                "finite topology known not to cross themselves. In 1982 Celso Costa found a torus with two catenoid ends and " +
                "a flat one; Hoffman and Meeks, led by computer pictures, proved it to be a fourth and gave it any number of handles. " +
                "Here n − 1 is that number. Only lrp = 1 closes the surface, and the morph shows the gap to either side.",
            Parameters =
            [
                Whole("n", 2, 2, 16, "The order of the symmetry; there are n - 1 handles"),
                Real("lrp", "1", 0.1, 10, Factor) with { Morph = ("1.2", "0.8") },
                Real("umin", "-1.9", -3.5, -0.05, CatenoidEnds),
                Real("umax", "2.4", 0.05, 4, PlanarEnd),
                .. Patches(24, 12),
            ],
            Rectangle = p => SlitRectangle(p["umin"], p["umax"], p["n"]),
            Origin = t => t.At(0, -1),
            Copies = t =>
            {
                // The axis is where the mirror planes of v = 0 and v = −1 meet. It passes through the saddle only if the period closes.
                double angle = Math.PI / t["n"];
                Vector3D point = t.At(0, 0);
                t.MoveOrigin(-(point.X + (point.Y / Math.Tan(angle))) * X.RotatedAbout(Z, -2 * angle));
                SurroundSaddle(t);
            },
            OffersConjugate = false,
            Viewpoint = new(25, 43, -10),
            Up = new(0.1, -0.3, -1),
            Extent = 9.1,
        },
        new("chen-gackstatter", "Chen-Gackstatter surfaces", new(
            "x = (u + 1)^floor(2 + n/2); c = if(u < 0, -(1 - x)^n, n u^n/(n - 1)); r = if(x < 10^-8, n x, 1 + c); " + SlitAngle +
            "q = -r exp(-i d); w = " + SlitPlane,
            "s = 1 - 1/n; rho = lrp sqrt(beta((1 + s)/2, 1 - s)/beta((1 - s)/2, 1 + s)); rho exp(-i pi s) (q/w)^s",
            "(2/n)^(1/4)"))
        {
            WallText = "Chen and Gackstatter put a handle into the middle of Enneper's surface, and so made the first complete " +
                "minimal torus of finite total curvature. With a symmetry of order n there are n − 1 handles, between three " +
                "saddles that lie one above the other on the axis. The handles close up only at lrp = 1; the morph passes " +
                "through that value.",
            Parameters =
            [
                Whole("n", 3, 2, 11, "The order of the symmetry; there are n - 1 handles"),
                Real("lrp", "1", 0.1, 10, Factor) with { Morph = ("0.7", "1.1") },
                Real("umax", "1.72", 0.2, 10, "How far the end reaches"),
                .. Patches(18, 12),
            ],
            DependentDefaults = [new("umax", "n", n => Math.Max(0.9, 1.9 - (0.18 * (n - 2))))],
            Rectangle = p => SlitRectangle(-1, p["umax"], p["n"]),
            Origin = t => t.At(-1, 0) with { Z = t.At(0, -1).Z },
            Copies = SurroundSaddle,
            OffersConjugate = false,
            Viewpoint = new(38.4, 30.7, -11.2),
            Up = new(-0.125, -0.2, -0.97),
            Extent = 6.5,
        },
    ];

    private static (Side U, Side V) SlitRectangle(double umin, double umax, double n) =>
        (new(umin, umax, 0) { Order = 2 }, new(-1, 1, -1, 1) { Order = MeshOrder(n) });

    private static void SurroundSaddle(Tiling t) => t.Surround(t["n"]).Add(AboutLine(X.RotatedAbout(Z, -Math.PI / (2 * t["n"]))));

    // With unequal ends, only every other sector is a rotation of the first.
    private static Tiling FillDisc(Tiling t, AffineTransform acrossRadius) =>
        t["k"] % 2 == 0 ? t.Add(acrossRadius).Surround(t["k"] / 2) : t.Surround(t["k"]);
}
