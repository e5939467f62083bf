using System.Runtime.CompilerServices;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Scaling;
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

    // Shared with copies that differ only in their material, which so share the bounds of their image too.
    private readonly StrongBox<LevelSet?> latestImage = new();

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

    /// <summary>A box to which it is confined, as well as to the ball.</summary>
    internal BoundingBox? Box { get; private init; }

    /// <summary>Whether the ball holds the whole box, and so cuts nothing.</summary>
    internal bool FillsBox => Box?.Radius <= Radius;

    /// <summary>The radius of the least ball, wherever that lies, that holds the region in which it is looked for.</summary>
    internal double Extent => FillsBox ? Box!.Value.Size.Length / 2 : Radius;

    /// <summary>For an image: the level set in the exhibit's coordinates, to which its material and colours refer.</summary>
    internal LevelSet? Original { get; private init; }

    /// <summary>For an image, the map from its <see cref="Original"/>.</summary>
    internal ScaleMap? Map { get; private init; }

    private double Level => Parameters[ScalarField.LevelSymbol];

    private BoundingBox CubeRoundBall => new(new(-Radius, -Radius, -Radius), new(Radius, Radius, Radius));

    /// <summary>The points of a box where a function has a level. The box may lie anywhere and have any shape.</summary>
    internal static LevelSet InBox(
        ScalarField function, IReadOnlyDictionary<string, double> parameters, BoundingBox box, double level = 0) =>
        new(function, parameters, level, 1.001 * box.Radius) { Box = box };

    /// <summary>The part that lies in a box, or null if it is sure to have none.</summary>
    internal LevelSet? CutTo(BoundingBox box)
    {
        BoundingBox present = Box ?? CubeRoundBall, common = present.Intersect(box);
        return common == present ? this
            : common.ShortestSide <= 0 ? null
            : new(function, Parameters, Level, Radius) { Box = common, Material = Material, ColorKernel = ColorKernel };
    }

    /// <summary>The image under an affine map. It is searched best if that takes its box to the origin.</summary>
    internal LevelSet Mapped(ScaleMap map)
    {
        if (latestImage.Value is not { } image || image.Map != map)
        {
            Dictionary<string, double> values = new(Parameters);
            BoundingBox box = map.Apply(Box ?? CubeRoundBall);
            double ball = map.Apply(Vector3D.Zero).Length + (Radius * Math.Max(map.Factors.X, Math.Max(map.Factors.Y, map.Factors.Z)));
            double radius = 1.001 * Math.Min(ball, box.Radius);
            latestImage.Value = image = new(function.Under(map, values), values, Level, radius) { Box = box, Original = this, Map = map };
        }

        return image with { Material = Material, ColorKernel = ColorKernel };
    }

    /// <summary>Made on first use. Null if they would cost more than they save.</summary>
    internal HessianBounds? GetHessianBounds(CancellationToken cancellation) => hessianBounds.Get(cancellation);

    /// <summary>The same function's level set in a ball of another size.</summary>
    internal LevelSet Within(double radius) => new(function, Parameters, Level, radius);

    internal override IEnumerable<Vector3D> FindOutline(CancellationToken cancellation) => Material?.Clip is null
        ? outline.Get(cancellation)
        : ClippedOutlines.GetValue(this, static surface => new(token => LevelSetExtent.Outline(surface, token))).Get(cancellation);
}
