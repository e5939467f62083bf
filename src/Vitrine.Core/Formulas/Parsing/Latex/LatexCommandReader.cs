using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing.Notations;
using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>Reads a command with its arguments: fractions, roots, accents, fonts, fences, environments and large operators.</summary>
internal sealed class LatexCommandReader(LatexCursor cursor, LatexReader reader, LatexScripts scripts)
{
    private readonly HashSet<string> unitVectors = [];
    private int environments;

    /// <summary>Whether the cursor is between \begin and \end.</summary>
    public bool IsInEnvironment => environments > 0;

    private Token Next => cursor.Next;

    public static List<Token> Fraction(TextRange place, List<Token> above, List<Token> below)
    {
        List<Token> plain = Fill("#1 / #2", place, above, below);
        return Leibniz.Read(plain, 0) is { } derivative && derivative.End == plain.Count
            ? derivative.AsOperator(place)
            : Fill("⟦ ( #1 ) / ( #2 ) )", place, above, below);
    }

    public static List<Token> Binomial(TextRange place, List<Token> above, List<Token> below) =>
        Fill(@"⟦ \binomial ( #1 , #2 ) )", place, above, below);

    public void ReadCommand(Token command, List<Token> output)
    {
        string name = command.Text[1..];
        switch (name)
        {
            case "frac" or "dfrac" or "tfrac" or "cfrac":
                ReadFraction(command, output);
                break;
            case "binom" or "dbinom" or "tbinom":
                output.AddRange(Binomial(command.Place, reader.ReadArgument(command, true), reader.ReadArgument(command, true)));
                break;
            case "sqrt":
                output.AddRange(ReadRoot(command));
                break;
            case "overline" or "bar" or "dot" when output is [.., { Kind: TokenKind.Number } start]
                && start.Text.Contains('.', StringComparison.Ordinal) && cursor.Ahead(Next.Is("{") ? 1 : 0).Kind == TokenKind.Number:
                output[^1] = ReadRecurring(start, command);
                break;
            case "overline" or "bar":
                output.AddRange(Fill(@"⟦ \conj ( #1 ) )", command.Place, reader.ReadArgument(command)));
                break;
            case "dot" or "ddot" or "dddot":
                scripts.ReadName(reader.ReadArgument(command) is [{ Kind: TokenKind.Word } dotted]
                    ? Token.Name(dotted.Text + new string('\'', name.Length - 2), cursor.Since(command))
                    : throw cursor.Error(command, $@"The dot belongs over one name, as in \{name}{{x}}."), output);
                break;
            case "operatorname" or "mathrm" or "text" or "textrm" or "mbox" or "mathit" or "textit" or "mathsf" or "mathtt":
                ReadUpright(command, output);
                break;
            case "mathbf" or "boldsymbol" or "bm" or "vec" or "mathcal" or "boxed":
                reader.AddGroup(command, ReadVector(command), output);
                break;
            case "label" or "tag" or "hspace" or "phantom" or "vphantom" or "color":
                cursor.ReadText(command);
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
                cursor.SkipRowSpace();
                break;
            case "\\" or "newline":
                output.Add(new(TokenKind.Sign, ";", command.Place));
                break;
            default:
                if (LatexCommands.Sign(name) is { } sign)
                    output.Add(new(TokenKind.Sign, sign, command.Place));
                else if (LatexCommands.Symbol(command) is { } symbol)
                    scripts.ReadName(symbol, output);
                else if (Functions.Find(name) is not null)
                    scripts.ReadName(Token.Name(command.Text, command.Place), output);
                else
                    throw cursor.Error(command, LatexCommands.Advice(name));
                break;
        }
    }

    // The sign is followed by its two limits, each in brackets.
    public void ReadLimits(Token sign, List<Token> output)
    {
        // In ∫₀¹ the limits are characters of their own.
        bool isLowered = Next.Kind == TokenKind.Number && cursor.Text[Next.Place.Start] is >= '₀' and <= '₉';
        List<Token>? lower = isLowered ? [cursor.Take()] : null;
        List<Token>? upper = Next.Is(Token.Raised) ? cursor.ReadSuperscript() : null;
        for (cursor.SkipLayout(); (lower is null && Next.Is("_")) || (upper is null && Next.Is("^")); cursor.SkipLayout())
        {
            if (Next.Is("_"))
                lower = scripts.ReadScript(cursor.Take());
            else
                upper = scripts.ReadScript(cursor.Take());
        }

        output.AddRange(lower is null || upper is null
            ? throw cursor.Error(sign, Calculus.NeedsLimits(sign.Text))
            : Fill(sign.Text + " ( #1 ) ( #2 )", cursor.Since(sign), lower, upper));
    }

    // 0.1\overline{6} or 0.\dot{1}4285\dot{7}, written out to more digits than a double has.
    private Token ReadRecurring(Token start, Token command)
    {
        string Digits(Token owner) => reader.ReadArgument(owner, isOneDigit: true) is [var only] && only.Text.All(char.IsAsciiDigit)
            ? only.Text
            : throw cursor.Error(owner, @"Only digits recur, as in 0.1\overline{6}.");
        string period = Digits(command);
        if (command.Text == @"\dot")
        {
            if (Next.Kind == TokenKind.Number && cursor.Ahead(1).Text == @"\dot" && Next.Text.All(char.IsAsciiDigit))
                period += cursor.Take().Text;
            if (cursor.IsCommand("dot"))
                period += Digits(cursor.Take());
        }

        if (Next.Kind == TokenKind.Number)
            throw cursor.Error(Next, "No digits can follow those that recur.");

        string tail = string.Concat(Enumerable.Repeat(period, 2 + (20 / period.Length)));
        return start.Text.Contains('e', StringComparison.OrdinalIgnoreCase)
            ? throw cursor.Error(start, "A recurring decimal has no exponent.")
            : start with { Text = start.Text + tail, Place = cursor.Since(start) };
    }

    // One bold i may be the imaginary unit, but two of i, j and k are a basis.
    private List<Token> ReadVector(Token command)
    {
        List<Token> contents = reader.ReadArgument(command);
        if (contents is [{ Text: "i" or @"\i" or "j" or "k" } letter] && unitVectors.Add(letter.Text) && unitVectors.Count > 1)
            throw cursor.Since(command).Error(cursor.Text, $"The unit vectors i, j and k are not read. {ForeignConventions.UnitVectors}");

        return contents;
    }

    private void ReadFraction(Token command, List<Token> output)
    {
        static bool IsWhole(Token token) => token.Kind == TokenKind.Number && token.Text.All(char.IsAsciiDigit);
        List<Token> above = reader.ReadArgument(command, isOneDigit: true), below = reader.ReadArgument(command, isOneDigit: true);
        if (output is [.., var whole] && IsWhole(whole) && output is not [.., { Text: "^" or Token.Raised }, _]
            && above is [var top] && IsWhole(top) && below is [var bottom] && IsWhole(bottom))
        {
            string fraction = $@"\frac{{{top.Text}}}{{{bottom.Text}}}";
            throw whole.Place.To(cursor.Since(command)).Error(
                cursor.Text, $@"Write {whole.Text} + {fraction} for a mixed number, or {whole.Text} \cdot {fraction} for a product.");
        }

        output.AddRange(Fraction(cursor.Since(command), above, below));
    }

    private List<Token> ReadRoot(Token command)
    {
        List<Token>? degree = null;
        if (Next.Is("["))
        {
            degree = [];
            for (cursor.Take(); !Next.Is("]"); cursor.SkipLayout())
            {
                if (cursor.IsAtGroupEnd)
                    throw cursor.Error(command, @"A ']' is missing after the degree of the root, as in \sqrt[3]{x}.");

                reader.ReadAtom(degree);
            }

            cursor.Take();
        }

        List<Token> radicand = reader.ReadArgument(command);
        return degree is null or [] ? Fill(@"⟦ \sqrt ( #1 ) )", cursor.Since(command), radicand)
            : degree is [{ Text: "3" }] ? Fill(@"⟦ \cbrt ( #1 ) )", cursor.Since(command), radicand)
            : Fill(@"⟦ \nthroot ( ( #1 ) , ( #2 ) ) )", cursor.Since(command), radicand, degree);
    }

    private void ReadUpright(Token command, List<Token> output)
    {
        cursor.Skip(Next.Is("*") ? 1 : 0);
        if (cursor.ReadBracedName(command) is { } word)
        {
            string? builtIn = word is "e" or "i" ? word
                : (command.Text == @"\operatorname" || word is "Ai" or "Bi") && word != "mod" ? LatexFunctions.Named(word)?.Name : null;
            scripts.ReadName(
                new(TokenKind.Word, builtIn is null ? word : '\\' + builtIn, cursor.Since(command)) { Style = TokenStyle.Upright }, output);
            return;
        }

        bool isText = command.Text is @"\text" or @"\textrm" or @"\mbox";
        output.AddRange(reader.ReadArgument(command).Select(token =>
            isText && token is { Style: TokenStyle.Italic, Text.Length: > 1 } ? token with { Style = TokenStyle.Upright } : token));
    }

    private void ReadFenced(Token left, List<Token> output)
    {
        Token open = cursor.ReadDelimiter(left);
        List<Token> contents = reader.ReadSequence();
        Token close = cursor.IsCommand("right")
            ? cursor.ReadDelimiter(cursor.Take())
            : throw cursor.Error(left, @"This \left has no \right.");
        if (open.Text == "{" && close.Text == ".")
            output.AddRange(contents);
        else if (open.Text == "|" && close.Text == "|")
            output.AddRange([open with { Text = Fences.OpeningBar }, .. contents, close with { Text = Fences.ClosingBar }]);
        else if (open.Text == "." && close.Text == "|")
            throw cursor.Error(close, "To take a value at a point, define a function and call it.");
        else
            output.AddRange([.. open.Text == "." ? [] : new[] { open }, .. contents, .. close.Text == "." ? [] : new[] { close }]);
    }

    private List<Token> ReadEnvironment(Token begin)
    {
        string name = cursor.ReadText(begin);
        if (name.TrimEnd('*') is "array" or "alignedat" or "alignat")
            cursor.ReadText(begin);

        environments++;
        List<Token> contents = reader.ReadSequence();
        environments--;
        return cursor.IsCommand("end") && cursor.ReadText(cursor.Take()) == name
            ? LatexEnvironments.Read(cursor.Text, name.TrimEnd('*'), cursor.Since(begin), contents)
            : throw cursor.Error(begin, $@"This \begin{{{name}}} has no \end{{{name}}}.");
    }
}
