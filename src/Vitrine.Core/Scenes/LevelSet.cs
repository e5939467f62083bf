using System.Runtime.CompilerServices;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Scenes;

/// <summary>An implicit surface: the points in a ball about the origin where an equation in x, y and z holds. It is ray-cast.</summary>
public sealed record LevelSet : Primitive
{
    // Kept by identity, since a `with` expression may change the clip.
    private static readonly ConditionalWeakTable<LevelSet, Deferred<List<Vector3D>>> ClippedOutlines = [];

    private readonly ScalarField function;
    private readonly Deferred<List<Vector3D>> outline;
    private readonly Deferred<HessianBounds?> hessianBounds;

    /// <summary>Creates the surface. Its front is where the left side is the greater.</summary>
    /// <param name="equation">An equation such as <c>x^2 + y^2 = a z</c>, or an expression that is zero on the surface.</param>
    /// <param name="radius">The radius of the ball.</param>
    /// <param name="parameters">The values of any other names in the equation.</param>
    /// <exception cref="InputException">The equation cannot be read, or the radius is not from 1e-30 to 1e30.</exception>
    public LevelSet(string equation, double radius, IReadOnlyDictionary<string, double>? parameters = null)
        : this(PointFormula.Read(equation, new() { Variables = ScalarField.Variables, AllowsEquation = true }, parameters), radius) =>
        Equation = equation;

    internal LevelSet(ScalarField function, IReadOnlyDictionary<string, double> parameters, double level, double radius)
    {
        this.function = function;
        Field = function.VanishingAt(level);
        Parameters = new Dictionary<string, double>(parameters) { [ScalarField.LevelSymbol] = level };
        Radius = radius;
        Degree = Field.Degree(Parameters);
        outline = new(cancellation => LevelSetExtent.Outline(this with { Material = null }, cancellation));
        hessianBounds = new(cancellation => HessianBounds.Of(this, cancellation));
    }

    private LevelSet((Expression Expression, Dictionary<string, double> Values) equation, double radius)
        : this(new(equation.Expression), equation.Values, level: 0, radius)
    {
        if (radius is not (>= 1 / Limit.Length and <= Limit.Length))
            throw new InputException(FormattableString.Invariant($"The radius must be from 1e-30 to 1e30, but is {radius}."));
    }

    /// <summary>The equation as it was given; null for a level set that a built-in kind of exhibit has made.</summary>
    public string? Equation { get; }

    /// <summary>The radius of the ball.</summary>
    public double Radius { get; }

    /// <summary>Zero on the surface and positive on its front side.</summary>
    internal ScalarField Field { get; }

    internal IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>The degree, if <see cref="Field"/> is a polynomial.</summary>
    internal long? Degree { get; }

    /// <summary>Its own colours under <see cref="Coloring.Default"/>, if it has any.</summary>
    internal ColorKernel? ColorKernel { get; init; }

    /// <summary>
    /// If it is known to be a sphere about the origin, the radius. Such a globe needs no search, and only its near side is drawn.
    /// Its colours must be smooth from pixel to pixel.
    /// </summary>
    internal double? GlobeRadius { get; init; }

    internal override IEnumerable<Vector3D> Outline => outline.Get();

    /// <summary>The box that it fills, if it has one in place of the ball.</summary>
    internal BoundingBox? Box { get; private init; }

    /// <summary>The points of a box where a function has a level.</summary>
    internal static LevelSet InBox(ScalarField function, IReadOnlyDictionary<string, double> parameters, BoundingBox box, double level = 0) =>
        new(function, parameters, level, Enumerable.Range(0, 8).Max(corner => box.Corner(corner).Length)) { Box = box };

    /// <summary>Made on first use. Null if they would cost more than they save.</summary>
    internal HessianBounds? GetHessianBounds(CancellationToken cancellation) => hessianBounds.Get(cancellation);

    /// <summary>The same function's level set in a ball of another size.</summary>
    internal LevelSet Within(double radius) => new(function, Parameters, Parameters[ScalarField.LevelSymbol], radius);

    internal override IEnumerable<Vector3D> FindOutline(CancellationToken cancellation) => Material?.Clip is null
        ? outline.Get(cancellation)
        : ClippedOutlines.GetValue(this, static surface => new(token => LevelSetExtent.Outline(surface, token))).Get(cancellation);
}
