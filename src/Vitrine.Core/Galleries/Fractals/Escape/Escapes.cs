using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>How each of some points ended. Only a point that escaped has more than its steps.</summary>
internal sealed class Escapes
{
    /// <summary>The steps of a point that is known never to escape, and of one that had not when it reached the limit.</summary>
    public const int Caught = -1, Undecided = -2;

    public double[] Steps { get; } = new double[FieldSamples.Capacity];

    /// <summary>The real part of the first z past the radius.</summary>
    public double[] X { get; } = new double[FieldSamples.Capacity];

    public double[] Y { get; } = new double[FieldSamples.Capacity];

    /// <summary>The real part of how far that z moves when the point moves by a pixel.</summary>
    public double[] SlopeX { get; } = new double[FieldSamples.Capacity];

    public double[] SlopeY { get; } = new double[FieldSamples.Capacity];
}
