using System.Text.RegularExpressions;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas;

/// <summary>The arithmetic of tuples, component by component. No tuple is left in an <see cref="Expression"/>.</summary>
internal sealed partial class TupleLowering(Lowering lowering, string text)
{
    public Lowered Lower(Syntax.Tuple tuple) => new(tuple.Components.Select(lowering.Number));

    public Lowered Lower(Syntax.Component component)
    {
        Lowered tuple = lowering.NumberOrTuple(component.Operand);
        string name = component.Letter is { } letter ? $".{letter}" : $"{component.Index + 1}";
        return tuple.IsTuple && component.Index < tuple.Parts.Length ? tuple.Parts[component.Index] : throw Error(
            component.Place, $"This is {tuple.Shape}, so it has no component {name}." + (tuple.IsTuple ? "" : " Write * for a product."));
    }

    public Lowered Lower(Syntax.TupleProduct product)
    {
        string name = product.IsCross ? "cross" : "dot";
        Lowered[] Components(Syntax syntax) => lowering.NumberOrTuple(syntax) is { IsTuple: true } tuple
            ? tuple.Parts
            : throw Error(syntax.Place, $"'{name}' needs a tuple, such as (1, 2, 3), but this is a number.");

        Lowered[] a = Components(product.Left), b = Components(product.Right);
        if (a.Length != b.Length || (product.IsCross && a.Length > 3))
        {
            string wanted = product.IsCross ? "3 components each, or of 2 each" : "the same length";
            throw Error(product.Place, $"'{name}' needs tuples of {wanted}, but these have {a.Length} and {b.Length} components.");
        }

        Lowered Times(int i, int j) => lowering.Multiply(a[i], b[j], divides: false);
        Lowered Minor(int i, int j) => lowering.Add(Times(i, j), Times(j, i), subtracts: true);
        return !product.IsCross ? a.Select((_, i) => Times(i, i)).Aggregate((sum, term) => lowering.Add(sum, term, subtracts: false))
            : a.Length == 2 ? Minor(0, 1)
            : new([Minor(1, 2), Minor(2, 0), Minor(0, 1)]);
    }

    /// <summary>The Euclidean length.</summary>
    public static Lowered Length(Lowered tuple)
    {
        IEnumerable<Expression> squares = tuple.Parts.Select(part => part.Value.Re.Pow(2) + part.Value.Im.Pow(2));
        return new(Expression.Apply(Functions.Sqrt, squares.Aggregate((sum, square) => sum + square)), ValueKind.Real);
    }

    public Lowered Add(Lowered a, Lowered b, bool subtracts, TextRange place) =>
        Zip(a, b, (x, y) => lowering.Add(x, y, subtracts), place, subtracts ? "Subtraction" : "Addition");

    public Lowered Multiply(Lowered a, Lowered b, bool divides, TextRange place) =>
        !b.IsTuple ? a.Map(part => lowering.Multiply(part, b, divides))
        : divides ? throw Error(place, "Nothing can be divided by a tuple." + Advice(place))
        : a.IsTuple ? throw Error(place, "Two tuples have no plain product. Write dot(P, Q) or cross(P, Q)." + Advice(place))
        : b.Map(part => lowering.Multiply(a, part, divides: false));

    /// <summary>Combines two numbers, or two tuples of one length.</summary>
    /// <param name="a">One value.</param>
    /// <param name="b">The other.</param>
    /// <param name="combine">Combines two numbers.</param>
    /// <param name="place">What to mark if the shapes differ.</param>
    /// <param name="subject">The start of the message in that case.</param>
    public Lowered Zip(Lowered a, Lowered b, Func<Lowered, Lowered, Lowered> combine, TextRange place, string subject) =>
        !a.IsTuple && !b.IsTuple ? combine(a, b)
        : a.Parts.Length == b.Parts.Length ? new(a.Parts.Zip(b.Parts, combine))
        : throw Error(place, $"{subject} needs two numbers, or two tuples of the same length, not {a.Shape} and {b.Shape}.{Advice(place)}");

    public FormulaException NotANumber(Lowered tuple, TextRange place) =>
        Error(place, $"A number is needed here, but this is {tuple.Shape}. Take one of them, as in P.x, or abs(P).{Advice(place)}");

    /// <summary>Help for one who wrote a tuple without meaning to; otherwise nothing.</summary>
    public static string Advice(string text, TextRange place) =>
        DecimalComma().Match(text, place.Start, place.End - place.Start) is { Success: true } number
            ? $" Decimals are written with a point, not a comma: {number.Value.Replace(',', '.')}."
            : "";

    [GeneratedRegex(@"(?<![0-9.,])[0-9]{1,20},[0-9]{1,20}(?![0-9.,])")]
    private static partial Regex DecimalComma();

    private string Advice(TextRange place) => Advice(text, place);

    private FormulaException Error(TextRange place, string reason) => place.Error(text, reason);
}
