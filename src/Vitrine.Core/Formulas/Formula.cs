using System.Globalization;
using System.Numerics;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Writing;

namespace Vitrine.Formulas;

/// <summary>One value of a formula, with its label if it was given one.</summary>
internal sealed record FormulaComponent(string? Name, ComplexExpression Value);

/// <summary>A formula that has been read and checked. Immutable and thread-safe.</summary>
/// <example><c>Formula.Parse("a sin(x)^2", "x").With("a", 3).Differentiate("x").Evaluate(0.5)</c></example>
public sealed partial class Formula
{
    private static readonly Dictionary<string, double> NoSymbols = [];

    private readonly Script script;
    private readonly FormulaOptions options;
    private readonly string[] differentiatedBy;
    private readonly Dictionary<string, double> parameterValues;

    private Formula(
        Script script, FormulaOptions options, string[] differentiatedBy, Dictionary<string, double> parameterValues,
        IReadOnlyList<FormulaComponent> components, bool isComplex)
    {
        this.script = script;
        this.options = options;
        this.differentiatedBy = differentiatedBy;
        this.parameterValues = parameterValues;
        Components = components;
        IsComplex = isComplex;
        Variables = [.. options.Variables, .. options.ComplexVariables];
    }

    /// <summary>The text as it was given; for a derivative, text in the same language that has its value.</summary>
    public string Text => field ??= differentiatedBy.Length == 0
        ? script.Text
        : ExpressionWriter.Write(Components.Select(component => component.Value), [.. Variables, .. Parameters]);

    /// <summary>The variables, in the order in which evaluation takes their values.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <summary>The parameters, in order of appearance. Each is 1 until <see cref="With"/> gives it a value.</summary>
    public IReadOnlyList<string> Parameters => script.Parameters;

    internal IReadOnlyList<FormulaComponent> Components { get; }

    /// <summary>The free letters that became parameters, in order of appearance.</summary>
    internal IReadOnlyList<string> NewParameters => script.NewParameters;

    /// <summary>Where the reading is probably not what the writer meant, each with what to type.</summary>
    internal IReadOnlyList<string> Warnings => script.Warnings;

    /// <summary>Whether the formula takes principal values and may have a complex result.</summary>
    internal bool IsComplex { get; }

    /// <summary>Reads a formula with one value. An equation means its left side minus its right; free letters are parameters.</summary>
    /// <exception cref="FormulaException">The text is not such a formula.</exception>
    /// <exception cref="ArgumentException">A variable is not a name, or is given twice.</exception>
    public static Formula Parse(string text, params string[] variables)
    {
        ArgumentNullException.ThrowIfNull(variables);
        HashSet<string> seen = [];
        foreach (string variable in variables)
        {
            if (!Tokenizer.IsName(variable) || !seen.Add(variable))
                throw new ArgumentException($"Each variable needs a name of its own, and '{variable}' is not one.", nameof(variables));
        }

        FormulaOptions options = new()
        {
            Variables = [.. variables],
            AllowsNewParameters = true,
            AllowsEquation = true,
            Arithmetic = Arithmetic.Automatic,
        };
        return Parse(text, options).WithOneComponent();
    }

    /// <summary>The formula as LaTeX for math mode. Several statements become an <c>aligned</c> environment.</summary>
    public string ToLatex()
    {
        if (differentiatedBy.Length == 0)
            return LatexWriter.Write(script);

        // Free letters stay undeclared, as they were in the formula: with r and f declared, erf would be a product.
        string[] declared = [.. Parameters.Except(NewParameters.Where(name => name.Length == 1))];
        FormulaOptions symbols = new() { Variables = Variables, Parameters = declared, AllowsNewParameters = true };
        return LatexWriter.Write(ScriptReader.Read(Text, symbols, maxSize: int.MaxValue));
    }

    /// <summary>Its last statement as LaTeX, without the definitions before it.</summary>
    internal string ValueToLatex() => LatexWriter.Write(script with { Statements = [script.Statements[^1]] });

    /// <inheritdoc cref="Text"/>
    public override string ToString() => Text;

    /// <exception cref="FormulaException">The text is not a formula that these options allow.</exception>
    internal static Formula Parse(string text, FormulaOptions options)
    {
        ArgumentNullException.ThrowIfNull(text);
        Limits.RequireLength(text);
        return Parse(text, null, options);
    }

    /// <summary>Reads tokens that were put together from pieces of a text, or with none given the text itself.</summary>
    /// <exception cref="FormulaException">They are not a formula that these options allow.</exception>
    internal static Formula Parse(string text, List<Token>? tokens, FormulaOptions options)
    {
        Script script = ScriptReader.Read(text, tokens, options);
        Lowering lowering = new(script, options);
        return new(script, options, [], NoSymbols, lowering.Lower(), lowering.IsComplex);
    }

    /// <summary>The value of a formula without symbols, such as a parameter's. It is always finite, except in a legacy file.</summary>
    /// <exception cref="FormulaException">The text is not a real constant.</exception>
    internal static double RealConstant(string text, Dialect dialect = Dialect.Vitrine) => Constant(text, Arithmetic.Real, dialect).Real;

    /// <inheritdoc cref="RealConstant"/>
    internal static Complex ComplexConstant(string text, Dialect dialect = Dialect.Vitrine) => Constant(text, Arithmetic.Complex, dialect);

    private static Complex Constant(string text, Arithmetic arithmetic, Dialect dialect)
    {
        // Most values are plain numbers. Reading them here saves loading the parser at start-up.
        bool isShort = text.Length < 40;
        if (isShort && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain) && double.IsFinite(plain))
            return plain;

        double? special = dialect != Dialect.Legacy ? null : text.Trim().ToUpperInvariant() switch
        {
            "NAN" => double.NaN,
            "+INF" => double.PositiveInfinity,
            "-INF" => double.NegativeInfinity,
            "EPSILON" when arithmetic == Arithmetic.Real => double.Epsilon,
            _ => null,
        };
        if (special is not null)
            return special.Value;

        Formula formula = Parse(text, new FormulaOptions { Arithmetic = arithmetic, Dialect = dialect }).WithOneComponent();
        Complex value = formula.Components[0].Value.Evaluate(NoSymbols);
        return Complex.IsFinite(value)
            ? value
            : throw new TextRange(0, text.Length).Error(text, $"The value is {NumberText.Format(value)}, but a finite number is needed.");
    }

    /// <exception cref="FormulaException">The formula has several values.</exception>
    internal Formula WithOneComponent() => Components.Count == 1
        ? this
        : throw script.Statements.Last(statement => statement.IsComponent).Value.Place.Error(
            script.Text, script.Statements.Count(statement => statement.IsComponent) > 1
                ? $"One value is needed here, but the formula has {Components.Count}, separated by ';'."
                : $"One value is needed here, but this is a tuple of {Components.Count} components."
                    + TupleLowering.Advice(script.Text, new(0, script.Text.Length)));
}
