namespace Vitrine.Scenes;

/// <summary>A primitive that is a surface and knows its curvature.</summary>
internal interface ICurved
{
    /// <summary>The Gauss or mean curvature at points spread over the surface.</summary>
    IEnumerable<double> SampleCurvature(Coloring kind, CancellationToken cancellation);
}
