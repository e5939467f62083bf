using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>A place in the tokens of LaTeX. It reads the pieces that hold no formula, such as primes and delimiters.</summary>
internal sealed class LatexCursor(string text, List<Token> source)
{
    private readonly int lastSeparator = source.FindLastIndex(token => token.Text is ";" or @"\\" || token.StartsLine);
    private int at;

    public string Text => text;

    public Token Next => source[at];

    /// <summary>Whether an '=' comes next, in any statement but the last.</summary>
    public bool IsAtDefinition => at < lastSeparator && (Next.Is("=") || (Next.Is("&") && source[at + 1].Is("=")));

    public bool IsAtGroupEnd => Next.Kind == TokenKind.End || Next.Is("}") || IsCommand("right") || IsCommand("end");

    public Token Ahead(int count) => source[at + count];

    public Token Take() => source[at++];

    public void Skip(int count) => at += count;

    public bool IsCommand(string name) => Next.Kind == TokenKind.Command && Next.Text.AsSpan(1).SequenceEqual(name);

    public TextRange Since(Token first) => first.Place.To(source[at - 1].Place);

    public FormulaException Error(Token token, string reason) => token.Place.Error(text, reason);

    public void SkipLayout()
    {
        while (LatexCommands.IsLayout(Next))
            at++;
    }

    // As in \\[4pt].
    public void SkipRowSpace()
    {
        if (Next.Is("[") && source.Closer(at) is > 0 and int close && source[close - 1].Text is "pt" or "ex" or "em" or "mm" or "mu")
            at = close + 1;
    }

    public bool IsAtBracket()
    {
        SkipLayout();
        return Next.Is("(") || (IsCommand("left") && source[at + 1].Is("("));
    }

    // How many primes stand here, as '' or as ^{\prime\prime}.
    public int ReadPrimes()
    {
        int start = at, count = 0;
        bool isBraced = Next.Is("^") && source[at + 1].Is("{");
        for (at += isBraced ? 2 : Next.Is("^") ? 1 : 0; Next.Is("'") || IsCommand("prime"); at++)
            count++;

        if (count > 0 && isBraced && Next.Is("}"))
            at++;
        else if (count == 0 || isBraced)
            (at, count) = (start, 0);

        return count;
    }

    // What the tokenizer has made of superscript characters, without its sign.
    public List<Token> ReadSuperscript()
    {
        int open = at + 1;
        at = Math.Max(open, source.Closer(open)) + 1;
        return source[open..at];
    }

    // The argument as it is spelt, without its spaces.
    public string ReadText(Token command)
    {
        int close = Next.Is("{") ? source.Closer(at) : throw Error(command, $"A '{{' is missing after {command.Text}.");
        if (close < 0)
            throw Error(Next, "This '{' is never closed.");

        string words = string.Concat(source[(at + 1)..close].Select(token => token.Text));
        at = close + 1;
        return words;
    }

    public Token ReadDelimiter(Token command)
    {
        string? sign = Next.Kind == TokenKind.Command ? LatexCommands.Sign(Next.Text[1..])
            : Next.Text switch { "<" => "⟨", ">" => "⟩", var plain => plain };
        if (sign is not ("(" or ")" or "[" or "]" or "{" or "}" or "|" or "." or "⟨" or "⟩" or "⌊" or "⌋" or "⌈" or "⌉"
            or Fences.OpeningBar or Fences.ClosingBar))
        {
            throw Error(command, $"A bracket is missing after {command.Text}.");
        }

        at++;
        return new(TokenKind.Sign, sign is Fences.OpeningBar or Fences.ClosingBar ? "|" : sign, Since(command));
    }

    /// <summary>Takes only the first character of the next word or number, as the argument of a command.</summary>
    public Token TakeCharacter(Token command)
    {
        Token first = Next;
        int cut = Math.Min(first.Place.Start + 1, first.Place.End);
        TokenKind restKind = char.IsAsciiDigit(first.Text[1]) ? TokenKind.Number : TokenKind.Word;
        if (restKind == TokenKind.Number ? !first.Text[1..].All(char.IsAsciiDigit) : !char.IsLetter(first.Text[1]))
            throw Error(first, $"Put braces round the argument of '{command.Text}'.");

        source[at] = new(restKind, first.Text[1..], new(cut, first.Place.End));
        return new(first.Kind, first.Text[..1], new(first.Place.Start, cut));
    }

    /// <summary>Takes braces that hold one name and no space, and gives the name. Otherwise it takes nothing and gives null.</summary>
    public string? ReadBracedName(Token command)
    {
        int start = at;
        if (Next.Is("{") && source[at + 1].Kind != TokenKind.Number && source.Closer(at) is > 0 and int close
            && Enumerable.Range(at + 2, Math.Max(0, close - at - 2)).All(index => source[index].Place.Start == source[index - 1].Place.End)
            && ReadText(command).Replace(@"\_", "_", StringComparison.Ordinal) is var word && Tokenizer.IsName(word))
        {
            return word;
        }

        at = start;
        return null;
    }
}
