namespace Vitrine.Scenes.Scaling;

/// <summary>Strips along the edges of a picture, in pixels.</summary>
internal readonly record struct Margins(double Left, double Right, double Top, double Bottom)
{
    public static Margins operator +(Margins a, Margins b) => new(a.Left + b.Left, a.Right + b.Right, a.Top + b.Top, a.Bottom + b.Bottom);

    public static Margins operator *(double factor, Margins a) => new(factor * a.Left, factor * a.Right, factor * a.Top, factor * a.Bottom);

    public static Margins All(double width) => new(width, width, width, width);

    /// <summary>These margins, narrowed if they would leave less than a quarter of a picture's width or height.</summary>
    public Margins Within(int width, int height)
    {
        double across = Math.Min(1, 0.75 * width / (Left + Right)), down = Math.Min(1, 0.75 * height / (Top + Bottom));
        return new(across * Left, across * Right, down * Top, down * Bottom);
    }
}
