using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>
/// The lines along which a window is divided: into tiles of about 64 units, and those into steps of a quarter of a unit. It reaches
/// beyond the window by odd fractions of a pixel, so that no axis or diagonal of the picture runs along its lines or through its corners.
/// </summary>
internal sealed class Lattice
{
    public const int StepsPerUnit = 4, UnitsPerTile = 64, StepsPerTile = StepsPerUnit * UnitsPerTile;

    /// <param name="window">The window.</param>
    /// <param name="coarseness">The size of a unit, in those of the window.</param>
    public Lattice(PlaneWindow window, double coarseness)
    {
        Window = window;
        Unit = window.Unit * coarseness;
        X = Lines(window.X, before: 0.41421, after: 0.73205);
        Y = Lines(window.Y, before: 0.61803, after: 0.31831);
    }

    public PlaneWindow Window { get; }

    /// <summary>In pixels.</summary>
    public double Unit { get; }

    /// <summary>The coordinate of each line, in rising order.</summary>
    public double[] X { get; }

    public double[] Y { get; }

    public int Columns => X.Length / StepsPerTile;

    public int Rows => Y.Length / StepsPerTile;

    public int TileCount => Columns * Rows;

    private double[] Lines(PixelAxis axis, double before, double after)
    {
        double length = before + axis.Length + after;
        int steps = StepsPerTile * (int)Math.Ceiling(length / (Unit * (UnitsPerTile + 1)));
        double[] lines = new double[steps + 1];
        for (int i = 0; i <= steps; i++)
            lines[i] = axis.At((i * length / steps) - before);

        return lines;
    }
}
