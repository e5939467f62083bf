using Vitrine.Exhibits;

namespace Vitrine.Galleries.Authoring;

internal enum NumberKind
{
    Real,
    Integer,
    Complex,
}

/// <summary>A parameter of a built-in exhibit. Values are constant formulas.</summary>
internal sealed record ParameterDeclaration(string Name, string Default, string? Hint = null)
{
    public NumberKind Kind { get; init; }

    public (string Start, string End)? Morph { get; init; }

    public double? Minimum { get; init; }

    public double? Maximum { get; init; }

    public Parameter Create()
    {
        Parameter parameter = Kind switch
        {
            NumberKind.Integer => new IntegerParameter(Name) { Hint = Hint },
            NumberKind.Complex => new ComplexParameter(Name) { Hint = Hint },
            _ => new RealParameter(Name) { Hint = Hint },
        };
        ApplyTo(parameter);
        return parameter;
    }

    public void ApplyTo(Parameter parameter)
    {
        if (parameter is RealParameter real)
            (real.Minimum, real.Maximum) = (Minimum ?? real.Minimum, Maximum ?? real.Maximum);
        else if (parameter is IntegerParameter whole)
            (whole.Minimum, whole.Maximum) = ((int?)Minimum ?? whole.Minimum, (int?)Maximum ?? whole.Maximum);

        parameter.Reset(Default);
        if (Morph is var (start, end) && parameter is IMorphable morphable)
            morphable.Morph = morphable.DefaultMorph = new(start, end);
    }
}
