namespace Vitrine.Formulas.Parsing;

/// <summary>Recognises calls pasted from a program in which a function of ours has the same name and another meaning.</summary>
internal static class ForeignConventions
{
    /// <summary>What to type instead of the call of a built-in whose name stands at this place; null if the call is sound.</summary>
    public static string? Objection(string text, TextRange name, int argumentCount)
    {
        string word = text[name.Start..name.End];
        bool Follows(string prefix) => text.AsSpan(0, name.Start).EndsWith(prefix, StringComparison.OrdinalIgnoreCase);

        // Maple and Mathematica spell these names alike, and only Maple puts round brackets after them.
        bool isMaple = text.AsSpan(name.End).TrimStart().StartsWith('(') && !Follows(".");
        return word switch
        {
            "sinc" when Follows("np.") || Follows("numpy.") || Follows("special.") =>
                "NumPy's and SciPy's sinc(x) is sin(pi x)/(pi x), but here sinc(x) is sin(x)/x. Write sinc(pi x).",
            "lambertw" or "LambertW" when argumentCount == 2 && Follows(".") =>
                "In Python the branch comes last, but here it comes first. Write lambertW(k, x).",
            "JacobiSN" or "JacobiCN" or "JacobiDN" when isMaple && word[^2..].ToLowerInvariant() is var ours =>
                $"Maple's {word} takes the modulus k: write {ours}(u, k^2). If you mean the parameter m, write {ours}(u, m).",
            "EllipticE" when isMaple && argumentCount == 1 =>
                "Maple's EllipticE takes the modulus k: write ellipE(k^2). If you mean the parameter m, write ellipE(m).",
            "EllipticE" or "EllipticF" when isMaple =>
                $"Maple's {word}(z, k) takes a sine and the modulus: write ellip{word[^1]}(asin(z), k^2). " +
                $"If you mean an angle and the parameter m, write ellip{word[^1]}(phi, m).",
            _ => null,
        };
    }
}
