using Vitrine.Formulas;
using Vitrine.Scenes.Materials;

namespace Vitrine.Scenes;

/// <summary>A number at each point of an object, to colour it by: a formula or a curvature. Immutable and thread-safe.</summary>
public sealed record Scalar
{
    private readonly string text;

    private Scalar(string text, string? title, Coloring? curvature, PointFormula? formula)
    {
        this.text = text;
        GivenTitle = title;
        Curvature = curvature;
        Formula = formula;
    }

    /// <summary>The Gauss curvature of a surface. Lines and dots have none, and keep their colour.</summary>
    public static Scalar GaussCurvature { get; } = new("gauss-curvature", "Gauss curvature", Coloring.GaussCurvature, null);

    /// <summary>The mean curvature (k₁ + k₂) / 2 of a surface, positive where its front is convex.</summary>
    public static Scalar MeanCurvature { get; } = new("mean-curvature", "Mean curvature", Coloring.MeanCurvature, null);

    internal static Scalar Height => field ??= Parse("z");

    /// <summary>The heading of its colour bar, with LaTeX between dollar signs. Unless given, it is the formula as mathematics.</summary>
    internal string Title => GivenTitle ?? AsMathematics(text);

    internal string? GivenTitle { get; private init; }

    /// <summary>Which curvature it is; null for a formula.</summary>
    internal Coloring? Curvature { get; }

    /// <summary>Null for a curvature.</summary>
    internal PointFormula? Formula { get; }

    /// <summary>Reads <c>gauss-curvature</c>, <c>mean-curvature</c>, or a formula in x, y, z and a grid's u and v.</summary>
    /// <param name="text">The text, which is also the title of the colour bar.</param>
    /// <param name="parameters">The values of any other names in the formula.</param>
    /// <exception cref="InputException">The text is none of these.</exception>
    public static Scalar Parse(string text, IReadOnlyDictionary<string, double>? parameters = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return CurvatureNamed(text) ?? new(text.Trim(), null, null, PointFormula.Parse(text, parameters, isCondition: false));
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => text;

    /// <summary>A formula in x, y, z, u, v and parameters that has been read already. Equal texts and values give equal scalars.</summary>
    internal static Scalar Of(Expression formula, string text, IReadOnlyDictionary<string, double> values) =>
        new(text.Trim(), null, null, PointFormula.Of(formula, text, values));

    /// <summary>The same scalar with another heading for its colour bar, with LaTeX between dollar signs.</summary>
    internal Scalar WithTitle(string title) => this with { GivenTitle = title };

    /// <summary>The curvature that a text names; null if it names none, and so is a formula.</summary>
    internal static Scalar? CurvatureNamed(string text) => text.Trim().ToUpperInvariant() switch
    {
        "GAUSS-CURVATURE" => GaussCurvature,
        "MEAN-CURVATURE" => MeanCurvature,
        _ => null,
    };

    /// <summary>The curvature that a view's colouring shows, if any.</summary>
    internal static Scalar? ShownBy(Coloring coloring) =>
        coloring == Coloring.GaussCurvature ? GaussCurvature : coloring == Coloring.MeanCurvature ? MeanCurvature : null;

    private static string AsMathematics(string text)
    {
        try
        {
            FormulaOptions options = new() { Variables = PointFormula.Variables, AllowsNewParameters = true };
            return $"${Formulas.Formula.Parse(text, options).ToLatex()}$";
        }
        catch (InputException)
        {
            // It uses names that only its exhibit knows.
            return text.Replace("$", @"\$", StringComparison.Ordinal);
        }
    }
}
