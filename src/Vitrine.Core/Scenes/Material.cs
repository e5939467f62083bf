using System.Collections.Immutable;

namespace Vitrine.Scenes;

/// <summary>How a surface reflects light.</summary>
public enum Finish
{
    /// <summary>No highlights, like plaster.</summary>
    Matte,

    /// <summary>Broad, soft highlights.</summary>
    Satin,

    /// <summary>Small, bright highlights.</summary>
    Glossy,

    /// <summary>Reflections in the surface's own colour.</summary>
    Metal,

    /// <summary>The bare colour, with no light or shade.</summary>
    Unlit,
}

/// <summary>How one primitive looks, in any kind of file. The view's <see cref="Appearance"/> supplies what is not set.</summary>
/// <example><c>new LevelSet("z = x y", 2) { Material = new() { Color = Color.Parse("teal"), Opacity = 0.6 } }</c></example>
public sealed record Material
{
    /// <summary>The most contours on one surface.</summary>
    internal const int MostContours = 256;

    private readonly Levels contourLevels = new([]);

    /// <summary>The name of the object in a mesh file.</summary>
    public string? Name { get; init; }

    /// <summary>The colour, in place of the primitive's own and the view's. A surface's back has it too, unless that is set.</summary>
    public Color? Color { get; init; }

    /// <summary>The colour of a surface's back.</summary>
    public Color? BackColor { get; init; }

    /// <summary>From 0 (invisible) to 1, the default. The opacity of <see cref="Color"/> and the view's transparency apply too.</summary>
    /// <exception cref="InputException">The value is not in that range.</exception>
    public double Opacity
    {
        get;
        init => field = value is >= 0 and <= 1
            ? value
            : throw new InputException(FormattableString.Invariant($"Opacity must be from 0 to 1, but is {value}."));
    } = 1;

    /// <summary>How a surface reflects light. Null means as the view's lighting says.</summary>
    public Finish? Finish { get; init; }

    /// <summary>The quantity to colour by, in place of any other colour. The picture gets a colour bar for it.</summary>
    public Scalar? ColorBy { get; init; }

    /// <summary>The colours for <see cref="ColorBy"/>. Null means viridis for a formula, and blue to red for curvature.</summary>
    public ColorMap? ColorMap { get; init; }

    /// <summary>
    /// The values at the ends of the colour map. Null means a range that suits all primitives that show the same scalar and set none.
    /// </summary>
    /// <exception cref="InputException">The range is empty or not finite.</exception>
    public (double Min, double Max)? ColorRange
    {
        get;
        init => field = value is not var (min, max) || (min < max && double.IsFinite(max - min))
            ? value
            : throw new InputException(FormattableString.Invariant(
                $"A colour range must run from a finite number to a greater one, but is {min}..{max}."));
    }

    /// <summary>
    /// About how many level curves are drawn on a surface, at round values of the scalar that colours it, or else of z.
    /// </summary>
    /// <exception cref="InputException">The value is not from 0 to 256.</exception>
    public int ContourCount
    {
        get;
        init => field = value == 0 ? 0 : Limit.Require(value, MostContours, "The number of contours");
    }

    /// <summary>The values at which level curves are drawn, in place of those of <see cref="ContourCount"/>.</summary>
    /// <exception cref="InputException">There are more than 256, or one is not finite.</exception>
    public ImmutableArray<double> ContourLevels
    {
        get => contourLevels.Values;
        init => contourLevels = new(value.IsDefaultOrEmpty ? []
            : value.Length <= MostContours && value.All(double.IsFinite) ? value
            : throw new InputException($"Contour levels must be finite numbers, and at most {MostContours} of them."));
    }

    /// <summary>The part of the primitive that is kept. Null means all of it.</summary>
    public Clip? Clip { get; init; }

    /// <summary>Whether the user chose <see cref="Color"/>, so that a view's colouring by formula leaves it alone.</summary>
    internal bool KeepsColor { get; init; }

    /// <summary>For a surface, a rule that paints it in place of <see cref="Color"/>.</summary>
    internal Coloring? Coloring { get; init; }

    internal bool HasContours => ContourCount > 0 || !ContourLevels.IsEmpty;

    /// <summary>A hash of a few members. That of all would cost every command some milliseconds of compiling at its start.</summary>
    public override int GetHashCode() => Opacity.GetHashCode() ^ (ColorBy?.GetHashCode() ?? 0) ^ (Color?.GetHashCode() ?? 0);

    /// <summary>Compared by their values, as a bare array would not be.</summary>
    private sealed record Levels(ImmutableArray<double> Values)
    {
        public bool Equals(Levels? other) => other is not null && Values.SequenceEqual(other.Values);

        public override int GetHashCode() => Values.Length;
    }
}
