using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Fields;

/// <summary>In a flat figure, a colour at every point of the plane z = 0.</summary>
internal abstract record ColorField : Primitive
{
    /// <summary>The part of the plane that is coloured, or null for all of it.</summary>
    public BoundingBox? Bounds { get; init; }

    /// <summary>For a field in drawing coordinates, the map that led there from those of its formulas.</summary>
    public ScaleMap? Map { get; init; }

    internal override IEnumerable<Vector3D> Outline => [];
}

/// <summary>A field that formulas give. Where the colour is undefined, what lies under it shows.</summary>
internal sealed record FormulaField(ColorKernel ColorKernel) : ColorField;

/// <summary>An opaque field that code computes. It may be costly, and have detail finer than any pixel.</summary>
internal abstract record SampledField : ColorField
{
    /// <summary>Does the work that a whole picture shares. Each thread calls the result once, to get its own sampler.</summary>
    public abstract Func<Action<FieldSamples>> Prepare<T>(Viewport viewport, CancellationToken cancellation)
        where T : unmanaged, ILanes<T>;
}
