namespace Vitrine.Formulas.Parsing;

/// <summary>Says what to type for a call from another program that is not read, or that has another meaning here.</summary>
internal static class ForeignConventions
{
    /// <summary>What to type for a function that is not read under this name; null for any other word.</summary>
    public static string? AdviceOnName(string name) => name.ToLowerInvariant() switch
    {
        "fmod" => "Write rem(a, b) for a remainder with the sign of a, or mod(a, b) for one with the sign of b.",
        "lgamma" or "loggamma" or "gammaln" or "lngamma" => "Write ln(abs(gamma(x))), which serves up to x = 171.",
        "erfi" => "Write im(erf(i x)).",
        "sphericalharmonicy" or "sph_harm" => "Write sphericalY(l, m, theta, phi) for the real harmonic.",
        "ellipke" => "Write ellipK(m) or ellipE(m).",
        "normpdf" => "Write exp(-x^2/2)/sqrt(2pi).",
        "normcdf" => "Write erfc(-x/sqrt(2))/2.",
        "arc" => "Write the name of the function as one word, such as arctan.",
        ['_', >= '0' and <= '9', ..] => "Write a number without underscores.",
        _ => null,
    };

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
