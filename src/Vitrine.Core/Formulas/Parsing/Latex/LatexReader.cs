using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing.Notations;
using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>Turns the tokens of LaTeX into those of our language. Each keeps its place, so errors point into the LaTeX.</summary>
internal sealed class LatexReader
{
    private readonly string text;
    private readonly List<Token> source;

    // The user's names, as GreekLetters.Usual spells them. They hide the functions that are written as letters.
    private readonly HashSet<string> taken;
    private readonly int lastSeparator;
    private int at;
    private int depth;
    private int environments;

    private LatexReader(string text, List<Token> source, string[] known)
    {
        this.text = text;
        this.source = source;
        taken = [.. known.Select(GreekLetters.Usual)];
        lastSeparator = source.FindLastIndex(token => token.Text is ";" or @"\\" || token.StartsLine);
    }

    private Token Next => source[at];

    private bool IsAtDefinition => at < lastSeparator && (Next.Is("=") || (Next.Is("&") && source[at + 1].Is("=")));

    private bool IsAtGroupEnd => Next.Kind == TokenKind.End || Next.Is("}") || IsCommand("right") || IsCommand("end");

    /// <exception cref="FormulaException">The LaTeX is malformed, or has a command that is not read.</exception>
    public static List<Token> Read(string text, List<Token> source, string[] known)
    {
        LatexReader reader = new(text, source, known);
        List<Token> tokens = WithoutPunctuation(reader.ReadSequence());
        return reader.Next.Kind == TokenKind.End ? [.. tokens, reader.Next]
            : throw reader.Error(
                reader.Next, reader.Next.Is("}") ? "This '}' closes nothing." : LatexCommands.Advice(reader.Next.Text[1..]));
    }

    /// <summary>The tokens without the comma or full stop of the sentence that they stood in.</summary>
    public static List<Token> WithoutPunctuation(List<Token> tokens) =>
        tokens is [.. var rest, { Kind: TokenKind.Sign or TokenKind.Stray, Text: "," or "." or ";" }] ? rest : tokens;

    private static Token Name(string name, TextRange place) => new(TokenKind.Word, name, place) { Style = TokenStyle.Named };

    private bool IsCommand(string name) => Next.Kind == TokenKind.Command && Next.Text.AsSpan(1).SequenceEqual(name);

    private TextRange Since(Token first) => first.Place.To(source[at - 1].Place);

    private FormulaException Error(Token token, string reason) => token.Place.Error(text, reason);

    private void SkipLayout()
    {
        while (LatexCommands.IsLayout(Next))
            at++;
    }

    private List<Token> ReadSequence()
    {
        List<Token> output = [];
        List<Token>? above = null;
        Token divider = default;
        for (SkipLayout(); !IsAtGroupEnd; SkipLayout())
        {
            if (above is null && (IsCommand("over") || IsCommand("choose")))
            {
                above = output;
                output = [];
                divider = source[at++];
                continue;
            }

            int first = output.Count;
            bool startsLine = Next.StartsLine;
            ReadAtom(output);
            if (startsLine && output.Count > first)
                output[first] = output[first] with { StartsLine = true };
        }

        return above is null ? output
            : divider.Text == @"\over" ? Fraction(divider.Place, above, output)
            : Fill(@"⟦ \binomial ( #1 , #2 ) )", divider.Place, above, output);
    }

    private void ReadAtom(List<Token> output)
    {
        Token token = source[at++];
        if (++depth > Limits.Nesting)
            throw Error(token, Limits.TooDeep);

        if (token.Kind == TokenKind.Command)
            ReadCommand(token, output);
        else if (token.Kind == TokenKind.Word)
            ReadScripts(token with { Style = TokenStyle.Italic }, output);
        else if (token.Is("{"))
            AddGroup(token, ReadGroup(token), output);
        else if (token.Is("^"))
            ReadExponent(token, output);
        else if (token.Text is "∑" or "∏" or "∫")
            ReadLimits(token, output);
        else if (token.Is("&"))
            output.Add(environments > 0 ? token : token with { Text = "and" });
        else if (token.Kind == TokenKind.Number && token.Text.Split('e') is [var digits and not "1", var power] && digits.All(char.IsDigit))
            throw Error(token, $@"In LaTeX, write {digits} \cdot 10^{{{power}}} for this number, or put a space after Euler's e.");
        else if (token.Is("_"))
            throw Error(token, "A subscript belongs to a name, as in a_{1}.");
        else if (token.Is("'"))
            throw Error(token, @"A prime belongs to a name, as in f'(x). For any other derivative write \frac{d}{dx}.");
        else
            output.Add(token);

        depth--;
    }

    private List<Token> ReadGroup(Token brace)
    {
        List<Token> contents = ReadSequence();
        if (!Next.Is("}"))
            throw Error(brace, "This '{' is never closed.");

        at++;
        return contents;
    }

    // Braces are not printed. They become brackets only where they could change the meaning.
    private void AddGroup(Token brace, List<Token> contents, List<Token> output)
    {
        bool followsFunction = output is [.., { Kind: TokenKind.Word, Text: ['\\', ..] }];
        SkipLayout();
        if (contents.Count == 0 && Next.Is("^") && source[at + (source[at + 1].Is("{") ? 2 : 1)].Text == @"\circ")
        {
            ReadExponent(source[at++], []);
            output.Add(Name(@"\degree", Since(brace)));
        }
        else if (contents is [{ Kind: TokenKind.Word } name] && !followsFunction)
        {
            ReadScripts(name, output);
        }
        else if (contents is [{ Kind: TokenKind.Sign } sign])
        {
            output.Add(sign with { Style = TokenStyle.Named });
        }
        else if (contents.Count == 0 || contents.Inside() is not null || contents.Sum(token => token.DepthChange) != 0
            || contents[0].Is("d/d") || contents is [{ Text: "∑" or "∏" or "∫" }, ..] || contents[^1].Text is "." or ","
            || contents.HasOutsideBrackets("=") || contents.HasOutsideBrackets(";") || (output.Count == 0 && IsAtGroupEnd))
        {
            output.AddRange(contents);
        }
        else
        {
            output.AddRange(Fill("( #1 )", Since(brace), contents));
        }
    }

    /// <param name="owner">The command that takes the argument.</param>
    /// <param name="isOneDigit">Whether a number without braces gives just its first digit, as in \frac12.</param>
    private List<Token> ReadArgument(Token owner, bool isOneDigit = false)
    {
        SkipLayout();
        if (IsAtGroupEnd)
            throw Error(owner, $"Something is missing after '{owner.Text}'.");

        if (Next.Is("{"))
            return ReadGroup(source[at++]);

        Token first = Next;
        if (first.Text.Length > 1 && (first.Kind == TokenKind.Word || (first.Kind == TokenKind.Number && isOneDigit)))
        {
            int cut = Math.Min(first.Place.Start + 1, first.Place.End);
            TokenKind restKind = char.IsAsciiDigit(first.Text[1]) ? TokenKind.Number : TokenKind.Word;
            if (restKind == TokenKind.Number ? !first.Text[1..].All(char.IsAsciiDigit) : !char.IsLetter(first.Text[1]))
                throw Error(first, $"Put braces round the argument of '{owner.Text}'.");

            source[at] = new(restKind, first.Text[1..], new(cut, first.Place.End));
            return [new(first.Kind, first.Text[..1], new(first.Place.Start, cut)) { Style = TokenStyle.Italic }];
        }

        if (first.Kind == TokenKind.Word || first.Kind == TokenKind.Number)
            return [source[at++] with { Style = TokenStyle.Italic }];

        // A name must not take the scripts that follow it here: in \int_\alpha^1 they belong to the integral.
        if (first.Kind == TokenKind.Command && Symbol(first) is { } symbol)
        {
            at++;
            return [symbol];
        }

        List<Token> atom = [];
        ReadAtom(atom);
        return atom is [{ Text: "-" or "+" }] && owner.Text is "_" or "^" && !Next.Is("-") && !Next.Is("+")
            ? [.. atom, .. ReadArgument(owner)]
            : atom;
    }

    // People leave the braces off ^{10}, and programs leave them off the ^{2} of \sin^{2}2x.
    private List<Token> ReadScript(Token sign)
    {
        if (Next is { Kind: TokenKind.Number, Text: [char digit, >= '0' and <= '9', ..] } number
            && source[at + 1].Kind == TokenKind.Word && source[at + 1].Place.Start == number.Place.End)
        {
            throw Error(number, $"Write {sign.Text}{{{number.Text}}} or {sign.Text}{{{digit}}}{number.Text[1..]}, whichever you mean.");
        }

        return ReadArgument(sign);
    }

    private void ReadExponent(Token sign, List<Token> output)
    {
        bool followsFunction = output is [.., { Kind: TokenKind.Word, Text: ['\\', ..] }] && Next.Kind == TokenKind.Number;
        if (!followsFunction && !Next.Is("{") && !Next.Is("*") && !IsCommand("circ") && !IsCommand("ast"))
        {
            output.Add(sign);
            return;
        }

        bool isDegree = IsCommand("circ") || (Next.Is("{") && source[at + 1].Text == @"\circ" && source[at + 2].Is("}"));
        if (isDegree)
        {
            at += Next.Is("{") ? 3 : 1;
            output.Add(new(TokenKind.Sign, "°", Since(sign)));
            return;
        }

        List<Token> exponent = ReadScript(sign);
        output.AddRange(exponent is [{ Text: "*" }]
            ? throw Since(sign).Error(text, @"Write a complex conjugate as \overline{z}.")
            : Fill(Token.Raised + " ⟦ #1 )", Since(sign), exponent));
    }

    // How many primes stand here, as '' or as ^{\prime\prime}.
    private int ReadPrimes()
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

    // A name with its subscript, primes and exponent, which LaTeX takes in any order.
    private void ReadScripts(Token name, List<Token> output)
    {
        List<Token>? subscript = null;
        List<Token> exponent = [name];
        int primes = 0;
        while (true)
        {
            if (ReadPrimes() is > 0 and int count)
                primes += count;
            else if (subscript is null && Next.Is("_"))
                subscript = name.Text is "log" or @"\log" ? ReadScript(source[at++]) : ReadSubscript(source[at++]);
            else if (exponent.Count == 1 && Next.Is("^") && (source[at + 1].Is("{") || source[at + 1].Kind == TokenKind.Number))
                ReadRaised(source[at++], exponent);
            else
                break;
        }

        exponent.RemoveAt(0);
        if (subscript is not null && name.Text is "log" or @"\log")
        {
            output.AddRange([.. Fill(Logarithms.WithBase + " ⟦ #1 )", name.Place, subscript), .. exponent]);
            return;
        }

        // In ab_1 the subscript belongs to b alone.
        if (name is { Style: TokenStyle.Italic, Text: [_, .., char last] } && (subscript is not null || primes > 0) && char.IsLetter(last)
            && GreekLetters.Named(name.Text) is null)
        {
            output.Add(name with { Text = name.Text[..^1] });
            name = name with { Text = name.Text[^1..] };
        }

        if (primes == 0 && IsAtBracket() && LatexFunctions.MayStart(name, subscript is not null, exponent.Count > 0))
        {
            output.AddRange(ReadCall(name, subscript, exponent));
            return;
        }

        if (subscript is not null)
            name = Name(Subscripted(name, subscript), name.Place.To(subscript[^1].Place));

        SkipLayout();
        if (IsAtDefinition)
            taken.Add(GreekLetters.Usual(name.Text));

        output.AddRange([name with { Text = name.Text + new string('\'', primes) }, .. exponent]);
    }

    private void ReadRaised(Token sign, List<Token> output)
    {
        ReadExponent(sign, output);
        if (output[^1].Is("^"))
        {
            output[^1] = sign with { Text = Token.Raised };
            output.Add(source[at++]);
        }
    }

    private List<Token> ReadSubscript(Token sign)
    {
        // \max and \min are words here, as in v_{\max}.
        bool isBraced = Next.Is("{");
        if (source[at + (isBraced ? 1 : 0)] is { Text: @"\max" or @"\min" } word && (!isBraced || source[at + 2].Is("}")))
        {
            at += isBraced ? 3 : 1;
            return [Name(word.Text[1..], word.Place)];
        }

        return ReadArgument(sign) is { Count: > 0 } subscript ? subscript : throw Error(sign, "The subscript is empty.");
    }

    private string Subscripted(Token name, List<Token> subscript)
    {
        if (name.Text[0] == '\\' && name.Text is not (@"\e" or @"\i"))
            throw Error(name, $"'{name.Text[1..]}' takes no subscript.");

        if (!subscript.TrueForAll(part =>
            part.Kind == TokenKind.Word || (part.Kind == TokenKind.Number && part.Text.All(char.IsAsciiDigit))))
        {
            throw name.Place.To(subscript[^1].Place).Error(
                text,
                    $"A subscript is part of a name, and is not computed. For a sequence, define a function, as in {name.Text}(n) = 1/n.");
        }

        string joined = string.Concat(subscript.Select(part => part.Text.TrimStart('\\')));
        return name.Text.TrimStart('\\') + (joined.All(char.IsAsciiDigit) && !char.IsAsciiDigit(name.Text[^1]) ? "" : "_") + joined;
    }

    private bool IsAtBracket()
    {
        SkipLayout();
        return Next.Is("(") || (IsCommand("left") && source[at + 1].Is("("));
    }

    // A function that is written as a letter, such as J_0(x), or else a name and the brackets after it.
    private List<Token> ReadCall(Token name, List<Token>? subscript, List<Token> exponent)
    {
        List<Token> brackets = [];
        int open = 0;
        do
        {
            int first = brackets.Count;
            ReadAtom(brackets);
            open += brackets.Skip(first).Sum(token => token.DepthChange);
            SkipLayout();
        }
        while (open > 0 && !IsAtGroupEnd);

        string asName = subscript is null ? name.Text
            : subscript.TrueForAll(part => part.Kind != TokenKind.Sign) ? Subscripted(name, subscript) : "";
        if (IsAtDefinition && asName != "")
            taken.Add(GreekLetters.Usual(asName));

        bool isHidden = name.Style != TokenStyle.Upright && taken.Contains(GreekLetters.Usual(asName));
        return (isHidden ? null : LatexFunctions.Call(text, name, subscript, exponent, brackets))
            ?? [Name(subscript is null ? name.Text : Subscripted(name, subscript), name.Place), .. exponent, .. brackets];
    }

    // The name that a command stands for, or null.
    private static Token? Symbol(Token command) => command.Text[1..] switch
    {
        "infty" => Name(@"\infinity", command.Place),
        "partial" => Name("∂", command.Place),
        "ell" => Name("ℓ", command.Place),
        "hbar" => Name("ħ", command.Place),
        "imath" => Name(@"\i", command.Place),
        "wp" => Name("℘", command.Place),
        var name => GreekLetters.Named(name) is { } letter ? Name(letter, command.Place) : null,
    };

    private void ReadCommand(Token command, List<Token> output)
    {
        string name = command.Text[1..];
        switch (name)
        {
            case "frac" or "dfrac" or "tfrac" or "cfrac":
                ReadFraction(command, output);
                break;
            case "binom" or "dbinom" or "tbinom":
                output.AddRange(
                    Fill(@"⟦ \binomial ( #1 , #2 ) )", command.Place, ReadArgument(command, true), ReadArgument(command, true)));
                break;
            case "sqrt":
                output.AddRange(ReadRoot(command));
                break;
            case "overline" or "bar":
                output.AddRange(Fill(@"⟦ \conj ( #1 ) )", command.Place, ReadArgument(command)));
                break;
            case "dot" or "ddot" or "dddot":
                ReadScripts(ReadArgument(command) is [{ Kind: TokenKind.Word } dotted]
                    ? Name(dotted.Text + new string('\'', name.Length - 2), Since(command))
                    : throw Error(command, $@"The dot belongs over one name, as in \{name}{{x}}."), output);
                break;
            case "operatorname" or "mathrm" or "text" or "textrm" or "mbox" or "mathit" or "textit" or "mathsf" or "mathtt":
                ReadUpright(command, output);
                break;
            case "mathbf" or "boldsymbol" or "bm" or "vec" or "mathcal" or "boxed":
                AddGroup(command, ReadArgument(command), output);
                break;
            case "label" or "tag" or "hspace" or "phantom" or "vphantom" or "color":
                ReadText(command);
                break;
            case "left":
                ReadFenced(command, output);
                break;
            case "begin":
                output.AddRange(ReadEnvironment(command));
                break;
            case "sum" or "prod" or "int":
                ReadLimits(new(TokenKind.Sign, name == "sum" ? "∑" : name == "prod" ? "∏" : "∫", command.Place), output);
                break;
            case "\\" or "cr" when environments > 0:
                output.Add(new(TokenKind.Sign, LatexEnvironments.RowEnd, command.Place));
                SkipRowSpace();
                break;
            case "\\" or "newline":
                output.Add(new(TokenKind.Sign, ";", command.Place));
                break;
            default:
                if (LatexCommands.Sign(name) is { } sign)
                    output.Add(new(TokenKind.Sign, sign, command.Place));
                else if (Symbol(command) is { } symbol)
                    ReadScripts(symbol, output);
                else if (name == "lg" || (name is not ("dot" or "cross") && Functions.Find(name) is not null))
                    ReadScripts(Name(name == "lg" ? @"\log10" : command.Text, command.Place), output);
                else
                    throw Error(command, LatexCommands.Advice(name));
                break;
        }
    }

    // As in \\[4pt].
    private void SkipRowSpace()
    {
        if (Next.Is("[") && source.Closer(at) is > 0 and int close && source[close - 1].Text is "pt" or "ex" or "em" or "mm" or "mu")
            at = close + 1;
    }

    private void ReadFraction(Token command, List<Token> output)
    {
        static bool IsWhole(Token token) => token.Kind == TokenKind.Number && token.Text.All(char.IsAsciiDigit);
        List<Token> above = ReadArgument(command, isOneDigit: true), below = ReadArgument(command, isOneDigit: true);
        if (output is [.., var whole] && IsWhole(whole) && output is not [.., { Text: "^" or Token.Raised }, _]
            && above is [var top] && IsWhole(top) && below is [var bottom] && IsWhole(bottom))
        {
            string fraction = $@"\frac{{{top.Text}}}{{{bottom.Text}}}";
            throw whole.Place.To(Since(command)).Error(
                text, $@"Write {whole.Text} + {fraction} for a mixed number, or {whole.Text} \cdot {fraction} for a product.");
        }

        output.AddRange(Fraction(Since(command), above, below));
    }

    private static List<Token> Fraction(TextRange place, List<Token> above, List<Token> below)
    {
        List<Token> plain = Fill("#1 / #2", place, above, below);
        return Leibniz.Read(plain, 0) is { } derivative && derivative.End == plain.Count
            ? derivative.AsOperator(place)
            : Fill("⟦ ( #1 ) / ( #2 ) )", place, above, below);
    }

    private List<Token> ReadRoot(Token command)
    {
        List<Token>? degree = null;
        if (Next.Is("["))
        {
            for (at++, degree = []; !Next.Is("]"); SkipLayout())
            {
                if (IsAtGroupEnd)
                    throw Error(command, @"A ']' is missing after the degree of the root, as in \sqrt[3]{x}.");

                ReadAtom(degree);
            }

            at++;
        }

        List<Token> radicand = ReadArgument(command);
        return degree is null or [] ? Fill(@"⟦ \sqrt ( #1 ) )", Since(command), radicand)
            : degree is [{ Text: "3" }] ? Fill(@"⟦ \cbrt ( #1 ) )", Since(command), radicand)
            : Fill("⟦ ( #1 ) ^ ( 1 / ( #2 ) ) )", Since(command), radicand, degree);
    }

    // The argument as it is spelt, without its spaces.
    private string ReadText(Token command)
    {
        int close = Next.Is("{") ? source.Closer(at) : throw Error(command, $"A '{{' is missing after {command.Text}.");
        if (close < 0)
            throw Error(Next, "This '{' is never closed.");

        string words = string.Concat(source[(at + 1)..close].Select(token => token.Text));
        at = close + 1;
        return words;
    }

    private void ReadUpright(Token command, List<Token> output)
    {
        at += Next.Is("*") ? 1 : 0;
        int start = at;
        if (Next.Is("{") && source[at + 1].Kind != TokenKind.Number && source.Closer(at) is > 0 and int close
            && Enumerable.Range(at + 2, Math.Max(0, close - at - 2)).All(index => source[index].Place.Start == source[index - 1].Place.End)
            && ReadText(command).Replace(@"\_", "_", StringComparison.Ordinal) is var word && Tokenizer.IsName(word))
        {
            string? builtIn = word is "e" or "i" ? word
                : (command.Text == @"\operatorname" || word is "Ai" or "Bi") && word != "mod" ? LatexFunctions.Named(word)?.Name : null;
            ReadScripts(
                new(TokenKind.Word, builtIn is null ? word : '\\' + builtIn, Since(command)) { Style = TokenStyle.Upright }, output);
            return;
        }

        at = start;
        bool isText = command.Text is @"\text" or @"\textrm" or @"\mbox";
        output.AddRange(ReadArgument(command).Select(token =>
            isText && token is { Style: TokenStyle.Italic, Text.Length: > 1 } ? token with { Style = TokenStyle.Upright } : token));
    }

    private void ReadFenced(Token left, List<Token> output)
    {
        Token open = ReadDelimiter(left);
        List<Token> contents = ReadSequence();
        Token close = IsCommand("right") ? ReadDelimiter(source[at++]) : throw Error(left, @"This \left has no \right.");
        if (open.Text == "{" && close.Text == ".")
            output.AddRange(contents);
        else if (open.Text == "|" && close.Text == "|")
            output.AddRange([open with { Text = Fences.OpeningBar }, .. contents, close with { Text = Fences.ClosingBar }]);
        else if (open.Text == "." && close.Text == "|")
            throw Error(close, "To take a value at a point, define a function and call it.");
        else
            output.AddRange([.. open.Text == "." ? [] : new[] { open }, .. contents, .. close.Text == "." ? [] : new[] { close }]);
    }

    private Token ReadDelimiter(Token command)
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

    private List<Token> ReadEnvironment(Token begin)
    {
        string name = ReadText(begin);
        if (name.TrimEnd('*') is "array" or "alignedat" or "alignat")
            ReadText(begin);

        environments++;
        List<Token> contents = ReadSequence();
        environments--;
        return IsCommand("end") && ReadText(source[at++]) == name
            ? LatexEnvironments.Read(text, name.TrimEnd('*'), Since(begin), contents)
            : throw Error(begin, $@"This \begin{{{name}}} has no \end{{{name}}}.");
    }

    // The sign is followed by its two limits, each in brackets.
    private void ReadLimits(Token sign, List<Token> output)
    {
        List<Token>? lower = null, upper = null;
        for (SkipLayout(); (lower is null && Next.Is("_")) || (upper is null && Next.Is("^")); SkipLayout())
        {
            if (Next.Is("_"))
                lower = ReadScript(source[at++]);
            else
                upper = ReadScript(source[at++]);
        }

        output.AddRange(lower is null || upper is null
            ? throw Error(sign, Calculus.NeedsLimits(sign.Text))
            : Fill(sign.Text + " ( #1 ) ( #2 )", Since(sign), lower, upper));
    }
}
