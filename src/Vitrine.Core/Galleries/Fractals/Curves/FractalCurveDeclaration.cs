using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Fractals.Curves;

/// <summary>A built-in fractal curve. Its one declared parameter is the fractality.</summary>
/// <param name="Id">The name for programs.</param>
/// <param name="Title">The name for people.</param>
/// <param name="Rule">Gives the rule for the chosen variant.</param>
internal sealed record FractalCurveDeclaration(string Id, string Title, Func<string?, Substitution> Rule) : ExhibitDeclaration(Id, Title)
{
    public required int Level { get; init; }

    /// <summary>How often the colours go round from end to end.</summary>
    public required int ColorRounds { get; init; }

    /// <summary>Makes the choice between forms of the curve, if it has several.</summary>
    public Func<ChoiceParameter>? CreateVariant { get; init; }

    protected override Exhibit Build(Parameter[] declared) =>
        new FractalCurve(this, (RealParameter)declared[0]) { DefaultCamera = Scenes.Camera.Flat(Window) };
}
