using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

// Functions that expand to others: reciprocals, and their inverses.
internal static partial class Functions
{
    private static readonly Function[] Compositions =
    [
        OneOver("sec", () => Cos!, z => ComplexMath.Sech(z.TimesI), @"\sec"),
        OneOver("csc", () => Sin!, z => ComplexMath.Csch(z.TimesI).TimesI, @"\csc", "cosec"),
        OneOver("cot", () => Tan!, z => 1 / ComplexMath.Tan(z), @"\cot", "ctg", "cotan"),
        OneOver("csch", () => Sinh!, ComplexMath.Csch, null, "cosech"),
        OneOver("coth", () => Tanh!, z => 1 / ComplexMath.Tanh(z), @"\coth"),

        // Without these rows, asec(x) would silently read as a·sec(x).
        OfReciprocal("sec", "acos"),
        OfReciprocal("csc", "asin", "arccosec"),
        OfReciprocal("cot", "atan", "arcctg"),
        OfReciprocal("sech", "acosh", "arsech"),
        OfReciprocal("csch", "asinh", "arcsch"),
        OfReciprocal("coth", "atanh", "arcoth"),
    ];

    // The operation is fetched late because it is declared in another file, which may be initialised after this one.
    private static Function OneOver(
        string name, Func<Operation> operation, Func<ComplexExpression, ComplexExpression> complex, string? latex,
        params string[] otherNames) => new()
        {
            Names = [name, .. otherNames],
            LegacyNames = [name],
            Real = x => 1 / Apply(operation(), x),
            Complex = z => complex(z[0]),
            Latex = latex,
            Inverse = "a" + name,
        };

    private static Function OfReciprocal(string inverted, string outer, params string[] otherNames) => new()
    {
        Names = ["a" + inverted, "arc" + inverted, .. otherNames],
        Real = x => Find(outer)!.Real!([Select(IsZero(x[0]), double.PositiveInfinity, 1 / x[0])]),
        Complex = z => Find(outer)!.Complex!([1 / z[0]]),
        LeavesReals = x => Find(outer)!.LeavesReals?.Invoke(1 / x) ?? 0,
        Latex = $@"\operatorname{{{(inverted.EndsWith('h') ? "ar" : "arc")}{inverted}}}",
    };
}
