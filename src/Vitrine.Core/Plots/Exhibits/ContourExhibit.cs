using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Relations;

namespace Vitrine.Plots.Exhibits;

/// <summary>A function of x and y with the compiled forms that a flat map of it needs.</summary>
internal sealed class ContourMap(HeightFunction function, bool hasDensity)
{
    public const string Level = "(level)", Low = "(low)", High = "(high)";

    private const int ColorSteps = 32;

    // One reference, since the members of a family are built on several threads at once.
    private volatile CompiledColors? colors;

    public HeightFunction Function => function;

    public bool HasDensity => hasDensity;

    /// <summary>The heading of its colour bar.</summary>
    public required string Heading { get; init; }

    public PlaneRelation Curve => field ??= new(Expression.Apply(Operators.Equal, function.Value, Expression.Symbol(Level)));

    /// <summary>Red, green and blue as sums of ramps, one for each step of the map.</summary>
    public Kernel Colors(ColorMap map)
    {
        if (colors is var (known, kernel) && known.Equals(map))
            return kernel;

        Expression low = Expression.Symbol(Low), place = ColorSteps * (function.Value - low) / (Expression.Symbol(High) - low);
        Expression Ramp(int step) => Expression.Apply(Functions.Min, Expression.Apply(Functions.Max, place - step, 0), 1);
        Expression[] ramps = [.. Enumerable.Range(0, ColorSteps).Select(Ramp)];
        Expression Channel(Func<Color, byte> part)
        {
            double At(int step) => part(map.At((double)step / ColorSteps)) / 255.0;
            return Enumerable.Range(0, ColorSteps).Aggregate(
                (Expression)At(0), (sum, step) => sum + Expression.Apply(Operators.Multiply, At(step + 1) - At(step), ramps[step]));
        }

        Kernel compiled = new([Channel(color => color.R), Channel(color => color.G), Channel(color => color.B)], Coordinates.Cartesian);
        colors = new(map, compiled);
        return compiled;
    }

    private sealed record CompiledColors(ColorMap Map, Kernel Kernel);
}

/// <summary>The level curves of a function of x and y, or its value as a colour. In space the curves lie on the floor of the box.</summary>
internal sealed class ContourExhibit(ContourMap map) : RowExhibit
{
    private const int UsualCount = 14;
    private const double Width = 1.8, WidthOnDensity = 1;

    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation) =>
        new() { Height = new(map.Function, values) { IsFlat = true } };

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        Warning = null;
        Material asked = picture.Look.Material;
        Viewport viewport = picture.PlaneViewport;
        var (low, high) = asked.ColorRange is var (min, max)
            ? new Extent(min, max)
            : new CapturedHeight(map.Function, picture.Values).RangeOver(viewport.Box ?? viewport.Window.Bounds);
        if (!(low < high))
            yield break;

        ColorMap colors = asked.ColorMap ?? ColorMap.Viridis;
        Material scale = new()
        {
            ColorBy = Scalar.Of(map.Function.Value, map.Heading, picture.Values).WithTitle(map.Heading),
            ColorMap = colors,
            ColorRange = (low, high),
        };
        if (map.HasDensity)
        {
            Dictionary<string, double> symbols = new(picture.Values) { [ContourMap.Low] = low, [ContourMap.High] = high };
            yield return new FormulaField(new(map.Colors(colors), symbols)) { Material = scale };
        }

        Vector3D floor = new(0, 0, picture.IsFlat ? 0 : double.Lerp(picture.Frame.Low.Z, picture.Frame.High.Z, 1e-6));
        IEnumerable<double> levels = !asked.ContourLevels.IsEmpty ? asked.ContourLevels
            : asked.ContourCount > 0 || !map.HasDensity ? RoundLevels(low, high, asked.ContourCount > 0 ? asked.ContourCount : UsualCount)
            : [];
        foreach (double level in levels)
        {
            PlaneFigure figure = map.Curve.Trace(
                new Dictionary<string, double>(picture.Values) { [ContourMap.Level] = level }, viewport, picture.Cancellation);
            Warning = figure.Warning ?? Warning;
            Polyline line = new([.. figure.Lines.Select(point => point + floor)]) { Width = map.HasDensity ? WidthOnDensity : Width };
            yield return picture.Look.HasOwnColor ? line
                : map.HasDensity ? line with { Material = new() { Color = Color.White, Opacity = 0.7 } }
                : picture.IsFlat ? line with { Material = scale }
                : line with { Material = new() { Color = colors.At((level - low) / (high - low)) } };
        }
    }

    private static IEnumerable<double> RoundLevels(double low, double high, int count) =>
        Ticks.Between(low, high, Ticks.RoundStep((high - low) / (count + 1) / 1.4)).Select(tick => tick.Value)
            .Where(level => level > low && level < high);
}
