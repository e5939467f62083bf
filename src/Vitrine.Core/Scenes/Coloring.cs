namespace Vitrine.Scenes;

/// <summary>A rule for painting surfaces.</summary>
public abstract record Coloring
{
    private protected Coloring()
    {
    }

    /// <summary>A surface's own colours if it has any, and otherwise <see cref="TwoSided"/>.</summary>
    public static Coloring Default { get; } = new NamedColoring("default");

    /// <summary>Amber on the front and blue on the back.</summary>
    public static SideColoring TwoSided { get; } = new(Color.FromRgb(0xF4A640), Color.FromRgb(0x3A9BD8));

    /// <summary>Unlit, with RGB = (n + 1) / 2 for the unit normal n in world axes, turned toward the eye.</summary>
    public static Coloring Normal { get; } = new NamedColoring("normal");

    /// <summary>By Gauss curvature: blue where it is negative, red where positive, with a legend.</summary>
    public static Coloring GaussCurvature { get; } = new NamedColoring("gauss-curvature");

    /// <summary>By mean curvature (k₁ + k₂) / 2, positive where the front is convex, with a legend.</summary>
    public static Coloring MeanCurvature { get; } = new NamedColoring("mean-curvature");

    internal bool ShowsCurvature => Scalar.ShownBy(this) is not null;

    private static Dictionary<string, Coloring> Named => new(StringComparer.OrdinalIgnoreCase)
    {
        ["default"] = Default,
        ["two-sided"] = TwoSided,
        ["normal"] = Normal,
        ["gauss-curvature"] = GaussCurvature,
        ["mean-curvature"] = MeanCurvature,
    };

    /// <summary>One colour on both sides.</summary>
    public static SideColoring Solid(Color color) => new(color, color);

    /// <summary>
    /// Red, green and blue from 0 to 1 as three formulas in x, y, z and a parametric surface's u, v, umin, umax, vmin, vmax.
    /// </summary>
    /// <exception cref="InputException">The text is not three such formulas with <c>;</c> between them.</exception>
    public static Coloring FromRgb(string formulas) => new FormulaColoring(formulas, isHsb: false);

    /// <summary>Hue, saturation and brightness from 0 to 1, given as for <see cref="FromRgb"/>.</summary>
    /// <exception cref="InputException">The text is not three such formulas with <c>;</c> between them.</exception>
    public static Coloring FromHsb(string formulas) => new FormulaColoring(formulas, isHsb: true);

    /// <summary>
    /// Reads <c>two-sided</c>, <c>normal</c>, <c>gauss-curvature</c>, <c>mean-curvature</c>, one colour,
    /// the front and back colours with a comma between them, or formulas as <c>rgb:R;G;B</c> or <c>hsb:H;S;B</c>.
    /// </summary>
    /// <exception cref="InputException">The text is none of these.</exception>
    public static Coloring Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (Named.TryGetValue(text.Trim(), out Coloring? named))
            return named;

        if (text.Split(':', 2, StringSplitOptions.TrimEntries) is [string model, string formulas])
            return Spelling.Match(model, ["rgb", "hsb"], "colour model") == "rgb" ? FromRgb(formulas) : FromHsb(formulas);

        if (text.Split(',') is [string front, string back])
            return new SideColoring(Color.Parse(front), Color.Parse(back));

        return Color.TryParse(text, out Color color) ? Solid(color) : throw new InputException(
            $"'{text}' is not a colouring.{Spelling.Suggest(text, Named.Keys.Concat(Color.Names))} " +
            $"Give {string.Join(", ", Named.Keys)}, a colour such as #ff8800, two as FRONT,BACK, or formulas as rgb:R;G;B.");
    }

    private sealed record NamedColoring(string Name) : Coloring
    {
        public override string ToString() => Name;
    }
}

/// <summary>One colour for each side of a surface.</summary>
/// <param name="Front">The colour of the front.</param>
/// <param name="Back">The colour of the back.</param>
public sealed record SideColoring(Color Front, Color Back) : Coloring
{
    /// <summary>The text that <see cref="Coloring.Parse"/> reads.</summary>
    public override string ToString() => Front == Back ? Front.ToString() : $"{Front},{Back}";

    /// <summary>The colour on the side to which the normal points.</summary>
    internal Color OnFront(Orientation orientation) => orientation == Orientation.Reversed ? Back : Front;

    internal Color OnBack(Orientation orientation) => orientation == Orientation.Normal ? Back : Front;
}
