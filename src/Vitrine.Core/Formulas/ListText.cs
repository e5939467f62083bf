namespace Vitrine.Formulas;

/// <summary>Lists of constant formulas, such as <c>1, atan2(1, 2)</c>.</summary>
internal static class ListText
{
    /// <summary>The items between the commas that lie outside brackets. The whole list may stand in brackets.</summary>
    public static List<string> Split(string text) =>
        SplitOnce(text.Trim()) is var items && items is [['(' or '[' or '{', .. var inside, ')' or ']' or '}']]
        && SplitOnce(inside) is { Count: > 1 } inner ? inner : items;

    private static List<string> SplitOnce(string text)
    {
        List<string> items = [];
        int start = 0, depth = 0;
        for (int place = 0; place < text.Length; place++)
        {
            char letter = text[place];
            depth += letter switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            if (letter == ',' && depth == 0)
            {
                items.Add(text[start..place]);
                start = place + 1;
            }
        }

        return [.. items, text[start..]];
    }
}
