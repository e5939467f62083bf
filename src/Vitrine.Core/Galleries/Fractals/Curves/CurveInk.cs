using System.Collections.Immutable;
using System.Numerics;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Curves;

/// <summary>Turns a polygon of very many corners into lines whose colour tells how far along it they are.</summary>
/// <param name="Style">One of <see cref="FractalCurve.Styles"/>.</param>
/// <param name="Rounds">How often the colours go round from end to end.</param>
/// <param name="Background">What the lines must stand out from.</param>
internal sealed record CurveInk(string Style, int Rounds, Color Background)
{
    private const int HuesPerRound = 192, ManySegments = 5000;

    // In pixels. Corners nearer each other than this cannot be told apart.
    private const double Grain = 0.6;

    // In points.
    private const double FinestLine = 1.3, WidestLine = 2.6;

    /// <param name="points">The corners.</param>
    /// <param name="pixel">The length of a pixel.</param>
    /// <param name="pixelsPerPoint">The size of a point.</param>
    public IEnumerable<Primitive> Draw(Complex[] points, double pixel, double pixelsPerPoint)
    {
        // A line is thin enough to leave a gap beside its neighbour, but no thinner than a pixel, which is much the fastest to draw.
        int segments = points.Length - 1, runs = Math.Min(segments, Rounds * HuesPerRound);
        double step = Enumerable.Range(0, Math.Min(segments, 16)).Average(k => (points[k + 1] - points[k]).Magnitude) / pixel;
        double least = segments > ManySegments ? 1 : Math.Max(1, pixelsPerPoint * FinestLine), grain = Math.Pow(Grain * pixel, 2);
        double width = Math.Min(WidestLine, (0.4 * step < 1.5 ? least : Math.Max(least, 0.4 * step)) / pixelsPerPoint);
        for (int run = 0; run < runs; run++)
        {
            int first = (int)((long)run * segments / runs), last = (int)((run + 1L) * segments / runs);
            ImmutableArray<Vector3D>.Builder kept = ImmutableArray.CreateBuilder<Vector3D>();
            for (int k = first; k <= last; k++)
            {
                Vector3D corner = new(points[k].Real, points[k].Imaginary);
                if (k == first || k == last || (corner - kept[^1]).Dot(corner - kept[^1]) >= grain)
                    kept.Add(corner);
            }

            Color? color = ColorAt((double)Rounds * first / points.Length % 1);
            yield return new Polyline(kept.DrainToImmutable()) { Color = color, Width = width };
        }
    }

    private Color? ColorAt(double turn)
    {
        if (Style != FractalCurve.Spectrum)
            return Style == FractalCurve.Classic ? PureHue.At(turn) : null;

        Vector3D levels = (Background.Contrasting == Color.White ? 255 : 205) * HueWheel.ColorAt(Math.Tau * turn);
        return new((byte)Math.Round(levels.X), (byte)Math.Round(levels.Y), (byte)Math.Round(levels.Z));
    }
}
