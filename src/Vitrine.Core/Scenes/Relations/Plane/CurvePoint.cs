using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>What is special about a point of a traced curve. At a plain one the function passes through zero.</summary>
[Flags]
internal enum PointTraits : byte
{
    None = 0,

    /// <summary>The function changes sign with no zero: at a pole, a jump or an edge of its domain.</summary>
    Break = 1,

    /// <summary>The function only touches zero, and is positive beside it.</summary>
    TouchFromAbove = 2,
    TouchFromBelow = 4,
    Touch = TouchFromAbove | TouchFromBelow,

    /// <summary>A corner, cusp or crossing, which thinning must keep.</summary>
    Corner = 8,

    /// <summary>The last point found before a break. The curve goes on a little.</summary>
    LooseEnd = 16,
}

internal readonly record struct CurvePoint(double X, double Y, PointTraits Traits = PointTraits.None)
{
    public CurvePoint(Vector3D place, PointTraits traits)
        : this(place.X, place.Y, traits)
    {
    }

    public Vector3D Place => new(X, Y);

    public bool Is(PointTraits traits) => (Traits & traits) != 0;
}
