using System.Numerics;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Surfaces;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>Surfaces with Gauss curvature −1 that are built one soliton at a time; see <see cref="DressedMap"/>.</summary>
internal static class SolitonSurfaces
{
    private static readonly Spinor Even = new(1, 1), Uneven = new(1, -5), Twisted = new(1, new(2, 1));

    public static ParametricDeclaration[] All =>
    [
        OneSoliton("one-soliton-surface", "One-soliton surface", "s1", "1",
            "A soliton of the sine-Gordon equation is a single kink that travels without changing shape, and each solution of that " +
            "equation gives a surface of curvature −1. A kink at rest, s1 = 1, gives the pseudosphere, with its sharp rim where the " +
            "kink is centred. Any other s1 sets the kink moving, and the rim opens into the helix of Dini's surface.")
            with { Window = new(-2.9, 4.7, -3.5, 4.1) },
        new Dressed("two-soliton-surface", "Two-soliton surface", values => [Soliton(values["s1"], Even), Soliton(values["s2"], Uneven)])
        {
            WallText = "Two solitons of the sine-Gordon equation pass through each other and come out unchanged. On this surface of " +
                "curvature −1 each is a sharp edge, and the knot in the middle is their meeting. s1 and s2 set their speeds; when the " +
                "two are equal, as at first, the surface is a relative of Kuen's.",
            Parameters = [Speed("s1"), Speed("s2"), .. Domain(("-3", "3"), ("-2*pi/3", "pi"))],
            Refinement = (2, 2),
            Viewpoint = new(11.36686, -9.94206, 5.40368),
            Up = new(-0.273059, -0.58132, -0.679148),
            Window = new(-3.1, 4.4, -2.8, 4.6),
        },
        new Dressed("three-soliton-surface", "Three-soliton surface",
            values => [Soliton(values["s1"], Even), Soliton(values["s2"], Uneven), Soliton(values["s3"], Even)])
        {
            WallText = "Bäcklund's transformation adds a soliton to a surface of curvature −1, and after the first step it needs only " +
                "algebra. Here it has been applied three times to a straight line. s1, s2 and s3 set the speeds of the three solitons: " +
                "equal speeds keep them tangled together, and different ones draw their sharp edges apart into separate screws.",
            Parameters = [Speed("s1"), Speed("s2"), Speed("s3"), .. Domain(("-3", "3"), ("-2*pi/3", "pi"))],
            Refinement = (1, 2),
            Viewpoint = new(-4.778, -14.56226, 4.72872),
            Up = new(-0.785128, 0.0573582, -0.616672),
            Window = new(-1.6, 4.5, -2.5, 3.5),
        },
        new Dressed("breather-dressed", "Breather", values => DressedMap.Breather(Alpha(values), Twisted))
        {
            WallText = "A kink and its mirror image can bind into a breather, a wave that pulses in place. Its surface of curvature −1 " +
                "is made in two steps, with the complex poles alpha and −conj(alpha). On the unit circle alpha gives a breather at " +
                "rest, whose ribs close up when the real part of alpha is a fraction. At alpha = 1 and at alpha = i the surface " +
                "collapses to a line.",
            Parameters =
            [
                Pole("0.6+0.8*i"),
                Speed("s") with { Hint = "Has no effect on a lone breather" },
                .. Domain(("-4.5", "3.5"), ("-3*pi", "3*pi")),
            ],
            Refinement = (1, 3),
            Viewpoint = new(-7.5623, -13.62292, 3.80492),
            Up = new(-0.855955, 0.505503, 0.108658),
            Window = new(-2.3, 4, -1.7, 4.6),
        },
        new Dressed("breather-plus-soliton", "Breather plus soliton",
            values => [Soliton(values["s"], Even), .. DressedMap.Breather(Alpha(values), Twisted)])
        {
            WallText = "The sine-Gordon equation is not linear, yet its waves can be combined exactly. This surface of curvature −1 " +
                "holds a single kink, with speed set by s, and a pulsing breather, with the complex pole alpha. Look for the horn of " +
                "the pseudosphere along the axis, and the crown of lobes that the breather puts round it.",
            Parameters = [Pole("0.8+0.6*i"), Speed("s"), .. Domain(("-4.5", "3.5"), ("-3*pi", "3*pi"))],
            Refinement = (1, 3),
            Viewpoint = new(-4.91222, -15.12194, 2.10878),
            Up = new(-0.312026, 0.22991, 0.921836),
            Window = new(-4.9, 2.4, -0.8, 6.5),
        },
        OneSoliton("one-soliton-surface-dini", "One-soliton surface (Dini default)", "s", "0.85",
            "This is the surface of curvature −1 that belongs to one moving kink of the sine-Gordon equation. Its sharp edge follows " +
            "the kink along a helix, which makes it one of Dini's surfaces. As s nears 1 the kink comes to rest, and the helix " +
            "closes into the rim of the pseudosphere.")
            with { Window = new(-3.6, 5.2, -3.9, 4.9) },
    ];

    private static Dressed OneSoliton(string id, string title, string speed, string value, string wallText) =>
        new(id, title, values => [Soliton(values[speed], Even)])
        {
            WallText = wallText,
            Parameters = [Speed(speed) with { Default = value }, .. Domain(("-3", "3"), ("-pi/2", "pi/2"))],
            Refinement = (2, 1),
            Viewpoint = new(11, 8.5, 8),
            Up = new(-0.16, -0.55, 0.82),
        };

    private static (Complex, Spinor) Soliton(double s, Spinor vector) => (new(0, s), vector);

    private static Complex Alpha(IReadOnlyDictionary<string, double> values) => new(values["alpha.re"], values["alpha.im"]);

    private static ParameterDeclaration Speed(string name) =>
        new(name, "1", "A soliton's pole is i times this; at 1 it is at rest") { Morph = ("0.2", "1") };

    private static ParameterDeclaration Pole(string value) =>
        new("alpha", value, "The breather's pole; its partner is -conj(alpha)") { Kind = NumberKind.Complex, Morph = ("1", "i") };

    private sealed record Dressed(string Id, string Title, Func<IReadOnlyDictionary<string, double>, (Complex, Spinor)[]> Steps)
        : ParametricDeclaration(Id, Title, Formula: "")
    {
        public override ParametricSurface.SurfaceDefinition CreateDefinition(ParametricSurface surface) =>
            new(values => new DressedMap(Steps(values)));
    }
}
