using System.Numerics;

namespace Vitrine.Scenes.Fields;

/// <summary>Places in a picture, near each other, and what a <see cref="SampledField"/> has there.</summary>
internal sealed class FieldSamples
{
    public const int Capacity = 1024;

    /// <summary>The region of a place that has detail within a pixel of it.</summary>
    public const byte Rough = byte.MaxValue;

    public int Count { get; set; }

    /// <summary>Pixels from the top left corner.</summary>
    public Vector2[] Places { get; } = new Vector2[Capacity];

    /// <summary>The colours, in linear light. The fourth channel is not used.</summary>
    public Vector4[] Light { get; } = new Vector4[Capacity];

    /// <summary>Neighbours with the same number, unless it is <see cref="Rough"/>, have no edge between them.</summary>
    public byte[] Regions { get; } = new byte[Capacity];
}
