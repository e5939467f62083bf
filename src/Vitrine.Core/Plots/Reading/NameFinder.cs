using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>Tells which of some names the words of a row stand for, before the row is parsed: <c>ax</c> mentions a and x.</summary>
internal sealed class NameFinder
{
    private readonly HashSet<string> known;
    private readonly Scope scope;
    private readonly Dictionary<string, string[]> found = [];

    /// <param name="names">The names to look for, besides the <see cref="Coordinates"/>.</param>
    public NameFinder(IEnumerable<string> names)
    {
        known = [.. names, .. Coordinates.Cartesian, .. Coordinates.Optional];
        scope = new("", new FormulaOptions
        {
            Variables = Coordinates.Cartesian,
            Parameters = [.. known.Except(Coordinates.Cartesian)],
            AllowsNewParameters = true,
            PrefersWholeNames = true,
        });
    }

    public HashSet<string> In(IEnumerable<Token> tokens) => [.. tokens.Where(token => token.Kind == TokenKind.Word).SelectMany(In)];

    /// <summary>Whether a word is a function or a constant of the language, and none of the names.</summary>
    public bool IsBuiltIn(string word) => (scope.Find(word) ?? scope.FindNewer(word)) is Meaning.BuiltIn or Meaning.Constant;

    private IEnumerable<string> In(Token word)
    {
        if (!found.TryGetValue(word.Text, out string[]? names))
            found[word.Text] = names = Find(word.Text.TrimEnd('\''));

        // In LaTeX each letter is a name.
        return word.Style == TokenStyle.Italic && names is [] && !IsBuiltIn(word.Text)
            ? word.Text.Select(letter => letter.ToString()).Where(known.Contains)
            : known.Contains(word.Text) ? [word.Text] : names;
    }

    private string[] Find(string word)
    {
        if (SurfaceNormals.SurfaceOf(word) is { } surface)
            return [word, surface];

        if (word is "" || word[0] == '\\')
            return [];

        if (GreekLetters.Spellings(word).Prepend(word).FirstOrDefault(known.Contains) is { } name)
            return [name];

        IEnumerable<string> factors = scope.SplitUnlessNewer(word, hasSeveralArguments: false) ?? [word];
        return [.. factors.Select(factor => scope.Find(factor)).OfType<Meaning.Symbol>().Select(symbol => symbol.Name)];
    }
}
