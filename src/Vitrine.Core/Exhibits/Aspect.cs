using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Numerics;

namespace Vitrine.Exhibits;

/// <summary>How the scales of a view's axes are related. Immutable.</summary>
public sealed record Aspect
{
    private const double MostUneven = 1000;

    private readonly string text;

    private Aspect(string text, Vector3D? proportions = null)
    {
        this.text = text;
        Proportions = proportions;
    }

    /// <summary><see cref="Equal"/>, except for a graph or a time series that this would make hard to read.</summary>
    public static Aspect Auto { get; } = new("auto");

    /// <summary>A unit has the same length along every axis, so circles are round.</summary>
    public static Aspect Equal { get; } = new("equal");

    /// <summary>Each axis has its own scale: a flat window fills the picture exactly, and a box is drawn as a cube.</summary>
    public static Aspect Free { get; } = new("free");

    /// <summary>The proportions that were given to <see cref="Of"/>, or null.</summary>
    public Vector3D? Proportions { get; }

    /// <summary>The box is drawn with its sides in these proportions. A flat window takes the first two.</summary>
    /// <exception cref="InputException">A number is not positive, or is over 1000 times another.</exception>
    public static Aspect Of(double x, double y, double z = 1)
    {
        string text = $"{NumberText.Format(x)},{NumberText.Format(y)},{NumberText.Format(z)}";
        double least = Math.Min(x, Math.Min(y, z)), most = Math.Max(x, Math.Max(y, z));
        return least > 0 && most / least <= MostUneven
            ? new(text, new(x, y, z))
            : throw new InputException($"The proportions {text} must be positive, and none over 1000 times another.");
    }

    /// <summary>Reads <c>auto</c>, <c>equal</c>, <c>free</c>, or proportions such as <c>2,2,1</c> or <c>16,9</c>.</summary>
    /// <exception cref="InputException">The text is none of these.</exception>
    public static Aspect Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (!text.Contains(',', StringComparison.Ordinal))
        {
            return text.Any(char.IsAsciiDigit)
                ? throw new InputException($"'{text}' is no aspect. Give auto, equal, free, or proportions with commas, as in 2,2,1.")
                : OptionText.Choice(text.Trim(), "aspect", ("auto", Auto), ("equal", Equal), ("free", Free));
        }

        double[] sides = OptionText.Numbers(text, ListText.Split(text).Count == 2 ? "a,b" : "a,b,c");
        return Of(sides[0], sides[1], sides[^1]);
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => text;
}
