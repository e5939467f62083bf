namespace Vitrine.Formulas.Parsing;

/// <summary>Reads one expression by recursive descent. This file has the operators, loosest first.</summary>
internal sealed partial class Parser(string text, List<Token> tokens, Scope scope, int maxSize)
{
    // A word such as xyz is a product. These are its names that have not been read yet.
    private readonly Stack<Token> pendingFactors = [];
    private int at;
    private int depth;
    private int openBrackets;
    private bool isInBars;
    private Token previous;

    /// <summary>The deepest level reached, counting those inside defined functions.</summary>
    public int Nesting { get; private set; }

    /// <summary>The tokens read, counting those of a defined function at each call.</summary>
    public int Size { get; private set; }

    private Token Next => pendingFactors.TryPeek(out Token factor) ? factor : tokens[at];

    private bool StartsFactor =>
        Next.Kind is TokenKind.Number or TokenKind.Word || Next.Opens || Next.Is("√") || Next.Is("∛") || (Next.Is("|") && !isInBars);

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

    private TextRange Since(TextRange start) => start.To(previous.Place);

    private Syntax ReadExpression()
    {
        TextRange start = Next.Place;
        Syntax? last = ReadLogic(needsAll: false);
        List<Syntax.Case> cases = [];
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
        while (Take("not"))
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
        if (NextRelation is not { } sign)
            return left;

        Take();
        Syntax right = ReadSum();
        return NextRelation is null
            ? new Syntax.Comparison(Since(start), sign, left, right)
            : throw Next.Place.Error(text, "Comparisons cannot be chained. Write 0 < x and x < 1.");
    }

    private Syntax ReadSum()
    {
        TextRange start = Next.Place;
        List<Syntax.Link> terms = [];
        do
        {
            bool isNegative = ReadSigns();
            terms.Add(new(ReadProduct(), isNegative));
        }
        while (Next.Is("+") || Next.Is("-"));

        return terms is [{ IsInverted: false } only] ? only.Operand : new Syntax.Sum(Since(start), terms);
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

    private Syntax ReadProduct()
    {
        TextRange start = Next.Place;
        List<Syntax.Link> factors = [new(ReadPower())];
        while (Next.Is("*") || Next.Is("/") || StartsFactor)
        {
            bool divides = !Take("*") && Take("/");
            factors.Add(new(ReadSigned(ReadPower), divides));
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
        while (Take(Token.Raised) || (scope.IsLegacy && Take("^")))
            exponents.Add(ReadSigned(ReadPrimary));

        if (Take("^"))
        {
            // In a^b^c, each exponent after the first is a level of nesting.
            int levels = isExponent ? 1 : 0;
            Descend(levels, previous.Place);
            exponents.Add(ReadSigned(() => ReadPower(isExponent: true)));
            depth -= levels;
        }

        return exponents.Count == 0 ? operand : new Syntax.Power(Since(start), operand, exponents);
    }

    private void Descend(int levels, TextRange place)
    {
        depth += levels;
        Nesting = Math.Max(Nesting, depth);
        if (depth > Limits.Nesting)
            throw place.Error(text, $"The formula is nested too deeply: the limit is {Limits.Nesting} levels.");
    }

    private void Grow(int count, TextRange place)
    {
        Size += count;
        if (Size > maxSize)
            throw place.Error(text, Limits.TooLarge);
    }
}
