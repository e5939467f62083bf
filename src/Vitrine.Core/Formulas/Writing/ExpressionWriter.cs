using System.Globalization;
using System.Text;

namespace Vitrine.Formulas.Writing;

/// <summary>Writes expressions that no one typed, such as derivatives, as a formula that reads back.</summary>
internal sealed class ExpressionWriter
{
    // A longer piece becomes a definition. That limits the nesting, and stops shared nodes from making the text grow exponentially.
    private const int LongestRepeated = 60, LongestPiece = 400;

    private readonly StringBuilder definitions = new();
    private readonly HashSet<string> names;

    // The bound variables in scope, and the pieces that were named inside their loops.
    private readonly List<(string Name, string? Text)> locals = [];
    private int defined;

    private ExpressionWriter(IEnumerable<string> symbols) => names = new(symbols, StringComparer.OrdinalIgnoreCase);

    /// <param name="components">The values to write.</param>
    /// <param name="symbols">The names that are taken.</param>
    public static string Write(IEnumerable<ComplexExpression> components, IEnumerable<string> symbols)
    {
        Expression[] parts = [.. components.SelectMany(value => (Expression[])[value.Re, value.Im])];
        ExpressionWriter writer = new(symbols);
        Piece[] pieces = writer.Write(parts, variables: []);
        return writer.definitions.AppendJoin("; ", pieces.Chunk(2).Select(pair => pair[1].Text == "0"
            ? pair[0].Number()
            : $"complex({pair[0].Number()}, {pair[1].Number()})")).ToString();
    }

    /// <param name="roots">What to write.</param>
    /// <param name="variables">What to write for the variables of a loop's body.</param>
    public Piece[] Write(Expression[] roots, Dictionary<string, Piece> variables)
    {
        Dictionary<Expression, Expression> tidied = Expression.Fold<Expression>(roots, Tidying.Rebuild);
        roots = Array.ConvertAll(roots, root => tidied[root]);

        List<Expression> nodes = Expression.InOrder(roots);
        var uses = nodes.SelectMany(node => node.Operands.ToArray()).Concat(roots).CountBy(node => node).ToDictionary();
        Dictionary<Expression, Piece> pieces = [];
        foreach (Expression node in nodes)
        {
            Piece piece = node.Operation?.Loop is not null ? new LoopWriter(this, node, pieces).Write()
                : variables.TryGetValue(node.SymbolName ?? "", out Piece variable) ? variable
                : Write(node, [.. node.Operands.ToArray().Select(operand => pieces[operand])]);
            pieces[node] = Shorten(piece, uses[node] > 1 ? LongestRepeated : LongestPiece);
        }

        return Array.ConvertAll(roots, root => pieces[root]);
    }

    /// <summary>
    /// Writes the body of a loop. A definition cannot see a bound variable, so a piece that is named there becomes the last argument
    /// of a function that computes the rest of the body.
    /// </summary>
    public string WithBound(string name, Func<string> write)
    {
        int outer = locals.Count;
        locals.Add((name, null));
        string body = write();
        for (; locals.Count > outer + 1; locals.RemoveAt(locals.Count - 1))
        {
            string function = NewName("f"), known = string.Join(", ", locals.SkipLast(1).Select(local => local.Name));
            definitions.Append(CultureInfo.InvariantCulture, $"{function}({known}, {locals[^1].Name}) = {body}; ");
            body = $"{function}({known}, {locals[^1].Text})";
        }

        locals.RemoveAt(outer);
        return body;
    }

    /// <summary>A name that nothing else in the text has: the stem, perhaps with a number.</summary>
    public string NewName(string stem, bool isNumbered = false)
    {
        string name = isNumbered ? stem + NumberText.Format(++defined) : stem;
        return names.Add(name) ? name : Enumerable.Range(1, int.MaxValue).Select(_ => stem + NumberText.Format(++defined)).First(names.Add);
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

        string name = NewName("s", isNumbered: true);
        if (locals.Count > 0)
            locals.Add((name, piece.Text));
        else
            definitions.Append(name).Append(" = ").Append(piece.Text).Append("; ");

        return new(name, Binding.Atom, piece.IsCondition);
    }

    public readonly record struct Piece(string Text, Binding Binding = Binding.Atom, bool IsCondition = false)
    {
        public string Number(Binding least = Binding.Sum) => IsCondition ? $"if({Text}, 1, 0)" : AtLeast(least);

        public string Condition(Binding least = Binding.Or) => IsCondition ? AtLeast(least) : $"({Text} != 0)";

        private string AtLeast(Binding least) => Binding >= least ? Text : $"({Text})";
    }
}
