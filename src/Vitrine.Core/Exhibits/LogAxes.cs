namespace Vitrine.Exhibits;

/// <summary>The axes of a flat figure that have a logarithmic scale.</summary>
[Flags]
public enum LogAxes
{
    /// <summary>Both are linear.</summary>
    None = 0,

    /// <summary>The horizontal axis.</summary>
    X = 1,

    /// <summary>The upright axis.</summary>
    Y = 2,

    /// <summary>Both.</summary>
    XY = X | Y,
}
