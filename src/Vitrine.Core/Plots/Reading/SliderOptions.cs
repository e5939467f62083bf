using Vitrine.Exhibits;
using Vitrine.Formulas;

namespace Vitrine.Plots.Reading;

/// <summary>The options of a slider's row: its ends, its step and the range through which it morphs.</summary>
internal sealed record SliderOptions((double Min, double Max)? Range = null, double? Step = null, MorphRange? Morph = null)
{
    public static string[] Names { get; } = ["range", "step", "morph"];

    /// <exception cref="FormulaException">An option is not for a slider, or its value cannot be read.</exception>
    public static SliderOptions Read(RowText row, bool isComplex)
    {
        SliderOptions options = new();
        foreach (OptionWord word in row.Options.Where(word => !word.Is("hidden")))
        {
            if (word.Value is null || !Names.Any(word.Is))
                throw row.Error(word.Place, "A slider takes only range=A..B, step=S and morph=A..B.");

            try
            {
                options = options.With(row, word, isComplex);
            }
            catch (FormulaException error) when (error.Text != row.Text)
            {
                throw row.Error(word.ValuePlace, $"A plain number is needed here, such as 2pi. {error.Reason}");
            }
        }

        return options;
    }

    public void ApplyTo(Parameter slider)
    {
        if (slider is RealParameter real)
        {
            real.SliderRange = Range;
            real.SliderStep = Step;
        }

        if (Morph is not null && slider is IMorphable morphable)
            morphable.Morph = morphable.DefaultMorph = Morph;
    }

    private SliderOptions With(RowText row, OptionWord word, bool isComplex)
    {
        if (word.Is("step"))
        {
            return Formula.RealConstant(word.Value!) is > 0 and var step
                ? this with { Step = step }
                : throw row.Error(word.ValuePlace, "The step must be positive.");
        }

        var (from, to) = row.SplitAtDots(word.ValuePlace) ?? throw row.Error(word.ValuePlace, $"Give two ends, as in {word.Name}=0..2pi.");
        double End(string text) => isComplex ? Formula.ComplexConstant(text).Real : Formula.RealConstant(text);
        var (min, max) = (End(row[from]), End(row[to]));
        return word.Is("morph") ? this with { Morph = new(row[from], row[to]) }
            : min < max ? this with { Range = (min, max) }
            : throw row.Error(word.ValuePlace, "The range must run from a number to a greater one.");
    }
}
