namespace Vitrine.Scenes.Materials;

/// <summary>A colour map laid over a range of a scalar. Values outside the range have the colour of its end.</summary>
internal sealed record ColorScale(Scalar Scalar, ColorMap Map, double Min, double Max)
{
    /// <summary>The colour where the scalar has no value: grey for a formula. Curvature is undefined just at singular points.</summary>
    public Color Undefined => Scalar.Curvature is null ? new(128, 128, 128) : Map.At(0.5);

    /// <summary>From 0 at the least value to 1 at the greatest.</summary>
    public double FractionOf(double value) => (Math.Clamp((value - ((Min + Max) / 2)) / ((Max - Min) / 2), -1, 1) + 1) / 2;

    public Color ColorOf(double value) => double.IsNaN(value) ? Undefined : Map.At(FractionOf(value));

    /// <summary>The colour when the map is divided into so many steps.</summary>
    public Color ColorOf(double value, int steps) =>
        double.IsNaN(value) ? Undefined : Map.At(Math.Round(steps * FractionOf(value)) / steps);
}
