namespace Vitrine.Scenes.Relations.Conditions;

/// <summary>The sign of a function at a point, or a set of signs.</summary>
[Flags]
internal enum Sign : byte
{
    Undefined = 0,
    Negative = 1,
    Zero = 2,
    Positive = 4,
    Any = Negative | Zero | Positive,
}

internal static class SignArithmetic
{
    public static Sign SignOf(double value) =>
        value < 0 ? Sign.Negative : value > 0 ? Sign.Positive : value == 0 ? Sign.Zero : Sign.Undefined;

    /// <summary>The sign of a product.</summary>
    public static Sign Times(this Sign a, Sign b) =>
        a == Sign.Undefined || b == Sign.Undefined ? Sign.Undefined
        : a == Sign.Zero || b == Sign.Zero ? Sign.Zero
        : a == b ? Sign.Positive : Sign.Negative;
}
