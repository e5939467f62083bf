using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.Json;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Saving;

/// <summary>Values as settings files spell them: exactly, and the same in every culture. 3D-XplorMath-J's spellings are read too.</summary>
internal static class ValueText
{
    private const int LongestQuoted = 60;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <exception cref="NotSupportedException">The text could not be read again.</exception>
    public static string Format(object value) => value switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        double number => Format(number),
        Enum choice => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString()),
        Color or Coloring => value.ToString()!,
        Vector3D vector => $"({Format(vector.X)},{Format(vector.Y)},{Format(vector.Z)})",
        Complex number => Format(new[] { number.Real, number.Imaginary }),
        ViewWindow window => Format(new[] { window.XMin, window.XMax, window.YMin, window.YMax }),
        Array numbers when IsNumberArray(value.GetType()) => string.Join(' ', numbers.Cast<object>().Select(Format)),
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", Invariant),
        _ when ParserOf(value.GetType()) is not null => Convert.ToString(value, Invariant)!,
        _ => throw Unsupported(value.GetType()),
    };

    /// <exception cref="InputException">The text is no such value.</exception>
    public static T Parse<T>(string text) => (T)Parse(text, typeof(T));

    /// <inheritdoc cref="Parse{T}"/>
    public static object Parse(string text, Type type) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        var plain when plain == typeof(string) => text,
        var plain when plain == typeof(bool) => bool.TryParse(text, out bool flag) ? flag : throw Bad(text, "true or false"),
        var plain when plain == typeof(double) => Number(text),
        var plain when plain == typeof(int) =>
            Number(text) is var whole && whole == (int)whole ? (int)whole : throw Bad(text, "a whole number within ±2,147,483,647"),
        var plain when plain == typeof(Color) => ParseColor(text),
        var plain when plain.IsAssignableTo(typeof(Coloring)) =>
            Coloring.Parse(text) is var coloring && plain.IsInstanceOfType(coloring) ? coloring : throw Bad(text, "one or two colours"),
        var plain when plain == typeof(Vector3D) && Numbers(text, 3) is var x => new Vector3D(x[0], x[1], x[2]),
        var plain when plain == typeof(Complex) && Numbers(text, 2) is var x => new Complex(x[0], x[1]),
        var plain when plain == typeof(ViewWindow) && Numbers(text, 4) is var x => new ViewWindow(x[0], x[1], x[2], x[3]),
        { IsEnum: true } plain => ParseEnum(text, plain),
        var plain when IsNumberArray(plain) => ArrayOf(Words(text), plain),
        var plain => ParseOther(text, plain),
    };

    /// <summary>Whether values of a type come back from their text. A constructor counts only if the type also writes itself.</summary>
    public static bool CanHold(Type type) => (Nullable.GetUnderlyingType(type) ?? type) is var plain
        && (plain.IsEnum || IsNumberArray(plain) || plain.IsAssignableTo(typeof(Coloring))
            || plain == typeof(Color) || plain == typeof(Vector3D) || plain == typeof(ViewWindow)
            || (ParserOf(plain) is not null && plain.GetMethod(nameof(ToString), Type.EmptyTypes)?.DeclaringType != typeof(object)));

    /// <summary>A list of so many numbers, with spaces or commas between them.</summary>
    public static double[] Numbers(string text, int count) => Words(text) is var words && words.Length == count
        ? Array.ConvertAll(words, Number)
        : throw Bad(text, FormattableString.Invariant($"{count} numbers, with points in decimals"));

    public static double Number(string text) => text.Trim().ToUpperInvariant() switch
    {
        "+INF" => double.PositiveInfinity,
        "-INF" => double.NegativeInfinity,
        "EPSILON" => double.Epsilon,
        var plain => double.TryParse(plain.Replace('−', '-'), NumberStyles.Float, Invariant, out double number) ? number
            : throw Bad(text, text.Contains(',', StringComparison.Ordinal) ? "a number; write decimals with a point" : "a number"),
    };

    private static string Format(double number) => number switch
    {
        double.PositiveInfinity => "+INF",
        double.NegativeInfinity => "-INF",
        0 when double.IsNegative(number) => "-0",
        _ => NumberText.Format(number),
    };

    private static string[] Words(string text) =>
        text.Trim().TrimStart('(').TrimEnd(')').Split([' ', ',', '\t', '\n', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);

    private static Color ParseColor(string text) => Words(text).Length == 1 ? Color.Parse(text)
        : Numbers(text, 3) is var x && Array.TrueForAll(x, level => level is >= 0 and <= 255) ? new((byte)x[0], (byte)x[1], (byte)x[2])
        : throw Bad(text, "a colour: red, green and blue from 0 to 255");

    private static object ParseEnum(string text, Type type) =>
        Enum.TryParse(type, text.Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out object? choice)
        && (Enum.IsDefined(type, choice) || type.IsDefined(typeof(FlagsAttribute), inherit: false))
            ? choice
            : throw Bad(text, "one of " + string.Join(", ", Enum.GetValues(type).Cast<object>().Select(Format)));

    private static bool IsNumberArray(Type type) =>
        type.IsSZArray && type.GetElementType() is { IsPrimitive: true } item && item != typeof(char);

    private static Array ArrayOf(string[] words, Type type)
    {
        var array = Array.CreateInstanceFromArrayType(type, words.Length);
        foreach (var (place, word) in words.Index())
            array.SetValue(Parse(word, type.GetElementType()!), place);

        return array;
    }

    // The type is that of a property in the program; a file cannot name a type.
    private static object ParseOther(string text, Type type)
    {
        try
        {
            return (ParserOf(type) ?? throw Unsupported(type))(text);
        }
        catch (TargetInvocationException error)
            when (error.InnerException is FormatException or OverflowException or ArgumentException or InputException)
        {
            throw Bad(text, $"a value of the type {type.Name}");
        }
    }

    private static Func<string, object>? ParserOf(Type type)
    {
        bool IsParsable(Type candidate) => candidate.IsGenericType && candidate.GetGenericTypeDefinition() == typeof(IParsable<>)
            && candidate.GenericTypeArguments[0] == type;

        if (type == typeof(DateTime))
            return text => DateTime.TryParse(text, Invariant, DateTimeStyles.RoundtripKind, out var at) ? at : throw Bad(text, "a date");

        if (Array.Find(type.GetInterfaces(), IsParsable) is { } parsable)
        {
            InterfaceMapping map = type.GetInterfaceMap(parsable);
            MethodInfo parse = map.TargetMethods[Array.FindIndex(map.InterfaceMethods, method => method.Name == nameof(IParsable<>.Parse))];
            return text => parse.Invoke(null, [text, Invariant])!;
        }

        return type.GetConstructor([typeof(string)]) is { } constructor ? text => constructor.Invoke([text]) : null;
    }

    private static InputException Bad(string text, string expected) =>
        new($"'{(text.Length > LongestQuoted ? text[..LongestQuoted] + "…" : text)}' is not {expected}.");

    private static NotSupportedException Unsupported(Type type) =>
        new($"A settings file cannot hold a {type.Name}. Make it IParsable, or write it in WriteExtraXml.");
}
