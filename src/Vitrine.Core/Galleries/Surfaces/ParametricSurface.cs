using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Patches;

namespace Vitrine.Galleries.Surfaces;

/// <summary>
/// The points X(u, v) for u and v in a rectangle. Where X is undefined or infinite the surface has a hole, and no face spans a jump.
/// </summary>
public class ParametricSurface : Surface
{
    private static readonly FormulaOptions Language = new()
    {
        Variables = SurfaceFormula.Variables,
        RenamableVariables = SurfaceFormula.Variables,
        IntegralVariable = "u",
        ComponentNames = ["x", "y", "z"],
    };

    private SurfaceDefinition definition;

    // Of the grid that CreateGrid last made for a subclass.
    private bool hasPole;

    /// <summary>Creates the surface from x, y and z as formulas in u and v, such as <c>cos(u); sin(u); v</c>.</summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula cannot be read.</exception>
    public ParametricSurface(string formula, params Parameter[] parameters)
        : this(surface => surface.ReadTyped(formula, parameters))
    {
    }

    /// <summary>
    /// Creates the surface from a function of u and v, which is called from several threads at once. Normals and curvature are
    /// estimated from the grid, and a jump of under a fiftieth of a cell may be missed.
    /// </summary>
    public ParametricSurface(Func<double, double, Vector3D> function)
        : this((ParametricSurface _) => new SurfaceDefinition(_ => SurfaceMap.Of(function)) { IsCode = true }) =>
        ArgumentNullException.ThrowIfNull(function);

    internal ParametricSurface(SurfaceFormula formula)
        : this((ParametricSurface _) => new SurfaceDefinition(formula.Bind))
    {
    }

    private protected ParametricSurface(Func<ParametricSurface, SurfaceDefinition> createDefinition)
    {
        foreach (var (place, end) in new[] { UMin, UMax, VMin, VMax }.Index())
            Parameters.Insert(place, end);

        Name = "parametric-surface";
        Title = "Parametric surface";
        MorphSteps = 20;
        definition = createDefinition(this);
    }

    /// <summary>The lower end of u; −π unless set.</summary>
    public RealParameter UMin { get; } = new("umin", "-pi");

    /// <summary>The upper end of u; π unless set.</summary>
    public RealParameter UMax { get; } = new("umax", "pi");

    /// <summary>The lower end of v; −π unless set.</summary>
    public RealParameter VMin { get; } = new("vmin", "-pi");

    /// <summary>The upper end of v; π unless set.</summary>
    public RealParameter VMax { get; } = new("vmax", "pi");

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, Formula> Formulas => definition.Formulas;

    internal override (string Kind, string Text)? TypedFormula => definition.Text is { } text ? ("surface", text) : null;

    internal override bool IsGraph => CatalogId is null && Formulas.GetValueOrDefault("X")?.Components is [var x, var y, _]
        && (IsOverPlane(x, y) || IsOverPlane(y, x));

    internal SurfaceMap Map => definition.Bind(Parameters.Symbols());

    internal SurfaceDefinition Definition
    {
        get => definition;
        set
        {
            definition = value;
            Invalidate();
        }
    }

    /// <inheritdoc cref="SurfaceSampler.JoinsJumps"/>
    internal bool JoinsJumps { get; init; }

    /// <summary>The maps that make further copies of the grid.</summary>
    private protected virtual ImmutableArray<AffineTransform> Copies => [];

    // A subclass's CreateGrid may read the exhibit, so it cannot be left to another thread.
    private protected override bool CanCaptureGrid => !IsOverridden(CreateGrid, typeof(ParametricSurface));

    private protected override bool FollowsFromValues => CanCaptureGrid && !definition.IsCode;

    /// <summary>X at any place, also outside the rectangle.</summary>
    public Vector3D PointAt(double u, double v) => Map.PointAt(new(u, v));

    /// <summary>
    /// Reads a formula, which may use symbols that stand for integrals from 0 to u, and adopts the parameters that it uses.
    /// </summary>
    internal SurfaceDefinition ReadDefinition(string text, Parameter[] offered, params (string Name, string Integrand)[] integrals)
    {
        Formula formula =
            this.Read(text, Language with { Variables = [.. Language.Variables, .. integrals.Select(integral => integral.Name)] }, offered);
        if (formula.Components.Count != 3)
        {
            throw new InputException(
                $"A surface has three components, x; y; z, but this formula has {formula.Components.Count}. Separate them with ';'. " +
                "For the graph of a function, write \"u; v; f\" with f in terms of u and v.");
        }

        Dictionary<string, Formula> formulas = new() { ["X"] = formula };
        foreach (var (name, integrand) in integrals)
            formulas[$"d{name}/du"] = this.Read(integrand, new() { Variables = ["u"] }, offered).WithOneComponent();

        SurfaceFormula compiled = new(
            [.. formula.Components.Select(component => component.Value.Re)],
            [.. integrals.Select(integral => (integral.Name, formulas[$"d{integral.Name}/du"].Components[0].Value.Re))]);
        IEnumerable<string> slopes = integrals.Select(integral => FormulaParts.Labelled(integral.Name + "'", integral.Integrand));
        return new(compiled.Bind) { Formulas = formulas, Text = string.Join("; ", slopes.Append(text)) };
    }

    private static bool IsOverPlane(FormulaComponent alongU, FormulaComponent alongV) =>
        GraphFormula.IsScaleOf(alongU.Value.Re, "u") && GraphFormula.IsScaleOf(alongV.Value.Re, "v");

    /// <summary>Reads a user's formula, in which <c>H' = f</c> makes H the integral of f from 0 to u.</summary>
    private SurfaceDefinition ReadTyped(string text, Parameter[] offered)
    {
        ArgumentNullException.ThrowIfNull(text);
        FormulaParts parts = new(text, [.. offered.Select(parameter => parameter.Name)]);
        FormulaParts.Statement[] slopes = Array.FindAll(parts.Statements, statement => statement.IsPrimed);
        FormulaParts.Statement[] values =
            Array.FindAll(parts.Statements, statement => !statement.IsPrimed && statement.Name is "" or "x" or "y" or "z");
        if (slopes.Length == 0 || values.Length == 0)
            return ReadDefinition(text, offered);
        if (slopes.DistinctBy(slope => slope.Name).Count() < slopes.Length
            || slopes.Any(slope => slope.Name is "u" or "v" or "x" or "y" or "z"))
        {
            throw new InputException(
                "Each integral needs a name of its own, other than u, v, x, y and z, as in \"H' = cos(u^2); u; v; H\".");
        }

        FormulaOptions known = (Language with { Variables = [.. Language.Variables, .. slopes.Select(slope => slope.Name)] })
            .WithParameters([.. Parameters.Concat(offered).Where(parameter => parameter.IsNumber)]);
        string Part(FormulaParts.Statement[] wanted) => parts.Part(wanted, wanted == values, statement => !statement.IsPrimed, known);
        return ReadDefinition(Part(values), offered, Array.ConvertAll(slopes, slope => (slope.Name, Part([slope])))) with { Text = text };
    }

    /// <summary>The points at the uniform places, without what drawing does to them at a rim or a pole.</summary>
    internal override Table Tabulate(View view)
    {
        _ = Grid;
        Dictionary<string, double> values = Parameters.Symbols();
        return Tabulate(new SurfaceSampler(Map, URangeIn(values), RangeIn(values, VMin, VMax), Patches.U, Patches.V).SampleUniformly());
    }

    internal override Deferred<string> CaptureEmptinessCause(View view) =>
        CaptureFull().Then((surface, cancellation) => WhyUnseen(surface.Grid.ToMesh(cancellation), cancellation));

    /// <inheritdoc/>
    protected override SurfaceGrid CreateGrid()
    {
        var surface = (SampledMap)CaptureOwnGrid().Get();
        hasPole = surface.HasPole;
        return surface.Grid;
    }

    private protected override SampledSurface SampleNow() => new SampledMap(CreateGrid(), hasPole);

    private protected override Deferred<SampledSurface> CaptureGrid(Dictionary<string, double> values, (int U, int V) patches)
    {
        var (bind, copies) = (definition.Bind, Copies);
        var (uRange, vRange) = (Checked(URangeIn(values), "u"), Checked(RangeIn(values, VMin, VMax), "v"));
        string ranges = $"u from {UMin.Text} to {UMax.Text} and v from {VMin.Text} to {VMax.Text}";
        return new(cancellation =>
        {
            SurfaceSampler sampler = new(bind(values), uRange, vRange, patches.U, patches.V) { JoinsJumps = JoinsJumps };
            SurfaceGrid grid = sampler.Sample(cancellation) ?? throw new InputException(
                $"No point of the surface is defined for {ranges}: " +
                "everywhere it is undefined (a root or logarithm of a negative number, or 0/0) or larger than 1e30. " +
                "Change the formula, a parameter or the ranges.");
            return new SampledMap(grid with { Copies = copies }, sampler.HasPole);
        });
    }

    /// <summary>The part of the range of u that is drawn.</summary>
    private protected virtual (double Min, double Max) URangeIn(Dictionary<string, double> values) => RangeIn(values, UMin, UMax);

    private static (double Min, double Max) RangeIn(Dictionary<string, double> values, RealParameter min, RealParameter max) =>
        (values.GetValueOrDefault(min.Name, min.Value), values.GetValueOrDefault(max.Name, max.Value));

    private static string WhyUnseen(Mesh mesh, CancellationToken cancellation)
    {
        Vector3D Corner(int index) => mesh.Vertices[mesh.Triangles[index]];
        bool HasArea(int triangle) => Corner((3 * triangle) + 1) - Corner(3 * triangle) is var side
            && Corner((3 * triangle) + 2) - Corner(3 * triangle) is var other
            && side.Cross(other).Length > 1e-9 * side.Length * other.Length;

        return mesh.Triangles.Length == 0
            ? "No cell of the grid is free of holes and jumps. Narrow the ranges of u and v, or raise uPatchCount and vPatchCount."
            : !Enumerable.Range(0, mesh.Triangles.Length / 3).Cancellable(cancellation).Any(HasArea)
            ? "The points form a curve or a single point, not a surface. The formula must use both u and v."
            : "The surface lies outside the window, is seen edge-on or is too near the eye. Change the window or the viewpoint.";
    }

    private static (double Min, double Max) Checked((double Min, double Max) range, string name) =>
        !(range.Min < range.Max) ? throw new InputException(
            $"The range of {name} is empty: it runs from {NumberText.Format(range.Min)} to {NumberText.Format(range.Max)}. " +
            $"Make {name}min less than {name}max.")
        : double.IsFinite(range.Max - range.Min) ? range
        : throw new InputException($"The range of {name} is too long to compute with. Bring {name}min and {name}max closer together.");

    /// <summary>What a surface is, apart from the values of its parameters.</summary>
    /// <param name="Bind">Gives the map for those values.</param>
    internal sealed record SurfaceDefinition(Func<IReadOnlyDictionary<string, double>, SurfaceMap> Bind)
    {
        /// <summary>What a user would type for it, or null.</summary>
        public string? Text { get; init; }

        /// <summary>Whether it is a user's function, which may read the parameters themselves.</summary>
        public bool IsCode { get; init; }

        public IReadOnlyDictionary<string, Formula> Formulas { get; init; } = new Dictionary<string, Formula>();
    }

    /// <summary>A grid that is framed without the points that a pole throws far out.</summary>
    private sealed record SampledMap(SurfaceGrid Grid, bool HasPole) : SampledSurface(Grid, cancellation =>
        SurfaceOutline.Of([.. Grid.Outline.Cancellable(cancellation).Where(point => point.IsFinite)], HasPole, cancellation));
}
