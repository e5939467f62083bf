using Vitrine.Exhibits;
using Vitrine.Formulas;

namespace Vitrine.Galleries.Authoring;

/// <summary>Reads the formula of an exhibit, built in or typed, and gives the exhibit the parameters that it uses.</summary>
internal static class UserFormula
{
    /// <summary>
    /// The formula may use the exhibit's parameters and those on offer; any other free letter becomes a parameter with value 1.
    /// The ones that it uses go to the front of the exhibit's list.
    /// </summary>
    public static Formula Read(this Exhibit exhibit, string text, FormulaOptions options, IEnumerable<Parameter> offered)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] variables = [.. options.Variables, .. options.ComplexVariables];
        Parameter[] known =
        [
            .. exhibit.Parameters.Concat(offered).DistinctBy(parameter => parameter.Name)
                .Where(parameter => parameter.IsNumber && !variables.Contains(parameter.Name)),
        ];
        Formula formula = Formula.Parse(text, options.WithParameters(known) with { MayBeSaved = true });
        IEnumerable<Parameter> used = known.Where(parameter => parameter.Owner != exhibit && formula.Parameters.Contains(parameter.Name));
        foreach (var (place, parameter) in used.Concat(formula.NewParameters.Select(name => new RealParameter(name, 1))).ToArray().Index())
            exhibit.Parameters.Insert(place, parameter);

        exhibit.IntroducedParameters = [.. exhibit.IntroducedParameters, .. formula.NewParameters];
        exhibit.FormulaWarnings = [.. exhibit.FormulaWarnings.Union(formula.Warnings)];
        return formula;
    }

    /// <summary>These options with some parameters known, and new ones allowed.</summary>
    public static FormulaOptions WithParameters(this FormulaOptions options, Parameter[] parameters) => options with
    {
        Parameters = [.. parameters.Where(parameter => !parameter.IsComplex).Select(parameter => parameter.Name)],
        ComplexParameters = [.. parameters.Where(parameter => parameter.IsComplex).Select(parameter => parameter.Name)],
        AllowsNewParameters = true,
    };
}
