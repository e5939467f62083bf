using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Exhibits.Options;

/// <summary>A parameter's name, with a text for its value.</summary>
internal sealed record ParameterSetting(string Name, string Text)
{
    public static ParameterSetting Parse(string text)
    {
        var (name, value) = OptionText.Pair(text, "=", "NAME=VALUE");
        return HoldsAnotherSetting(value)
            ? throw new InputException($"'{text}' holds more than one setting. Give each parameter its own --set.")
            : new(name, value);
    }

    public static (string Name, MorphRange Range) ParseRange(string text)
    {
        var (name, range) = OptionText.Pair(text, "=", "NAME=FROM..TO");
        var (start, end) = OptionText.Range(range, "FROM..TO");
        return (name, new(start, end));
    }

    public static ParameterSetting[] EndsOf((string Name, MorphRange Range) morph) =>
        [new(morph.Name, morph.Range.Start), new(morph.Name, morph.Range.End)];

    /// <summary>A parameter for each name, which a user's formula may use. It is complex if any of its values is.</summary>
    public static Parameter[] OfferAll(IEnumerable<ParameterSetting> settings)
    {
        Parameter[] offers = [.. settings.Select(one => one.Offer())];
        return [.. offers.Where(offer => offer is ComplexParameter).Concat(offers).DistinctBy(offer => offer.Name)];
    }

    /// <summary>A parameter that a user's formula could use under this name: real if the value is, and otherwise complex.</summary>
    /// <exception cref="InputException">The value is no number.</exception>
    public Parameter ToParameter()
    {
        try
        {
            return new RealParameter(Name, Text);
        }
        catch (FormulaException)
        {
            return new ComplexParameter(Name) { Text = Text };
        }
    }

    /// <summary>
    /// Like <see cref="ToParameter"/>, for a value that may be a choice. If it is just wrong, that is reported when it is set.
    /// </summary>
    private Parameter Offer()
    {
        try
        {
            return ToParameter();
        }
        catch (InputException)
        {
            return new RealParameter(Name);
        }
    }

    // As the "1,b=2" of --set a=1,b=2 does. After a bracket, the comma may belong to a function.
    private static bool HoldsAnotherSetting(string value) =>
        value.Split('=') is [string first, [_, ..], ..] && !first.Contains('(', StringComparison.Ordinal)
        && first.Split(',') is [_, .., string next] && Tokenizer.IsName(next.Trim());
}
