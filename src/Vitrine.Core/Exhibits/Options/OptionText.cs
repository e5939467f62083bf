using System.Globalization;
using Vitrine.Formulas;
using Vitrine.Numerics;

namespace Vitrine.Exhibits.Options;

/// <summary>Reads the values of options, the same in every locale.</summary>
internal static class OptionText
{
    public static double[] Numbers(string text, string form)
    {
        string[] parts = [.. ListText.Split(text)];
        return parts.Length == form.Split(',').Length
            ? Array.ConvertAll(parts, part => Formula.RealConstant(part))
            : throw new InputException($"'{text}' is not of the form {form}. Put commas between the numbers, and points in decimals.");
    }

    public static Vector3D Vector(string text)
    {
        double[] coordinates = Numbers(text, "x,y,z");
        return new(coordinates[0], coordinates[1], coordinates[2]);
    }

    public static int Count(string text, int limit, string what) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int count)
            ? Limit.Require(count, limit, what)
            : throw new InputException(
                FormattableString.Invariant($"{what} must be a whole number from 1 to {limit:N0}, but is '{text}'."));

    public static (string Before, string After) Pair(string text, string separator, string form) =>
        text.Split(separator, 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } before, { Length: > 0 } after]
            ? (before, after)
            : throw new InputException($"'{text}' is not of the form {form}.");

    /// <summary>The ends of a range such as 0..2pi.</summary>
    public static (string From, string To) Range(string text, string form) => text.Contains("...", StringComparison.Ordinal)
        ? throw new InputException($"'{text}' is not of the form {form}. Put just two points between the ends, and write .5 as 0.5.")
        : Pair(text, "..", form);

    public static T Choice<T>(string text, string kind, params (string Name, T Value)[] choices)
    {
        string[] names = new string[choices.Length];
        for (int index = 0; index < names.Length; index++)
            names[index] = choices[index].Name;

        return choices[Array.IndexOf(names, Spelling.Match(text, names, kind))].Value;
    }

    /// <summary>Reads a value, and puts the option's name before any error.</summary>
    public static T Named<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw new InputException($"{name}: {error.Message}", error);
        }
    }

    /// <inheritdoc cref="Named{T}"/>
    public static void Named(string name, Action apply) => Named(name, () =>
    {
        apply();
        return name;
    });
}
