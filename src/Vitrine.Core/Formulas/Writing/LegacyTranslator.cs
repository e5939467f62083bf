using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Writing;

/// <summary>Rewrites formulas of 3D-XplorMath-J in our language, with the same values. One that means the same in both is kept.</summary>
/// <param name="options">The variables and parameters, under their old names.</param>
/// <param name="renames">New names for some of them.</param>
internal sealed class LegacyTranslator(FormulaOptions options, IReadOnlyDictionary<string, string> renames)
{
    /// <summary>The names that translations use, and that a parameter must therefore not have.</summary>
    public static readonly string[] Reserved =
    [
        "int32", "acoshOdd", "realCbrt", "re", "complex", "min", "max", "log", "sqrt", "sign", "abs",
    ];

    private readonly SortedSet<string> definitions = new(StringComparer.Ordinal);
    private bool translates;

    /// <summary>The statements that must come before the translations made so far, each with its semicolon.</summary>
    public string Definitions => string.Concat(definitions.Select(definition => definition + "; "));

    private bool IsComplex => options.Arithmetic == Arithmetic.Complex;

    /// <exception cref="InputException">The text is no formula of 3D-XplorMath-J.</exception>
    public string Translate(string text)
    {
        FormulaOptions legacy = options with { Dialect = Dialect.Legacy };
        if (Formula.Parse(text, legacy).Components.Count != 1 || ScriptReader.Read(text, legacy).Statements is not [Statement only])
            throw new InputException("A function has one value, with no ';' in it.");

        translates = true;
        string translation = Write(only.Value, Binding.Or);
        translates = false;
        try
        {
            return ScriptReader.Read(text, options).Statements is [{ Head: [] } ours] && Write(ours.Value, Binding.Or) == translation
                ? text.Trim()
                : translation;
        }
        catch (FormulaException)
        {
            return translation;
        }
    }

    private static IEnumerable<Syntax> Parts(Syntax syntax) => syntax switch
    {
        Syntax.Sum sum => sum.Terms.Select(term => term.Operand),
        Syntax.Product product => product.Factors.Select(factor => factor.Operand),
        Syntax.Power power => [power.Base, .. power.Exponents],
        Syntax.Call call => call.Arguments,
        Syntax.Choice choice => choice.Cases.Select(item => item.Value).Append(choice.Otherwise).OfType<Syntax>(),
        _ => [],
    };

    private static bool IsReal(Syntax syntax) => syntax switch
    {
        Syntax.Name name => name.Meaning is Meaning.Constant { Im: 0 } or Meaning.Symbol { IsComplex: false },
        Syntax.Call { Function.GivesReal: true } => true,
        Syntax.Call { Function.Real: null } => false,
        _ => Parts(syntax).All(IsReal),
    };

    private static bool IsWhole(Syntax syntax) => Lowering.LiteralFraction(syntax) is (_, 1);

    private static bool IsPlainlyPositive(Syntax syntax) =>
        syntax is Syntax.Number or Syntax.Name { Meaning: Meaning.Constant } or Syntax.Call { Function.Name: "abs" or "exp" };

    private static bool MayBeUndefined(Syntax syntax) => Parts(syntax).Any(MayBeUndefined) || syntax switch
    {
        Syntax.Product product => product.Factors.Any(factor => factor is { IsInverted: true, Operand: not Syntax.Number }),
        Syntax.Power power => !power.Exponents.All(IsWhole),
        _ => syntax is Syntax.Call { Function.LeavesReals: not null } or Syntax.Choice { Otherwise: null },
    };

    private string Write(Syntax syntax, Binding least)
    {
        var (text, binding) = syntax switch
        {
            Syntax.Number number => (NumberText.Format(number.Value), Binding.Atom),
            Syntax.Name { Meaning.Name: var name } => (translates ? renames.GetValueOrDefault(name, name) : name, Binding.Atom),
            Syntax.Sum sum => (Chain(sum.Terms, " + ", " - ", Binding.Product), Binding.Sum),
            Syntax.Product product => (Chain(product.Factors, "*", "/", Binding.Power), Binding.Product),
            Syntax.Power power => (Write(power), Binding.Power),
            Syntax.Call call => (Write(call), Binding.Atom),
            Syntax.Comparison test => ($"{Write(test.Left, Binding.Sum)} {test.Sign} {Write(test.Right, Binding.Sum)}", Binding.Relation),
            Syntax.Logic logic => (Join(logic.NeedsAll ? " and " : " or ", logic.Conditions, Binding.Relation), Binding.And),
            Syntax.Not not => ($"not {Write(not.Condition, Binding.Atom)}", Binding.And),
            Syntax.Choice choice => (Write(choice), Binding.Or),
            _ => ("?", Binding.Atom),
        };
        return binding >= least ? text : $"({text})";
    }

    private string Join(string separator, IEnumerable<Syntax> parts, Binding least) =>
        string.Join(separator, parts.Select(part => Write(part, least)));

    private string Chain(IReadOnlyList<Syntax.Link> links, string direct, string inverse, Binding least) => string.Concat(links
        .Select((link, place) => (link.IsInverted ? (place > 0 ? inverse : "-") : place > 0 ? direct : "") + Write(link.Operand, least)));

    private string Write(Syntax.Choice choice) => string.Join(" : ", choice.Cases
        .Select(item => $"{Write(item.Condition, Binding.And)} ? {Write(item.Value, Binding.Sum)}")
        .Concat(choice.Otherwise is null ? [] : [Write(choice.Otherwise, Binding.Sum)]));

    private string Write(Syntax.Power power)
    {
        string text = Write(power.Base, Binding.Atom);
        bool isReal = translates && IsReal(power.Base), mayBeNegative = !IsPlainlyPositive(power.Base);
        foreach (var (place, exponent) in power.Exponents.Index())
        {
            // Written as a fraction, the exponent would take the real root of a negative number, which the original leaves undefined.
            isReal &= IsReal(exponent);
            bool mayLeaveReals = isReal && mayBeNegative && !IsWhole(exponent);
            string raised = mayLeaveReals && !IsComplex && Lowering.LiteralFraction(exponent) is var (p, q) && q % 2 == 1
                ? $"({NumberText.Format(p / q)})"
                : Write(exponent, Binding.Atom);
            text = KeptReal(place == 0 ? $"{text}^{raised}" : $"({text})^{raised}", mayLeaveReals);
        }

        return text;
    }

    private string Write(Syntax.Call call)
    {
        string name = call.Function.Name, arguments = Join(", ", call.Arguments, Binding.Or);
        if (!translates)
            return $"{name}({arguments})";

        bool isReal = IsReal(call.Arguments[0]), isSafe = name == "sqrt" && IsPlainlyPositive(call.Arguments[0]);
        return call.Function.LegacyNames switch
        {
            ["round" or "trunc", ..] when MayBeUndefined(call.Arguments[0]) =>
                Defined("int32", "q == q ? min(max(q, -2^31), 2^31 - 1) : 0", $"{name}({arguments})"),
            ["acosh", ..] when !isReal => Defined("acoshOdd", "log(q + sqrt(q^2 - 1))", arguments),
            ["cubert", ..] when isReal && IsComplex => Defined("realCbrt", "sign(q) re(abs(q)^(1/3))", arguments),
            _ => KeptReal($"{name}({arguments})", isReal && !isSafe && call.Function.LeavesReals is not null),
        };
    }

    // In the original's complex functions the root of a negative real is undefined, and so is a part of complex() that is not real.
    private string KeptReal(string text, bool mayLeaveReals) => mayLeaveReals && IsComplex ? $"re(complex({text}, 0))" : text;

    private string Defined(string name, string body, string argument)
    {
        definitions.Add($"{name}(q) = {body}");
        return $"{name}({argument})";
    }
}
