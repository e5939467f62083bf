using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Odes;

/// <summary>A built-in equation. Its formula is in any form that a user may type. In space it is framed to fit.</summary>
internal sealed record OdeDeclaration(string Id, string Title, string Formula) : ExhibitDeclaration(Id, Title)
{
    /// <summary>The state from which the opening orbit starts, or null for none.</summary>
    public double[]? Start { get; init; }

    public double StartTime { get; init; }

    public double Duration { get; init; } = 10;

    public double Step { get; init; } = 0.05;

    /// <summary>Whether it opens with axes although it is in space.</summary>
    public bool HasAxes { get; init; }

    protected override bool IsFramedToFit => Window is null;

    /// <summary>A parameter, with the ends of its morph if it moves.</summary>
    public static ParameterDeclaration Real(string name, string value, string hint, string? from = null, string? to = null) =>
        new(name, value, hint) { Morph = from is null ? null : (from, to ?? from) };

    protected override Exhibit Build(Parameter[] declared)
    {
        DifferentialEquation equation = new(Formula, declared, Viewpoint) { UsualDuration = Duration, OpensWithAxes = HasAxes };
        equation.DefaultCamera = equation.DefaultCamera with { PreservesAspect = true };
        if (Start is not null)
            equation.Decorations.Add(new Orbit(Start) { StartTime = StartTime, Duration = Duration, Step = Step });

        return equation;
    }
}
