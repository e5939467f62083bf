namespace Vitrine.Galleries.Odes;

/// <summary>A system with values for its parameters. Any thread may open a flow of it.</summary>
internal sealed class CapturedEquation(OdeSystem system, IReadOnlyDictionary<string, double> parameters)
{
    public OdeSystem System => system;

    public IReadOnlyDictionary<string, double> Parameters => parameters;

    public Flow Open(CancellationToken cancellation) => new(system, parameters, cancellation);
}
