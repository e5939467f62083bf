namespace Vitrine.Formulas.Parsing;

/// <summary>Says what to type for a call from another program that is not read, or that has another meaning here.</summary>
internal static class ForeignConventions
{
    public const string UnitVectors = "Write a vector by its components, as in (cos t, sin t, t).";

    private const string ExponentialIntegral = "For the exponential integral, write EulerGamma + ln|x| + integral(expm1(s)/s, s, 0, x).";

    /// <summary>What to type for a function that is not read under this name; null for any other word.</summary>
    public static string? AdviceOnName(string name) => name.ToLowerInvariant() switch
    {
        "fmod" => "Write rem(a, b) for a remainder with the sign of a, or mod(a, b) for one with the sign of b.",
        "ei" when name == "Ei" => ExponentialIntegral,
        "fabs" => "Write abs(x).",
        "fmax" or "fmin" => "Write max(a, b) or min(a, b).",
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

    /// <summary>The same for a word that has no reading at all. As a product, such a word is no cause for a warning.</summary>
    public static string? AdviceOnUnknown(string name) => name switch
    {
        "sh" or "ch" or "th" => $"Write {name switch { "sh" => "sinh", "ch" => "cosh", _ => "tanh" }}(x), or {name[0]}*h for a product.",
        "cth" => "Write coth(x).",
        "Si" or "SinIntegral" or "sinint" => "For the sine integral, write integral(sinc(s), s, 0, x).",
        "Ci" or "CosIntegral" or "cosint" => "For the cosine integral, write EulerGamma + ln(x) + integral((cos(s) - 1)/s, s, 0, x).",
        "ExpIntegralEi" or "expi" => ExponentialIntegral,
        "Li_2" or "Li2" or "PolyLog" or "polylog" => "For the dilogarithm, write -integral(ln(1 - s)/s, s, 0, x).",
        "SphericalBesselJ" or "spherical_jn" => "Write sqrt(pi/(2x)) besselJ(n + 1/2, x).",
        "SphericalBesselY" or "spherical_yn" => "Write sqrt(pi/(2x)) besselY(n + 1/2, x).",
        "Fibonacci" or "fibonacci" => "Write iterate((P.y, P.x + P.y), P, (0, 1), n).x for the nth Fibonacci number.",
        "Derivative" => "Name the variable, as in diff(x^3, x).",
        "total" or "Total" or "mean" or "Mean" => "Lists are not added up. Write out the terms, or use a sum, as in sum(k^2, k, 1, 10).",
        "eps" => "Write 2^-52 for MATLAB's eps, or ε for a parameter.",
        "℘" => "Give the invariants too, as in weierstrassP(z, g2, g3).",
        _ => null,
    };

    /// <summary>What to type for a built-in that takes one more argument elsewhere; null for any other.</summary>
    public static string? AdviceOnExtraArgument(string function) => function switch
    {
        "gamma" => "Write integral(s^(a - 1) exp(-s), s, x, Infinity) for the incomplete gamma function of a and x.",
        "beta" => "Write integral(s^(a - 1) (1 - s)^(b - 1), s, 0, x) for the incomplete beta function.",
        "erf" => "Write erf(b) - erf(a) for the integral from a to b.",
        "sqrt" => "Write nthroot(x, n) for the nth root of x.",
        _ => null,
    };

    /// <summary>A warning if the program that spells a built-in as it is spelt at this place gives other values; or null.</summary>
    public static string? Caution(string text, TextRange name)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, name.Start), after = text.AsSpan(name.End);
        return text.AsSpan(name.Start, name.End - name.Start) switch
        {
            @"\log" when after.StartsWith(@"\left") =>
                @"\log is read as the natural logarithm, but Desmos means base 10. Write \ln or \log_{10}.",
            "round" when before.EndsWith("np.") || before.EndsWith("numpy.") => RoundsUp("NumPy"),
            "Round" when after.StartsWith('[') => RoundsUp("Mathematica"),
            _ => null,
        };

        static string RoundsUp(string program) => $"Here a half is rounded upward, but {program} rounds it to the even neighbour.";
    }

    /// <summary>What to type instead of the call of a built-in whose name stands at this place; null if the call is sound.</summary>
    public static string? Objection(string text, TextRange name, IReadOnlyList<Syntax> arguments)
    {
        string word = text[name.Start..name.End];
        bool Follows(string prefix) => text.AsSpan(0, name.Start).EndsWith(prefix, StringComparison.OrdinalIgnoreCase);

        // Maple and Mathematica spell these names alike, and only Maple puts round brackets after them.
        bool isMaple = text.AsSpan(name.End).TrimStart().StartsWith('(') && !Follows(".");
        return word switch
        {
            "sinc" when Follows("np.") || Follows("numpy.") || Follows("special.") =>
                "NumPy's and SciPy's sinc(x) is sin(pi x)/(pi x), but here sinc(x) is sin(x)/x. Write sinc(pi x).",
            "lambertw" or "LambertW" when arguments is [var first, var last]
                && (Follows(".") || (Whole(last) is 0 or -1 && Whole(first) is null)) =>
                "In Python the branch comes last, but here it comes first. Write lambertW(k, x).",
            "JacobiSN" or "JacobiCN" or "JacobiDN" when isMaple && word[^2..].ToLowerInvariant() is var ours =>
                $"Maple's {word} takes the modulus k: write {ours}(u, k^2). If you mean the parameter m, write {ours}(u, m).",
            "EllipticE" when isMaple && arguments.Count == 1 =>
                "Maple's EllipticE takes the modulus k: write ellipE(k^2). If you mean the parameter m, write ellipE(m).",
            "EllipticE" or "EllipticF" when isMaple =>
                $"Maple's {word}(z, k) takes a sine and the modulus: write ellip{word[^1]}(asin(z), k^2). " +
                $"If you mean an angle and the parameter m, write ellip{word[^1]}(phi, m).",
            _ => null,
        };
    }

    private static double? Whole(Syntax syntax) => syntax switch
    {
        Syntax.Number { Value: var value } when double.IsInteger(value) => value,
        Syntax.Sum { Terms: [{ IsInverted: true } only] } => -Whole(only.Operand),
        _ => null,
    };
}
