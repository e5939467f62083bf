using Vitrine.Formulas.Builtins;
using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>Turns the tokens of LaTeX into those of our language. Each keeps its place, so errors point into the LaTeX.</summary>
/// <remarks>This class reads groups and arguments. <see cref="LatexScripts"/> and <see cref="LatexCommandReader"/> read the rest.</remarks>
internal sealed class LatexReader
{
    private readonly LatexCursor cursor;
    private readonly LatexScripts scripts;
    private readonly LatexCommandReader commands;
    private int depth;

    private LatexReader(LatexCursor cursor, string[] known)
    {
        this.cursor = cursor;
        scripts = new(cursor, this, known);
        commands = new(cursor, this, scripts);
    }

    private Token Next => cursor.Next;

    private bool IsAtLowerLimit =>
        Next.Is("_") && cursor.Ahead(1).Is("{") && cursor.Ahead(2).Kind == TokenKind.Word && cursor.Ahead(3).Is("=");

    private bool IsAtBracedComma => Next.Is("{") && cursor.Ahead(1).Is(",") && cursor.Ahead(2).Is("}");

    /// <exception cref="FormulaException">The LaTeX is malformed, or has a command that is not read.</exception>
    public static List<Token> Read(string text, List<Token> source, string[] known)
    {
        LatexCursor cursor = new(text, MathDelimiters.Remove(text, source));
        List<Token> tokens = WithoutPunctuation(new LatexReader(cursor, known).ReadSequence());
        Token last = cursor.Next;
        return last.Kind == TokenKind.End ? [.. tokens, last]
            : throw cursor.Error(last, last.Is("}") ? "This '}' closes nothing." : LatexCommands.Advice(last.Text[1..]));
    }

    /// <summary>The tokens without the comma or full stop of the sentence that they stood in.</summary>
    public static List<Token> WithoutPunctuation(List<Token> tokens) =>
        tokens is [.. var rest, { Kind: TokenKind.Sign or TokenKind.Stray, Text: "," or "." or ";" }] ? rest : tokens;

    public List<Token> ReadSequence()
    {
        List<Token> output = [];
        List<Token>? above = null;
        Token divider = default;
        for (cursor.SkipLayout(); !cursor.IsAtGroupEnd; cursor.SkipLayout())
        {
            if (above is null && (cursor.IsCommand("over") || cursor.IsCommand("choose")))
            {
                above = output;
                output = [];
                divider = cursor.Take();
                continue;
            }

            int first = output.Count;
            bool startsLine = Next.StartsLine;
            ReadAtom(output);
            if (startsLine && output.Count > first)
                output[first] = output[first] with { StartsLine = true };
        }

        return above is null ? output
            : divider.Text == @"\over" ? LatexCommandReader.Fraction(divider.Place, above, output)
            : LatexCommandReader.Binomial(divider.Place, above, output);
    }

    public void ReadAtom(List<Token> output)
    {
        Token token = cursor.Take();
        if (++depth > Limits.Nesting)
            throw cursor.Error(token, Limits.TooDeep);

        if (token.Text is "Σ" or @"\Sigma" or "Π" or @"\Pi" && IsAtLowerLimit)
            commands.ReadLimits(new(TokenKind.Sign, token.Text is "Σ" or @"\Sigma" ? "∑" : "∏", token.Place), output);
        else if (token.Kind == TokenKind.Number && IsAtBracedComma)
            throw cursor.Error(token, Parser.NoCommas);
        else if (token.Kind == TokenKind.Command)
            commands.ReadCommand(token, output);
        else if (token.Kind == TokenKind.Word)
            scripts.ReadName(token with { Style = TokenStyle.Italic }, output);
        else if (token.Is("{"))
            AddGroup(token, ReadGroup(token), output);
        else if (token.Is("^"))
            scripts.ReadExponent(token, output);
        else if (token.Text is "∑" or "∏" or "∫")
            commands.ReadLimits(token, output);
        else if (token.Is("&"))
            output.Add(commands.IsInEnvironment ? token : token with { Text = "and" });
        else if (token.Kind == TokenKind.Number && token.Text.Split('e') is [var digits and not "1", var power] && digits.All(char.IsDigit))
            throw cursor.Error(token, $@"In LaTeX, write {digits} \cdot 10^{{{power}}} for this number, or put a space after Euler's e.");
        else if (token.Is("_"))
            throw cursor.Error(token, "A subscript belongs to a name, as in a_{1}.");
        else if (token.Is("'"))
            throw cursor.Error(token, @"A prime belongs to a name, as in f'(x). For any other derivative write \frac{d}{dx}.");
        else
            output.Add(token);

        depth--;
    }

    /// <param name="owner">The command that takes the argument.</param>
    /// <param name="isOneDigit">Whether a number without braces gives just its first digit, as in \frac12.</param>
    public List<Token> ReadArgument(Token owner, bool isOneDigit = false)
    {
        cursor.SkipLayout();
        if (cursor.IsAtGroupEnd)
            throw cursor.Error(owner, $"Something is missing after '{owner.Text}'.");

        if (Next.Is("{"))
            return ReadGroup(cursor.Take());

        Token first = Next;
        if (first.Text.Length > 1 && (first.Kind == TokenKind.Word || (first.Kind == TokenKind.Number && isOneDigit)))
            return [cursor.TakeCharacter(owner) with { Style = TokenStyle.Italic }];

        if (first.Kind == TokenKind.Word || first.Kind == TokenKind.Number)
            return [cursor.Take() with { Style = TokenStyle.Italic }];

        // A name must not take the scripts that follow it here: in \int_\alpha^1 they belong to the integral.
        if (first.Kind == TokenKind.Command && LatexCommands.Symbol(first) is { } symbol)
        {
            cursor.Take();
            return [symbol];
        }

        List<Token> atom = [];
        ReadAtom(atom);
        return atom is [{ Text: "-" or "+" }] && owner.Text is "_" or "^" && !Next.Is("-") && !Next.Is("+")
            ? [.. atom, .. ReadArgument(owner)]
            : atom;
    }

    // Braces are not printed. They become brackets only where they could change the meaning.
    public void AddGroup(Token brace, List<Token> contents, List<Token> output)
    {
        bool followsFunction = output is [.., { Kind: TokenKind.Word, Text: ['\\', ..] }];
        cursor.SkipLayout();
        if (followsFunction && Functions.Find(output[^1].Text[1..]) is not null && Next.Is("^")
            && contents.Count > 0 && contents.Inside() is null)
        {
            throw cursor.Error(Next, @"It is not clear what this exponent raises. Use brackets, as in \sin(x^2) or (\sin x)^2.");
        }

        if (contents.Count == 0 && Next.Is("^") && cursor.Ahead(cursor.Ahead(1).Is("{") ? 2 : 1).Text == @"\circ")
        {
            scripts.ReadExponent(cursor.Take(), []);
            output.Add(Token.Name(@"\degree", cursor.Since(brace)));
        }
        else if (contents is [{ Kind: TokenKind.Word } name] && !followsFunction)
        {
            scripts.ReadName(name, output);
        }
        else if (contents is [{ Kind: TokenKind.Sign } sign])
        {
            output.Add(sign with { Style = TokenStyle.Named });
        }
        else if (contents.Count == 0 || contents.Inside() is not null || contents.Sum(token => token.DepthChange) != 0
            || contents[0].Is("d/d") || contents is [{ Text: "∑" or "∏" or "∫" }, ..] || contents[^1].Text is "." or ","
            || contents.HasOutsideBrackets("=") || contents.HasOutsideBrackets(";") || (output.Count == 0 && cursor.IsAtGroupEnd))
        {
            output.AddRange(contents);
        }
        else
        {
            output.AddRange(Fill("( #1 )", cursor.Since(brace), contents));
        }
    }

    private List<Token> ReadGroup(Token brace)
    {
        List<Token> contents = ReadSequence();
        if (!Next.Is("}"))
            throw cursor.Error(brace, "This '{' is never closed.");

        cursor.Take();
        return contents;
    }
}
