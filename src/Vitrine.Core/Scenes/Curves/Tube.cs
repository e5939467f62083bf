using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Curves;

/// <summary>
/// A cross-section to sweep along a curve. The surface is closed: it meets itself if the curve does, and is capped otherwise.
/// </summary>
/// <param name="Radius">The distance from the curve to a vertex.</param>
/// <param name="Sides">The number of sides.</param>
/// <param name="IsRound">Whether it is shaded as a circle and has round caps. Otherwise its sides and caps are flat.</param>
internal sealed record Tube(double Radius, int Sides, bool IsRound)
{
    private const int CapHoops = 6, LinesOnRound = 6;

    public required Color Color { get; init; }

    /// <summary>The colour of every other side, which shows the twist.</summary>
    public Color? Stripe { get; init; }

    /// <summary>The step of the parameter between grid rings, or null for no grid.</summary>
    public double? GridStep { get; init; }

    /// <summary>The tube round one piece of a <see cref="TubeSpine"/>. Vertices that are repeated along a seam are exactly equal.</summary>
    public Mesh Around(TubeRing[] piece, CancellationToken cancellation = default)
    {
        TubeRing[] rings = TubeFrames.Transported(piece);
        bool closes =
            rings.Length > 8 && (rings[^1].Centre - rings[0].Centre).Length < Radius / 100 && rings[^1].Tangent.Dot(rings[0].Tangent) > 0.9;
        int shift = closes ? TubeFrames.Close(rings, Sides) : 0;
        Hoop[] body = [.. rings.Select((ring, index) => new Hoop(ring, Shift: index == rings.Length - 1 ? shift : 0))];
        Hoop[] hoops = closes ? body : [.. Cap(rings[0], -1).Reverse(), .. body, .. Cap(rings[^1], 1)];

        // A flat side has two columns of vertices to itself, for its own normals.
        int stride = IsRound ? 1 : 2, columns = IsRound ? Sides + 1 : 2 * Sides;
        (double Sin, double Cos)[] halfSteps = [.. Enumerable.Range(0, 2 * Sides).Select(step => Math.SinCos(Math.PI * step / Sides))];
        Vector3D[] vertices = new Vector3D[hoops.Length * columns], normals = new Vector3D[vertices.Length];
        Vector2[] places = new Vector2[vertices.Length];
        double gridStep = GridStep ?? 1;
        foreach (var (row, (ring, width, rise, tilt, turn)) in hoops.Index().Cancellable(cancellation))
        {
            Vector3D binormal = ring.Tangent.Cross(ring.Normal), middle = ring.Centre + (Radius * rise * ring.Tangent);
            Vector3D Outward(int halfStep) =>
                halfSteps[(halfStep + (2 * turn)) % halfSteps.Length] is var (sin, cos) ? (cos * ring.Normal) + (sin * binormal) : default;

            for (int column = 0, at = row * columns; column < columns; column++, at++)
            {
                int corner = IsRound ? column : (column + 1) / 2;
                vertices[at] = middle + (Radius * width * Outward(2 * corner));
                normals[at] = (Math.Sqrt(1 - (tilt * tilt)) * Outward(IsRound ? 2 * corner : column | 1)) + (tilt * ring.Tangent);
                places[at] = new((float)((ring.T - rings[0].T) / gridStep), corner);
            }
        }

        var (triangles, colors) = Faces(hoops, columns, stride, shift);
        Vector2 lines = GridStep is null ? default : new(1, IsRound ? Sides / LinesOnRound : 1);
        return new(vertices, triangles)
        {
            Normals = normals,
            Sides = Coloring.Solid(Color),
            FaceColors = colors,
            Tube = new(2 * Radius, diameter => (this with { Radius = diameter / 2 }).Around(piece, CancellationToken.None)),
            RoundUnder = map => RoundUnder(map, piece),
            Grid = new(places, places[^1], lines, (rings[0].T, rings[^1].T), (0, Math.Tau)),
            Curvature = !IsRound ? null : (kind, stop) =>
                [.. normals.Cancellable(stop).Select((normal, at) => (float)CurvatureAt(hoops[at / columns], normal, kind))],
        };
    }

    private Mesh RoundUnder(ScaleMap map, TubeRing[] piece)
    {
        TubeRing Drawn(TubeRing ring)
        {
            Vector3D tangent = map.Stretch(ring.Tangent).Normalized(), normal = tangent.Cross(map.Stretch(ring.Normal)).Cross(tangent);
            return ring with { Centre = map.Apply(ring.Centre), Tangent = tangent, Normal = normal.Normalized() };
        }

        Mesh drawn = Around(Array.ConvertAll(piece, Drawn), CancellationToken.None);
        return drawn with
        {
            Vertices = Array.ConvertAll(drawn.Vertices, map.Invert),
            Normals = Array.ConvertAll(drawn.Normals!, normal => map.Stretch(normal).Normalized()),
            Tube = null,
            RoundUnder = null,
        };
    }

    // From the rim out to the tip.
    private IEnumerable<Hoop> Cap(TubeRing ring, int direction) => IsRound
        ? Enumerable.Range(1, CapHoops).Select(step => double.SinCosPi(0.5 * step / CapHoops))
            .Select(latitude => new Hoop(ring, latitude.CosPi, direction * latitude.SinPi, direction * latitude.SinPi))
        : [new(ring, Tilt: direction), new(ring, Width: 0, Tilt: direction)];

    private (int[] Triangles, Color[]? Colors) Faces(Hoop[] hoops, int columns, int stride, int shift)
    {
        List<int> triangles = new(6 * Sides * hoops.Length);
        List<Color>? colors = Stripe is null ? null : [];
        for (int row = 0; row + 1 < hoops.Length; row++)
        {
            // The rim of a flat cap is there twice, with no surface between.
            Hoop near = hoops[row], far = hoops[row + 1];
            for (int side = 0; side < Sides && (near.Ring.T != far.Ring.T || near.Width != far.Width); side++)
            {
                // Where the ends join out of step, the stripes would not meet unless sides that run into each other have one colour.
                Color color = side % 2 == 1 && shift % 2 == 0 ? Stripe ?? Color : Color;
                int a = (row * columns) + (side * stride), b = a + columns;
                if (near.Width > 0)
                    Add(a, a + 1, b, color);

                if (far.Width > 0)
                    Add(a + 1, b + 1, b, color);
            }
        }

        return ([.. triangles], colors?.ToArray());

        void Add(int first, int second, int third, Color color)
        {
            triangles.AddRange([first, second, third]);
            colors?.Add(color);
        }
    }

    private double CurvatureAt(Hoop hoop, Vector3D normal, Coloring kind)
    {
        double bend = hoop.Ring.Bend.Dot(normal), round = 1 / Radius, lengthwise = hoop.Tilt != 0 ? round : -bend / (1 - (Radius * bend));
        return kind == Coloring.GaussCurvature ? round * lengthwise : (round + lengthwise) / 2;
    }

    /// <summary>A loop of vertices.</summary>
    /// <param name="Ring">The ring that it belongs to.</param>
    /// <param name="Width">Its radius, in radii of the tube.</param>
    /// <param name="Rise">How far it lies along the ring's tangent, in the same unit.</param>
    /// <param name="Tilt">The share of its normals that points along the tangent.</param>
    /// <param name="Shift">The number of sides by which it is turned.</param>
    private readonly record struct Hoop(TubeRing Ring, double Width = 1, double Rise = 0, double Tilt = 0, int Shift = 0);
}
