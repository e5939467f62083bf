using System.Globalization;
using System.Runtime.CompilerServices;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Formulas.Parsing;

// Numbers, names, calls and brackets.
internal sealed partial class Parser
{
    private Syntax ReadPrimary()
    {
        // Until the runtime has optimised the parser, the deepest formula needs more than the megabyte that a thread has on Windows.
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return FreshStack.Run(ReadPrimary);

        if (Next.Kind == TokenKind.Number)
            return ReadNumber();

        if (pendingFactors.Count == 0 && Expand() is { } expansion)
            return ReadExpansion(expansion);

        if (Next.Is("{") && !scope.IsLegacy && tokens.Arguments(at) is [var first, ..]
            && first.HasOutsideBrackets(":") && !first.HasOutsideBrackets("?"))
        {
            return ReadCases();
        }

        if (Next.Kind == TokenKind.Word)
            return ReadName();

        if (Next.Opens)
            return ReadGroupOrTuple();

        if (Next.Is("∜") || (Next.Is(Token.Raised) && tokens.Closer(at + 1) is > 0 and int close && tokens[close + 1].Is("√")))
            return ReadRootWithDegree();

        if (!Next.Is("|") && !Next.Is("√") && !Next.Is("∛"))
            throw MissingValue();

        Token sign = Take();
        Descend(1, sign.Place);
        Syntax operand = sign.Is("|") ? ReadInBars(sign) : ReadSigned(ReadPower);
        if (!sign.Is("|"))
            DoubtfulGrouping.CheckRadicand(sign, operand, previous, Next, scope);

        depth--;
        return new Syntax.Call(Since(sign.Place), Functions.Find(sign.Is("|") ? "abs" : sign.Is("√") ? "sqrt" : "cbrt")!, [operand]);
    }

    // ∜x or ⁵√x.
    private Syntax.Call ReadRootWithDegree()
    {
        Token sign = Take();
        Descend(1, sign.Place);
        Syntax degree = sign.Is("∜") ? new Syntax.Number(sign.Place, 4) : ReadPrimary();
        if (!sign.Is("∜"))
            Take();

        Syntax radicand = ReadSigned(ReadPower);
        depth--;
        return new(Since(sign.Place), Functions.Find("nthroot")!, [radicand, degree]);
    }

    private Expansion? Expand() => scope.IsLegacy ? null
        : Calculus.Expand(text, tokens, at, scope)
            ?? (Next.Kind == TokenKind.Word || Next.Is("and") || Next.Is("or") ? ForeignCalls.Expand(text, tokens, at, scope) : null);

    private Syntax ReadExpansion(Expansion expansion)
    {
        List<Token> outer = tokens;
        TextRange place = Next.Place.To(tokens[expansion.End - 1].Place);
        tokens = [.. TokenLists.Fill("( #1 )", place, expansion.Tokens), new(TokenKind.End, "", place)];
        at = 0;
        Syntax syntax = ReadPrimary();
        tokens = outer;
        at = expansion.End;
        return syntax;
    }

    // As in Desmos: {x < 0: -x, x < 1: x, 1}.
    private Syntax.Choice ReadCases()
    {
        Token open = Take();
        Descend(1, open.Place);
        bool wasInBars = isInBars;
        isInBars = false;
        openBrackets++;
        List<Syntax.Case> cases = [];
        Syntax? otherwise = null;
        do
        {
            Syntax first = ReadLogic(needsAll: false);
            if (Take(":"))
                cases.Add(new(first, ReadExpression()));
            else
                otherwise = first;
        }
        while (otherwise is null && Take(","));

        isInBars = wasInBars;
        openBrackets--;
        depth--;
        return Take("}") ? new(Since(open.Place), cases, otherwise)
            : throw Next.Place.Error(text, "Each case but the last needs a condition, as in {x < 0: -x, x < 1: x, 1}.");
    }

    private Syntax.Number ReadNumber()
    {
        if (!scope.IsLegacy && previous is { Kind: TokenKind.Number, Text: not null } && Next.Text is ['0', >= '0' and <= '9', _, ..])
            throw previous.Place.To(Next.Place).Error(text, "Write a number without spaces between its digits.");

        // 1.000.000 is refused. Any other number with two points, such as 1.5.5, is a product, as in 3D-XplorMath-J.
        if (!scope.IsLegacy && previous is { Kind: TokenKind.Number, Text: [.., '.', _, _, _] } && Next.Text is ['.', _, _, _])
            throw previous.Place.To(Next.Place).Error(text, "Write a number without points between its thousands.");

        if (pendingFactors.Count == 0 && !scope.IsLegacy)
            DoubtfulProducts.CheckNumber(tokens, at, scope);

        Token number = Take();
        double value = double.Parse(number.Text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? new(number.Place, value)
            : throw number.Place.Error(text, "The number is too large: the limit is about 1.8e308.");
    }

    private Syntax ReadInBars(Token bar)
    {
        bool wasInBars = isInBars;
        isInBars = true;
        Syntax operand = ReadExpression();
        isInBars = wasInBars;
        return Take("|") ? operand
            : throw (Next.EndsGroup ? bar.Place.Error(text, "This '|' is never closed." + BarAdvice) : Unexpected());
    }

    private Syntax ReadGroupOrTuple()
    {
        TextRange start = Next.Place;
        if (!scope.IsLegacy)
            DoubtfulGrouping.CheckBrackets(tokens, at, scope);

        List<Syntax> contents = ReadBrackets(isCall: false);
        return contents is [var only] ? only : new Syntax.Tuple(Since(start), contents);
    }

    // A bound name holds in the first of the contents, and is the second.
    private List<Syntax> ReadBrackets(bool isCall, string? bound = null)
    {
        Token open = Take();
        Descend(1, open.Place);
        bool wasInBars = isInBars;
        isInBars = false;
        openBrackets++;
        List<Syntax> contents = [];
        do
            contents.Add(bound is not null && contents.Count < 2 ? scope.WithBound(bound, ReadExpression) : ReadExpression());
        while ((isCall || !scope.IsLegacy) && Take(","));

        // Outside a call, 3D-XplorMath-J requires '[' to be closed by ')', so formulas written for it do that.
        string close = open.Text switch { "(" => ")", "[" => "]", _ => "}" };
        if (!Take(close) && !(close == "]" && !isCall && Take(")")))
        {
            throw Next.EndsGroup
                ? Next.Place.Error(text, $"A '{close}' is missing here, to close the '{open.Text}' at position {open.Place.Start + 1}.")
                : Unexpected();
        }

        isInBars = wasInBars;
        openBrackets--;
        depth--;
        return contents;
    }

    private Syntax ReadName()
    {
        SplitWord();
        Token word = Take();
        Syntax? @base = null;
        if (word.Text == Logarithms.WithBase)
        {
            Descend(1, word.Place);
            @base = ReadPrimary();
            depth--;
            word = word with { Text = @"\log" };
        }

        Meaning meaning = scope.Use(word);
        if (!meaning.IsFunction)
        {
            if (meaning is Meaning.Symbol symbol && pendingFactors.Count == 0 && !scope.IsLegacy)
                DoubtfulProducts.CheckSymbol(symbol, tokens, at, scope);

            return new Syntax.Name(word.Place, meaning);
        }

        word = word with { Text = word.Text.TrimStart('\\') };
        if (meaning is Meaning.Defined defined && pendingFactors.Count == 0 && !scope.IsLegacy)
            meaning = defined with { Primes = defined.Primes + ReadOrder(word) };

        Syntax? exponent = null;
        if (!scope.IsLegacy && (Take("^") || Take(Token.Raised)))
        {
            Descend(1, previous.Place);
            exponent = ReadSigned(ReadPrimary);
            depth--;
        }

        if (exponent is Syntax.Sum { Terms: [{ IsInverted: true, Operand: Syntax.Number { Value: 1 } }] })
        {
            meaning = meaning is Meaning.BuiltIn { Function.Inverse: { } inverse }
                ? new Meaning.BuiltIn(inverse, Functions.Find(inverse))
                : throw Since(word.Place).Error(text, $"'{word.Text}' has no inverse here. For the reciprocal, write 1/{word.Text}(x).");
            exponent = null;
        }

        Syntax call = Next is { Opens: true, Style: not TokenStyle.Unseen }
            ? ReadCall(word, meaning) : ReadBareCall(word, meaning, exponent);
        if (@base is not null && call is Syntax.Call natural)
            call = Logarithms.ToBase(natural, @base);

        return exponent is null ? call : new Syntax.Power(call.Place, call, [exponent]);
    }

    // The 3 of f^{(3)}(x), or else 0. Outside LaTeX it is a power, as it was in the first release.
    private int ReadOrder(Token function)
    {
        if (RaisedOrder.Read(tokens, at) is not { } raised)
            return 0;

        if (!raised.IsLatex)
        {
            if (raised.Order is { } power)
                scope.Warn($"{function.Text}^({power}) is a power. For the derivative, write diff({function.Text}(x), x, {power}).");

            return 0;
        }

        at = raised.End;
        return raised.Order ?? throw function.Place.To(tokens[at - 1].Place).Error(
            text, $"The order of a derivative is a number from 1 to {RaisedOrder.Highest}. For a power, leave out the brackets.");
    }

    // Replaces the next word by the names that it stands for.
    private void SplitWord()
    {
        if (pendingFactors.Count > 0 || Next.Kind != TokenKind.Word || scope.IsLegacy)
            return;

        List<string>? names = Next.Style is TokenStyle.Named or TokenStyle.Upright ? null
            : scope.SplitUnlessNewer(Next.Text, tokens.HasSeveralArguments(at + 1));
        Expansion? synonym = Synonyms.Expand(tokens, at, scope, isProduct: names is not null);
        if (names is null && Next is { Style: TokenStyle.Plain, Text.Length: > 1 } && scope.Find(Next.Text) is null
            && (synonym?.Tokens is null or [{ Text: ['\\', ..] }] || scope.Spells(synonym.Tokens[0].Text))
            && !tokens.HasSeveralArguments(at + 1))
        {
            scope.NoteNewerName(Next);
        }

        if (synonym is not null)
        {
            Enumerable.Reverse(synonym.Tokens).ToList().ForEach(pendingFactors.Push);
            at = synonym.End;
        }
        else if (names is not null)
        {
            DoubtfulProducts.CheckWord(Next.Text, names, scope);
            PushFactors(tokens[at++], names);
        }
    }

    private Syntax.Call ReadBareCall(Token word, Meaning meaning, Syntax? exponent)
    {
        if (scope.IsLegacy || !BareArguments.AreTakenBy(meaning, exponent) || !(StartsFactor || Next.Is("-")))
        {
            throw word.Place.Error(text, meaning.Name == "if" ? "Write a choice as if(x > 0, a, b)."
                : $"'{word.Text}' is a function and needs brackets, as in {word.Text}(x)."
                    + (word.Text == "re" ? " For a product, write r e." : ""));
        }

        Descend(1, word.Place);
        TextRange start = Next.Place;
        bool startsWithFunction = IsAtFunction();
        List<Syntax.Link> factors = [new(ReadSigned(ReadPower))];
        while (!startsWithFunction && StartsFactor && !IsAtFunction()
            && BareArguments.Continue(text, word, factors[^1].Operand, Next, AfterNext))
        {
            factors.Add(new(ReadPower()));
        }

        depth--;
        Syntax argument = factors is [var only] ? only.Operand : new Syntax.Product(Since(start), factors);
        BareArguments.CheckEnd(text, word, argument, Next, AfterNext);
        bareDividend = Next.Is("/") ? (word, argument) : null;
        return new(Since(word.Place), ((Meaning.BuiltIn)meaning).Function!, [argument]);
    }

    private bool IsAtFunction()
    {
        if (Next.Kind != TokenKind.Word)
            return false;

        if (pendingFactors.Count == 0 && Expand() is not null)
            return true;

        SplitWord();
        return Next.Text == Logarithms.WithBase || (scope.Find(Next.Text) ?? scope.FindNewer(Next.Text)) is { IsFunction: true };
    }

    private void PushFactors(Token word, List<string> names)
    {
        // Invisible or wide characters make a word longer than its letters; then each name has the place of the whole.
        int end = word.Place.End;
        bool isPlain = end - word.Place.Start == word.Text.Length;
        for (int index = names.Count - 1; index >= 0; end -= names[index--].Length)
            pendingFactors.Push(word with { Text = names[index], Place = isPlain ? new(end - names[index].Length, end) : word.Place });
    }

    private Syntax ReadCall(Token word, Meaning meaning)
    {
        int first = at, stateUses = scope.StateUses;
        CallForm? form = meaning is Meaning.BuiltIn { Function: null } ? CallForm.Find(meaning.Name) : null;
        List<Syntax> arguments = ReadBrackets(isCall: true, form?.BoundName(text, word, tokens, at));
        TextRange place = Since(word.Place);
        if (form is not null)
        {
            Syntax built = form.Build(text, word, place, arguments);
            if (built is Syntax.Derivative derivative)
                scope.NoteDerivative(derivative, holdsState: scope.StateUses > stateUses);

            return built;
        }

        if (meaning is Meaning.BuiltIn { Function: { } named })
        {
            meaning = new Meaning.BuiltIn(meaning.Name, named.Overload?.Arity == arguments.Count ? named.Overload : named);
            if (ForeignConventions.Objection(text, word.Place, arguments) is { } objection)
                throw word.Place.Error(text, objection);

            if (!scope.IsLegacy && ForeignConventions.Caution(text, word.Place) is { } caution)
                scope.Warn(caution);
        }

        var (least, most) = meaning switch
        {
            Meaning.Defined { Definition.Arguments.Count: int count } => (count, count),
            Meaning.BuiltIn { Function: { Overload: { } longer } function } => (function.Arity, longer.Arity),
            Meaning.BuiltIn { Function: { } function } => (function.Arity, function.IsVariadic ? int.MaxValue : function.Arity),
            _ => (2, meaning.Name == "if" ? 3 : 2),
        };
        if (arguments.Count < least || arguments.Count > most)
        {
            string wanted = most == 1 ? "1 argument" : least == most ? $"{least} arguments"
                : $"{least} or {(most == int.MaxValue ? "more" : $"{most}")} arguments";
            string? advice = arguments.Count < least ? null
                : Enumerable.Range(first, at - first).Select(DecimalAdvice).FirstOrDefault(found => found is not null)
                    ?? (scope.IsLegacy ? null : ForeignConventions.AdviceOnExtraArgument(meaning.Name));
            throw place.Error(text, $"'{word.Text}' takes {wanted}, not {arguments.Count}. {advice}".TrimEnd());
        }

        if (meaning is Meaning.Defined { Definition: var definition, Primes: int primes })
        {
            Grow(definition.Size, place);
            Descend(definition.Nesting + 1, place);
            depth -= definition.Nesting + 1;
            return new Syntax.DefinedCall(place, definition, arguments, primes);
        }

        return meaning is Meaning.BuiltIn { Function: { } row } ? new Syntax.Call(place, row, arguments)
            : meaning.Name == "if" ? new Syntax.Choice(place, [new(arguments[0], arguments[1])], arguments.ElementAtOrDefault(2))
            : new Syntax.Power(place, arguments[0], [arguments[1]]);
    }
}
