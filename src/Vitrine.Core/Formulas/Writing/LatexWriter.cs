using System.Text;
using System.Text.RegularExpressions;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Writing;

/// <summary>Typesets a formula with only the brackets that its meaning needs.</summary>
internal sealed partial class LatexWriter(LatexSpelling names)
{
    /// <summary>One statement as it is; several as rows, aligned at their equals signs.</summary>
    public static string Write(Script script)
    {
        // The first writing only finds the names.
        LatexSpelling first = new([]);
        new LatexWriter(first).WriteStatements(script);
        return new LatexWriter(new(first.Written)).WriteStatements(script);
    }

    private string WriteStatements(Script script)
    {
        List<(string? Left, string Right)> rows = [];
        List<string> unnamed = [];
        foreach (Statement statement in script.Statements)
        {
            string value = AtLeast(statement.Head.Count > 0 ? Binding.Sum : Binding.Or, Write(statement.Value));
            if (statement.Left is { } left)
                rows.Add((Write(left).Text, value));
            else if (statement.Head is [var name, ..])
                rows.Add((names.Symbol(name) + Arguments([.. statement.Head.Skip(1).Select(names.Symbol)]), value));
            else
                unnamed.Add(value);
        }

        if (unnamed.Count > 0)
            rows.Add((null, unnamed.Count == 1 ? unnamed[0] : Bracketed(string.Join(@",\; ", unnamed))));

        return rows is [var (onlyLeft, onlyRight)]
            ? (onlyLeft is null ? onlyRight : $"{onlyLeft} = {onlyRight}")
            : Environment("aligned", rows.Select(row => row.Left is not null ? $"{row.Left} &= {row.Right}"
                : row.Right is ['-', .. var negated] ? $"&{{-}}{negated}" // A bare minus would continue the row above.
                : $"&{row.Right}"));
    }

    // This runs several times for each level of brackets, so the cases that need much of the stack are kept out of it.
    private Written Write(Syntax syntax) => syntax switch
    {
        Syntax.Sum sum => Write(sum),
        Syntax.Product product => Write(product),
        Syntax.Power power => Write(power),
        Syntax.Call call => Write(call),
        Syntax.Choice choice => Write(choice),
        _ => WriteOther(syntax),
    };

    private Written WriteOther(Syntax syntax) => syntax switch
    {
        Syntax.Number number => LatexNames.Number(number.Value),
        Syntax.Name name => new(names.Of(name.Meaning)),
        Syntax.DefinedCall call =>
            new(names.Symbol(call.Definition.Name) + new string('\'', call.Primes) + Arguments(Texts(call.Arguments))),
        Syntax.Binder binder => BinderLatex.Write(binder, names, Write, AtLeast),
        Syntax.Derivative derivative => BinderLatex.Write(derivative, names, Write),
        Syntax.Tuple tuple => new(Arguments(Texts(tuple.Components))),
        Syntax.Component { Letter: { } letter } part => new($"{AtLeast(Binding.Atom, Write(part.Operand))}.{letter}"),
        Syntax.Component part => new(@"\operatorname{component}" + Arguments([Write(part.Operand).Text, $"{part.Index + 1}"])),
        Syntax.TupleProduct product =>
            new($@"\operatorname{{{(product.IsCross ? "cross" : "dot")}}}{Arguments(Texts([product.Left, product.Right]))}"),
        Syntax.Comparison { Left: var left, Right: var right, Sign: var sign } =>
            new($"{Write(left).Text} {LatexNames.Relation(sign)} {Write(right).Text}", Binding.Relation),
        Syntax.Logic { NeedsAll: true } logic => new(Join(@" \land ", logic.Conditions, Binding.And), Binding.And),
        Syntax.Logic logic => new(Join(@" \lor ", logic.Conditions, Binding.Or), Binding.Or),
        _ => new(@"\lnot " + AtLeast(Binding.Atom, Write(((Syntax.Not)syntax).Condition))),
    };

    private Written Write(Syntax.Sum sum)
    {
        StringBuilder latex = new();
        foreach (var (operand, isNegative) in sum.Terms)
        {
            Written term = Write(operand);
            bool isFirst = latex.Length == 0;
            latex.Append(isFirst ? (isNegative ? "-" : "") : isNegative ? " - " : " + ");
            bool isBare = !isNegative && (isFirst || term.Text[0] != '-') && operand is not Syntax.Choice;
            latex.Append(isBare ? term.Text : AtLeast(Binding.Product, term));
        }

        return new(latex.ToString(), sum.Terms.Count == 1 ? Binding.Negation : Binding.Sum);
    }

    // Each run of divisors goes under the factors before it, so that a b / c d is (a b / c) d as it is computed.
    private Written Write(Syntax.Product product)
    {
        List<Written> done = [], above = [], below = [];
        for (int index = 0; index < product.Factors.Count; index++)
        {
            (product.Factors[index].IsInverted ? below : above).Add(Write(product.Factors[index].Operand));
            if (below.Count > 0 && (index + 1 == product.Factors.Count || !product.Factors[index + 1].IsInverted))
            {
                done.Add(new($@"\frac{{{Juxtapose(above).Text}}}{{{Juxtapose(below).Text}}}", Binding.Fraction));
                (above, below) = ([], []);
            }
        }

        return Juxtapose([.. done, .. above]);
    }

    private static Written Juxtapose(List<Written> factors)
    {
        if (factors is [var only])
            return only;

        StringBuilder latex = new();
        string previous = "";
        foreach (Written factor in factors)
        {
            string next = AtLeast(latex.Length == 0 ? Binding.Negation : Binding.Product, factor);

            // Side by side, 2 and 3 would read as 23, 2 and a fraction as a mixed number, d x as a differential, and J_0 (x + 1) as a call.
            bool needsDot = char.IsAsciiDigit(next[0]) || next.StartsWith(@"\frac", StringComparison.Ordinal) || previous == "d"
                || ((next[0] == '(' || next.StartsWith(@"\left(", StringComparison.Ordinal)) && LikeFunction().IsMatch(previous));
            bool needsSpace = LatexNames.IsWord(previous) || LatexNames.IsWord(next);
            latex.Append(previous == "" ? "" : needsDot ? @" \cdot " : needsSpace ? @"\," : " ");
            latex.Append(previous = next);
        }

        return new(latex.ToString(), latex[0] == '-' ? Binding.Negation : Binding.Product);
    }

    private Written Write(Syntax.Power power)
    {
        // A power of a trigonometric function is written in the usual way: sin²(x).
        if (power is { Base: Syntax.Call { Function.Inverse: not null } call, Exponents: [Syntax.Number { Value: >= 2 and < 100 } n] })
            return new($"{names.Of(call.Function)}^{{{Write(n).Text}}}{Arguments(Texts(call.Arguments))}", Binding.Power);

        StringBuilder latex = new();
        latex.Append('(', power.Exponents.Count - 1).Append(AtLeast(Binding.Atom, Write(power.Base)));
        latex.AppendJoin(')', power.Exponents.Select(exponent => $"^{{{Exponent(exponent)}}}"));
        return new(latex.ToString(), Binding.Power);
    }

    // A stacked fraction is too small to read in an exponent.
    private string Exponent(Syntax exponent) => exponent is Syntax.Product { Factors: [var top, { IsInverted: true } bottom] }
        ? $"{AtLeast(Binding.Negation, Write(top.Operand))}/{AtLeast(Binding.Power, Write(bottom.Operand))}"
        : Write(exponent).Text;

    private Written Write(Syntax.Call call)
    {
        if (call.Function.TakesReals)
        {
            Written imaginary = Juxtapose([new(names.Of(new Meaning.Constant("i", 0, 1))), Write(call.Arguments[1])]);
            return new($"{Write(call.Arguments[0]).Text} + {imaginary.Text}", Binding.Sum);
        }

        if (call.Function.Name == "factorial")
            return new(AtLeast(Binding.Atom, Write(call.Arguments[0])) + "!", Binding.Power);

        string pattern = names.Of(call.Function);
        string[] arguments = Texts(call.Arguments);
        return new(pattern.Contains('#', StringComparison.Ordinal)
            ? arguments.Index().Aggregate(
                pattern, (latex, item) => latex.Replace($"#{item.Index + 1}", item.Item, StringComparison.Ordinal))
            : pattern + Arguments(arguments));
    }

    // No closing brace shows where the cases end, so they get brackets in any sum or product.
    private Written Write(Syntax.Choice choice)
    {
        List<string> rows = [];
        Syntax? rest = choice;
        for (; rest is Syntax.Choice more; rest = more.Otherwise)
            rows.AddRange(more.Cases.Select(item => $@"{Write(item.Value).Text} & \text{{if }} {Write(item.Condition).Text}"));

        if (rest is not null)
            rows.Add($@"{Write(rest).Text} & \text{{otherwise}}");

        return new(Environment("cases", rows), Binding.Sum);
    }

    [GeneratedRegex(@"^([A-Z]_|\\(Gamma|zeta|psi))")]
    private static partial Regex LikeFunction();

    private static string Environment(string name, IEnumerable<string> rows) =>
        $@"\begin{{{name}}} {string.Join(@" \\ ", rows)} \end{{{name}}}";

    private string[] Texts(IEnumerable<Syntax> nodes) => [.. nodes.Select(node => Write(node).Text)];

    private string Join(string sign, IEnumerable<Syntax> nodes, Binding binding) =>
        string.Join(sign, nodes.Select(node => AtLeast(binding, Write(node))));

    private static string Arguments(string[] arguments) => arguments.Length == 0 ? "" : Bracketed(string.Join(", ", arguments));

    private static string AtLeast(Binding binding, Written written) => written.Binding >= binding ? written.Text : Bracketed(written.Text);

    private static string Bracketed(string latex) =>
        latex.Contains(@"\frac", StringComparison.Ordinal) || latex.Contains(@"\begin", StringComparison.Ordinal)
            ? $@"\left({latex}\right)"
            : $"({latex})";
}
