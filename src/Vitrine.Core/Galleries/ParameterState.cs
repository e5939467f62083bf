using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries;

/// <summary>A parameter's state as immutable data.</summary>
internal sealed record ParameterState(string Name, string Text, string DefaultText, bool WasSet, bool Moves, MorphRange? Morph)
{
    private NumberKind Kind { get; init; }

    private string? Hint { get; init; }

    private MorphRange? DefaultMorph { get; init; }

    public static ParameterState Of(Parameter parameter)
    {
        var morphable = parameter as IMorphable;
        return new(parameter.Name, parameter.Text, parameter.DefaultText, parameter.WasSet, morphable?.Moves ?? false, morphable?.Morph)
        {
            Kind = parameter.IsComplex ? NumberKind.Complex : parameter is Parameter<int> ? NumberKind.Integer : NumberKind.Real,
            Hint = parameter.GivenTexts.Hint,
            DefaultMorph = morphable?.DefaultMorph,
        };
    }

    /// <summary>Gives the values to the parameters of the same names, where they allow them.</summary>
    public static void Apply(IEnumerable<ParameterState> states, ParameterCollection parameters)
    {
        // Choices are set first, since a choice may change the values of other parameters.
        foreach (ParameterState state in states.OrderBy(state => state.Morph is not null))
        {
            try
            {
                if (parameters.Find(state.Name) is { } parameter)
                    state.ApplyTo(parameter);
            }
            catch (InputException)
            {
                // The new parameter has other limits, and keeps its own value.
            }
        }
    }

    /// <summary>A number parameter with this name, kind and default.</summary>
    public Parameter Create() => new ParameterDeclaration(Name, DefaultText, Hint) { Kind = Kind }.Create();

    private void ApplyTo(Parameter parameter)
    {
        parameter.DefaultText = DefaultText;
        if (WasSet || parameter.Text != Text)
            parameter.Text = Text;

        if (Morph is not null && parameter is IMorphable morphable)
        {
            morphable.Morph = Morph;
            morphable.DefaultMorph = DefaultMorph!;
        }
    }
}
