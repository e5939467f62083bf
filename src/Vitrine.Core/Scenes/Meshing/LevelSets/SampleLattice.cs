using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>A cubic grid of samples, in blocks of 8 × 8 × 8. A block owns the edges and cells that start at its samples.</summary>
/// <param name="Centre">A point that lies midway along the grid.</param>
/// <param name="Step">The side of a cell.</param>
/// <param name="Resolution">The cells across the ball. There are <see cref="Margin"/> more on each side.</param>
internal sealed record SampleLattice(Vector3D Centre, double Step, int Resolution)
{
    public const int Side = 8, Margin = 2;

    /// <summary>The blocks along each axis.</summary>
    public int Blocks { get; } = (Resolution + (2 * Margin) + Side) / Side;

    /// <summary>The distance between rows in an array of blocks, which has a spare one at each upper end.</summary>
    public int Pitch => Blocks + 1;

    public int PlaceCount => Pitch * Pitch * Pitch;

    /// <summary>
    /// The grid for a ball. It is a little shrunk and shifted, since formulas are apt to vanish at round numbers. That way a sample's
    /// sign is seldom left to rounding, and a solid such as a cube holds the samples on its edges and so keeps those sharp.
    /// </summary>
    public static SampleLattice For(double radius, int resolution)
    {
        double cell = 2 * radius / resolution;
        return new(cell * new Vector3D(2.1e-4, 1.3e-4, 0.57e-4), cell * (1 - (0.04 / resolution)), resolution);
    }

    /// <summary>The grid for a cube about the origin. Its faces lie midway between samples, so cuts there leave no slivers.</summary>
    public static SampleLattice For(BoundingBox cube, int resolution) =>
        For(cube.High.X * resolution / Math.Max(1, resolution - 1), resolution);

    /// <summary>How far along an axis the samples with this index lie from <see cref="Centre"/>.</summary>
    public double Offset(double index) => (index - Margin - (Resolution / 2.0)) * Step;

    public Vector3D PointAt(double x, double y, double z) => Centre + new Vector3D(Offset(x), Offset(y), Offset(z));

    /// <summary>The place of a block in an array of all.</summary>
    public int PlaceOf(int x, int y, int z) => (((z * Pitch) + y) * Pitch) + x;
}
