using Vitrine.Numerics;
using static Vitrine.Galleries.Minimal.Rooms.Domains;
using static Vitrine.Galleries.Minimal.Symmetry;
using static Vitrine.Galleries.Minimal.WeierstrassDeclaration;

namespace Vitrine.Galleries.Minimal.Rooms;

/// <summary>Surfaces that repeat in one direction or in two.</summary>
internal static class TowersAndLayers
{
    private const double Quarter = Math.PI / 2;
    private const string Wings = "How far the wings reach; lower is farther";
    private const string TorusShape = "The shape of the underlying rectangular torus; 0 is the square one";
    private const string Phi = "phi = pi (1 + sin(pi a/2))/4; ";
    private const string TorusRoots = "(2 sqrt(1 - w^2 exp(2i phi)) sqrt(1 - w^2 exp(-2i phi)))";

    public static WeierstrassDeclaration[] All =>
    [
        new("scherk-saddle-tower", "Scherk's saddle tower", new(
            Sector, "w^(n - 1)", SectorEnd + "1.3 sqrt(n/2) (1 - a^2)^(2/n) w^(n - 1)/(w^(2n) - 2c w^n + 1)"))
        {
            WallText = "From a distance this surface, which Scherk published in 1835, looks like two planes that cross. Close up, " +
                "the crossing is replaced by a stack of saddles, with tunnels that run through it in alternate directions. " +
                "Karcher's towers with 2n wings generalise it, and a changes the angle between the wings. The conjugate " +
                "surface for n = 2 is Scherk's doubly periodic one.",
            Parameters =
            [
                Whole("n", 2, 2, 16, "Half the number of wings"),
                Real("a", "0", -0.99, 0.99, "How close the wings of each pair are; 0 spaces them evenly") with { Morph = ("0", "0.9") },
                Real("umin", "-3.5", -15, -0.05, Wings),
                .. Patches(12, 12),
            ],
            Rectangle = SectorRectangle,
            Origin = t => t.At(0, SectorApex(t["a"], t["n"])) with { Z = t.At(0, -Quarter).Z },
            Copies = t =>
            {
                t.Add(Mirror(Y)).Surround(t["n"]).Add(Mirror(Z));
                if (t.Pieces > 1)
                    t.Add(Shift(0, 0, -2 * t.At(0, Quarter).Z));
            },
            ConjugateCopies = t =>
            {
                Vector3D corner = t.At(0, -Quarter);
                int n = (int)t["n"];
                t.Add(AboutLine(Y)).Surround(n).Add(AboutLine(Z, corner));
                if (t.Pieces > 1 && n % 2 == 0)
                    t.Add(AboutLine(Z, -corner));
                else if (t.Pieces > 1)
                    t.Turn(2 * Math.Tau / n, 2, (2 * n)..);
            },
            PieceOptions = 2,
            MorphSteps = 12,
            Viewpoint = new(-7, 17, 47),
            Extent = 3.45,
        },
        new("riemann-minimal", "Riemann's minimal surfaces", new("exp(v + i u)", "w", "1/(2w exp(3pi i/4) sqrt(i (1/w - w + 2 sinh(a))))"))
        {
            WallText = "Riemann found all the minimal surfaces that are made of circles in parallel planes; his work appeared in " +
                "1867, after his death. Each is an endless stack of flat sheets, joined by slanting necks. Every horizontal " +
                "slice is a circle, or a straight line at the level of a sheet. At one end of the morph the necks are " +
                "like catenoids, and at the other like the ramps of helicoids.",
            Parameters =
            [
                Real("a", "1", -6, 6, "The shape of the necks; -a gives the conjugate surface") with { Morph = ("-2", "2") },
                Real("vmax", "3", 0.05, 12, "How far the sheets reach"),
                .. Patches(12, 24),
            ],
            Rectangle = p => (new(0, Math.PI, 0, Math.PI) { Order = 2 }, new(-p["vmax"], p["vmax"], p["a"], -p["a"]) { Order = 2 }),
            Origin = t => t.At(0, t["a"]),
            Copies = StackSheets,
            ConjugateCopies = StackSheets,
            PieceOptions = 3,
            GridSpacing = 12,
            Viewpoint = new(50, -20, 1),
            Up = new(0.3, 0.85, 0.5),
            Extent = 5.85,
        },
        new("catenoid-fence", "Fence of catenoids", new(
            "P = exp(a); P + sqrt(1 + P^2) exp(v + i u)", "P = exp(a); i sqrt(P (w - P) (w + 1/P)/((1 + P^2) w))", "1/(2 (w - exp(a)))"))
        {
            WallText = "Richard Schoen proved in 1983 that the only complete minimal surface with just two catenoid ends is the " +
                "catenoid, so no handle can be added to it. " +
                "Handles that grow outward can reach the next catenoid, though, and an endless row of " +
                "them holds together. The parameter a makes the handles thick or thin; raise numberOfPieces to see the row.",
            Parameters =
            [
                Real("a", "0", -4, 4, "The size of the handles") with { Morph = ("-2", "2") },
                Real("vmax", "3", 0.05, 10, "Half the height of the catenoids"),
                .. Patches(18, 18),
            ],
            Rectangle = p => (
                new(-Math.PI, Math.PI, -Math.PI, Math.PI) { Order = 2 },
                new(-p["vmax"], p["vmax"], HandleTop(p["a"]), -HandleTop(p["a"])) { Order = 2 }),
            Copies = t =>
            {
                double period = 2 * t.At(-Math.PI, 0).X;
                Repeat(t.Add(Mirror(Y, t.At(-Math.PI, -1 - HandleTop(t["a"])))), new(period, 0, 0));
            },
            ConjugateCopies = t =>
            {
                double height = t.At(-Math.PI, 0).Z;
                t.Add(HalfTurn(Y, height * Z));
                Repeat(t, -4 * height * Z);
            },
            PieceOptions = 3,
            Viewpoint = new(25, 43, -10),
            Up = new(0.1, -0.3, -1),
            Window = new(-6.1, 4.5, -5.9, 4.7),
        },
        new("karcher-jd", "Doubly periodic JD surfaces (rectangular tori)", new("exp(u + i v)", "w", Phi + "1/" + TorusRoots))
        {
            WallText = "Karcher built this surface on a rectangular torus, with an elliptic function as its Gauss map. It repeats " +
                "in two directions, and away from its core it flattens into parallel half planes, which tunnels join in pairs. " +
                "Look for the straight lines on it: a half turn about any of them carries the surface into itself. " +
                "The parameter a changes the shape of the torus, and with it that of the tunnels.",
            Parameters =
            [
                Real("a", "0", -0.84, 0.9, TorusShape) with { Morph = ("0.6", "-0.6") },
                Real("umin", "-4.5", -15, -0.05, Wings),
                .. Patches(12, 12),
            ],
            Rectangle = p =>
                (new(p["umin"], 0, 0) { Order = 2 }, new(-Quarter, Quarter, BranchAngle(p["a"]), -BranchAngle(p["a"])) { Order = 2 }),
            Origin = t => t.At(0, BranchAngle(t["a"])),
            Copies = t =>
            {
                t.Add(Mirror(Z)).Add(AboutLine(Z)).Add(AboutLine(X, t.At(0, Quarter)));
                if (t.Pieces > 1)
                    t.Add(AboutLine(Z, t.At(0, -BranchAngle(t["a"]))));
            },
            ConjugateCopies = t =>
            {
                t.Add(AboutLine(Z)).Add(Mirror(Z)).Add(Mirror(X, -Math.PI / 4 * X));
                if (t.Pieces > 1)
                    t.Add(Mirror(X, -3 * Math.PI / 4 * X));
            },
            PieceOptions = 2,
            Viewpoint = new(-46, -8, 18),
            Up = new(0.35, 0.05, 0.93),
            Window = new(-3, 2.9, -3.95, 1.95),
        },
        new("karcher-je", "Doubly periodic JE surfaces (rectangular tori)", new(
            "(1 - exp(u + i v))/(1 + exp(u + i v))", "(1 - w)/(1 + w)", Phi + "(1 + a)/" + TorusRoots))
        {
            WallText = "This surface lives on the same tori as the JD surfaces, but has another elliptic function as its Gauss " +
                "map. It looks like a stack of level sheets, each joined to the next by a row of slanting necks. Straight " +
                "lines and mirror curves alternate along the edges of its piece, and they change places in the conjugate surface.",
            Parameters =
            [
                Real("a", "0", -0.8, 0.9, TorusShape) with { Morph = ("0.6", "-0.6") },
                Real("umin", "-4.43", -15, -0.05, Wings),
                .. Patches(30, 12),
            ],
            Rectangle = p => (
                new(p["umin"], -p["umin"], BranchPlace(p["a"]), -BranchPlace(p["a"])) { Order = 2 },
                new(-Quarter, Quarter, -Quarter, Quarter) { Order = 2 }),
            Origin = t => t.At(BranchPlace(t["a"]), -Quarter),
            Copies = t =>
            {
                double rise = 2 * t.At(-BranchPlace(t["a"]), -Quarter).Z, width = 2 * t.At(BranchPlace(t["a"]), Quarter).Y;
                t.Add(Mirror(X)).Add(AboutLine(X));
                if (t.Pieces > 1)
                    t.Add(Shift(0, width, 0), 2..4).Add(Shift(0, 0, rise), 2..4);

                if (t.Pieces > 2)
                    t.Add(Shift(0, width, rise), 2..4).Add(Shift(0, 0, -rise), ..2);
            },
            ConjugateCopies = t =>
            {
                double width = 2 * t.At(-BranchPlace(t["a"]), -Quarter).X, rise = 2 * t.At(BranchPlace(t["a"]), Quarter).Z;
                t.Add(AboutLine(X)).Add(Mirror(X));
                if (t.Pieces > 1)
                    t.Add(Shift(width, 0, 0), 2..4).Add(AboutFlatPoint(-width / 2 * X), 2..4);

                if (t.Pieces > 2)
                    t.Add(Shift(0, 0, -rise), [2]).Add(Mirror(X), [8]).Add(Shift(-width, 0, -rise), [0]).Add(Mirror(X), [10]);
            },
            PieceOptions = 3,
            GridSpacing = 12,
            Viewpoint = new(-42, 19, 19),
            Window = new(-3.6, 3.9, -3.9, 3.6),
        },
    ];

    private static void StackSheets(Tiling t) => Repeat(t.Add(AboutLine(Y)).Add(Mirror(Y)), 2 * t.At(Math.PI, -t["a"]) with { Y = 0 });

    // One more period ahead, and then one behind.
    private static void Repeat(Tiling t, Vector3D period)
    {
        Range first = ..t.Copies.Count;
        foreach (Vector3D shift in new[] { period, -period }.Take(t.Pieces - 1))
            t.Add(Shift(shift.X, shift.Y, shift.Z), first);
    }

    private static double HandleTop(double a) => Math.Log(1 + Math.Exp(-2 * a)) / 2;

    private static double BranchAngle(double a) => Math.PI * (1 + Math.Sin(Math.PI * a / 2)) / 4;

    private static double BranchPlace(double a) => Math.Log(Math.Tan(BranchAngle(a) / 2));
}
