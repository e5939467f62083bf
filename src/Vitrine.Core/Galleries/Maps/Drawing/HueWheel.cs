using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>
/// The colours of the phases: a circle in Oklab, so that equal turns look like equal changes. It is tilted to make yellow lighter
/// than blue, as the gamut is, which leaves room for strong colours. The positive reals are red.
/// </summary>
internal static class HueWheel
{
    private const double Lightness = 0.735, Radius = 0.162, Tilt = 0.55, YellowHue = 1.85, ShiftToMagenta = 0.034, PhaseOfYellow = 1.45;
    private const int Harmonics = 5, Steps = 64;

    // Each sRGB channel as a Fourier series in the phase, which spares every pixel three powers.
    private static readonly Complex[][] Spectrum =
    [
        .. new[] { Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ }
            .Select(channel => Enumerable.Range(0, Harmonics + 1).Select(order => Coefficient(channel, order)).ToArray()),
    ];

    /// <summary>The sRGB red, green and blue for a number of modulus 1.</summary>
    public static Expression[] Of(ComplexExpression direction) => Array.ConvertAll(Spectrum, channel => channel
        .Select((coefficient, order) => (new ComplexExpression(coefficient.Real, coefficient.Imaginary) * direction.Pow(order)).Re)
        .Aggregate((sum, term) => sum + term));

    private static Complex Coefficient(Vector3D channel, int order) => (order == 0 ? 1.0 : 2.0) / Steps * Enumerable.Range(0, Steps)
        .Select(step => Math.Tau * step / Steps)
        .Aggregate(Complex.Zero, (sum, phase) => sum + Complex.FromPolarCoordinates(ColorAt(phase).Dot(channel), -order * phase));

    /// <summary>The sRGB red, green and blue, from 0 to 1, for a phase in radians.</summary>
    public static Vector3D ColorAt(double phase)
    {
        var (across, along) = Math.SinCos(phase - PhaseOfYellow);
        Complex chroma =
            (Radius * new Complex(along * Math.Cos(Tilt), across) * Complex.FromPolarCoordinates(1, YellowHue)) + ShiftToMagenta;
        return ToSrgb(new(Lightness + (Radius * along * Math.Sin(Tilt)), chroma.Real, chroma.Imaginary));
    }

    // The matrices are those of Björn Ottosson's definition of Oklab.
    private static Vector3D ToSrgb(Vector3D lab)
    {
        double Cone(double a, double b) => Math.Pow(lab.Dot(new(1, a, b)), 3);
        Vector3D cones = new(Cone(0.3963377774, 0.2158037573), Cone(-0.1055613458, -0.0638541728), Cone(-0.0894841775, -1.2914855480));
        double Channel(Vector3D row) => (1.055 * Math.Pow(Math.Clamp(row.Dot(cones), 0.004, 1), 1 / 2.4)) - 0.055;
        return new(
            Channel(new(4.0767416621, -3.3077115913, 0.2309699292)),
            Channel(new(-1.2684380046, 2.6097574011, -0.3413193965)),
            Channel(new(-0.0041960863, -0.7034186147, 1.7076147010)));
    }
}
