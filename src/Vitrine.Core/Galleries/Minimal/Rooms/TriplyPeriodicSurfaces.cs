using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Galleries.Minimal.Symmetry;
using static Vitrine.Galleries.Minimal.WeierstrassDeclaration;

namespace Vitrine.Galleries.Minimal.Rooms;

/// <summary>
/// Surfaces of genus 3 that repeat in three directions. Each map to w slows to a halt at the branch points, which makes it regular.
/// </summary>
internal static class TriplyPeriodicSurfaces
{
    private const double Third = 1.0 / 3, TwoThirds = 2.0 / 3, Sixth = 1.0 / 6;
    private const string NeckRadius = "r = if(u <= 2/3, a sin(3pi u/4)^2, a + (1 - a) (1 - cos(pi (3u - 2)/2))); ";
    private const string NeckShape = "The height of a neck against the size of its triangles";

    private static readonly WeierstrassData HFamily =
        new(NeckRadius + "r exp(2pi i sin(pi v/4)^2/3)", "w", "1/(sqrt(2a) w sqrt(a^3 + a^-3 - w^3 - w^-3))");

    // The normal of the H family at (u, v) = (1, 1).
    private static readonly Vector3D ArcNormal = new(0.5, Math.Sqrt(3) / 2, 0);

    public static WeierstrassDeclaration[] All =>
    [
        new("schwarz-p-d", "Schwarz P and D families", HalfHexagon("f1 = pi a; f2 = pi b; ", "sqrt(sqrt((0.1 + a) (1.1 - b))/(b - a))"))
        {
            WallText = "Hermann Amandus Schwarz found the first triply periodic minimal surfaces in the 1860s. The P surface is " +
                "a lattice of chambers, each joined to six neighbours, and the space outside it has the same shape as the " +
                "space inside. Its conjugate, at theta = π/2, is the D surface, whose labyrinths branch like the bonds in " +
                "a diamond. With a = 1/3 and b = 2/3 the cell is a cube; other values stretch it.",
            Parameters =
            [
                Real("a", "0.2", 0.02, 0.95, "The first corner of the hexagon, in half turns; less than b")
                    with { Morph = ("0.48", "0.02") },
                Real("b", "0.6", 0.05, 0.99, "The second corner of the hexagon, in half turns") with { Morph = ("0.52", "0.98") },
                .. Patches(12, 12),
            ],
            Rectangle = p => Ordered(p, "a", "b", HexagonRectangle),
            Origin = t => t.At(0, 0.5),
            Copies = BuildP,
            ConjugateCopies = BuildD,
            AssociateCopies = t => t.Add(AboutFlatPoint()),
            PieceOptions = 2,
            GridSpacing = 12,
            Orientation = Orientation.Reversed,
            Viewpoint = new(12, -44, 20),
            Up = new(-0.045, 0.4, 0.915),
            Window = new(-3.15, 1.65, -2.8, 2),
        },
        new("schwarz-clp", "Schwarz CLP family", new(
            "f1 = pi a/2; f2 = pi b/2; t = 3 abs(v); " +
            "f = if(t <= 1, f2 sin(pi t/2), if(t <= 2, f2 + (f1 - f2) sin(pi (t - 1)/2)^2, f1 + (pi/2 - f1) (1 - cos(pi (t - 2)/2)))); " +
            "sin(pi u/2) exp(i if(v < 0, f, -f))",
            "w",
            "R(t) = sqrt(1 - w^2 exp(i pi t)) sqrt(1 - w^2 exp(-i pi t)); -w/(R(a) R(b))"))
        {
            WallText = "The letters stand for crossed layers of parallels, Alan Schoen's name for this surface of Schwarz. Its " +
                "tunnels run side by side in layers, and each layer lies across the one below. The normal is level at each of its " +
                "flat points; a and b turn those normals, and so change the shape and the spacing of the tunnels. " +
                "The conjugate surface belongs to the same family.",
            Parameters =
            [
                Real("a", "0.6", 0.05, 0.99, "The larger branch angle, in quarter turns") with { Morph = ("0.52", "0.98") },
                Real("b", "0.2", 0.02, 0.95, "The smaller branch angle, in quarter turns; less than a") with { Morph = ("0.48", "0.02") },
                .. Patches(12, 24),
            ],
            Rectangle = p => Ordered(p, "b", "a", (new(0, 1), new(-1, 1, -TwoThirds, -Third, Third, TwoThirds))),
            Origin = t => t.At(0, 0),
            Copies = t => BuildClp(t, Mirror(Z, t.At(1, TwoThirds))),
            ConjugateCopies = t => BuildClp(t, HalfTurn(Z).Then(AboutFlatPoint(t.At(1, TwoThirds)))),

            // The two discs touch only at a flat point. A third, across the arc round w = 1, shares an edge with each.
            AssociateCopies = t => DoubleDisc(t).Add(HalfTurn(X, t.At(1, 0)), ..2),
            PieceOptions = 2,
            GridSpacing = 12,
            Orientation = Orientation.Reversed,
            Viewpoint = new(15, -25, 40),
            Up = new(-0.57, 0.6, 0.58),
            Window = new(-4.7, 4.6, -5.2, 4.1),
        },
        new("gyroid-weierstrass", "Schoen's gyroid", HalfHexagon("f1 = pi/3; f2 = 2pi/3; ", "1"))
        {
            WallText = "As the P surface bends into the D surface, it passes through itself at every angle but one. Alan Schoen " +
                "found that angle, about 52°, in the late 1960s, and called the surface the gyroid. It has no straight lines " +
                "and no mirror planes, and its two labyrinths wind in opposite senses. It turns up in block copolymers " +
                "and in the wing scales of butterflies; change theta and its hexagons no longer fit.",
            Parameters = [new("theta", "atan(ellipK(3/4)/ellipK(1/4))"), .. Patches(12, 12)],
            Rectangle = _ => HexagonRectangle,
            Origin = t => t.At(0, 0.5),
            AssociateCopies = BuildGyroid,
            PieceOptions = 2,
            OffersConjugate = false,
            GridSpacing = 12,
            Viewpoint = new(-25, -32, 29),
            Up = new(-0.01, 0.69, 0.72),
            Window = new(-1.85, 1.85, -1.85, 1.8),
        },
        new("schwarz-h", "Schwarz H family (triangular catenoids)", HFamily)
        {
            WallText = "Dip two equal triangles of wire, one above the other, into soap solution, and a neck like a catenoid " +
                "spans them. Half turns about the edges of the triangles continue it without end, into Schwarz's hexagonal " +
                "surface. The parameter a sets the shape of the neck; as with the catenoid, triangles that are too far apart " +
                "hold no film, and nearer ones hold two.",
            Parameters = [Real("a", "0.538", 0.01, 0.99, NeckShape) with { Morph = ("0.05", "0.95") }, .. Patches(18, 12)],
            Rectangle = _ => NeckRectangle,
            Origin = t => t.At(0, 1),
            Copies = t =>
            {
                CentreOnTriangle(t);
                AddNecks(t.Surround(-3).Add(Mirror(Z, t.At(1, 1))), t.Pieces);
            },
            AssociateCopies = BuildHAssociate,
            PieceOptions = 2,
            GridSpacing = 12,
            Viewpoint = new(11, -24, 42),
            Up = new(-0.03, 0.87, 0.49),
            Window = new(-4.5, 3.1, -3.4, 4.2),
        },
        new("lidinoid", "Lidinoid and its family", HFamily)
        {
            WallText = "The Lidinoid is to Schwarz's H surface what the gyroid is to his P surface: a bent copy that happens " +
                "not to cross itself. Sven Lidin and Stefan Larsson described it in 1990. Two conditions must hold at once. " +
                "Theta follows a so that the surface closes sideways, but it also closes vertically only at a = 0.536, " +
                "where theta is 64.21°.",
            Parameters =
            [
                Real("a", "0.53607046", 0.01, 0.99, "The member of the H family that is bent") with { Morph = ("0.3", "0.8") },
                Real("b", "0.7139918", 0, 4, "Its morph range is that of theta, in quarter turns, in the animation short-associate")
                    with { Morph = ("0.5", "0.9") },
                new("theta", "1.12067306"),
                .. Patches(18, 12),
            ],
            DependentDefaults = [new("theta", "a", ClosingAngle)],
            Rectangle = _ => NeckRectangle,
            Origin = t => t.At(0, 1),
            AssociateCopies = BuildHAssociate,
            PieceOptions = 3,
            OffersConjugate = false,
            OwnAnimation = (surface, view) =>
            {
                var range = (RealParameter)surface.Parameters["b"];
                return surface.SweepFamily(view, "short-associate", range.MorphStart * Math.PI / 2, range.MorphEnd * Math.PI / 2);
            },
            GridSpacing = 12,
            Viewpoint = new(-13, 0.33, 47.4),
            Up = new(-0.52, 0.84, -0.15),
            Extent = 3.57,
        },
        new("twisted-triangular-catenoids", "Twisted triangular catenoids (rPD family)", new(
            NeckRadius + "r exp(i pi v/3)", "w", "1/(sqrt(2a) w sqrt(w^3 - w^-3 - a^3 + a^-3))"))
        {
            WallText = "Here each neck spans two triangles that are turned by 60° against each other, as in a star of David. " +
                "Half turns about their edges continue the film through all of space. The family joins two famous surfaces: " +
                "at a = 1/√2 it is Schwarz's P surface, seen along the diagonal of its cube, and the conjugate of that is his D surface.",
            Parameters = [Real("a", "0.5", 0.02, 0.99, NeckShape) with { Morph = ("0.05", "0.98") }, .. Patches(18, 12)],
            Rectangle = _ => NeckRectangle,
            Origin = t => t.At(0, 1),
            Copies = t =>
            {
                CentreOnTriangle(t);
                AddNecks(t.Surround(-3).Add(HalfTurn(X.RotatedAbout(Z, Math.PI / 6), t.At(1, 0.5))), 1);
            },
            AssociateCopies = t => t.Surround(-3).Add(AboutFlatPoint()),
            GridSpacing = 12,
            Viewpoint = new(12, -44, 20),
            Up = new(-0.045, 0.4, 0.915),
            Window = new(-4.45, 3.95, -4.2, 4.2),
        },
    ];

    private static (Side U, Side V) HexagonRectangle => (new(0, 1), new(0, 1, Third, TwoThirds));

    private static (Side U, Side V) NeckRectangle => (new(0, 1, TwoThirds), new(0, 2));

    // The lower half of the unit disc, with corners at the angles 0, f1, f2 and π: half of a right-angled hexagon.
    private static WeierstrassData HalfHexagon(string corners, string scale)
    {
        string roots = corners + "T = (2i (1 + w^2)/(1 - w^2) + cot(f1) + cot(f2))/(cot(f1) - cot(f2)); S = sqrt(T - 1) sqrt(T + 1); ";
        return new(
            corners + "s = sin(3pi v/2)^2; f = if(v <= 1/3, f1 s, if(v <= 2/3, f2 + (f1 - f2) s, f2 + (pi - f2) s)); -sin(pi u/2) exp(i f)",
            roots + "exp(i pi/4) sqrt(i/(S + T))",
            roots + scale + "/(2 (w^2 - 1) S)");
    }

    private static (Side U, Side V) Ordered(
        IReadOnlyDictionary<string, double> p, string lower, string upper, (Side U, Side V) rectangle) =>
        p[upper] - p[lower] >= 0.001 ? rectangle : throw new InputException(
            FormattableString.Invariant(
                $"{lower} must be less than {upper} by at least 0.001, but {lower} is {p[lower]} and {upper} is {p[upper]}."));

    // The hexagon's edges lie in the faces of a box; eight boxes round one corner make a chamber.
    private static void BuildP(Tiling t)
    {
        Vector3D corner = -new Vector3D(t.At(1, 5 * Sixth).X, t.At(1, Sixth).Y, t.At(1, 0.5).Z), above = corner with { Z = -corner.Z };
        t.Add(AboutFlatPoint()).Add(HalfTurn(Z, corner)).Add(HalfTurn(X, corner)).Add(Inversion(corner));
        t.Add(Inversion(above), ..4).Add(Inversion(above), 12..16);
        if (t.Pieces > 1)
            t.Add(Shift(-4 * corner.X, 0, 0));
    }

    // The hexagon's edges are edges of a box.
    private static void BuildD(Tiling t)
    {
        Vector3D corner = new(t.At(1, Sixth).X, t.At(1, 0.5).Y, t.At(1, 5 * Sixth).Z);
        t.Add(AboutFlatPoint()).Add(AboutLine(Z, corner), ..2).Add(AboutLine(X, corner), ..2).Add(HalfTurn(Y, corner), ..2);
        t.Add(AboutLine(X, -corner), ..2).Add(Shift(4 * corner.X, 0, 4 * corner.Z), 8..10);
        t.Add(AboutLine(Y, corner with { Z = -corner.Z }), 8..10).Add(Shift(0, -4 * corner.Y, 0).Reversed(), ..2);
        if (t.Pieces > 1)
            t.Add(AboutLine(Z, -corner));
    }

    // A hexagon's neighbours come from half turns about the normals at its corners and at the middles of its edges.
    private static void BuildGyroid(Tiling t)
    {
        t.Add(AboutFlatPoint());
        foreach (var (normal, corner) in new[] { (Z, t.At(1, 0)), (Y, t.At(1, TwoThirds)), (X, t.At(1, Third)) })
            t.Add(HalfTurn(normal, corner), ..2).Add(HalfTurn(normal, -corner), ..2);

        var (first, second, third) = (Across(X - Z, Sixth), Across(X + Y, 0.5), Across(Y - Z, 5 * Sixth));
        foreach (var (near, far) in new[] { first, second, third })
            t.Add(near, ..2).Add(far, ..2);

        if (t.Pieces > 1)
            t.Add(second.Far, 12..14).Add(first.Near, 2..4).Add(third.Near, 6..8).Add(first.Near, 6..8).Add(second.Near, 4..6);

        (AffineTransform Near, AffineTransform Far) Across(Vector3D normal, double v)
        {
            Vector3D middle = t.At(1, v);
            return (AboutFlatPoint().Then(HalfTurn(normal, middle)), AboutFlatPoint().Then(HalfTurn(normal, -middle)));
        }
    }

    private static Tiling DoubleDisc(Tiling t) => t.Add(HalfTurn(Z)).Add(AboutFlatPoint(t.At(1, Third)));

    private static void BuildClp(Tiling t, AffineTransform toNextLayer)
    {
        DoubleDisc(t).Add(AboutLine(Z, t.At(1, Third))).Add(HalfTurn(Z), 2..6);
        if (t.Pieces > 1)
            t.Add(toNextLayer);
    }

    // The piece holds one corner of a triangle and the middles of the two edges that meet there.
    private static void CentreOnTriangle(Tiling t) => t.MoveOrigin(((2 * (t.At(TwoThirds, 0) + t.At(TwoThirds, 2))) - t.At(0, 1)) / 3);

    private static void AddNecks(Tiling t, int turned) => t.Add(AboutLine(Y, t.At(TwoThirds, 0))).Turn(-Math.Tau / 3, turned, 6..);

    private static void BuildHAssociate(Tiling t)
    {
        t.Surround(-3).Add(AboutFlatPoint());
        t.Add(AboutFlatPoint(t.At(TwoThirds, 0)), [0, 4]).Surround(-3, 6..).Add(AboutFlatPoint(), 6..);
        AffineTransform acrossArc = HalfTurn(ArcNormal, t.At(1, 1));
        if (t.Pieces > 1)
            t.Add(acrossArc, [0, 7]).Surround(-3, 18..).Add(AboutFlatPoint(), 18..);

        if (t.Pieces > 2)
            t.Add(acrossArc, [6, 4]).Surround(-3, 30..);
    }

    // The horizontal periods close where the line from one branch point to the next is perpendicular to the normal of the arc.
    private static double ClosingAngle(Exhibit exhibit)
    {
        Piece piece = ((WeierstrassSurface)exhibit).Current.CreatePiece();
        double Lean(double theta) => ArcNormal.Dot(piece.PointAt(TwoThirds, 0, theta) - piece.PointAt(0, 1, theta));
        return (Math.PI / 2) + Math.Atan(Lean(Math.PI / 2) / Lean(0));
    }
}
