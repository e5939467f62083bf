namespace Vitrine.Scenes.Relations.Plane;

internal enum CellKind : byte
{
    /// <summary>It has four smaller cells.</summary>
    Divided,

    /// <summary>It holds nothing of the curve.</summary>
    Clear,

    /// <summary>The gradient keeps its direction, so the curve is the graph of a function of x there.</summary>
    GraphOverX,
    GraphOverY,

    /// <summary>As small as cells get, and still in doubt: the curve may cross itself here, or the function only touch zero.</summary>
    Singular,

    /// <summary>It may hold a pole, a jump or an edge of the domain.</summary>
    Broken,

    /// <summary>The curve fills it.</summary>
    Dense,
}

/// <summary>A square of a <see cref="Lattice"/>, with the function's values at its corners.</summary>
internal struct Cell
{
    public double LowerLeft, LowerRight, UpperLeft, UpperRight;

    /// <summary>The lattice lines of its left and lower sides, and the number of steps to the others.</summary>
    public int Left, Bottom, Size;

    /// <summary>The lower left of its parts. The lower right, upper left and upper right follow.</summary>
    public int FirstChild;

    /// <summary>The start of its list in <see cref="EdgeCrossings"/>; 0 if it has none.</summary>
    public int FirstEntry;

    public CellKind Kind;

    public bool IsContinuous;

    public readonly int Right => Left + Size;

    public readonly int Top => Bottom + Size;
}
