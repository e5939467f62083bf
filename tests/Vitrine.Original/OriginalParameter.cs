using System.Text.RegularExpressions;
using Vitrine.Exhibits;

namespace Vitrine.Original;

/// <summary>A parameter as 3D-XplorMath-J declares it, under our name. Its values are constant formulas.</summary>
/// <param name="Name">Our name for it.</param>
/// <param name="Type">Our class of parameter for it.</param>
/// <param name="Default">Its value at first.</param>
/// <param name="Morph">Its range in a morph.</param>
/// <param name="IsOffered">Whether Vitrine has it.</param>
internal sealed partial record OriginalParameter(string Name, Type Type, string Default, MorphRange Morph, bool IsOffered)
{
    /// <summary>Reads a word of the table 'parameters'.</summary>
    public static OriginalParameter Parse(string word)
    {
        if (Declaration().Match(word) is not { Success: true, Groups: var parts })
            throw new FormatException($"'{word}' is not a parameter.");

        Type type = parts["type"].Value switch
        {
            "int" => typeof(IntegerParameter),
            "complex" => typeof(ComplexParameter),
            _ => typeof(RealParameter),
        };
        string value = parts["default"].Value;
        MorphRange morph = parts["start"].Success ? new(parts["start"].Value, parts["end"].Value) : new(value, value);
        return new(parts["name"].Value, type, value, morph, IsOffered: word[0] != '-');
    }

    [GeneratedRegex(@"^-?(?<name>\w+)(:(?<type>int|complex))?=(?<default>[^\[]+)(\[(?<start>[^,]+),(?<end>[^,]+)\])?$")]
    private static partial Regex Declaration();
}
