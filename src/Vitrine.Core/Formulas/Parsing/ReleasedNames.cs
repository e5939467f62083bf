namespace Vitrine.Formulas.Parsing;

/// <summary>
/// The built-in names of the first release. The list never grows: any other built-in name yields to the meaning that a word had in
/// that release, such as s·n for sn, so adding a function changes no formula that could be read before.
/// </summary>
internal static class ReleasedNames
{
    private static readonly HashSet<string> Names = new(
    [
        "abs", "acos", "acosh", "acot", "acoth", "acsc", "acsch", "arccos", "arccosh", "arccot", "arccoth", "arccsc", "arccsch", "arcosh",
        "arcsec", "arcsech", "arcsin", "arcsinh", "arctan", "arctan2", "arctanh", "arg", "arsinh", "artanh", "asec", "asech", "asin",
        "asinh", "atan", "atan2", "atanh", "beta", "cbrt", "ceil", "ceiling", "complex", "conj", "conjugate", "cos", "cosh", "cot",
        "coth", "csc", "csch", "cubert", "e", "ellipk", "ellipkderivative", "elliptick", "exp", "floor", "gamma", "hypot", "i", "if",
        "im", "imag", "infinity", "ln", "log", "log10", "log2", "max", "min", "mod", "nan", "pi", "polygamma", "pow", "re", "real",
        "round", "sec", "sech", "sgn", "sign", "signum", "sin", "sinh", "sqrt", "tan", "tanh", "trunc", "π",
    ], StringComparer.OrdinalIgnoreCase);

    public static bool Contains(string name) => Names.Contains(name);
}
