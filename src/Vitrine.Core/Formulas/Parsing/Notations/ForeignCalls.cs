using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Rewrites the calls of Mathematica, Python, MATLAB and GeoGebra whose arguments differ from those of our functions.</summary>
internal static class ForeignCalls
{
    // By the name in lower case and the number of arguments.
    private static readonly Dictionary<(string, int), string> Patterns = new()
    {
        [("eq", 2)] = "( #1 ) == ( #2 )",
        [("equal", 2)] = "( #1 ) == ( #2 )",
        [("ne", 2)] = "( #1 ) != ( #2 )",
        [("lt", 2)] = "( #1 ) < ( #2 )",
        [("le", 2)] = "( #1 ) <= ( #2 )",
        [("gt", 2)] = "( #1 ) > ( #2 )",
        [("ge", 2)] = "( #1 ) >= ( #2 )",
        [("logical_and", 2)] = "( #1 ) and ( #2 )",
        [("logical_or", 2)] = "( #1 ) or ( #2 )",
        [("logical_not", 1)] = "not ( #1 )",
        [("where", 3)] = @"\if ( #1 , #2 , #3 )",
        [("power", 2)] = "( #1 ) ^ ( #2 )",
        [("boole", 1)] = @"\if ( #1 , 1 , 0 )",
        [("unitstep", 1)] = @"\if ( ( #1 ) < 0 , 0 , 1 )",
        [("ramp", 1)] = @"\max ( #1 , 0 )",
        [("rational", 2)] = "( #1 ) / ( #2 )",
        [("divide", 2)] = "( #1 ) / ( #2 )",
        [("subtract", 2)] = "( #1 ) - ( #2 )",
        [("quotient", 2)] = @"\floor ( ( #1 ) / ( #2 ) )",
        [("floor_divide", 2)] = @"\floor ( ( #1 ) / ( #2 ) )",
        [("rem", 2)] = @"( #1 ) - ( #2 ) * \trunc ( ( #1 ) / ( #2 ) )",
        [("fractionalpart", 1)] = @"( #1 ) - \trunc ( #1 )",
        [("frac", 1)] = @"\mod ( #1 , 1 )",
        [("fract", 1)] = @"\mod ( #1 , 1 )",
        [("square", 1)] = "( #1 ) ^ 2",
        [("reciprocal", 1)] = "1 / ( #1 )",
        [("float", 1)] = "#1",
        [("integer", 1)] = "#1",
        [("digamma", 1)] = @"\polygamma ( 0 , #1 )",
        [("polygamma", 1)] = @"\polygamma ( 0 , #1 )",
        [("expit", 1)] = @"1 / ( 1 + \exp ( - ( #1 ) ) )",
        [("exp2", 1)] = "2 ^ ( #1 )",
        [("expm1", 1)] = ExpMinusOne,
        [("log1p", 1)] = LogOfOnePlus,
        [("sind", 1)] = @"\sin ( ( #1 ) ° )",
        [("cosd", 1)] = @"\cos ( ( #1 ) ° )",
        [("tand", 1)] = @"\tan ( ( #1 ) ° )",
        [("cotd", 1)] = @"\cot ( ( #1 ) ° )",
        [("secd", 1)] = @"\sec ( ( #1 ) ° )",
        [("cscd", 1)] = @"\csc ( ( #1 ) ° )",
        [("atan2d", 2)] = @"\atan2 ( #1 , #2 ) / \degree",
        [("asind", 1)] = @"\asin ( #1 ) / \degree",
        [("acosd", 1)] = @"\acos ( #1 ) / \degree",
        [("atand", 1)] = @"\atan ( #1 ) / \degree",
        [("radians", 1)] = "( #1 ) °",
        [("deg2rad", 1)] = "( #1 ) °",
        [("rad", 1)] = "( #1 ) °",
        [("degrees", 1)] = @"( #1 ) / \degree",
        [("rad2deg", 1)] = @"( #1 ) / \degree",
        [("deg", 1)] = @"( #1 ) / \degree",
        [("npr", 2)] = Arrangements,
        [("perm", 2)] = Arrangements,
        [("lpmv", 3)] = @"\legendreP ( #2 , #1 , #3 )",
        [("elliptic_k", 1)] = @"\ellipK ( #1 )",
        [("elliptic_e", 1)] = @"\ellipE ( #1 )",
        [("elliptic_e", 2)] = @"\ellipE ( #1 , #2 )",
        [("elliptic_f", 2)] = @"\ellipF ( #1 , #2 )",
        [("array", 1)] = "#1",
        [("matrix", 1)] = "#1",
        [("symsum", 4)] = @"\sum ( #1 , #2 , #3 , #4 )",
        [("symprod", 4)] = @"\prod ( #1 , #2 , #3 , #4 )",
        [("product", 4)] = @"\prod ( #1 , #2 , #3 , #4 )",
        [("int", 4)] = @"\integral ( #1 , #2 , #3 , #4 )",
    };

    private const string Arrangements = @"\binomial ( #1 , #2 ) * \factorial ( #2 )";

    // These forms keep their digits near 0, which is what the two functions are for.
    private const string ExpMinusOne = @"\tanh ( ( #1 ) / 2 ) * ( \exp ( #1 ) + 1 )";
    private const string LogOfOnePlus = @"\if ( \abs ( #1 ) < 0.5 , 2 * \atanh ( ( #1 ) / ( 2 + ( #1 ) ) ) , \log ( 1 + ( #1 ) ) )";

    /// <summary>Our tokens for the call at this index; null if it is none of these, or if its name means something else.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="tokens">The statement.</param>
    /// <param name="at">The index of a word, or of the sign that And or Or has become.</param>
    /// <param name="scope">What is known there.</param>
    public static Expansion? Expand(string text, List<Token> tokens, int at, Scope scope)
    {
        Token word = tokens[at];
        if (word.Text is "True" or "False" or "true" or "false" && !scope.IsTaken(word.Text) && scope.Split(word.Text) is null)
            return new(Fill(word.Text[0] is 'T' or 't' ? "0 == 0" : "0 != 0", word.Place), at + 1);

        if (tokens[at + 1].Style == TokenStyle.Unseen || scope.IsTaken(word.Text) || !MayBeForeign(word.Text)
            || tokens.Arguments(at + 1) is not { } arguments)
        {
            return null;
        }

        // One argument in brackets can be a factor.
        if (arguments.Count == 1 && scope.Split(word.Text) is not null)
            return null;

        int close = tokens.Closer(at + 1);
        Call call = new(text, word.Text.TrimStart('\\'), word.Place.To(tokens[close].Place), arguments, tokens[at + 1].Is("["));
        return Rewrite(call, scope) is { } rewritten ? new(rewritten, close + 1) : null;
    }

    // Spares the common functions a search for their closing bracket.
    private static bool MayBeForeign(string name) =>
        name is not ("sin" or "cos" or "sqrt" or "abs" or "exp" or @"\sum" or @"\prod" or @"\diff");

    private static List<Token>? Rewrite(Call call, Scope scope)
    {
        string name = call.Name.ToLowerInvariant();
        return (name, call.Arguments.Count) switch
        {
            ("square", 1) when !call.IsNumPy => throw call.Error(
                "Programs differ on what 'square' means. Write x^2 for a square, or sign(sin(x)) for a square wave."),
            ("remainder", 2) => call.IsNumPy ? call.Fill(@"\mod ( #1 , #2 )") : throw call.Error(
                "Programs differ on the sign of this remainder. Write mod(a, b), or a - b round(a/b) for the nearest multiple."),
            var key when Patterns.TryGetValue(key, out string? pattern) => call.Fill(pattern),
            ("floor" or "ceiling", 2) when call.IsMathematica => call.Fill($@"( #2 ) * \{name} ( ( #1 ) / ( #2 ) )"),
            ("mod", 3) when call.IsMathematica => call.Fill(@"( #3 ) + \mod ( ( #1 ) - ( #3 ) , #2 )"),
            ("round", 2) when call.IsMathematica => throw call.Error("Write a round(x/a) for the nearest multiple of a."),
            ("round", 2) when !call.HasDecimalComma => call.Fill(@"\round ( ( #1 ) * 10 ^ ( #2 ) ) / 10 ^ ( #2 )"),
            ("weierstrassp" or "weierstrasspprime", 2) when call.Arguments[1].Items() is [var g2, var g3] =>
                Fill($@"\{name} ( #1 , #2 , #3 )", call.Place, call.Arguments[0], g2, g3),

            // GeoGebra does not name the variable.
            ("integral", 3) when call.Name == "Integral" && !call.Arguments.Skip(1).Any(limit => limit.Items() is { Count: > 1 }) =>
                call.Arguments[0].Find(token => token.Text == "x") is { Kind: TokenKind.Word } x
                    ? Fill(@"\integral ( #1 , #4 , #2 , #3 )", call.Place, [.. call.Arguments, [x]])
                    : throw call.Error("Name the variable, as in integral(s^2, s, 0, 1)."),
            ("diff", 3) when call.Arguments is [_, [var by], [{ Kind: TokenKind.Word } next]]
                && (next.Text == by.Text || scope.Find(next.Text) is Meaning.Symbol { IsVariable: true }) => Derivative(call),
            ("and" or "or", > 1) => call.Join(name),
            ("plus" or "add", > 1) => call.Join("+"),
            ("times" or "multiply" or "mul", > 1) => call.Join("*"),
            ("log", 2) => call.IsMathematica ? call.Fill(Logarithms.WithBase + " ( #1 ) ( #2 )") : throw AmbiguousLogarithm(call),
            ("arctan" or "atan", 2) => call.IsMathematica ? call.Fill(@"\atan2 ( #2 , #1 )")
                : call.Name == name ? call.Fill(@"\atan2 ( #1 , #2 )")
                : throw call.Error("Programs differ on the order of these arguments. Write atan2(y, x) for the angle of the point (x, y)."),
            ("clip", 2) when call.Arguments[1].Items() is [var low, var high] =>
                Fill(@"\clamp ( #1 , #2 , #3 )", call.Place, call.Arguments[0], low, high),
            ("max" or "min", 1) when call.Arguments[0].Items() is { Count: > 1 } => Fill($@"\{name} #1", call.Place, call.Arguments[0]),
            ("if", > 3) or ("which", > 1) => Choice(call, call.Arguments.Chunk(2), otherwise: null),
            ("piecewise", _) => Piecewise(call),
            ("sum" or "nsum" or "summation", > 1) => Iterated(call, "sum", "∑"),
            ("product" or "nproduct", > 1) => Iterated(call, "prod", "∏"),
            ("integrate" or "nintegrate" or "integral" or "int", > 1) => Iterated(call, "integral", "∫"),
            ("d", > 1) when call.Name == "D" && call.IsMathematica => Derivative(call),
            ("derivative", > 1) => Derivative(call),
            ("diff", > 1) when call.Arguments is [_, [{ Opens: true }, ..]] or [_, _, _, _, ..] => Derivative(call),
            ("root", 2) => throw call.Error("Programs differ on the order of these arguments. Write nthroot(x, n) for the nth root of x."),
            ("curve" or "surface" or "parametricplot" or "parametricplot3d" or "plot" or "plot3d" or "contourplot" or "contourplot3d"
                or "polarplot" or "fplot" or "function" or "dsolve" or "ndsolve" or "solve" or "manipulate", > 1) => throw call.Error(
                $"Leave out '{call.Name}' and the ranges, and give just the formula, as in cos(t); sin(t). " +
                "Ranges are parameters, such as tmin and tmax."),
            _ => null,
        };
    }

    private static FormulaException AmbiguousLogarithm(Call call)
    {
        string Argument(int index) =>
            call.Arguments[index] is [var first, ..] && first.Place.To(call.Arguments[index][^1].Place) is var place
            && place.End - place.Start <= 30 ? call.Text[place.Start..place.End] : "ab"[index..(index + 1)];
        string Written(int @base) =>
            $"log_{(Argument(@base).All(char.IsLetterOrDigit) ? Argument(@base) : $"({Argument(@base)})")}({Argument(1 - @base)})";
        return call.Error($"Programs differ on which argument is the base. Write {Written(1)} or {Written(0)}.");
    }

    private static List<Token>? Piecewise(Call call)
    {
        // MATLAB has conditions and values in turn. Mathematica has a list of pairs and 0 elsewhere, and SymPy has pairs.
        List<List<Token>>? pairs = call.IsMathematica ? call.Arguments[0].Items() : call.Arguments;
        if (!call.IsMathematica && call.Arguments[0].Items() is not { Count: > 1 } && call.Arguments[0] is not [{ Kind: TokenKind.Word }])
            return Choice(call, call.Arguments.Chunk(2), otherwise: null);

        IEnumerable<List<Token>[]> cases = (pairs ?? [[]]).Select(pair => pair.Items() is [var value, var condition]
            ? condition is [{ Text: "True" or "true" }] ? [value] : new[] { condition, value }
            : throw call.Error("Write each piece as a value and its condition, as in Piecewise((1, x < 1), (0, True))."));
        return Choice(call, cases, call.IsMathematica ? call.Arguments.ElementAtOrDefault(1) ?? Fill("0", call.Place) : null);
    }

    // Each case is a condition and a value, or the value that holds otherwise.
    private static List<Token> Choice(Call call, IEnumerable<List<Token>[]> cases, List<Token>? otherwise)
    {
        List<List<Token>> parts = [];
        foreach (List<Token>[] item in cases)
        {
            if (item is [_] or [[{ Text: "True" or "true" }], _])
            {
                otherwise = item[^1];
                break;
            }

            parts.Add(Fill("( #1 ) ? ( #2 )", call.Place, item));
        }

        return Join(":", call.Place, otherwise is null ? parts : [.. parts, Fill("( #1 )", call.Place, otherwise)]);
    }

    // Mathematica's first range is the outermost, and SymPy's the innermost.
    private static List<Token>? Iterated(Call call, string ours, string sign)
    {
        if (call.Arguments.Count == 4 && call.Arguments[1].Items() is not { Count: > 1 })
            return null;

        List<Token> body = call.Arguments[0];
        foreach (List<Token> range in call.IsMathematica ? Enumerable.Reverse(call.Arguments[1..]) : call.Arguments[1..])
        {
            body = range.Items() switch
            {
                [var variable, var from, var to] when call.Arguments.Count <= Limits.Nesting =>
                    Fill($@"\{ours} ( #1 , #2 , #3 , #4 )", call.Place, body, variable, from, to),
                [var variable, var to] when call.IsMathematica && sign != "∫" && call.Arguments.Count <= Limits.Nesting =>
                    Fill($@"\{ours} ( #1 , #2 , 1 , #3 )", call.Place, body, variable, to),
                [_, _, _, _] when sign != "∫" => throw call.Error("Steps are always 1. For every second term, write 2k in place of k."),
                _ when call.Name == ours => [],
                _ => throw call.Error(Calculus.NeedsLimits(sign)),
            };
            if (body.Count == 0)
                return null;
        }

        return body;
    }

    // After the function come variables, each perhaps with an order: D[f, {x, 2}, y] or Derivative(f, x, 2, y).
    private static List<Token> Derivative(Call call)
    {
        if (call.Arguments.Count > Limits.Nesting)
            throw call.Error(Limits.TooDeep);

        List<Token> body = call.Arguments[0];
        for (int index = 1; index < call.Arguments.Count; index++)
        {
            List<Token> by = call.Arguments[index].Inside() ?? call.Arguments[index];
            if (call.Arguments.ElementAtOrDefault(index + 1) is [{ Kind: TokenKind.Number }])
                by = Fill("#1 , #2", call.Place, by, call.Arguments[++index]);

            body = Fill(@"\diff ( #1 , #2 )", call.Place, body, by);
        }

        return body;
    }

    private sealed record Call(string Text, string Name, TextRange Place, List<List<Token>> Arguments, bool HasSquareBrackets)
    {
        public bool IsMathematica => HasSquareBrackets && char.IsUpper(Name[0]);

        public bool IsNumPy => Text.AsSpan(0, Place.Start).EndsWith("np.") || Text.AsSpan(0, Place.Start).EndsWith("numpy.");

        // As in round(2,5).
        public bool HasDecimalComma => Arguments is [[.., { Kind: TokenKind.Number } whole], [{ Kind: TokenKind.Number } part, ..]]
            && whole.Place.End + 1 == part.Place.Start && !whole.Text.Contains('.', StringComparison.Ordinal);

        public List<Token> Fill(string pattern) => TokenLists.Fill(pattern, Place, [.. Arguments]);

        public List<Token> Join(string sign) =>
            TokenLists.Join(sign, Place, Arguments.Select(part => TokenLists.Fill("( #1 )", Place, part)));

        public FormulaException Error(string reason) => Place.Error(Text, reason);
    }
}
