using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Loops;
using Vitrine.Formulas.Parsing;
using Piece = Vitrine.Formulas.Writing.ExpressionWriter.Piece;

namespace Vitrine.Formulas.Writing;

/// <summary>Writes an output of a <see cref="Loop"/> as the call that reads back to it.</summary>
/// <param name="writer">Writes the bodies.</param>
/// <param name="node">The output.</param>
/// <param name="pieces">The text of every node under it.</param>
internal sealed class LoopWriter(ExpressionWriter writer, Expression node, IReadOnlyDictionary<Expression, Piece> pieces)
{
    private readonly Loop loop = node.Operation!.Loop!;
    private readonly int output = node.Operation.Output;

    public Piece Write() => loop is Integral ? AsIntegral() : AsSumOrProduct() ?? AsIteration();

    private static string Tuple(string[] parts) => parts is [var only] ? only : $"({string.Join(", ", parts)})";

    private string Operand(int place) => pieces[node[place]].Number();

    private string Body(Expression[] bodies, string name, Func<int, string> boundVariable)
    {
        int firstCaptured = loop.Variables.Length - loop.CapturedCount, offset = node.Operands.Length - loop.Variables.Length;
        Dictionary<string, Piece> variables = loop.Variables.Index().ToDictionary(
            item => item.Item, item => item.Index < firstCaptured ? new(boundVariable(item.Index)) : pieces[node[offset + item.Index]]);
        return writer.WithBound(name, () => Tuple(Array.ConvertAll(writer.Write(bodies, variables), piece => piece.Number())));
    }

    private Piece AsIntegral()
    {
        string name = writer.NewName("s");
        return new($"integral({Body(loop.Bodies, name, _ => name)}, {name}, {Operand(0)}, {Operand(1)})");
    }

    private Piece? AsSumOrProduct()
    {
        Expression body = loop.Bodies[output];
        bool isSum = body.Operation == Operators.Add;
        if (!(isSum || body.Operation == Operators.Multiply) || body[0].SymbolName != loop.Variables[output]
            || node[1 + output].Constant != (isSum ? 0 : 1))
        {
            return null;
        }

        HashSet<string?> symbols = [.. Expression.InOrder(body[1]).Select(part => part.SymbolName)];
        if (Enumerable.Range(0, loop.Bodies.Length).Where(state => symbols.Contains(loop.Variables[state])).ToArray() is not [int counter]
            || counter == output || !IsCounter(counter))
        {
            return null;
        }

        string name = writer.NewName("k");
        return new($"{(isSum ? "sum" : "prod")}({Body([body[1]], name, _ => name)}, {name}, {Operand(1 + counter)}, {Last(1 + counter)})");
    }

    private bool IsCounter(int state) =>
        loop.Bodies[state] is var next && next.Operation == Operators.Add && next[0].SymbolName == loop.Variables[state]
        && next[1].Constant == 1 && node[1 + state] is var start
        && (start.Operation == Functions.Ceiling || double.IsInteger(start.Constant ?? 0.5));

    // The number of rounds is the last value of the counter less the one before its first.
    private string Last(int first)
    {
        Expression count = node[0];
        double? before = node[first].Constant - 1;
        double? subtracted = count.Operation == Operators.Subtract ? count[1].Constant
            : count.Operation == Operators.Add ? -count[1].Constant : null;
        return before == 0 ? Operand(0)
            : before + count.Constant is { } last ? NumberText.Format(last)
            : before is not null && before == subtracted ? pieces[count[0]].Number()
            : $"{Operand(0)} + ({Operand(first)} - 1)";
    }

    private Piece AsIteration()
    {
        int states = loop.Bodies.Length;
        string name = writer.NewName(states == 1 ? "z" : "P");
        string Part(string tuple, int state) => states == 1 ? tuple
            : state < Syntax.Component.Letters.Length ? $"{tuple}.{Syntax.Component.Letters[state]}"
            : $"component({tuple}, {state + 1})";

        string start = Tuple([.. Enumerable.Range(1, states).Select(Operand)]);
        return new(Part($"iterate({Body(loop.Bodies, name, state => Part(name, state))}, {name}, {start}, {Operand(0)})", output));
    }
}
