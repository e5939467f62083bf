using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Writing;

/// <summary>
/// The LaTeX of the names in one formula. Two that would be printed alike, such as k2 and k_2, are spelt out, so that the LaTeX can be
/// read back.
/// </summary>
/// <param name="given">The names that the user has given, as far as they are known.</param>
internal sealed class LatexSpelling(IReadOnlyCollection<string> given)
{
    private readonly ILookup<string, string> alike = given.ToLookup(GreekLetters.Usual);

    /// <summary>The user's names that have been written.</summary>
    public HashSet<string> Written { get; } = [];

    public string Symbol(string name)
    {
        Written.Add(name);
        string usual = GreekLetters.Usual(name), stem = name.TrimEnd('\'');
        if (alike[usual].Count() < 2 && usual != "π")
            return LatexNames.Symbol(name);

        return name == stem ? LatexNames.Upright(name) : $"{{{LatexNames.Upright(stem)}{name[stem.Length..]}}}";
    }

    public string Of(Meaning meaning) => meaning is not Meaning.Constant ? Symbol(meaning.Name) : meaning.Name switch
    {
        "Infinity" => @"\infty",
        "degree" => @"{}^{\circ}",
        "e" or "i" when alike.Contains(meaning.Name) => LatexNames.Upright(meaning.Name),
        "pi" when given.Contains("π") => LatexNames.Upright("PI"),
        _ => LatexNames.Symbol(meaning.Name),
    };

    public string Of(Function function) =>
        function.Latex is { } latex
            && !(GreekLetters.Named(string.Concat(latex.Skip(1).TakeWhile(char.IsLetter))) is { } letter && alike.Contains(letter))
            ? latex
            : $@"\operatorname{{{function.Name}}}";
}
