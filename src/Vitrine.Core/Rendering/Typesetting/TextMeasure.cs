namespace Vitrine.Rendering.Typesetting;

/// <summary>How much room a label takes.</summary>
internal static class TextMeasure
{
    /// <summary>The width and height of a text, in the unit of its font size. Digits are about 0.73 of that size high.</summary>
    public static (double Width, double Height) Of(string text, bool hasLatex, double size)
    {
        TypesetText set = Typesetter.Set(text, hasLatex);
        return (size * set.Ink.Width, size * set.Ink.Height);
    }
}
