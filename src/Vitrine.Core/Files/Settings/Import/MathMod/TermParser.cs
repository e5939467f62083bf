using System.Globalization;
using System.Text.RegularExpressions;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>Reads one formula in MathMod's grammar, which has no spaces and no implied products.</summary>
internal sealed partial class TermParser
{
    /// <summary>The signs of each level, loosest first. Within a level, a sign comes before any that it starts with.</summary>
    private static readonly string[][] Levels = [["|"], ["&"], ["<=", ">=", "!=", "<", ">", "="], ["+", "-"], ["*", "/", "%"]];

    private readonly string text;
    private readonly FormulaScope scope;
    private int at;

    private TermParser(string text, FormulaScope scope)
    {
        this.text = text;
        this.scope = scope;
    }

    /// <exception cref="InputException">The text is no formula, or uses something that is unknown or not supported.</exception>
    public static Term Parse(string text, FormulaScope scope)
    {
        Limits.RequireLength(text);
        TermParser parser = new(text, scope);
        Term term = parser.ReadLevel(0);
        return parser.at == text.Length ? term : throw parser.Error("An operator is missing here, or a '(' before it.");
    }

    [GeneratedRegex(@"\G([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"\G[\p{L}_]\w*")]
    private static partial Regex NamePattern();

    private Term ReadLevel(int level)
    {
        if (level == Levels.Length)
            return ReadSigned();

        Term term = ReadLevel(level + 1);
        while (Array.Find(Levels[level], Take) is { } sign)
            term = scope.Operations.Binary(sign, term, ReadLevel(level + 1));

        return term;
    }

    // Every kind of nesting passes through here, also that of one definition in another.
    private Term ReadSigned() => scope.Rows.Nested(() =>
    {
        if (Take("-"))
            return Operations.Negative(ReadSigned());

        if (Take("!"))
            return Term.Of("not ({0})", Binding.And, ReadSigned().AsCondition);

        if (Take("+"))
            return ReadSigned();

        Term operand = ReadOperand();
        return Take("^") ? scope.Operations.Power(operand, ReadSigned()) : operand;
    });

    private Term ReadOperand()
    {
        if (Take("("))
        {
            Term inside = ReadLevel(0);
            return Take(")") ? inside : throw Error("A ')' is missing here.");
        }

        if (NumberPattern().Match(text, at) is { Success: true } number)
        {
            double value = double.Parse(number.Value, CultureInfo.InvariantCulture);
            Term term = double.IsFinite(value) ? Term.Number(value) : throw Error("This number is too large.");
            at += number.Length;
            return term;
        }

        if (NamePattern().Match(text, at) is not { Success: true } name)
            throw Error("A number, a name or '(' is missing here.");

        at += name.Length;
        Term[]? arguments = Take("(") ? ReadArguments() : null;
        FormulaException AtName(string reason) => new(reason, text, name.Index, name.Length);
        return arguments is null ? scope.ValueOf(name.Value, AtName) : scope.Call(name.Value, arguments, AtName);
    }

    private Term[] ReadArguments()
    {
        List<Term> arguments = [ReadLevel(0)];
        while (Take(","))
            arguments.Add(ReadLevel(0));

        return Take(")") ? [.. arguments] : throw Error("A ',' or a ')' is missing here.");
    }

    private bool Take(string sign)
    {
        bool isThere = text.AsSpan(at).StartsWith(sign, StringComparison.Ordinal);
        at += isThere ? sign.Length : 0;
        return isThere;
    }

    private FormulaException Error(string reason) => new(reason, text, at, at < text.Length ? 1 : 0);
}
