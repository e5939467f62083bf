using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Plots.Drawing;

namespace Vitrine.Plots.Reading;

/// <summary>The options after the <c>@</c> of a row that is drawn. They are read once, and their numbers follow the sliders.</summary>
internal sealed class RowOptions
{
    /// <summary>Draws a surface with a wall wherever it jumps.</summary>
    public const string Mesh = "mesh";

    private static readonly string[] OfView = ["style", "show", "hide"];

    private readonly RowText row;
    private readonly OptionWord[] ofView;
    private readonly List<(OptionWord Word, ComplexExpression? Value)> parameters = [];

    /// <param name="parser">The row's parser, after it has read the formula.</param>
    /// <param name="sample">A part of the row, which tells what parameters its kind has.</param>
    /// <param name="taken">The options that the row's kind has read itself.</param>
    /// <exception cref="InputException">An option is unknown, or its value cannot be read.</exception>
    public RowOptions(RowParser parser, RowPart sample, string[] taken)
    {
        row = parser.Text;
        OptionWord[] words = [.. row.Options.Where(word => !taken.Any(word.Is) && !word.Is("hidden"))];
        Parameter[] own = words.All(IsCommon) ? [] : ParametersOf(sample, parser);
        if (Array.Find(words, word => word.Value is null && !word.Is("dash")) is { } bare)
            throw row.Error(bare.Place, IsCommon(bare) ? $"A value must follow, as in {bare.Name}=…" : Unknown(bare, own));

        Look = new(parser, sample, [.. words.Where(word => LookOptions.Names.Any(word.Is))]);
        ofView = [.. words.Where(word => OfView.Any(word.Is))];
        parameters.AddRange(words.Where(word => !IsCommon(word)).Select(word => ReadParameter(parser, word, own)));
        ConditionText = string.Join(" and ", parser.Row.Conditions.Select(condition => row[RowStatements.PlaceOf(condition)]))
            + $" on {row[row.Formula]}";
    }

    public LookOptions Look { get; }

    /// <summary>The row's conditions as they were typed, with its formula, since that says what their letters mean.</summary>
    public string ConditionText { get; }

    public bool HasStyle => ofView.Any(word => word.Is("style"));

    public static bool MayHoldFormula(OptionWord word) =>
        LookOptions.IsRgb(word) || (word.Value is not null && !OfView.Concat(["color", "label", "material", "colormap"]).Any(word.Is));

    /// <summary>Sets the style, and shows and hides decorations.</summary>
    public void ApplyTo(View view)
    {
        foreach (OptionWord word in ofView)
        {
            foreach (string name in word.Value!.Split(',', StringSplitOptions.TrimEntries))
                row.At(word.ValuePlace, word.Is("style") ? () => view.Style = name : () => view.Show(name, word.Is("show")));
        }
    }

    /// <summary>Gives their values to those of some parameters that the options name.</summary>
    public void Set(ParameterCollection own, Dictionary<string, double> values)
    {
        foreach (var (word, value) in parameters)
        {
            string text = value is { } formula ? NumberText.Format(formula.Evaluate(values)) : word.Value!;
            if (own.Find(word.Name) is { } parameter)
                row.At(word.ValuePlace, () => { parameter.Text = text; });
        }
    }

    private static bool IsCommon(OptionWord word) => LookOptions.Names.Any(word.Is) || OfView.Any(word.Is);

    private static Parameter[] ParametersOf(RowPart sample, RowParser parser)
    {
        // A view looks at its exhibit as it opens, so the sliders need some values.
        Exhibit exhibit = sample.Exhibit;
        string[] names = [.. parser.Sliders.Concat(parser.FamilyNames).SelectMany(name => new[] { name, name + ".re", name + ".im" })];
        exhibit.Parameters.OuterValues = sample.IsWholeExhibit ? null : names.Distinct().ToDictionary(RowParser.SymbolOf, _ => 1.0);
        RowPart.AddSlidersUAndV(exhibit.Parameters.OuterValues ?? []);
        View view = exhibit.OpenView(keepsFit: true);
        view.Close();
        return [.. exhibit.Parameters, .. view.Parameters];
    }

    private static string Unknown(OptionWord word, Parameter[] own)
    {
        if (word.Is("for") || word.Is("where"))
            return $"'{word.Name}' comes before the @, as in y = k x where x > 0 for k = 1..3 @ color=red.";

        if (SliderOptions.Names.Any(word.Is))
            return $"'{word.Name}' is for a slider, such as a = 2. To bound a variable, write where 0 < t < 1 before the @.";

        if (ViewOptions.All.Any(option => word.Is(option.Name)))
            return $"'{word.Name}' is for the whole picture. Give --{word.Name}, or put it on a line that starts with @.";

        string[] known = [.. LookOptions.Names, .. OfView, "hidden", .. own.Select(parameter => parameter.Name)];
        return $"This row has no option '{word.Name}'.{Spelling.Suggest(word.Name, known)}"
            + (word.Value is null ? " Put quotes round a value that has spaces in it." : "");
    }

    private (OptionWord, ComplexExpression?) ReadParameter(RowParser parser, OptionWord word, Parameter[] own)
    {
        Parameter parameter = Array.Find(own, known => known.Name == word.Name) ?? Array.Find(own, known => word.Is(known.Name))
            ?? Array.Find(own, known => GreekLetters.Spellings(word.Name).Contains(known.Name))
            ?? throw row.Error(word.Place, Unknown(word, own));
        word = word with { Name = parameter.Name };
        if (!parameter.IsComplex)
            return (word, parameter.IsReal ? parser.Number(word.ValuePlace) : (ComplexExpression?)null);

        Formula formula = parser.Parse(parser.Row.TokensOf(word.ValuePlace), new() { Arithmetic = Arithmetic.Complex });
        var (re, im) = formula.WithOneComponent().Components[0].Value;
        return (word, new(parser.WithSymbols(re), parser.WithSymbols(im)));
    }
}
