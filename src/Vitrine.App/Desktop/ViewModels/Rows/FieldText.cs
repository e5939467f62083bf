using System.Globalization;
using Vitrine.Numerics;

namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>Writes numbers for a field, in few enough digits to read.</summary>
internal static class FieldText
{
    // Adding zero turns −0 into 0.
    public static string Of(double number, int digits) =>
        (number + 0).ToString("G" + digits, CultureInfo.InvariantCulture).Replace("E+", "e", StringComparison.Ordinal).Replace('E', 'e');

    /// <summary>The coordinates, with 0 for one that is only rounding error.</summary>
    public static string Of(Vector3D vector)
    {
        string Coordinate(double value) => Of(Math.Abs(value) < 1e-9 * vector.Length ? 0 : value, digits: 3);
        return $"{Coordinate(vector.X)}, {Coordinate(vector.Y)}, {Coordinate(vector.Z)}";
    }

    /// <summary>The two ends, with more digits deep in a zoom, where their first digits are the same.</summary>
    public static string OfRange(double min, double max)
    {
        int sharedDigits = (int)Math.Max(0, Math.Log10(Math.Max(Math.Abs(min), Math.Abs(max)) / (max - min)));
        int digits = Math.Min(17, 4 + sharedDigits);
        return $"{Of(min, digits)}, {Of(max, digits)}";
    }
}
