using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Formulas;
using Vitrine.Galleries.Legacy;

namespace Vitrine.Files.Settings.Import;

/// <summary>Reads the parameters in a file of 3D-XplorMath-J.</summary>
internal static class LegacyParameters
{
    public static void Read(Tag owner, ParameterCollection parameters, LegacyMapping mapping, LegacyClass kind)
    {
        ILookup<string, string> renames = kind.Renames.Concat(mapping.Renames).ToLookup(pair => pair.Theirs, pair => pair.Ours);
        Dictionary<string, int> occurrences = [];
        List<(Tag Tag, Parameter Parameter, string Text)> read = [];
        foreach (Tag tag in ParameterXml.Limited(owner.Children("parameter")))
        {
            string name = ParameterXml.NameOf(tag).Split('.')[^1];
            int earlier = occurrences.GetValueOrDefault(name);
            occurrences[name] = earlier + 1;
            if (mapping.IgnoredParameters.Contains(name))
            {
                tag.IgnoreContent();
            }
            else if (Find(parameters, renames[name].ElementAtOrDefault(earlier) ?? name) is { } parameter)
            {
                Apply(tag, parameter);
                read.Add((tag, parameter, parameter.Text));
            }
            else
            {
                tag.Warn($"The unknown parameter '{tag["name"]}' has no effect.");
                tag.IgnoreContent();
            }
        }

        // Setting one parameter may have changed an earlier one that depends on it.
        foreach (var (tag, parameter, _) in read.Where(entry => entry.Parameter.Text != entry.Text))
            Apply(tag, parameter);
    }

    /// <summary>Sets the value, the morph range and their defaults. A real past our limits is brought within them.</summary>
    public static void Apply(Tag tag, Parameter parameter)
    {
        ParameterXml.Apply(tag, parameter, text => Translate(text, parameter).Text);
        string given = tag.RequiredChild("value").Required("value");
        if (Translate(given, parameter).IsLimited)
            tag.Warn($"{parameter.Name} cannot be {given} here, so it is {parameter.Text}.");

        if (parameter is IMorphable morph && tag.Child("start") is null && tag.Child("end") is null)
            morph.Morph = morph.DefaultMorph = new(parameter.DefaultText, parameter.DefaultText);
    }

    private static Parameter? Find(ParameterCollection parameters, string name) => parameters.Find(name)
        ?? (name is [char letter, char again] && letter == again ? parameters.Find(name[1..]) : null)
        ?? parameters.FirstOrDefault(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    // The text as typed, unless it has another value in our language or lies past the limits.
    private static (string Text, bool IsLimited) Translate(string text, Parameter parameter)
    {
        if (!parameter.IsNumber)
            return (text, false);

        Complex ValueIn(Dialect dialect) =>
            parameter.IsComplex ? Formula.ComplexConstant(text, dialect) : Formula.RealConstant(text, dialect);
        Complex value = ValueIn(Dialect.Legacy), allowed = parameter switch
        {
            _ when !Complex.IsFinite(value) => throw new InputException($"{parameter.Name} must be a finite number, but is {text}."),
            RealParameter real => Math.Clamp(value.Real, real.Minimum, real.Maximum),

            // A count that is too large is left to be refused: at its limit it would take minutes to draw.
            IntegerParameter whole => Math.Max(value.Real, whole.Minimum),
            _ => value,
        };
        try
        {
            if (allowed == value && ValueIn(Dialect.Vitrine) == value)
                return (text, false);
        }
        catch (FormulaException)
        {
            // The text is valid only in the original's language, so its value is written out.
        }

        return (NumberText.Format(allowed), allowed != value);
    }
}
