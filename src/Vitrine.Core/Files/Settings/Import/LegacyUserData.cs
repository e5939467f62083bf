using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Writing;
using Vitrine.Galleries.Legacy;

namespace Vitrine.Files.Settings.Import;

/// <summary>Makes an exhibit from the functions and parameters that a user gave 3D-XplorMath-J.</summary>
internal static class LegacyUserData
{
    /// <param name="tag">The <c>userdata</c> element.</param>
    /// <param name="formula">What functions it has.</param>
    /// <param name="sample">The catalog's exhibit of this class, which gives the name and the defaults.</param>
    public static Exhibit Read(Tag tag, LegacyFormula formula, Exhibit sample)
    {
        tag.IgnoreProperties("showWindow", "allowNewParameters", "showViewpoint");
        string[] sampleOwn = [.. sample.Formulas.Values.SelectMany(own => own.Parameters)];
        Parameter[] common = [.. sample.Parameters.Where(parameter => !sampleOwn.Contains(parameter.Name))];
        string[] ourVariables = formula.OurVariables ?? formula.Variables;
        IEnumerable<string> commonNames = common.Select(parameter => parameter.Name);
        HashSet<string> taken = [.. commonNames, .. formula.Labels, .. ourVariables, .. LegacyTranslator.Reserved];
        OrderedDictionary<string, Parameter> own = new(StringComparer.OrdinalIgnoreCase);
        foreach (Tag item in ParameterXml.Limited(tag.Children("functionParam")))
        {
            string name = ParameterXml.NameOf(item);
            if (!own.TryAdd(name, ReadParameter(item, Unused(name, taken))))
                throw item.Error($"There are two parameters called '{name}'.");
        }

        Dictionary<string, string> renames = own.ToDictionary(entry => entry.Key, entry => entry.Value.Name);
        foreach (var (theirs, ours) in formula.Variables.Zip(ourVariables))
            renames[theirs] = ours;

        string text = Translate(tag, formula, new(OptionsFor(formula, own), renames));
        Exhibit exhibit = tag.Read(() => formula.Create(text, [.. own.Values]));
        foreach (Parameter unused in own.Values.Where(parameter => parameter.Owner is null))
            exhibit.Parameters.Add(unused);

        foreach (Parameter usual in common)
            exhibit.Parameters.Find(usual.Name)?.Reset(usual.Text);

        exhibit.Name = sample.Name;
        exhibit.Title = sample.GivenTitle!;
        exhibit.DefaultCamera = sample.DefaultCamera;
        exhibit.WallText = tag.Flag("allowChangeUserDataCommand", true) ? "" : sample.WallText;
        return exhibit;
    }

    // In 3D-XplorMath-J a user's parameter can have any name, even that of one of the exhibit's own. Here it gets a suffix.
    private static string Unused(string name, HashSet<string> taken)
    {
        string stem = Tokenizer.IsName(name) ? name : "p", unused = stem;
        for (int suffix = 1; !taken.Add(unused); suffix++)
            unused = FormattableString.Invariant($"{stem}_{suffix}");

        return unused;
    }

    private static Parameter ReadParameter(Tag tag, string name)
    {
        Parameter parameter = "yes".Equals(tag["isComplex"], StringComparison.OrdinalIgnoreCase)
            ? new ComplexParameter(name)
            : new RealParameter(name);
        LegacyParameters.Apply(tag, parameter);
        return parameter;
    }

    private static FormulaOptions OptionsFor(LegacyFormula formula, OrderedDictionary<string, Parameter> own) => new()
    {
        Variables = formula.IsComplex ? [] : formula.Variables,
        ComplexVariables = formula.IsComplex ? formula.Variables : [],
        Parameters = [.. own.Keys.Where(name => own[name] is RealParameter)],
        ComplexParameters = [.. own.Keys.Where(name => own[name] is ComplexParameter)],
        Arithmetic = formula.IsComplex ? Arithmetic.Complex : Arithmetic.Real,
    };

    private static string Translate(Tag tag, LegacyFormula formula, LegacyTranslator translator)
    {
        Dictionary<string, Tag> functions = [];
        foreach (Tag function in tag.Children("function"))
            functions[function.Read(() => Spelling.Match(function.Required("name"), formula.Functions, "function"))] = function;

        string[] components =
        [
            .. formula.Functions.Select((name, place) => functions.TryGetValue(name, out Tag? function)
                ? (formula.Labels.Length > 0 ? $"{formula.Labels[place]} = " : "") + function.Attribute("definition", translator.Translate)
                : throw tag.Error($"<userdata> has no function '{name}'.")),
        ];
        return translator.Definitions + string.Join("; ", components);
    }
}
