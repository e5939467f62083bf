using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>The words that draw a figure through points, as in <c>segment(P, Q)</c>.</summary>
internal static class ShapeNames
{
    public const string Segment = "segment", Line = "line", Ray = "ray", Arrow = "arrow";
    public const string Polygon = "polygon", Circle = "circle", Text = "text";

    private static readonly string[] All = [Segment, Line, Ray, Arrow, Polygon, Circle, Text];

    /// <summary>Whether the tokens are one call of such a word, and nothing else.</summary>
    public static bool IsCall(List<Token> tokens) => tokens is [{ Kind: TokenKind.Word } word, ..]
        && All.Contains(word.Text, StringComparer.OrdinalIgnoreCase) && tokens.Closer(1) == tokens.Count - 1;
}
