using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>A rectangle of the complex plane, however small.</summary>
internal sealed record ComplexWindow(string Name, LongDecimal X, LongDecimal Y, double Width, double HeightPerWidth)
{
    /// <summary>The name of every place that has no other.</summary>
    public const string Elsewhere = "custom";

    // The centre of a copy of the set with period 1,418, about 1e-55 long.
    private const string CopyX = "-0.7756837680090537974694834963197818886175530229373656573694121";
    private const string CopyY = "0.1364673682946901247332744051886995140638543528850351012922515";

    public static ComplexWindow WholeSet { get; } = Of("whole-set", new(-2.25, 0.85, -1.25, 1.25)) with { ClassicIterations = 50 };

    /// <summary>Where a zoom goes if the user has not chosen.</summary>
    public static ComplexWindow UsualGoal { get; } = Named("satellite", "-0.74364388703", "0.13182590421", 1e-5);

    /// <summary>The deep ones are centred on small copies of the set. The examples are those of 3D-XplorMath-J.</summary>
    public static ComplexWindow[] All { get; } =
    [
        WholeSet,
        Named("seahorse-valley", "-0.7453", "0.1127", 0.0065),
        Named("elephant-valley", "0.2860", "0.0125", 0.007),
        UsualGoal,
        Named("deep-spirals", CopyX, CopyY, 1e-50),
        Named("deep-copy", CopyX, CopyY, 5e-55),
        Named(
            "deep-branches",
            "-0.10109636384562216102578544573862256546380544282625337170853644510947525193411834204339327560808723899615384",
            "0.95628651080914150077109605772997743580983333651052986183040191230954287415997213123472104041892169715270553",
            3e-89),
        Example(1, 1000, 250, new(-0.7241608526756182, -0.7241608526694334, 0.36158285101080495, 0.3615828510154436)),
        Example(2, 500, 100, new(-1.9072326638218555, -1.9072326346322426, -1.0859414558092964e-8, 1.103279515362283e-8)),
        Example(3, 4000, 2500, new(0.35471345463684467, 0.35473822122425647, 0.095401040922098, 0.09541961586265685)),
        Example(4, 7500, 2500, new(0.2726031397857463, 0.2726031483804942, 0.0053565210436868176, 0.005356527489747753)),
        Example(5, 3000, 250, new(0.28601560167064516, 0.2860156017191516, 0.011537485975923616, 0.011537486012303432)),
        Example(6, 7500, 1000, new(-1.6744096756044493, -1.6744096717769306, 4.716419197284976e-5, 4.7167062611931696e-5)),
        Example(7, 2000, 250, new(0.25989953593561266, 0.259899641345385, 0.001612579325834812, 0.0016126583831640785)),
        Example(8, 10000, 250, new(-1.674409674093473, -1.6744096740931858, 4.716540768697223e-5, 4.716540790246652e-5)),
        Example(9, 2500, 500, new(-1.4035289973308978, -1.4035289973294278, 0.02930868838864931, 0.029308688389751928)),
        Example(10, 7500, 250, new(-1.9072311984370052, -1.9072311928858665, 1.5197004423572747e-5, 1.5201167777464862e-5)),
        Example(11, 10000, 250, new(-0.753231765876289, -0.7532317565038811, 0.04633550302364065, 0.046335510285468194)),
        Example(12, 1500, 250, new(-1.9963806954442953, -1.996380695443582, 2.62870483517615e-7, 2.628710361171417e-7)),
        Example(13, 5000, 1000, new(0.29768460024540017, 0.297684633418743, 0.020961285679467805, 0.020961312432163624)),
    ];

    /// <summary>The iteration limit of the classic style here, or 0 to follow the zoom.</summary>
    public int ClassicIterations { get; private init; }

    /// <summary>The steps in one round of the classic colours here, or 0 for the iteration limit.</summary>
    public int ClassicPaletteLength { get; private init; }

    /// <summary>The edges, rounded to doubles.</summary>
    public ViewWindow Window
    {
        get
        {
            LongDecimal across = LongDecimal.From(Width).Half, up = LongDecimal.From(Width * HeightPerWidth).Half;
            return new((X - across).ToDouble(), (X + across).ToDouble(), (Y - up).ToDouble(), (Y + up).ToDouble());
        }
    }

    public static ComplexWindow? Find(string name) => Array.Find(All, place => place.Name == name);

    public static ComplexWindow Of(string name, ViewWindow window)
    {
        LongDecimal left = LongDecimal.From(window.XMin), right = LongDecimal.From(window.XMax);
        LongDecimal bottom = LongDecimal.From(window.YMin), top = LongDecimal.From(window.YMax);
        double width = (right - left).ToDouble();
        return new(name, (left + right).Half, (bottom + top).Half, width, (top - bottom).ToDouble() / width);
    }

    private static ComplexWindow Named(string name, string x, string y, double width) =>
        new(name, LongDecimal.Parse(x)!.Value, LongDecimal.Parse(y)!.Value, width, WholeSet.HeightPerWidth);

    private static ComplexWindow Example(int number, int iterations, int paletteLength, ViewWindow window) =>
        Of($"example-{number}", window) with { ClassicIterations = iterations, ClassicPaletteLength = paletteLength };
}
