namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>
/// Decides where an argument without brackets ends, as in sin 2x cos y. It is a product written without signs, and stops before the
/// next function. Where readers would disagree, the formula is refused.
/// </summary>
internal static class BareArguments
{
    /// <summary>Whether the function may go without brackets. Those named after Greek letters may not: gamma x is a product.</summary>
    public static bool AreTakenBy(Meaning meaning, Syntax? exponent) =>
        meaning is Meaning.BuiltIn { Function: { Arity: 1, Name: var name } } && GreekLetters.Named(name) is null
        && (exponent is null || (name.Length > 2 && exponent is Syntax.Number or Syntax.Name));

    /// <summary>Whether the next factor, which is no function, belongs to the argument.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="function">The function's name.</param>
    /// <param name="last">The factor that was read last.</param>
    /// <param name="next">The first token of the next factor.</param>
    /// <param name="afterNext">The token after that.</param>
    public static bool Continue(string text, Token function, Syntax last, Token next, Token afterNext)
    {
        bool isExponential = next.Text is "e" or @"\e" && (afterNext.Is("^") || afterNext.Is(Token.Raised));
        if (next.Kind == TokenKind.Word && !isExponential)
            return true;

        if (next.Is("{") || Calculus.Starts(next))
            return false;

        // sin 2(x + 1) is a sine of the whole, but cos t (1 + t) is a product.
        return Rank(last) switch
        {
            0 => true,
            1 when next.Style == TokenStyle.Unseen || next.Is("√") => true,
            1 => throw Unclear(text, function, next, "a(x + 1)", "(a)(x + 1)"),
            _ => false,
        };
    }

    /// <summary>Refuses sin x/2 and sin 2*x.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="function">The function's name.</param>
    /// <param name="argument">The argument that was read.</param>
    /// <param name="next">The token after it.</param>
    /// <param name="afterNext">The token after that.</param>
    public static void CheckEnd(string text, Token function, Syntax argument, Token next, Token afterNext)
    {
        if (next.Is("/") && afterNext.Kind == TokenKind.Number)
            throw Unclear(text, function, next, "x/2", "(x)/2");

        if (next.Is("*") && next.Place.Start == argument.Place.End && afterNext.Text is not ['\\', ..]
            && text[next.Place.Start] != '\\' && Builtins.Functions.Find(afterNext.Text) is null)
        {
            throw Unclear(text, function, next, "2*x", "(2)*x");
        }
    }

    /// <summary>Refuses sin πx/L. A divisor is clear if it has a variable, a function, or a name of the argument.</summary>
    public static void CheckDivisor(string text, Token function, Syntax argument, Token slash, Syntax divisor)
    {
        HashSet<string> inArgument = [.. Leaves(argument).OfType<Syntax.Name>().Select(name => name.Meaning.Name)];
        bool MayBelongToArgument(Syntax leaf) => leaf is Syntax.Number or Syntax.Name { Meaning: Meaning.Constant }
            || (leaf is Syntax.Name { Meaning: not Meaning.Symbol { IsVariable: true } and var name } && !inArgument.Contains(name.Name));
        if (Leaves(divisor).All(MayBelongToArgument))
            throw Unclear(text, function, slash, "x/a", "(x)/a");
    }

    // What is left when arithmetic and roots are taken apart.
    private static IEnumerable<Syntax> Leaves(Syntax syntax) => syntax switch
    {
        Syntax.Sum sum => sum.Terms.SelectMany(term => Leaves(term.Operand)),
        Syntax.Product product => product.Factors.SelectMany(factor => Leaves(factor.Operand)),
        Syntax.Power(_, var @base, var exponents) => exponents.Prepend(@base).SelectMany(Leaves),
        Syntax.Call(_, { Name: "sqrt" or "cbrt" }, [var radicand]) => Leaves(radicand),
        _ => [syntax],
    };

    // 0 for a constant, 1 for a parameter, and 2 for anything that may vary.
    private static int Rank(Syntax factor) => factor switch
    {
        Syntax.Number or Syntax.Name { Meaning: Meaning.Constant { Name: not "degree" } } => 0,
        Syntax.Name { Meaning: Meaning.Symbol { IsVariable: false } } => 1,
        Syntax.Sum sum => sum.Terms.Max(term => Rank(term.Operand)),
        Syntax.Product product => product.Factors.Max(part => Rank(part.Operand)),
        _ => 2,
    };

    private static FormulaException Unclear(string text, Token function, Token next, string inside, string outside) =>
        next.Place.Error(text,
        $"It is not clear whether this belongs to the argument of '{function.Text}'. " +
        $"Use brackets, as in {function.Text}({inside}) or {function.Text}{outside}.");
}
