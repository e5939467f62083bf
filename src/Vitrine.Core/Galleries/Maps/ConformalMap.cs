using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Maps;

/// <summary>
/// A map w(z) of the complex plane, shown by the image of a grid or by domain colouring. It need not be conformal.
/// A view has the parameter <c>panes</c>: <c>auto</c>, <c>both</c>, <c>domain</c> or <c>image</c>.
/// </summary>
public partial class ConformalMap : Exhibit
{
    /// <summary>The most evaluations that the lines of one pane share.</summary>
    internal const int MostEvaluations = 2_000_000;

    internal const string ColorCoding = "color-coding";

    private readonly Formula? formula;
    private readonly ComplexFunction function;
    private readonly UntilChanged<Func<Complex, Complex>> ownValues = new();

    /// <summary>Creates the map from an expression in z, such as <c>z + a/z</c> or <c>w = z^2</c>.</summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes a real one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula cannot be read.</exception>
    public ConformalMap(string formula, params Parameter[] parameters)
        : this(ComplexFunction.Identity)
    {
        FormulaOptions options =
            new() { ComplexVariables = [ComplexFunction.Variable], ComponentNames = ["w"], Arithmetic = Arithmetic.Complex };
        this.formula = this.Read(formula, options, parameters);
        function = this.formula.Components is [FormulaComponent only] ? new(only.Value) : throw new InputException(
            $"A map has one value, but this formula has {this.formula.Components.Count} parts. " +
            "Write it as one expression in z; only definitions such as 'q = z^2;' may come before it.");
    }

    /// <summary>
    /// Creates the map from a function, which is called from several threads at once. Its derivative is estimated from samples.
    /// </summary>
    public ConformalMap(Func<Complex, Complex> function)
        : this(ComplexFunction.Of(function))
    {
    }

    private protected ConformalMap(ComplexFunction function)
    {
        this.function = function;
        foreach (Parameter parameter in (Parameter[])[Grid, .. GridSettings, Pre, Post])
            Parameters.Add(parameter);

        Name = "conformal-map";
        Title = "Conformal map";
        MorphSteps = 25;
        UsesFilmstrip = true;
        DefaultCamera = Camera.Flat(null);
        DefaultAppearance = new() { Background = Color.Black };
    }

    /// <summary>
    /// What is applied before the map: <c>identity</c>, <c>inversion</c> 1/z, <c>fractional</c> (1 − z)/(1 + z) or <c>sqrt</c>.
    /// </summary>
    public ChoiceParameter Pre { get; } = new("pre", ComplexFunction.CompositionNames);

    /// <summary>What is applied after the map, with the same choices as <see cref="Pre"/>.</summary>
    public ChoiceParameter Post { get; } = new("post", ComplexFunction.CompositionNames);

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, Formula> Formulas =>
        formula is null ? base.Formulas : new Dictionary<string, Formula> { ["w"] = formula };

    /// <summary><c>plane</c>, <c>sphere</c>, <c>domain-coloring</c> and <c>domain-coloring-sphere</c>.</summary>
    public override IReadOnlyList<string> Styles => [PaneContent.Plane, PaneContent.Sphere, PaneContent.Colored, PaneContent.ColoredSphere];

    /// <summary><c>axes</c> and <c>color-coding</c>, both on at first.</summary>
    public override IEnumerable<Toggle> Toggles =>
    [
        new(Axes.ToggleName, () => new MapAxes(), IsOnAtFirst: true),
        .. base.Toggles.Where(toggle => toggle.Name == AxisBox.ToggleName),
        new(ColorCoding, IsOnAtFirst: true),
        .. AddedRows?.Toggles ?? [],
    ];

    /// <summary>The window of a new view on the domain. Null, unless set, means one that fits the grid.</summary>
    public ViewWindow? DefaultDomainWindow { get; set; }

    /// <summary>The width of the usual grid over its height, by which two panes share a picture.</summary>
    internal double GridAspect { get; set; } = 1;

    /// <summary>Whether a view shows the domain beside the grid's image unless it is told otherwise.</summary>
    internal bool OpensWithDomain { get; set; }

    /// <summary>The part of the z plane that domain colouring shows at first, or null to follow the grid.</summary>
    internal ViewWindow? ColoringWindow { get; set; }

    internal override (string Kind, string Text)? TypedFormula => formula is null ? null : ("map", formula.Text);

    internal override bool BuildsOnOwnerThread => IsOverridden(GridPoint, typeof(ConformalMap));

    /// <summary>The values of the symbols in the function.</summary>
    internal virtual Dictionary<string, double> Symbols => Parameters.Symbols();

    /// <summary>post(w(pre(z))), with principal values. It is not finite at a pole.</summary>
    public Complex ValueAt(Complex z) => ownValues.Get(this, () => Capture().Open(CancellationToken.None))(z);

    /// <summary>The derivative of <see cref="ValueAt"/> along the real axis; exact for a formula.</summary>
    public Complex DerivativeAt(Complex z) => Capture().Composed.DerivativeAt(z, Symbols);

    /// <summary>Gives new views one window for the domain and for the image in the plane, so that both have the same scale.</summary>
    public void SetDefaultWindow(ViewWindow window)
    {
        ArgumentNullException.ThrowIfNull(window);
        DefaultCamera = DefaultCamera with { Window = window };
        DefaultDomainWindow = window;
    }

    /// <inheritdoc/>
    public override View CreateView() => new MapView(this);

    internal CapturedMap Capture() => new(function, Pre.Value, Post.Value, Symbols);

    internal override Camera DefaultCameraFor(string style) => DefaultCameraFor(PaneContent.Of(style));

    internal Camera DefaultCameraFor(PaneContent content) =>
        content.IsOnSphere ? RiemannSphere.Camera
        : content.IsImage ? DefaultCamera
        : Camera.Flat(DefaultDomainWindow ?? (content.IsColored ? ColoringWindow : null));

    internal override IEnumerable<Animation> GetAnimations(View view) =>
        view is MapView { CanLightLines: true } own ? base.GetAnimations(view).Append(own.LightLines()) : base.GetAnimations(view);

    /// <inheritdoc/>
    protected internal override IEnumerable<ExhibitCommand> GetCommands(View view) =>
        [.. base.GetCommands(view), new("remove-figures", () => MapTools.RemoveFigures(view))];

    /// <inheritdoc/>
    protected internal override IEnumerable<MouseTool> GetMouseTools(View view) => view is MapView own ? MapTools.For(own) : [];

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context) => MapFraming.CaptureOutline(this, context);

    internal override Table Tabulate(View view)
    {
        GridPicture.RequireDefined(Lines, ValueAt);
        return new(["u", "v", "re", "im"],
            from node in TabulatedPatch.Nodes
            let w = ValueAt(GridPoint(node.U, node.V))
            select new[] { node.U, node.V, w.Real, w.Imaginary });
    }

    internal override Deferred<string> CaptureEmptinessCause(View view) => Deferred.Of(PaneContent.Of(view).IsColored
        ? "The map is undefined at every point in sight. Change the formula, a parameter or the window."
        : "No line of the grid lies in the window. Change the window, or let it fit.");

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        PaneContent content = PaneContent.Of(context);
        if (!content.IsColored)
            return GridPicture.Describe(this, context, content);

        CapturedMap map = Capture();
        return context.Defer(_ => [DescribeColors(map, context, content)]);
    }

    // The image pane colours each w by itself, and so is the key to the domain's colours.
    private static Primitive DescribeColors(CapturedMap map, SceneContext context, PaneContent content)
    {
        Dictionary<string, double> symbols = DomainColoring.SymbolsFor(map.Symbols, context);
        return content.IsOnSphere
            ? RiemannSphere.Painted(new(map.Composed.SphereColors, symbols))
            : new FormulaField(new((content.IsImage ? ComplexFunction.Identity : map.Composed).PlaneColors, symbols));
    }
}
