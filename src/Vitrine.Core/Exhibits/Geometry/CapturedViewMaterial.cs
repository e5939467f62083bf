using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Exhibits.Geometry;

/// <summary>A <see cref="ViewMaterial"/> with the values that the parameters had at one moment. Any thread can apply it.</summary>
internal sealed class CapturedViewMaterial
{
    // Cut meshes and ranges are kept for each primitive, so the same primitive must give the same result while the camera turns.
    private readonly ConditionalWeakTable<Primitive, Primitive> results = [];
    private readonly Material laid;
    private readonly Scalar? impliedScalar;

    private CapturedViewMaterial(Material laid, Scalar? impliedScalar)
    {
        this.laid = laid;
        this.impliedScalar = impliedScalar;
    }

    /// <summary>The material of a view as it is now, which is the previous one if nothing that it uses has changed.</summary>
    /// <exception cref="InputException">A text cannot be read with the present parameters.</exception>
    public static CapturedViewMaterial For(View view, CapturedViewMaterial? previous)
    {
        Material laid = Read(view.Material, view);
        bool wantsColors = laid.ColorMap is not null || (laid.ColorRange is not null && !laid.HasContours);
        Scalar? implied = !wantsColors ? null
            : view.Camera.Projection == Projection.Flat ? Scalar.Parse("y")
            : Scalar.ShownBy(view.Appearance.Coloring) ?? Scalar.Height;
        return previous?.laid == laid && previous.impliedScalar == implied ? previous : new(laid, implied);
    }

    /// <exception cref="InputException">A text cannot be read with the parameters of the view and its exhibit.</exception>
    public static Material Read(ViewMaterial texts, View view)
    {
        Parameter[] numbers =
            [.. view.Exhibit.Parameters.Concat(view.Parameters).Where(own => own.IsNumber && !PointFormula.Variables.Contains(own.Name))];
        Dictionary<string, double> values = [];
        Array.ForEach(numbers, parameter => parameter.Bind(values));
        FormulaOptions constant = new()
        {
            Parameters = [.. numbers.Where(parameter => parameter.IsReal).Select(parameter => parameter.Name).Distinct()],
            ComplexParameters = [.. numbers.Where(parameter => parameter.IsComplex).Select(parameter => parameter.Name).Distinct()],
        };
        FormulaOptions scalar = constant with { Variables = PointFormula.Variables };
        Expression Parse(string text, FormulaOptions options) => PointFormula.WithAdvice(text, options, view.Exhibit.ReadInScope);
        double Number(string text) => Parse(text, constant).Evaluate(values);

        Material material = new()
        {
            Clip = texts.Where is { } condition ? Clip.Of(Parse(condition, scalar with { IsCondition = true }), condition, values) : null,
            ColorBy = texts.ColorBy is { } text ? Scalar.CurvatureNamed(text) ?? Scalar.Of(Parse(text, scalar), text, values) : null,
            ColorMap = texts.ColorMap is { } name ? ColorMap.Preset(name) : null,
            ColorRange = texts.ColorRange is { } range ? MaterialText.ColorRange(range, Number) : null,
        };
        return texts.Contours is { } contours ? MaterialText.WithContours(material, contours, Number) : material;
    }

    public ImmutableArray<Primitive> Apply(ImmutableArray<Primitive> primitives)
    {
        // A line in the colours of the surface that it lies on would vanish.
        bool colorsLines = !primitives.Any(primitive => primitive.IsSurface);
        Scalar? scalar = laid.ColorBy ?? (primitives.Any(primitive => primitive.Material?.ColorBy is not null) ? null : impliedScalar);
        return ImmutableArray.CreateRange(primitives, primitive =>
        {
            bool takesColors = primitive.IsSurface || (colorsLines && primitive is Polyline or PointCloud);
            Material? wanted = Combine(primitive, takesColors, scalar);
            if (wanted == primitive.Material)
                return primitive;

            if (!results.TryGetValue(primitive, out Primitive? result) || result.Material != wanted)
                results.AddOrUpdate(primitive, result = primitive with { Material = wanted });

            return result;
        });
    }

    // What a primitive has chosen for itself wins, but for the clip: both clips cut.
    private Material? Combine(Primitive primitive, bool takesColors, Scalar? scalar)
    {
        Material? own = primitive.Material;
        if (laid.Clip is { } clip)
            own = (own ?? new()) with { Clip = clip.And(own?.Clip) };

        if (!takesColors || (laid with { Clip = null }) == new Material())
            return own;

        // The view's map, range and levels are meant for its own scalar, if it has one.
        own ??= new();
        if (own.ColorBy is not null && laid.ColorBy is not null && own.ColorBy.ToString() != laid.ColorBy.ToString())
            return own;

        Material contoured = own.HasContours || !primitive.IsSurface ? own : laid;
        return own with
        {
            ColorBy = own.ColorBy ?? (own.KeepsColor ? null : scalar),
            ColorMap = own.ColorMap ?? laid.ColorMap,
            ColorRange = own.ColorRange ?? laid.ColorRange,
            ContourCount = contoured.ContourCount,
            ContourLevels = contoured.ContourLevels,
        };
    }
}
