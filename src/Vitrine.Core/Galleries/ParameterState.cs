using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries;

/// <summary>A parameter's state as immutable data.</summary>
internal sealed record ParameterState(string Name, string Text, string DefaultText, bool WasSet, bool Moves, MorphRange? Morph)
{
    private NumberKind Kind { get; init; }

    private string? Hint { get; init; }

    private MorphRange? DefaultMorph { get; init; }

    public static ParameterState Of(Parameter parameter) =>
        new(parameter.Name, parameter.Text, parameter.DefaultText, parameter.WasSet, parameter is IMorphable { Moves: true },
            (parameter as IMorphable)?.Morph)
        {
            Kind = parameter is ComplexParameter ? NumberKind.Complex : parameter is IntegerParameter ? NumberKind.Integer
                : NumberKind.Real,
            Hint = parameter.GivenTexts.Hint,
            DefaultMorph = (parameter as IMorphable)?.DefaultMorph,
        };

    /// <summary>Gives the noted values to the parameters of the same names, where they allow them.</summary>
    public static void Apply(IEnumerable<ParameterState> notes, ParameterCollection parameters)
    {
        // Choices lead, since a choice may swap the values of other parameters.
        foreach (ParameterState note in notes.OrderBy(note => note.Morph is not null))
        {
            try
            {
                note.ApplyTo(parameters.Find(note.Name));
            }
            catch (InputException)
            {
                // The new parameter has other limits, and keeps its own value.
            }
        }
    }

    /// <summary>A number parameter like the one noted, at its default.</summary>
    public Parameter Create() => new ParameterDeclaration(Name, DefaultText, Hint) { Kind = Kind }.Create();

    private void ApplyTo(Parameter? parameter)
    {
        if (parameter is null)
            return;
        parameter.DefaultText = DefaultText;
        if (WasSet || parameter.Text != Text)
            parameter.Text = Text;
        if (Morph is not null && parameter is IMorphable morphable)
            (morphable.Morph, morphable.DefaultMorph) = (Morph, DefaultMorph!);
    }
}
