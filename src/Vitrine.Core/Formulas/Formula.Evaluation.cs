using System.Numerics;
using System.Runtime.InteropServices;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using Vitrine.Formulas.Loops;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas;

/// <summary>A compiled formula, which takes one value for each variable. Thread-safe.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="Complex"/>.</typeparam>
public delegate T CompiledFormula<T>(params ReadOnlySpan<T> variables);

public sealed partial class Formula
{
    private ComplexExpression Value => Components.Count == 1
        ? Components[0].Value
        : throw new InvalidOperationException($"The formula has {Components.Count} components, so it has no single value.");

    /// <summary>This formula with a value for one of its <see cref="Parameters"/>.</summary>
    /// <exception cref="ArgumentException">The formula has no such parameter.</exception>
    public Formula With(string parameter, double value)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        if (GreekLetters.Spellings(parameter).Prepend(parameter).FirstOrDefault(Parameters.Contains) is { } name)
            return new(script, options, differentiatedBy, new(parameterValues) { [name] = value }, Components, IsComplex);

        if (!script.Reinterpreted.Contains(parameter))
        {
            throw new ArgumentException(
                $"There is no parameter '{parameter}'.{Spelling.Suggest(parameter, Parameters)}", nameof(parameter));
        }

        // Giving the j of 2j a value makes it a parameter.
        Formula again = Parse(script.Text, options with { PlainLetters = [.. options.PlainLetters, parameter] });
        again = parameterValues.Aggregate(again, (formula, given) => formula.With(given.Key, given.Value)).With(parameter, value);
        return differentiatedBy.Aggregate(again, (formula, variable) => formula.Differentiate(variable));
    }

    /// <summary>The exact partial derivative by a variable or parameter. At a kink or a jump it is that of one side.</summary>
    /// <exception cref="ArgumentException">The formula has no such variable or parameter.</exception>
    public Formula Differentiate(string variable)
    {
        if (!Variables.Contains(variable) && !Parameters.Contains(variable))
        {
            throw new ArgumentException(
                $"There is no variable or parameter '{variable}'.{Spelling.Suggest(variable, [.. Variables, .. Parameters])}",
                nameof(variable));
        }

        FormulaComponent[] derivatives = [.. Components.Select(item => item with { Value = item.Value.Differentiate(RealPart(variable)) })];
        return new(script, options, [.. differentiatedBy, variable], parameterValues, derivatives, IsComplex);
    }

    /// <summary>The value at one number for each variable; NaN where it is undefined or not real.</summary>
    public double Evaluate(params ReadOnlySpan<double> variables)
    {
        CheckCount(variables.Length);
        Dictionary<string, double> symbols = Symbols();
        for (int index = 0; index < variables.Length; index++)
            symbols[RealPart(Variables[index])] = variables[index];

        Expression value = RealValue();
        TermCount.Require([value], symbols, [.. Variables.Select(RealPart)]);
        return value.Evaluate(symbols);
    }

    /// <summary>The value at one complex number for each variable, with principal values throughout.</summary>
    public Complex EvaluateComplex(params ReadOnlySpan<Complex> variables)
    {
        CheckCount(variables.Length);
        Dictionary<string, double> symbols = Symbols();
        for (int index = 0; index < variables.Length; index++)
            (symbols[Variables[index] + ".re"], symbols[Variables[index] + ".im"]) = (variables[index].Real, variables[index].Imaginary);

        ComplexExpression value = ComplexValue();
        TermCount.Require([value.Re, value.Im], symbols, ComplexParts());
        return value.Evaluate(symbols);
    }

    /// <summary><see cref="Evaluate"/> as machine code.</summary>
    public CompiledFormula<double> Compile()
    {
        ThreadLocal<Evaluator<double>> evaluators = Bind(new([RealValue()], [.. Variables.Select(RealPart)]));
        return variables =>
        {
            CheckCount(variables.Length);
            Evaluator<double> evaluator = evaluators.Value!;
            evaluator.Run(variables);
            return evaluator[0];
        };
    }

    /// <summary><see cref="EvaluateComplex"/> as machine code.</summary>
    public CompiledFormula<Complex> CompileComplex()
    {
        var (re, im) = ComplexValue();
        ThreadLocal<Evaluator<double>> evaluators = Bind(new([re, im], ComplexParts()));
        return variables =>
        {
            CheckCount(variables.Length);
            Evaluator<double> evaluator = evaluators.Value!;
            evaluator.Run(MemoryMarshal.Cast<Complex, double>(variables));
            return new(evaluator[0], evaluator[1]);
        };
    }

    private ThreadLocal<Evaluator<double>> Bind(Kernel kernel)
    {
        Dictionary<string, double> symbols = Symbols();
        return new(() => kernel.Bind<double>(symbols));
    }

    private string[] ComplexParts() => [.. Variables.SelectMany(name => (string[])[name + ".re", name + ".im"])];

    private Expression RealValue() => Expression.Select(Functions.IsZero(Value.Im), Value.Re, double.NaN);

    // Lowered again, since the variables are now complex. A derivative is taken along the real axis.
    private ComplexExpression ComplexValue()
    {
        ComplexExpression value = Value;
        if (IsComplex && options.Variables.Count == 0)
            return value;

        value = new Lowering(script, options, takesSymbolsAsComplex: true).Lower()[0].Value;
        foreach (string name in differentiatedBy)
            value = value.Differentiate(Variables.Contains(name) ? name + ".re" : RealPart(name));

        return value;
    }

    private string RealPart(string name) =>
        options.ComplexVariables.Contains(name) || options.ComplexParameters.Contains(name) ? name + ".re" : name;

    private Dictionary<string, double> Symbols()
    {
        Dictionary<string, double> symbols = [];
        foreach (string name in Parameters)
            symbols[RealPart(name)] = parameterValues.GetValueOrDefault(name, 1);

        foreach (string name in options.ComplexVariables.Concat(options.ComplexParameters))
            symbols[name + ".im"] = 0;

        return symbols;
    }

    private void CheckCount(int count)
    {
        if (count != Variables.Count)
            throw new ArgumentException($"The formula takes {Variables.Count} values ({string.Join(", ", Variables)}), not {count}.");
    }
}
