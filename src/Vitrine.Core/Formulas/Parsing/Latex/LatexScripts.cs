using Vitrine.Formulas.Parsing.Notations;
using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>Reads subscripts, primes and exponents, and the names that carry them.</summary>
internal sealed class LatexScripts(LatexCursor cursor, LatexReader reader, string[] known)
{
    // The user's names, as GreekLetters.Usual spells them. They hide the functions that are written as letters.
    private readonly HashSet<string> taken = [.. known.Select(GreekLetters.Usual)];

    private Token Next => cursor.Next;

    // A name with its subscript, primes and exponent, which LaTeX takes in any order.
    public void ReadName(Token name, List<Token> output)
    {
        List<Token>? subscript = null;
        List<Token> exponent = [name];
        int primes = 0;
        while (true)
        {
            if (cursor.ReadPrimes() is > 0 and int count)
                primes += count;
            else if (subscript is null && Next.Is("_"))
                subscript = name.Text is "log" or @"\log" ? ReadScript(cursor.Take(), isBase: true) : ReadSubscript(cursor.Take());
            else if (exponent.Count == 1 && Next.Is("^") && (cursor.Ahead(1).Is("{") || cursor.Ahead(1).Kind == TokenKind.Number))
                ReadRaised(cursor.Take(), exponent);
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

        if (primes == 0 && cursor.IsAtBracket() && LatexFunctions.MayStart(name, subscript is not null, exponent.Count > 0))
        {
            output.AddRange(ReadCall(name, subscript, exponent));
            return;
        }

        if (subscript is not null)
            name = Token.Name(Subscripted(name, subscript), name.Place.To(subscript[^1].Place));

        cursor.SkipLayout();
        if (cursor.IsAtDefinition)
            taken.Add(GreekLetters.Usual(name.Text));

        output.AddRange([name with { Text = name.Text + new string('\'', primes) }, .. exponent]);
    }

    // People leave the braces off ^{10}, and programs leave them off the ^{2} of \sin^{2}2x.
    public List<Token> ReadScript(Token sign, bool isBase = false)
    {
        if (Next is { Kind: TokenKind.Number, Text: [char digit, >= '0' and <= '9', ..] } number
            && ((cursor.Ahead(1).Kind == TokenKind.Word && cursor.Ahead(1).Place.Start == number.Place.End)
                || (isBase && (cursor.Ahead(1).EndsGroup || cursor.Ahead(1).Text is "+" or "-" or "="))))
        {
            throw cursor.Error(
                number, $"Write {sign.Text}{{{number.Text}}} or {sign.Text}{{{digit}}}{number.Text[1..]}, whichever you mean.");
        }

        return reader.ReadArgument(sign);
    }

    public void ReadExponent(Token sign, List<Token> output)
    {
        bool followsFunction = output is [.., { Kind: TokenKind.Word, Text: ['\\', ..] }] && Next.Kind == TokenKind.Number;
        if (!followsFunction && !Next.Is("{") && !Next.Is("*") && !cursor.IsCommand("circ") && !cursor.IsCommand("ast"))
        {
            output.Add(sign);
            return;
        }

        bool isDegree = cursor.IsCommand("circ") || (Next.Is("{") && cursor.Ahead(1).Text == @"\circ" && cursor.Ahead(2).Is("}"));
        if (isDegree)
        {
            cursor.Skip(Next.Is("{") ? 3 : 1);
            output.Add(new(TokenKind.Sign, "°", cursor.Since(sign)));
            return;
        }

        List<Token> exponent = ReadScript(sign);
        output.AddRange(exponent is [{ Text: "*" }]
            ? throw cursor.Since(sign).Error(cursor.Text, @"Write a complex conjugate as \overline{z}.")
            : Fill(Token.Raised + " ⟦ #1 )", cursor.Since(sign), exponent));
    }

    private void ReadRaised(Token sign, List<Token> output)
    {
        ReadExponent(sign, output);
        if (output[^1].Is("^"))
        {
            output[^1] = sign with { Text = Token.Raised };
            output.Add(cursor.Take());
        }
    }

    private List<Token> ReadSubscript(Token sign)
    {
        // \max and \min are words here, as in v_{\max}.
        bool isBraced = Next.Is("{");
        if (cursor.Ahead(isBraced ? 1 : 0) is { Text: @"\max" or @"\min" } word && (!isBraced || cursor.Ahead(2).Is("}")))
        {
            cursor.Skip(isBraced ? 3 : 1);
            return [Token.Name(word.Text[1..], word.Place)];
        }

        return reader.ReadArgument(sign) is { Count: > 0 } subscript ? subscript : throw cursor.Error(sign, "The subscript is empty.");
    }

    private string Subscripted(Token name, List<Token> subscript)
    {
        if (name.Text[0] == '\\' && name.Text is not (@"\e" or @"\i"))
            throw cursor.Error(name, $"'{name.Text[1..]}' takes no subscript.");

        if (!subscript.TrueForAll(part =>
            part.Kind == TokenKind.Word || (part.Kind == TokenKind.Number && part.Text.All(char.IsAsciiDigit))))
        {
            throw name.Place.To(subscript[^1].Place).Error(
                cursor.Text,
                    $"A subscript is part of a name, and is not computed. For a sequence, define a function, as in {name.Text}(n) = 1/n.");
        }

        string joined = string.Concat(subscript.Select(part => part.Text.TrimStart('\\')));
        return name.Text.TrimStart('\\') + (joined.All(char.IsAsciiDigit) && !char.IsAsciiDigit(name.Text[^1]) ? "" : "_") + joined;
    }

    // A function that is written as a letter, such as J_0(x), or else a name and the brackets after it.
    private List<Token> ReadCall(Token name, List<Token>? subscript, List<Token> exponent)
    {
        List<Token> brackets = [];
        int open = 0;
        do
        {
            int first = brackets.Count;
            reader.ReadAtom(brackets);
            open += brackets.Skip(first).Sum(token => token.DepthChange);
            cursor.SkipLayout();
        }
        while (open > 0 && !cursor.IsAtGroupEnd);

        string asName = subscript is null ? name.Text
            : subscript.TrueForAll(part => part.Kind != TokenKind.Sign) ? Subscripted(name, subscript) : "";
        if (cursor.IsAtDefinition && asName != "")
            taken.Add(GreekLetters.Usual(asName));

        bool isHidden = name.Style != TokenStyle.Upright && taken.Contains(GreekLetters.Usual(asName));
        return (isHidden ? null : LatexFunctions.Call(cursor.Text, name, subscript, exponent, brackets))
            ?? [Token.Name(subscript is null ? name.Text : Subscripted(name, subscript), name.Place), .. exponent, .. brackets];
    }
}
