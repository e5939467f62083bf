namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Warns where print groups a formula by its layout, which a line of text has lost. The first release's reading stays.</summary>
internal static class DoubtfulGrouping
{
    /// <summary>Looks at what follows a divisor, as the a of -b/2a does.</summary>
    public static void CheckDivisor(Syntax divisor, Token last, Token next, Scope scope)
    {
        // The d of dy/dx has a warning of its own.
        if (divisor is Syntax.Number or Syntax.Name { Meaning.Name: not "d" } && Continues(last, next, scope))
        {
            string first = scope.AsWritten(divisor.Place), second = scope.AsWritten(next.Place);
            scope.Warn($"In /{first}{second}, only {first} divides. Write /({first}{second}) to divide by both, " +
                $"or /{first} * {second} to say that you do not.");
        }
    }

    /// <summary>Looks at what follows an exponent that was typed after '^', as in e^2x and x^1/2.</summary>
    public static void CheckExponent(Syntax @base, Syntax exponent, Token last, Token next, Token afterNext, Scope scope)
    {
        Syntax unsigned = exponent is Syntax.Sum { Terms: [var only] } ? only.Operand : exponent;
        if (last.Closes || unsigned is not (Syntax.Number or Syntax.Name))
            return;

        bool isRoot = unsigned is Syntax.Number { Value: 1 } && next.Is("/") && afterNext.Kind == TokenKind.Number
            && last.Place.End + 1 == afterNext.Place.Start;
        if (isRoot || (@base is Syntax.Name { Meaning: Meaning.Constant { Name: "e" } } && Continues(last, next, scope)))
        {
            string first = scope.AsWritten(exponent.Place), rest = scope.AsWritten(next.Place.To((isRoot ? afterNext : next).Place));
            scope.Warn($"In ^{first}{rest}, the exponent is only {first}. Write ^({first}{rest}) to raise to the whole.");
        }
    }

    /// <summary>Looks at what follows a radicand, as the π of √2π does.</summary>
    public static void CheckRadicand(Token sign, Syntax radicand, Token last, Token next, Scope scope)
    {
        if (radicand is Syntax.Number or Syntax.Name && Continues(last, next, scope))
        {
            string root = sign.Text, first = scope.AsWritten(radicand.Place), second = scope.AsWritten(next.Place);
            scope.Warn($"In {root}{first}{second}, only {first} is under the root. Write {root}({first}{second}) for the root of both, " +
                $"or {root}{first} * {second}.");
        }
    }

    /// <summary>Looks at a superscript, which in 2 ³√x was meant for the root.</summary>
    public static void CheckSuperscript(List<Token> tokens, int at, Scope scope)
    {
        if (at > 0 && tokens[at - 1].Place.End < tokens[at].Place.Start && tokens.Closer(at + 1) is > 0 and int close
            && tokens[close + 1].Is("√") && tokens[close].Place.End == tokens[close + 1].Place.Start)
        {
            scope.Warn("The superscript before √ raises what stands on its left. For a root, put a * before the superscript.");
        }
    }

    /// <summary>Looks at brackets that may have meant more than grouping: the [x] of a book, or MATLAB's [cos(t) sin(t)].</summary>
    public static void CheckBrackets(List<Token> tokens, int open, Scope scope)
    {
        if (tokens[open].Is("(") || (open > 0 && tokens[open - 1].Is("^")))
            return;

        if (tokens[open + 1] is { Kind: TokenKind.Word, Text: [_] name } && tokens[open + 2].Closes
            && (open == 0 || tokens[open - 1].Kind != TokenKind.Word))
        {
            scope.Warn(tokens[open].Is("[") ? $"[{name}] is read as {name} in brackets. For the whole part, write floor({name})."
                : $"{{{name}}} is read as {name} in brackets. For the fractional part, write mod({name}, 1).");
        }
        else if (open == 0 && tokens[0].Is("[") && tokens[..^1].Items() is [var inside] && HasGap(inside))
        {
            scope.Warn("Values with only a space between them are multiplied. For a list of components, put commas between them.");
        }
    }

    // Whether a name that is no function touches a number or name. In LaTeX, braces have settled the grouping.
    private static bool Continues(Token last, Token next, Scope scope) =>
        !last.Closes && next is { Kind: TokenKind.Word, Style: TokenStyle.Plain } && last.Place.End == next.Place.Start
        && (scope.Find(next.Text) ?? scope.FindNewer(next.Text)) is not { IsFunction: true };

    private static bool HasGap(List<Token> tokens)
    {
        for (int at = 1, depth = 0; at < tokens.Count; at++)
        {
            depth += tokens[at - 1].DepthChange;
            if (depth == 0 && tokens[at - 1].EndsValue && tokens[at].Kind != TokenKind.Sign
                && tokens[at - 1].Place.End < tokens[at].Place.Start)
            {
                return true;
            }
        }

        return false;
    }
}
