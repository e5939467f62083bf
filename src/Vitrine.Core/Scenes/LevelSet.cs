using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Scenes;

/// <summary>The points in a ball about the origin where a function has a given value.</summary>
internal sealed record LevelSet : Primitive, ICurved
{
    private readonly ScalarField function;
    private readonly Deferred<List<Vector3D>> outline;
    private readonly Deferred<HessianBounds?> hessianBounds;

    public LevelSet(ScalarField function, IReadOnlyDictionary<string, double> parameters, double level, double radius)
    {
        this.function = function;
        Field = function.VanishingAt(level);
        Parameters = new Dictionary<string, double>(parameters) { [ScalarField.LevelSymbol] = level };
        Radius = radius;
        Degree = Field.Degree(Parameters);
        outline = new(cancellation => Survey.Outline(this, cancellation));
        hessianBounds = new(cancellation => HessianBounds.Of(this, cancellation));
    }

    /// <summary>Zero on the surface and positive on its front side.</summary>
    public ScalarField Field { get; }

    public IReadOnlyDictionary<string, double> Parameters { get; }

    public double Radius { get; }

    /// <summary>The degree, if <see cref="Field"/> is a polynomial.</summary>
    public long? Degree { get; }

    /// <summary>Its own colours under <see cref="Coloring.Default"/>, if it has any.</summary>
    public Pigment? Pigment { get; init; }

    /// <summary>
    /// If it is known to be a sphere about the origin, the radius. Such a globe needs no search, and only its near side is drawn.
    /// Its pigment must be smooth from pixel to pixel.
    /// </summary>
    public double? GlobeRadius { get; init; }

    /// <summary>From 0 to 1. The view's transparency applies on top of it.</summary>
    public double Opacity { get; init; } = 1;

    internal override IEnumerable<Vector3D> Outline => FindOutline(CancellationToken.None);

    /// <summary>Made on first use. Null if they would cost more than they save.</summary>
    public HessianBounds? GetHessianBounds(CancellationToken cancellation) => hessianBounds.Get(cancellation);

    /// <summary>The same function's level set in a ball of another size.</summary>
    public LevelSet Within(double radius) => new(function, Parameters, Parameters[ScalarField.LevelSymbol], radius);

    public IEnumerable<double> SampleCurvature(Coloring kind, CancellationToken cancellation)
    {
        LevelSetCurvature<Lanes128> curvature = new(this, kind);
        return FindOutline(cancellation).Select(point => curvature.At(point)[0]);
    }

    internal override IEnumerable<Vector3D> FindOutline(CancellationToken cancellation) => outline.Get(cancellation);
}
