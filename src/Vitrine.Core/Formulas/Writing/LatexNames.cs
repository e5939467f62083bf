namespace Vitrine.Formulas.Writing;

/// <summary>The LaTeX of names, numbers and signs.</summary>
internal static class LatexNames
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩϕϑϵ";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "varepsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho",
        "sigma", "tau", "upsilon", "varphi", "chi", "psi", "omega",
        "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega", "phi", "vartheta", "epsilon",
    ];

    /// <summary>Greek by letter or by name, words upright, and what follows a '_' or a final run of digits as a subscript.</summary>
    public static string Symbol(string name)
    {
        string bare = name.TrimEnd('\''), primes = name[bare.Length..];
        int bar = bare.IndexOf('_', StringComparison.Ordinal);
        string stem = bar > 0 && bar < bare.Length - 1 ? bare[..bar] : bare.AsSpan().TrimEnd("0123456789").ToString();
        string subscript = bare[(stem.Length == bar ? bar + 1 : stem.Length)..];
        string latex = subscript == "" ? Word(stem) : $"{Word(stem)}_{{{Word(subscript)}}}";

        // A prime is a superscript, so it needs a group round it before it can take an exponent.
        return primes == "" ? latex : $"{{{latex}{primes}}}";
    }

    /// <summary>Whether the LaTeX starts with an upright name, which needs space beside other factors.</summary>
    public static bool IsWord(string latex) => latex.StartsWith(@"\mathrm", StringComparison.Ordinal);

    public static Written Number(double value) => NumberText.Format(value).Split('e') switch
    {
        ["1", var exponent] => new($"10^{{{exponent}}}", Binding.Power),
        [var digits, var exponent] => new($@"{digits} \cdot 10^{{{exponent}}}", Binding.Product),
        var plain => new(plain[0]),
    };

    public static string Relation(string sign) => sign switch { "<=" => @"\le", ">=" => @"\ge", "==" => "=", "!=" => @"\ne", _ => sign };

    private static string Word(string word)
    {
        if (word.Length == 1 && GreekLetters.IndexOf(word[0], StringComparison.Ordinal) is >= 0 and int letter)
            return @"\" + GreekNames[letter];

        if (GreekNames.Contains(word))
            return @"\" + word;

        return (word.Length == 1 && char.IsAsciiLetter(word[0])) || word.All(char.IsAsciiDigit) ? word : Upright(word);
    }

    public static string Upright(string word)
    {
        string escaped = word.Replace("_", @"\_", StringComparison.Ordinal);
        return word.All(char.IsAscii) ? $@"\mathrm{{{escaped}}}" : $@"\text{{{escaped}}}";
    }
}
