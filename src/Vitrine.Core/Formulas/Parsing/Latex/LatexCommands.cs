using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>The commands of LaTeX that take no argument, and advice on those that are not read.</summary>
internal static class LatexCommands
{
    /// <summary>Whether the token only affects the layout.</summary>
    public static bool IsLayout(Token token) => token.Is("~") || (token.Kind == TokenKind.Command && token.Text[1..]
        is "," or ";" or ":" or "!" or ">" or " " or "quad" or "qquad" or "space" or "enspace" or "thinspace"
        or "displaystyle" or "textstyle" or "scriptstyle" or "limits" or "nolimits" or "nonumber" or "notag" or "rm" or "it" or "bf"
        or "mathstrut" or "allowbreak" or "middle" or "mathop" or "mathbin" or "mathrel" or "mathord"
        or "big" or "Big" or "bigg" or "Bigg" or "bigl" or "Bigl" or "biggl" or "Biggl" or "bigr" or "Bigr" or "biggr" or "Biggr");

    /// <summary>The sign of our language that a command stands for, or null.</summary>
    public static string? Sign(string name) => name switch
    {
        "cdot" or "times" or "ast" or "cdotp" or "*" => "*",
        "div" or "slash" => "/",
        "le" or "leq" or "leqslant" or "leqq" => "<=",
        "ge" or "geq" or "geqslant" or "geqq" => ">=",
        "ne" or "neq" => "!=",
        "lt" => "<",
        "gt" => ">",
        "coloneqq" or "coloneq" or "equiv" or "triangleq" => "=",
        "land" or "wedge" or "&" => "and",
        "lor" or "vee" => "or",
        "lnot" or "neg" => "not",
        "bmod" or "mod" => "%",
        "colon" => ":",
        "{" or "lbrace" => "{",
        "}" or "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "langle" => "⟨",
        "rangle" => "⟩",
        "lfloor" => "⌊",
        "rfloor" => "⌋",
        "lceil" => "⌈",
        "rceil" => "⌉",
        "lvert" or "lVert" => Fences.OpeningBar,
        "rvert" or "rVert" => Fences.ClosingBar,
        "vert" or "Vert" or "|" or "mid" => "|",
        "degree" => "°",
        _ => null,
    };

    /// <summary>The name that a command stands for, or null.</summary>
    public static Token? Symbol(Token command) => command.Text[1..] switch
    {
        "infty" => Token.Name(@"\infinity", command.Place),
        "partial" => Token.Name("∂", command.Place),
        "ell" => Token.Name("ℓ", command.Place),
        "hbar" => Token.Name("ħ", command.Place),
        "imath" => Token.Name(@"\i", command.Place),
        "wp" => Token.Name("℘", command.Place),
        var name => GreekLetters.Named(name) is { } letter ? Token.Name(letter, command.Place) : null,
    };

    public static string Advice(string name) => $@"The LaTeX command \{name} is not read." + name switch
    {
        "pm" or "mp" => " Choose + or -.",
        "dots" or "ldots" or "cdots" or "dotsb" or "dotsc" => @" Write out every term, or use a sum, as in \sum_{k=1}^{10} x^k.",
        "lim" or "limsup" or "liminf" => " Limits are not computed: put in a value near the limit.",
        "in" or "notin" => @" Write a range as inequalities, as in 0 \le x \le 1.",
        "to" or "mapsto" or "rightarrow" => " Define a function with '=', as in f(x) = x^2.",
        "approx" or "sim" or "simeq" or "propto" => " Write '=' for an equation.",
        "nabla" => @" Write out the derivatives, as in \frac{d}{dx} f(x).",
        "oint" or "iint" or "iiint" => @" Write one \int with its limits for each variable, as in \int_0^1 \int_0^1 s t \, ds \, dt.",
        "circ" => @" Write f(g(x)) for a composition, and 30^\circ for degrees.",
        "hat" or "widehat" or "jmath" => $" Leave out the accent of a name. {ForeignConventions.UnitVectors}",
        "pmod" => @" Write a \bmod n for a remainder.",
        "%" => @" Write a percentage as a fraction, as in \frac{5}{100}.",
        "right" => @" It has no \left before it.",
        "end" => @" It has no \begin before it.",
        "\\" => " Separate statements with ';'.",
        _ => " Write the formula without it.",
    };
}
