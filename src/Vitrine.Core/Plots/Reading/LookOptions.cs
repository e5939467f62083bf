using System.Globalization;
using System.Text.RegularExpressions;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Plots.Drawing;
using Vitrine.Scenes;

namespace Vitrine.Plots.Reading;

/// <summary>Those options of a row that make its <see cref="RowLook"/>.</summary>
internal sealed partial class LookOptions
{
    private const string RgbMark = "rgb:";

    private readonly RowText row;
    private readonly OptionWord[] words;
    private readonly Dictionary<string, Expression> numbers = [];
    private readonly RowLook constant;
    private readonly (Expression Value, string Heading)? scalar;
    private readonly Expression[]? rgb;

    /// <exception cref="InputException">A value cannot be read.</exception>
    public LookOptions(RowParser parser, RowPart sample, OptionWord[] words)
    {
        row = parser.Text;
        this.words = words;
        RowLook look = new();
        foreach (OptionWord word in words)
        {
            if (word.Is("color-by") && Scalar.CurvatureNamed(word.Value!) is null)
                scalar = (ReadScalar(parser, word, sample), parser.Heading(parser.Row.TokensOf(word.ValuePlace)));
            else if (IsRgb(word))
                (rgb, look) = (ReadRgb(parser, word, sample), look with { Color = Coloring.TwoSided.Front, HasOwnColor = true });
            else
                look = row.At(word.ValuePlace, () => Read(parser, word, look));
        }

        constant = look;
        LabelsEachMember = parser.FamilyNames.Intersect(NamesIn(look.Label ?? "")).Any();
    }

    public static string[] Names { get; } =
        ["color", "opacity", "material", "width", "dash", "size", "label", "color-by", "colormap", "color-range", "contours"];

    /// <summary>Whether each member of a family has a label of its own.</summary>
    public bool LabelsEachMember { get; }

    public bool HasOwnColor => constant.HasOwnColor;

    public bool ColorsByFormula => scalar is not null || constant.Material.ColorBy is not null;

    /// <summary>The colour map, if it is for the members of a family and not for a formula.</summary>
    public ColorMap? FamilyColors => Find("color-by") is null ? constant.Material.ColorMap : null;

    /// <summary>Whether an option is <c>color=rgb:R;G;B</c>.</summary>
    public static bool IsRgb(OptionWord word) =>
        word.Is("color") && word.Value?.StartsWith(RgbMark, StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>The look for some values of the sliders, without a colour unless the row gives one.</summary>
    /// <exception cref="InputException">A number is out of range.</exception>
    public RowLook At(Dictionary<string, double> values, string? usualLabel)
    {
        double Value(string text) => numbers[text.Trim()].Evaluate(values);
        double? Points(string name) => Find(name) is not { } word ? null
            : Value(word.Value!) is > 0 and <= 1000 and var size ? size
            : throw row.Error(word.ValuePlace, $"The {name} must be above 0 and at most 1,000 points.");

        Material material = constant.Material;
        Material With(string name, Func<string, Material> change) =>
            Find(name) is { } word ? row.At(word.ValuePlace, () => change(word.Value!)) : material;
        material = With("color-range", text => material with { ColorRange = MaterialText.ColorRange(text, Value) });
        material = With("contours", text => MaterialText.WithContours(material, text, Value));
        if (scalar is var (value, heading))
            material = With("color-by", text => material with { ColorBy = Scalar.Of(value, text, values).WithTitle(heading) });

        if (rgb is not null)
            material = With("color", text => material with { Coloring = FormulaColoring.Of(rgb, text, values) });

        return constant with
        {
            Material = material,
            Opacity = Find("opacity") is null ? null : With("opacity", text => new() { Opacity = Value(text) }).Opacity,
            Width = Points("width"),
            Size = Points("size"),
            DashLengths = constant.DashName is null && Find("dash") is { } dash ? ReadDashes(dash, Value) : null,
            Label = (constant.Label ?? usualLabel) is { } label ? WithValues(label, values) : null,
        };
    }

    /// <summary>The names whose values a label shows, as <c>${a}</c>.</summary>
    public static IEnumerable<string> NamesIn(string label) => label.Contains("${", StringComparison.Ordinal)
        ? Placeholder().Matches(label).Select(found => Coordinates.UsualSpelling(found.Groups[1].Value))
        : [];

    // ${a} stands for the value of a. Outside mathematics it gets a true minus sign.
    private static string WithValues(string label, Dictionary<string, double> values)
    {
        string Write(Match found)
        {
            bool isInMath = int.IsOddInteger(Placeholder().Replace(label[..found.Index], "").Count(letter => letter == '$'));
            return values.TryGetValue(RowParser.SymbolOf(NamesIn(found.Value).First()), out double value)
                ? value.ToString("G4", CultureInfo.InvariantCulture).Replace('-', isInMath ? '-' : '−')
                : found.Value;
        }

        return NamesIn(label).Any() ? Placeholder().Replace(label, Write) : label;
    }

    [GeneratedRegex(@"\$\{(\w+)\}")]
    private static partial Regex Placeholder();

    private OptionWord? Find(string name) => Array.FindLast(words, word => word.Is(name));

    private RowLook Read(RowParser parser, OptionWord word, RowLook look)
    {
        string value = word.Value ?? "dashed";
        Material material = look.Material;
        switch (word.Name.ToLowerInvariant())
        {
            case "color":
                return Coloring.Parse(value) switch
                {
                    SideColoring(var front, var back) => look with
                    {
                        Color = front,
                        HasOwnColor = true,
                        Material = material with { BackColor = back == front ? null : back },
                    },
                    var other when Scalar.ShownBy(other) is { } curvature => look with { Material = material with { ColorBy = curvature } },
                    _ => throw new InputException("Give a colour such as teal or #ff8800, two as FRONT,BACK, or formulas as rgb:R;G;B."),
                };
            case "material":
                string finish = Spelling.Match(value, Enum.GetNames<Finish>().Select(name => name.ToLowerInvariant()), "material");
                return look with { Material = material with { Finish = Enum.Parse<Finish>(finish, ignoreCase: true) } };
            case "colormap":
                return look with { Material = material with { ColorMap = ColorMap.Preset(value) } };
            case "color-by":
                return look with { Material = material with { ColorBy = Scalar.CurvatureNamed(value) } };
            case "label":
                parser.UseSliders(NamesIn(value));
                return look with { Label = value };
            case "dash" when value.Length > 1 && value.All(letter => char.IsLetter(letter) || letter == '-'):
                return look with { DashName = Spelling.Match(value, Dashes.Names, "dash") };
            default:
                ReadNumbers(parser, word);
                return look;
        }
    }

    // Each number of a list or a range is kept under its text.
    private void ReadNumbers(RowParser parser, OptionWord word)
    {
        TextRange whole = row.Trimmed(word.ValuePlace);
        if (!word.Is("contours") && !word.Is("dash") && !word.Is("color-range"))
        {
            numbers[word.Value!.Trim()] = parser.Number(whole);
            return;
        }

        foreach (TextRange item in row.SplitAtCommas(row[whole] is ['[', .., ']'] ? new(whole.Start + 1, whole.End - 1) : whole))
        {
            foreach (TextRange number in row.SplitAtDots(item) is var (from, to) ? [from, to] : new[] { item })
                numbers[row[number]] = parser.Number(number);
        }
    }

    private double[] ReadDashes(OptionWord word, Func<string, double> value)
    {
        string[] items = [.. row.SplitAtCommas(row.Trimmed(word.ValuePlace)).Select(item => row[item])];
        return items.All(item => numbers.ContainsKey(item) && value(item) is > 0 and < 1e6)
            ? [.. items.Select(value)]
            : throw row.Error(word.ValuePlace, $"Give one of {string.Join(", ", Dashes.Names)}, or lengths on and off, such as 6,3.");
    }

    private Expression ReadScalar(RowParser parser, OptionWord word, RowPart sample) =>
        ReadOnObject(parser, word, word.ValuePlace, sample) is [var only]
            ? only
            : throw row.Error(word.ValuePlace, "One value is needed here, such as z or x^2 + y^2.");

    private Expression[] ReadRgb(RowParser parser, OptionWord word, RowPart sample) =>
        sample is { Mark: not LegendMark.Area, IsWholeExhibit: false }
            ? throw row.Error(word.ValuePlace, "Only a surface can be coloured by rgb. Use color-by.")
            : ReadOnObject(parser, word, new(word.ValuePlace.Start + RgbMark.Length, word.ValuePlace.End), sample) is [_, _, _] three
                ? three
                : throw row.Error(word.ValuePlace, "Three values from 0 to 1 are needed here, as in rgb:x;y;0.5.");

    private Expression[] ReadOnObject(RowParser parser, OptionWord word, TextRange formulas, RowPart sample)
    {
        if (sample.IsWholeExhibit)
            parser.TakeAsVariables("u", "v");

        return Array.ConvertAll(parser.Values(parser.Row.TokensOf(formulas)), value => InSymbolsOfObject(parser, word, value, sample));
    }

    private Expression InSymbolsOfObject(RowParser parser, OptionWord word, Expression value, RowPart sample)
    {
        if (sample.IsWholeExhibit)
            return value;

        value = value.Substitute(parser.ArgumentSymbols);
        value = value.Substitute(sample.GridSymbols ?? RowPart.SlidersUAndV.Where(pair => !parser.IsVariable(pair.Key)).ToDictionary());
        return Coordinates.SymbolsIn(value).Except(sample.GridSymbols is null ? [] : ["u", "v"]).FirstOrDefault(parser.IsVariable) is null
            ? value
            : throw row.Error(word.ValuePlace, "This row can be coloured only by a formula in x, y, z and the sliders.");
    }
}
