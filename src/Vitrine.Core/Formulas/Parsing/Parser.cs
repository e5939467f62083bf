using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Formulas.Parsing;

/// <summary>Reads one expression by recursive descent. This file has the operators, loosest first.</summary>
internal sealed partial class Parser(string text, List<Token> tokens, Scope scope, int maxSize)
{
    // A word such as xyz is a product. These are its names that have not been read yet.
    private readonly Stack<Token> pendingFactors = [];
    private int at;
    private int depth;
    private int openBrackets;
    private int awaitedElses;
    private bool isInBars;
    private Token previous;

    // A function without brackets whose argument has ended at the '/' that comes next.
    private (Token Function, Syntax Argument)? bareDividend;

    /// <summary>The deepest level reached, counting those inside defined functions.</summary>
    public int Nesting { get; private set; }

    /// <summary>The tokens read, counting those of a defined function at each call.</summary>
    public int Size { get; private set; }

    private Token Next => pendingFactors.TryPeek(out Token factor) ? factor : tokens[at];

    private Token AfterNext =>
        pendingFactors.Count > 1 ? pendingFactors.ElementAt(1) : tokens[Math.Min(at + 1 - pendingFactors.Count, tokens.Count - 1)];

    private bool StartsFactor => Next.Kind == TokenKind.Word
        ? !IsInfix("mod") && !IsInfix("if") && !(awaitedElses > 0 && Next.Text == "else")
        : Next.Kind == TokenKind.Number || Next.Opens || Next.Is("√") || Next.Is("∛") || Next.Is("∜")
            || (Next.Is("|") && !isInBars) || Calculus.Starts(Next);

    private string? NextRelation => Next.Kind != TokenKind.Sign ? null
        : Next.Text is "<" or ">" or "<=" or ">=" or "==" or "!=" ? Next.Text
        : Next.Text == "=" && openBrackets > 0 ? "==" : null;

    public Syntax ReadAll()
    {
        Syntax syntax = ReadExpression();
        return Next.Kind == TokenKind.End ? syntax : throw Unexpected();
    }

    private Token Take()
    {
        previous = pendingFactors.TryPop(out Token factor) ? factor : tokens[at++];
        Grow(1, previous.Place);
        return previous;
    }

    private bool Take(string sign)
    {
        if (!Next.Is(sign))
            return false;

        Take();
        return true;
    }

    // Whether the next word is this function's name, but without its arguments, as in 7 mod 3.
    private bool IsInfix(string name) => Next.Text == name && pendingFactors.Count == 0 && !scope.IsLegacy && !scope.IsTaken(name)
        && !AfterNext.Is("^") && !AfterNext.Is(Token.Raised) && !tokens.HasSeveralArguments(at + 1);

    private TextRange Since(TextRange start) => start.To(previous.Place);

    private Syntax ReadExpression()
    {
        TextRange start = Next.Place;
        Syntax? last = ReadLogic(needsAll: false);
        List<Syntax.Case> cases = [];

        // Python's a if c else b.
        while (last is not null && IsInfix("if"))
        {
            Take();
            awaitedElses++;
            cases.Add(new(ReadLogic(needsAll: false), last));
            last = Next.Text == "else" && Take().Kind == TokenKind.Word ? ReadLogic(needsAll: false) : null;
            awaitedElses--;
        }

        while (last is not null && Take("?"))
        {
            cases.Add(new(last, ReadSum()));
            if (Next.Is("?") || NextRelation is not null)
                throw Next.Place.Error(text, "Put brackets round a condition that stands between '?' and ':'.");

            last = Take(":") ? ReadLogic(needsAll: false) : null;
        }

        return cases.Count == 0 ? last! : new Syntax.Choice(Since(start), cases, last);
    }

    private Syntax ReadLogic(bool needsAll)
    {
        TextRange start = Next.Place;
        List<Syntax> conditions = [];
        do
            conditions.Add(needsAll ? ReadNot() : ReadLogic(needsAll: true));
        while (Take(needsAll ? "and" : "or"));

        return conditions.Count == 1 ? conditions[0] : new Syntax.Logic(Since(start), needsAll, conditions);
    }

    private Syntax ReadNot()
    {
        TextRange start = Next.Place;
        int count = 0;
        while (Take("not") || Take("!"))
            count++;

        // 'not not' is kept as two negations, so that its operand is still checked to be a condition.
        Syntax condition = ReadRelation();
        for (count = count == 0 ? 0 : 2 - (count % 2); count > 0; count--)
            condition = new Syntax.Not(Since(start), condition);

        return condition;
    }

    private Syntax ReadRelation()
    {
        TextRange start = Next.Place;
        Syntax left = ReadSum();
        List<Syntax> comparisons = [];
        while (NextRelation is { } sign)
        {
            if (comparisons.Count > 0 && scope.IsLegacy)
                throw Next.Place.Error(text, "Comparisons cannot be chained. Write 0 < x and x < 1.");

            Take();
            int before = Size;
            Syntax right = ReadSum();
            comparisons.Add(new Syntax.Comparison(Since(start), sign, left, right));
            left = right;

            // The middle of a chain is used twice.
            Grow(NextRelation is null ? 0 : Size - before, right.Place);
        }

        return comparisons.Count > 1 ? new Syntax.Logic(Since(start), NeedsAll: true, comparisons) : comparisons.FirstOrDefault(left);
    }

    private Syntax ReadSum()
    {
        TextRange start = Next.Place;
        List<Syntax.Link> terms = [];
        do
        {
            bool isSubtracted = terms.Count > 0 && Take().Is("-");
            Syntax.Link term = ReadTerm();
            terms.Add(term with { IsInverted = term.IsInverted ^ isSubtracted });
        }
        while (Next.Is("+") || Next.Is("-"));

        return terms is [{ IsInverted: false } only] ? only.Operand : new Syntax.Sum(Since(start), terms);
    }

    // A product with its own sign. A remainder is that of everything before it, sign and all, so -7 % 3 is 2.
    private Syntax.Link ReadTerm()
    {
        TextRange start = Next.Place;
        bool isNegative = ReadSigns();
        Syntax term = ReadProduct(Next.Place, ReadPower());
        int outer = depth;
        for (; Next.Is("%") || IsInfix("mod"); isNegative = false)
        {
            Syntax dividend = isNegative ? new Syntax.Sum(Since(start), [new(term, IsInverted: true)]) : term;
            Descend(1, Take().Place);
            Syntax divisor = ReadSigned(ReadModulus);
            term = ReadProduct(start, new Syntax.Call(Since(start), Functions.Find("mod")!, [dividend, divisor]));
        }

        depth = outer;
        return new(term, isNegative);
    }

    // The whole product that is written without signs, as in t mod 2π. Braces after it restrict the remainder.
    private Syntax ReadModulus()
    {
        TextRange start = Next.Place;
        List<Syntax.Link> factors = [new(ReadPower())];
        while (StartsFactor && !Next.Is("{"))
            factors.Add(new(ReadPower()));

        return factors is [var only] ? only.Operand : new Syntax.Product(Since(start), factors);
    }

    private bool ReadSigns()
    {
        bool isNegative = false;
        while (Next.Is("+") || Next.Is("-"))
            isNegative ^= Take().Is("-");

        return isNegative;
    }

    private Syntax ReadSigned(Func<Syntax> read)
    {
        TextRange start = Next.Place;
        bool isNegative = ReadSigns();
        Syntax operand = read();
        return isNegative ? new Syntax.Sum(Since(start), [new(operand, IsInverted: true)]) : operand;
    }

    private Syntax ReadProduct(TextRange start, Syntax first)
    {
        List<Syntax.Link> factors = [new(first)];
        while (Next.Is("*") || Next.Is("/") || StartsFactor)
        {
            (Token Function, Syntax Argument)? bare = bareDividend;
            bareDividend = null;
            Token sign = Next;
            bool divides = !Take("*") && Take("/");
            bool isBraced = Next.Is("{") && !scope.IsLegacy;
            Syntax factor = ReadSigned(ReadPower);
            if (bare is var (function, argument))
                BareArguments.CheckDivisor(text, function, argument, sign, factor);

            if (divides && !scope.IsLegacy && StartsFactor)
                DoubtfulGrouping.CheckDivisor(factor, previous, Next, scope);

            // Desmos restricts a formula by a condition in braces: x² {x > 0}.
            if (isBraced && factor is Syntax.Comparison or Syntax.Logic)
                factor = new Syntax.Choice(factor.Place, [new(factor, new Syntax.Number(factor.Place, 1))], null);

            factors.Add(new(factor, divides));
        }

        return factors.Count == 1 ? factors[0].Operand : new Syntax.Product(Since(start), factors);
    }

    private Syntax ReadPower() => ReadPower(isExponent: false);

    private Syntax ReadPower(bool isExponent)
    {
        TextRange start = Next.Place;
        Syntax operand = ReadPrimary();
        if (Next is { Kind: TokenKind.Sign, Text: ['.', char letter] } && Syntax.Component.Letters.IndexOf(letter) is >= 0 and int index)
            operand = new Syntax.Component(start.To(Take().Place), operand, index);

        List<Syntax> exponents = [];
        int outer = depth;
        while (true)
        {
            if (Next.Is(Token.Raised))
                DoubtfulGrouping.CheckSuperscript(tokens, at, scope);

            while (Take(Token.Raised) || (scope.IsLegacy && Take("^")))
                exponents.Add(ReadSigned(ReadPrimary));

            if (!Next.Is("!") && !Next.Is("°"))
                break;

            operand = ReadPostfix(exponents.Count == 0 ? operand : new Syntax.Power(Since(start), operand, exponents));
            exponents = [];
        }

        depth = outer;

        if (Take("^"))
        {
            // In a^b^c, each exponent after the first is a level of nesting.
            int levels = isExponent ? 1 : 0;
            Descend(levels, previous.Place);
            exponents.Add(ReadSigned(() => ReadPower(isExponent: true)));
            depth -= levels;
            DoubtfulGrouping.CheckExponent(operand, exponents[^1], previous, Next, AfterNext, scope);
        }

        return exponents.Count == 0 ? operand : new Syntax.Power(Since(start), operand, exponents);
    }

    private Syntax ReadPostfix(Syntax operand)
    {
        Token sign = Take();
        Descend(1, sign.Place);
        if (sign.Is("!") && Next.Is("!"))
            throw Next.Place.Error(text, "Double factorials are not read. Write (n!)! for the factorial of n!, or use prod.");

        return sign.Is("!") ? new Syntax.Call(Since(operand.Place), Functions.Find("factorial")!, [operand])
            : new Syntax.Product(Since(operand.Place), [new(operand), new(new Syntax.Name(sign.Place, Synonyms.Constant("degree")!))]);
    }

    private void Descend(int levels, TextRange place)
    {
        depth += levels;
        Nesting = Math.Max(Nesting, depth);
        if (depth > Limits.Nesting)
            throw place.Error(text, Limits.TooDeep);
    }

    private void Grow(int count, TextRange place)
    {
        Size += count;
        if (Size > maxSize)
            throw place.Error(text, Limits.TooLarge);
    }
}
