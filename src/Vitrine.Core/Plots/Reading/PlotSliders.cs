using Vitrine.Exhibits;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>
/// Keeps among an exhibit's parameters the sliders that its rows declare or use. A slider keeps its value while rows change.
/// </summary>
internal sealed class PlotSliders(Exhibit owner)
{
    private readonly Dictionary<string, Parameter> offered = [], own = [];
    private readonly HashSet<string> introduced = [];
    private Dictionary<string, SliderDeclaration> declared = [];

    public IEnumerable<Parameter> Own => owner.Parameters.Intersect(own.Values);

    public void Offer(Parameter[] parameters)
    {
        foreach (Parameter parameter in parameters.Where(parameter => parameter.IsNumber))
            offered[parameter.Name] = parameter;
    }

    /// <summary>The names that are parameters whatever the rows say, and whether each is complex.</summary>
    public Dictionary<string, bool> ListOuter(IReadOnlyList<PlotRow> rows)
    {
        // A free letter is read alike with or without a value, so a saved plot means what it did when it was typed.
        IEnumerable<Parameter> named = offered.Values.Where(parameter => parameter.IsComplex || !IsFreeLetter(parameter.Name));
        return owner.Parameters.Except(own.Values).Concat(OfAddedExhibits(rows)).Concat(named)
            .Where(parameter => parameter.IsNumber && parameter.Name is not ("x" or "y" or "z" or "t" or "u" or "v" or Coordinates.Theta))
            .DistinctBy(parameter => parameter.Name).ToDictionary(parameter => parameter.Name, parameter => parameter.IsComplex);
    }

    public void Update(IReadOnlyList<PlotRow> rows)
    {
        Dictionary<string, SliderDeclaration> before = declared;
        declared = rows.SelectMany(row => row.Reading.Declared).DistinctBy(slider => slider.Name).ToDictionary(slider => slider.Name);
        string[] needed =
        [
            .. rows.SelectMany(row => row.Reading.Declared.Select(slider => slider.Name).Concat(row.Reading.Sliders)).Distinct(),
        ];

        // While a row has a mistake, its sliders wait for it to be mended.
        bool hasMistake = rows.Any(row => row.Reading.Error is not null);
        foreach (var (name, parameter) in own.ToArray())
        {
            bool hasOtherType = declared.GetValueOrDefault(name) is { } slider && slider != before.GetValueOrDefault(name)
                && slider.IsComplex != parameter.IsComplex;
            if (hasOtherType || (!hasMistake && !needed.Contains(name)))
            {
                owner.Parameters.Remove(parameter);
                own.Remove(name);
            }
        }

        foreach (string name in needed)
        {
            SliderDeclaration? slider = declared.GetValueOrDefault(name);
            bool isNew = owner.Parameters.Find(name) is null;
            Parameter parameter = owner.Parameters.Find(name) ?? Add(name, slider, rows);
            if (slider is not null && (isNew || slider.Text != before.GetValueOrDefault(name)?.Text))
                parameter.Reset(slider.Text);

            if (isNew || slider != before.GetValueOrDefault(name))
                slider?.Options.ApplyTo(parameter);
        }

        introduced.RemoveWhere(name => !own.ContainsKey(name) || declared.ContainsKey(name));
        owner.IntroducedParameters =
        [
            .. owner.IntroducedParameters.Where(name => !own.ContainsKey(name) && owner.Parameters.Find(name) is not null),
            .. needed.Where(introduced.Contains),
        ];
    }

    private static bool IsFreeLetter(string name) =>
        Scope.IsFreeLetter(name) && name is not ("e" or "E" or "i" or "I" or "X" or "Y" or "Z");

    private static IEnumerable<Parameter> OfAddedExhibits(IReadOnlyList<PlotRow> rows) =>
        rows.SelectMany(row => row.Exhibit?.Parameters.AsEnumerable() ?? []);

    private Parameter Add(string name, SliderDeclaration? slider, IReadOnlyList<PlotRow> rows)
    {
        Parameter? given = OfAddedExhibits(rows).FirstOrDefault(parameter => parameter.Name == name && parameter.IsNumber)
            ?? offered.GetValueOrDefault(name);
        Parameter parameter = given is not null && (given.IsComplex || slider?.IsComplex != true) ? given
            : slider is { IsComplex: true } ? new ComplexParameter(name)
            : new RealParameter(name, 1);
        if (parameter != given)
            introduced.Add(name);

        IParameterOwner? first = parameter.Owner;
        owner.Parameters.Add(own[name] = parameter);
        parameter.Owner = first ?? owner;
        return parameter;
    }
}
