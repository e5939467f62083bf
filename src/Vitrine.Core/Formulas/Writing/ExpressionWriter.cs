using System.Text;

namespace Vitrine.Formulas.Writing;

/// <summary>Writes expressions that no one typed, such as derivatives, as a formula that reads back.</summary>
internal sealed class ExpressionWriter
{
    // A longer piece becomes a definition. That limits the nesting, and stops shared nodes from making the text grow exponentially.
    private const int LongestRepeated = 60, LongestPiece = 400;

    private readonly StringBuilder definitions = new();
    private readonly HashSet<string> names;
    private int defined;

    private ExpressionWriter(IEnumerable<string> symbols) => names = new(symbols, StringComparer.OrdinalIgnoreCase);

    /// <param name="components">The values to write.</param>
    /// <param name="symbols">The names that are taken.</param>
    public static string Write(IEnumerable<ComplexExpression> components, IEnumerable<string> symbols)
    {
        Expression[] parts = [.. components.SelectMany(value => (Expression[])[value.Re, value.Im])];
        Dictionary<Expression, Expression> tidied = Expression.Fold<Expression>(parts, Tidying.Rebuild);
        parts = Array.ConvertAll(parts, part => tidied[part]);

        var uses = Expression.InOrder(parts).SelectMany(node => node.Operands.ToArray()).Concat(parts).CountBy(node => node).ToDictionary();
        ExpressionWriter writer = new(symbols);
        Dictionary<Expression, Piece> pieces = Expression.Fold<Piece>(
            parts, (node, operands) => writer.Shorten(writer.Write(node, operands), uses[node] > 1 ? LongestRepeated : LongestPiece));

        return writer.definitions.AppendJoin("; ", parts.Chunk(2).Select(pair => pair[1].Constant == 0
            ? pieces[pair[0]].Number()
            : $"complex({pieces[pair[0]].Number()}, {pieces[pair[1]].Number()})")).ToString();
    }

    private static Piece Choose(Expression node, Piece[] x) => (node[1].Constant, node[2].Constant) switch
    {
        (0, 1) => new($"not {x[0].Condition(Binding.Atom)}", Binding.And, IsCondition: true),
        (_, 0) when x[1].IsCondition => new($"{x[0].Condition(Binding.And)} and {x[1].Condition(Binding.And)}", Binding.And, true),
        (1, _) when x[2].IsCondition => new($"{x[0].Condition()} or {x[2].Condition()}", Binding.Or, IsCondition: true),
        _ => new($"if({x[0].Condition()}, {x[1].Number()}, {x[2].Number()})"),
    };

    private Piece Write(Expression node, Piece[] x) => node.Operation?.Name switch
    {
        null when node.Constant is { } value => new(Constant(value), value < 0 ? Binding.Negation : Binding.Atom),
        null => new(node.SymbolName!.Split('.') is [var name, var part] ? $"{part}({name})" : node.SymbolName),
        "negate" => new("-" + x[0].Number(Binding.Product), Binding.Negation),
        "+" => new($"{x[0].Number()} + {x[1].Number(Binding.Product)}", Binding.Sum),
        "-" => new($"{x[0].Number()} - {x[1].Number(Binding.Product)}", Binding.Sum),
        "*" => new($"{x[0].Number(Binding.Product)}*{x[1].Number(Binding.Product)}", Binding.Product),
        "/" => new($"{x[0].Number(Binding.Product)}/{x[1].Number(Binding.Power)}", Binding.Product),
        "^" or "^n" => new($"{x[0].Number(Binding.Atom)}^{x[1].Number(Binding.Atom)}", Binding.Power),
        "root" => new($"{x[0].Number(Binding.Atom)}^(1/{x[1].Text})", Binding.Power),
        ("<" or "<=" or "==") and var sign => new($"{x[0].Number()} {sign} {x[1].Number()}", Binding.Relation, IsCondition: true),
        "?:" => Choose(node, x),
        ("sinpi" or "cospi") and var wave => new($"{wave[..3]}({Constant(Math.PI)}*{x[0].Number(Binding.Product)})"),
        _ when node.Operation.Spelling is { } spell => new(spell(Array.ConvertAll(x, operand => operand.Number()))),
        var function => new($"{function}({string.Join(", ", x.Select(operand => operand.Number()))})"),
    };

    private string Constant(double value) =>
        value == Math.PI && !names.Contains("pi") ? "pi" : value == Math.E && !names.Contains("e") ? "e" : NumberText.Format(value);

    private Piece Shorten(Piece piece, int longest)
    {
        if (piece.Text.Length <= longest)
            return piece;

        string name;
        do
            name = "s" + NumberText.Format(++defined);
        while (names.Contains(name));

        definitions.Append(name).Append(" = ").Append(piece.Text).Append("; ");
        return new(name, Binding.Atom, piece.IsCondition);
    }

    private readonly record struct Piece(string Text, Binding Binding = Binding.Atom, bool IsCondition = false)
    {
        public string Number(Binding least = Binding.Sum) => IsCondition ? $"if({Text}, 1, 0)" : AtLeast(least);

        public string Condition(Binding least = Binding.Or) => IsCondition ? AtLeast(least) : $"({Text} != 0)";

        private string AtLeast(Binding least) => Binding >= least ? Text : $"({Text})";
    }
}
