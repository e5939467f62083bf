namespace Vitrine.Scenes.Tracing;

/// <summary>How finely a surface is searched. All are lengths, and follow from the size of a pixel or of the ball.</summary>
/// <param name="Step">The longest step taken where nothing has been proved about f.</param>
/// <param name="Reach">A ray that passes this near a part of the surface too thin to cross has hit it.</param>
/// <param name="Tolerance">How exactly a crossing is located.</param>
/// <param name="FineTolerance">The same for a crossing where the gradient vanishes or nearly does.</param>
internal readonly record struct TraceTolerances(double Step, double Reach, double Tolerance, double FineTolerance)
{
    /// <summary>A ray that passes this near a thick body touches it. In a picture that would only fatten outlines.</summary>
    public double Graze { get; private init; }

    /// <summary>How far before a near miss its normal is taken. From there a curve shades as a tube.</summary>
    public double NormalOffset { get; private init; }

    /// <summary>For pictures. A point is at most 0.71 pixels from some pixel's centre, so with this reach no point goes unseen.</summary>
    public static TraceTolerances ForPixel(double pixel, double radius) =>
        new(Math.Max(2 * pixel, radius / 2048), 0.75 * pixel, Math.Max(pixel / 1024, radius * 1e-14),
            Math.Max(pixel * 2e-6, radius * 1e-14))
        {
            NormalOffset = 0.375 * pixel,
        };

    /// <summary>For single lines, whose crossings are wanted to nearly all digits.</summary>
    public static TraceTolerances ForLines(double radius) =>
        new(radius / 256, radius * 1e-5, radius * 1e-14, radius * 1e-14) { Graze = radius * 1e-11 };
}
