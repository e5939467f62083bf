using Vitrine.Formulas;

namespace Vitrine.Exhibits.Options;

/// <summary>The options for the title, and for the sizes of text and lines.</summary>
internal static class TextOptions
{
    public static ViewOption[] All { get; } =
    [
        ViewOption.Single("title", "TEXT", "A heading; $...$ is LaTeX", (view, text) => view.PictureTitle = text),
        ViewOption.Single("font-size", "POINTS", "The size of ordinary text", (view, text) => view.FontSize = Points(text)),
        ViewOption.Single("line-width", "POINTS", "The width of a main curve", (view, text) => view.LineWidth = Points(text)),
    ];

    // Null is for "auto", which undoes a size that a file has set.
    private static double? Points(string text) => text.Trim().Equals("auto", StringComparison.OrdinalIgnoreCase) ? null
        : Formula.RealConstant(text.TrimEnd().EndsWith("pt", StringComparison.OrdinalIgnoreCase) ? text.TrimEnd()[..^2] : text);
}
