using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;

namespace Vitrine.Plots.Reading;

/// <summary>
/// The letters that a row may run through. Only x, y and z always do; the others are sliders where a row has no use for them.
/// </summary>
internal static class Coordinates
{
    public const string Theta = "θ", Rho = "ρ", Phi = "φ";

    public static string[] Cartesian { get; } = ["x", "y", "z"];

    /// <summary>Polar, cylindrical and spherical coordinates.</summary>
    public static string[] Curved { get; } = ["r", Theta, Rho, Phi];

    public static string[] Optional { get; } = ["t", "u", "v", .. Curved];

    public static Expression X { get; } = Expression.Symbol("x");

    public static Expression Y { get; } = Expression.Symbol("y");

    public static Expression Z { get; } = Expression.Symbol("z");

    /// <summary>One spelling for each of the three Greek letters.</summary>
    public static string UsualSpelling(string word) => word switch
    {
        "theta" or "ϑ" => Theta,
        "rho" or "ϱ" => Rho,
        "phi" or "ϕ" => Phi,
        _ => word,
    };

    /// <summary>The names of the symbols in some expressions.</summary>
    public static HashSet<string> SymbolsIn(params ReadOnlySpan<Expression> expressions) =>
        [.. Expression.InOrder(expressions).Select(node => node.SymbolName).OfType<string>()];

    public static Expression With(this Expression expression, string symbol, Expression value) =>
        expression.Substitute(new Dictionary<string, Expression> { [symbol] = value });

    public static Expression Cos(Expression angle) => Expression.Apply(Functions.Cos, angle);

    public static Expression Sin(Expression angle) => Expression.Apply(Functions.Sin, angle);

    /// <summary>r, θ, ρ and φ in terms of x, y and z.</summary>
    /// <param name="allowsNegativeAngle">Whether θ runs from −π to π, and not from 0 to 2π.</param>
    public static Dictionary<string, Expression> CurvedAsCartesian(bool allowsNegativeAngle)
    {
        Expression radius = Expression.Apply(Functions.Sqrt, X.Pow(2) + Y.Pow(2));
        return new()
        {
            ["r"] = radius,
            [Theta] = allowsNegativeAngle ? Expression.Apply(Functions.Atan2, Y, X) : Math.PI + Expression.Apply(Functions.Atan2, -Y, -X),
            [Rho] = Expression.Apply(Functions.Sqrt, X.Pow(2) + Y.Pow(2) + Z.Pow(2)),
            [Phi] = Expression.Apply(Functions.Atan2, radius, Z),
        };
    }
}
