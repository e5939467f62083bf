using System.Text;

namespace Vitrine.Formulas.Parsing;

/// <summary>Greek letters and their names, and the different ways to spell one symbol.</summary>
internal static class GreekLetters
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩεθφρσκ";

    private static readonly string[] Names =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho",
        "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
        "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega",
        "varepsilon", "vartheta", "varphi", "varrho", "varsigma", "varkappa",
    ];

    /// <summary>The letter with this name, as LaTeX spells it, or null.</summary>
    public static string? Named(string name) => Array.IndexOf(Names, name) is >= 0 and int index ? Letters[index].ToString() : null;

    /// <summary>The spelling shared by all names that are printed alike: omega_0, omega0 and ω_0 give ω0.</summary>
    public static string Usual(string name) => Spellings(name).First();

    /// <summary>All the names that are printed like this one, the usual one first.</summary>
    public static IEnumerable<string> Spellings(string name)
    {
        string bare = name.TrimEnd('\''), primes = name[bare.Length..];
        int bar = bare.IndexOf('_', StringComparison.Ordinal);
        bool hasBar = bar > 0 && bar < bare.Length - 1;
        string stem = hasBar ? bare[..bar] : bare.AsSpan().TrimEnd("0123456789").ToString();
        string subscript = bare[(hasBar ? bar + 1 : stem.Length)..];
        string[] endings = subscript == "" ? [""]
            : subscript.All(char.IsAsciiDigit) ? [subscript, "_" + subscript]
            : [.. WordsFor(subscript).Select(word => "_" + word)];
        return WordsFor(stem).SelectMany(word => endings.Select(ending => word + ending + primes));
    }

    private static IEnumerable<string> WordsFor(string word)
    {
        string letter = Letter(word);
        string[] variants = ["ϕ", "ϑ", "ϵ"];
        return Names.Concat(variants).Where(other => !Ascii.IsValid(letter) && Letter(other) == letter).Prepend(letter);
    }

    private static string Letter(string word) => Named(word) ?? word switch { "ϕ" => "φ", "ϑ" => "θ", "ϵ" => "ε", _ => word };
}
