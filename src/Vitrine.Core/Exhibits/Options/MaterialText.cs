using System.Collections.Immutable;
using System.Globalization;
using Vitrine.Formulas;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Options;

/// <summary>Reads the parts of a material that are lists of numbers. The caller gives each number's text its value.</summary>
internal static class MaterialText
{
    /// <summary>The ends of a colour range, written A..B. <see cref="Material.ColorRange"/> checks their order.</summary>
    /// <exception cref="InputException">The text has another form.</exception>
    public static (double Min, double Max) ColorRange(string text, Func<string, double> number)
    {
        var (from, to) = OptionText.Range(text, "A..B");
        return (number(from), number(to));
    }

    /// <summary>
    /// A material with contours. Digits alone are their count. Anything else is a list of levels, in which <c>-1, -0.5..1</c> goes on
    /// in equal steps and <c>1..5</c> in steps of 1. So the one level 3 is written <c>3.0</c> or <c>[3]</c>.
    /// </summary>
    /// <exception cref="InputException">The text is neither, or asks for too many.</exception>
    public static Material WithContours(Material material, string text, Func<string, double> number)
    {
        text = text.Trim();
        if (text.Length == 0 || !text.All(char.IsAsciiDigit))
            return material with { ContourCount = 0, ContourLevels = Levels(text, number) };

        return int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count <= Material.MostContours
            ? material with { ContourCount = count, ContourLevels = [] }
            : throw new InputException(
                $"At most {Material.MostContours} contours can be drawn, not {text}. For one contour at that level, write {text}.0.");
    }

    private static ImmutableArray<double> Levels(string text, Func<string, double> number)
    {
        List<string> items = ListText.Split(text is ['[', .. var inside, ']'] && !inside.Contains(']') ? inside : text);
        List<double> levels = [];
        foreach (string item in items.Count > 1 && string.IsNullOrWhiteSpace(items[^1]) ? items[..^1] : items)
        {
            if (string.IsNullOrWhiteSpace(item))
                throw new InputException($"'{text}' is neither a count of contours, such as 10, nor a list of levels, such as -1,0,1.");

            if (!item.Contains("..", StringComparison.Ordinal))
            {
                levels.Add(number(item));
                continue;
            }

            var (from, to) = OptionText.Range(item, "A..B");
            double first = number(from), last = number(to), step = levels.Count > 0 ? first - levels[^1] : 1;
            double steps = Math.Floor(((last - first) / step) + 1e-9);
            if (!(steps >= 0 && levels.Count + steps < Material.MostContours))
                throw new InputException($"The levels '{text}' must reach their end in at most {Material.MostContours} equal steps.");

            for (int taken = 0; taken <= steps; taken++)
                levels.Add(first + (taken * step));
        }

        return [.. levels];
    }
}
