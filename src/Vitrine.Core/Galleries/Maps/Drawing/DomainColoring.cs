using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>
/// Colours each point z by w(z): the hue shows the phase, a contour runs wherever the modulus is a power of 2, and each band
/// brightens toward the larger modulus. Zeros fade to black and poles to white.
/// </summary>
internal static class DomainColoring
{
    // No formula can spell these symbols or the coordinates, so they clash with no parameter.

    /// <summary>The symbol for the length of a pixel, in the plane or on the sphere.</summary>
    public const string PixelSize = "(pixel)";

    /// <summary>The symbol for half the width of a contour, in pixels.</summary>
    public const string ContourRadius = "(contour)";

    private const double BandDepth = 0.13, ContourDepth = 0.42, MostFaded = 0.8;

    // In doublings of the modulus: half of the fading is reached this far from modulus 1.
    private const double HalfFaded = 8;

    private static readonly string[] Coordinates = ["(x)", "(y)", "(z)"];

    /// <summary>The values of a function's parameters, with those that its colours need for a picture.</summary>
    public static Dictionary<string, double> SymbolsFor(IReadOnlyDictionary<string, double> parameters, SceneContext context) =>
        new(parameters)
        {
            [PixelSize] = context.FromViewport(viewport => viewport.PixelSize),
            [ContourRadius] = context.FromViewport(viewport => viewport.PixelsPerPoint) / 2,
        };

    public static Kernel InPlane(ComplexExpression w) => Compile(w, new(Symbol(Coordinates[0]), Symbol(Coordinates[1])), 1);

    public static Kernel OnSphere(ComplexExpression w)
    {
        // Stereographic projection stretches lengths by 1/(1 − z), which in the north is written so that it does not cancel.
        Expression x = Symbol(Coordinates[0]), y = Symbol(Coordinates[1]), height = Symbol(Coordinates[2]), square = x.Pow(2) + y.Pow(2);
        Expression radius = Apply(Functions.Sqrt, square + height.Pow(2));
        Expression stretch = Select(Functions.IsNegative(height), 1 / (radius - height), (radius + height) / Max(square, 1e-30));
        return Compile(w, new(x * stretch, y * stretch), stretch);
    }

    private static Kernel Compile(ComplexExpression function, ComplexExpression z, Expression stretch)
    {
        ComplexExpression w = ComplexFunction.Substitute(function, z);
        Expression modulus = w.Modulus, inverse = 1 / modulus, level = Apply(Functions.Log2, modulus);
        ComplexExpression direction = w * inverse;

        // Both partial derivatives, since the map need not be holomorphic.
        Expression Rise(string symbol) =>
            (direction.Conjugate * ComplexFunction.Substitute(function.Differentiate(symbol), z)).Re * inverse;

        Expression slope = Apply(Functions.Sqrt, Rise(ComplexFunction.Re).Pow(2) + Rise(ComplexFunction.Im).Pow(2));
        Expression shade = Contours(level, slope * stretch * (Symbol(PixelSize) / Math.Log(2)));
        Expression isSmall = Functions.IsNegative(level), limit = Select(isSmall, 0, 1);
        Expression fade = MostFaded * level.Pow(2) / (level.Pow(2) + (HalfFaded * HalfFaded));

        // At a zero, a pole or an overflow there is no phase. An undefined value fails this test, and stays undefined.
        Expression isExtreme = Apply(Operators.Less, 1000, Apply(Functions.Abs, level));
        return new(HueWheel.Of(direction).Select(hue => Select(isExtreme, limit, shade * (hue + (fade * (limit - hue))))), Coordinates);
    }

    // The brightness at a level, averaged over a pixel in which the level changes by so much.
    private static Expression Contours(Expression level, Expression change)
    {
        Expression perPixel = Select(Apply(Operators.Less, change, 1), Max(change, 1e-9), 1);
        Expression offset = level - Apply(Functions.Round, level), pixels = offset / perPixel;
        Expression ramp = offset + 0.5 - Saturate(pixels + 0.5);
        Expression line = Saturate(Symbol(ContourRadius) + 0.5 - Apply(Functions.Abs, pixels));

        // Contours that crowd closer than a few pixels fade out, and leave no moiré.
        Expression clarity = Saturate(1.5 - (5 * perPixel));
        return 1 - (BandDepth / 2) + (clarity * ((BandDepth * ramp) - (ContourDepth * line)));
    }

    private static Expression Max(Expression a, double least) => Apply(Functions.Max, a, least);

    private static Expression Saturate(Expression a) => Apply(Functions.Min, Max(a, 0), 1);
}
