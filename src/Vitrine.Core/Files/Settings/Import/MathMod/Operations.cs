using Vitrine.Formulas;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>Writes MathMod's operators and built-in functions so that they have the same values in Vitrine.</summary>
/// <param name="rows">Takes the definitions that some of them need.</param>
/// <param name="isComplex">Whether the model computes with complex numbers.</param>
internal sealed class Operations(RowWriter rows, bool isComplex)
{
    private static readonly string[] Unsupported =
        ["MarbleP", "JuliaFractal", "mandelbulb", "f_hex_y", "fmesh", "fhelix1", "fhelix2", "p_skeletal_int", "LegendreA", "LaguerreA"];

    /// <summary>Functions of one argument that have the same name and meaning in Vitrine.</summary>
    private static readonly string[] Alike =
    [
        "abs", "sqrt", "cbrt", "exp", "log", "log2", "log10", "sin", "cos", "tan", "sec", "csc", "cot", "asin", "acos", "atan",
        "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "arg", "conj", "floor", "ceil", "trunc",
    ];

    public static Term Negative(Term operand) =>
        Term.Of("-{0}", Binding.Sum, operand.AsNumber.AtLeast(Binding.Power)) with { Value = -operand.Value };

    public Term Binary(string sign, Term left, Term right)
    {
        if (sign is "|" or "&")
        {
            Binding logic = sign == "|" ? Binding.Or : Binding.And;
            string pattern = sign == "|" ? "{0} or {1}" : "{0} and {1}";
            return Term.Of(pattern, logic, left.AsCondition.AtLeast(logic), right.AsCondition.AtLeast(logic));
        }

        var (a, b) = (left.AsNumber, right.AsNumber);
        return sign switch
        {
            "=" or "!=" => Term.Of(sign == "=" ? "abs({0}) <= 1e-12" : "abs({0}) > 1e-12", Binding.Comparison, Binary("-", a, b)),
            "+" or "-" => Term.Of($"{{0}} {sign} {{1}}", Binding.Sum, a, b.AtLeast(Binding.Product)) with
            {
                Value = sign == "+" ? a.Value + b.Value : a.Value - b.Value,
                IsNeverNegative = sign == "+" && a.IsNeverNegative && b.IsNeverNegative,
            },
            "*" or "/" => Term.Of($"{{0}}{sign}{{1}}", Binding.Product, a.AtLeast(Binding.Product), b.AtLeast(Binding.Power)) with
            {
                Value = sign == "*" ? a.Value * b.Value : a.Value / b.Value,
                IsNeverNegative = (a.IsNeverNegative && b.IsNeverNegative) || (a.Text == b.Text && !isComplex),
            },
            "%" => rows.Substitute(Substitutes.Remainder).Calling(a, b).With(Traits.Jumps),
            _ => Term.Of($"{{0}} {sign} {{1}}", Binding.Comparison, Real(a), Real(b)),
        };
    }

    public Term Power(Term operand, Term exponent)
    {
        var (a, p) = (operand.AsNumber, exponent.AsNumber);
        double? fixedPower = p.Has(Traits.Slider) ? null : p.Value;
        if (!isComplex && !a.IsNeverNegative && !double.IsInteger(16 * fixedPower ?? double.NaN))
            return rows.Substitute(Substitutes.SignedPower).Calling(a, p);

        Term written = double.IsInteger(fixedPower ?? double.NaN) ? a : Complex(a);
        return Term.Of("{0}^{1}", Binding.Power, written.AtLeast(Binding.Atom), p.AtLeast(Binding.Atom)) with
        {
            Value = a.Value is { } of && p.Value is { } power ? Math.Pow(of, power) : null,
            IsNeverNegative = !isComplex && (a.IsNeverNegative || fixedPower % 2 == 0),
        };
    }

    /// <summary>The real part, where the model is complex.</summary>
    public Term Real(Term term) => isComplex && term.Value is null ? Term.Call("re", term) : term.AsNumber;

    /// <summary>A call of a built-in function.</summary>
    /// <exception cref="FormulaException">There is none of this name and number of arguments, or it is not supported.</exception>
    public Term Call(string name, Term[] arguments, Func<string, FormulaException> error) => (name, arguments) switch
    {
        ("if", [var condition, var a, var b]) =>
            Term.Of("if({0}, {1}, {2})", Binding.Atom, condition.AsCondition, a.AsNumber, b.AsNumber).With(Traits.Jumps),
        ("pow", [var a, var p]) => Power(a, p),
        ("exp2", [var p]) => Power(Term.Number(2), p),
        ("int", [var a]) => rows.Substitute(Substitutes.Nearest).Calling(a).With(Traits.Jumps),
        ("real", [_]) => Term.Call("re", arguments),
        ("imag", [_]) => Term.Call("im", arguments),
        ("polar", [var length, var angle]) => Binary("*", length, Term.Of("exp(complex(0, {0}))", Binding.Atom, Real(angle))),
        ("min" or "max" or "hypot" or "atan2", [var a, var b]) => Plain(name, Real(a), Real(b)),
        ("sqrt" or "log" or "log2" or "log10" or "asin" or "acos" or "acosh" or "atanh", [var a]) => Plain(name, Complex(a)),
        (_, [var a]) when Alike.Contains(name) => Plain(name, a),
        ("NoiseW", [var x, var y, var z, _, _, _]) => rows.Substitute(Substitutes.CellNoise).Calling(x, y, z),
        ("NoiseP", [_, _, _, _, _, _]) => rows.Substitute(Substitutes.LayeredNoise).Calling(arguments),
        ("MandelFractal", [_, _, _]) => rows.Substitute(Substitutes.EscapeCount).Calling(arguments).With(Traits.Jumps),
        _ => throw error(Unsupported.Contains(name)
            ? $"MathMod's own function '{name}' is not supported."
            : $"There is no function '{name}' with {arguments.Length} argument{(arguments.Length == 1 ? "" : "s")}."),
    };

    private Term Plain(string name, params Term[] arguments) => Term.Call(name, arguments)
        .With(name is "floor" or "ceil" or "trunc" or "atan2" ? Traits.Jumps : Traits.None) with
    {
        Value = (name, arguments[0].Value) switch
        {
            ("sqrt", { } of) => Math.Sqrt(of),
            ("abs", { } of) => Math.Abs(of),
            _ => null,
        },
        IsNeverNegative = !isComplex && name is ("abs" or "sqrt" or "exp" or "cosh" or "hypot"),
    };

    // Vitrine gives a root or a logarithm of a negative real number a value only if the number counts as complex.
    private Term Complex(Term term) =>
        isComplex && !term.IsNeverNegative ? Term.Of("complex(re({0}), im({0}))", Binding.Atom, term.AsNumber) : term;
}
