using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>The unit sphere as the plane with a point at infinity, by projection from the north pole.</summary>
internal static class RiemannSphere
{
    // A little inside the unit sphere, so that it never hides the chords that stand for a curve on it.
    private const double BallRadius = 0.997;

    private static readonly LevelSet Ball = new(
        new(ScalarField.Variables.Select(name => Expression.Symbol(name).Pow(2)).Aggregate((sum, term) => sum + term)
            - (BallRadius * BallRadius)),
        new Dictionary<string, double>(), level: 0, radius: 1.01)
    {
        GlobeRadius = BallRadius,
    };

    private static readonly LevelSet Smoked = Tinted(0.18, 0.2, 0.26, opacity: 0.84), Frosted = Tinted(0.93, 0.95, 1, opacity: 0.5);

    public static Camera Camera { get; } = new() { Viewpoint = new(10, -10, 10), Window = ViewWindow.Square(1.14) };

    /// <summary>0 goes to the south pole, 1 to (1, 0, 0) and infinity to the north pole.</summary>
    public static Vector3D Project(Complex w)
    {
        double square = (w.Real * w.Real) + (w.Imaginary * w.Imaginary);
        return double.IsInfinity(square) ? Vector3D.UnitZ : new Vector3D(2 * w.Real, 2 * w.Imaginary, square - 1) / (square + 1);
    }

    /// <summary>The number on the near side of the sphere under a pixel, or null beside the sphere and at infinity.</summary>
    public static Complex? NumberUnder(Viewport viewport, PixelPoint pixel)
    {
        Vector3D point = viewport.Unproject(pixel);
        Vector3D ray = (viewport.Unproject(pixel with { Depth = 1 / viewport.PixelSize }) - point).Normalized();
        Vector3D nearest = point - (point.Dot(ray) * ray), hit = nearest - (Math.Sqrt(1 - nearest.Dot(nearest)) * ray);
        return hit.Z < 1 ? new Complex(hit.X, hit.Y) / (1 - hit.Z) : null;
    }

    /// <summary>The ball in smoked or frosted glass, to suit the background. Lines on its far side show through dimly.</summary>
    public static LevelSet Glass(Color background) => background.Contrasting == Color.White ? Smoked : Frosted;

    public static LevelSet Painted(ColorKernel colors) => Ball with { ColorKernel = colors };

    private static LevelSet Tinted(double red, double green, double blue, double opacity) =>
        Painted(new(new([red, green, blue], ScalarField.Variables), new Dictionary<string, double>()))
            with
        { Material = new() { Opacity = opacity } };
}
