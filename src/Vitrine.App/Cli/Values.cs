using System.CommandLine;
using System.Globalization;
using Vitrine.Formulas;
using Vitrine.Numerics;

namespace Vitrine.App.Cli;

/// <summary>Declares options and reads their values, the same in every locale and with errors that name the option.</summary>
internal static class Values
{
    public static Option<string> Single(string name, string form, string description) =>
        new(name) { HelpName = form, Description = description };

    public static Option<string[]> Repeated(string name, string form, string description) =>
        new(name) { HelpName = form, Description = description + "; repeatable" };

    public static Option<string> Output(string description, bool isRequired = false) =>
        new("--output", "-o") { HelpName = "FILE", Description = description, Required = isRequired };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>The option's value as read from its text, or the fallback if it was not given.</summary>
    public static T Read<T>(this Invocation call, Option<string> option, Func<string, T> read, T fallback) =>
        call.Get(option) is { } text ? Named(option, text, read) : fallback;

    public static T[] ReadAll<T>(this Invocation call, Option<string[]> option, Func<string, T> read) =>
        Array.ConvertAll(call.Get(option) ?? [], text => Named(option, text, read));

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

    public static bool LooksLikeFile(string text) => Path.GetExtension(text) is ['.', _, _, _, ..] extension
        && extension.Skip(1).All(char.IsAsciiLetterOrDigit) && extension.Count(char.IsAsciiLetter) > 1;

    /// <summary>A name that may come from a file, made fit to name a file in the present folder.</summary>
    public static string FileStem(string name) =>
        string.Concat(name.Take(80).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-') is [_, ..] stem
            ? stem
            : "exhibit";

    public static T Choice<T>(string text, string kind, params (string Name, T Value)[] choices)
    {
        string name = Spelling.Match(text, choices.Select(choice => choice.Name), kind);
        return Array.Find(choices, choice => choice.Name == name).Value;
    }

    private static T Named<T>(Option option, string text, Func<string, T> read)
    {
        try
        {
            return read(text);
        }
        catch (InputException error)
        {
            throw new InputException($"{option.Name}: {error.Message}", error);
        }
    }
}
