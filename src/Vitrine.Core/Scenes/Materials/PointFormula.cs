using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Fields;

namespace Vitrine.Scenes.Materials;

/// <summary>A real function of a <see cref="Location"/>. Equal texts and values give equal functions. Thread-safe.</summary>
internal sealed record PointFormula
{
    public static readonly string[] Variables = ["x", "y", "z", "u", "v"];

    private readonly Kernel kernel;

    public PointFormula(Expression expression, string text, string values = "")
    {
        Expression = expression;
        Text = text;
        Identity = $"{text.Trim()} @ {values}";
        kernel = new([expression], Variables);
    }

    public Expression Expression { get; }

    public string Text { get; }

    /// <summary>The text with the values of its parameters.</summary>
    public string Identity { get; }

    /// <exception cref="InputException">The text is not one number, or one condition, in the variables and parameters.</exception>
    public static PointFormula Parse(string text, IReadOnlyDictionary<string, double>? parameters, bool isCondition)
    {
        var (expression, values) = Read(text, new() { Variables = Variables, IsCondition = isCondition }, parameters);
        return Of(expression, text, values);
    }

    /// <summary>An expression with values put in for its parameters. Values that it does not use make no difference.</summary>
    public static PointFormula Of(Expression expression, string text, IReadOnlyDictionary<string, double> values)
    {
        Dictionary<string, Expression> used = [];
        List<string> listed = [];
        foreach (Expression node in Expression.InOrder(expression))
        {
            if (node.SymbolName is { } name && !Variables.Contains(name) && used.TryAdd(name, values[name]))
                listed.Add($"{name}={NumberText.Format(values[name])}");
        }

        return new(expression.Substitute(used), text, string.Join(' ', listed));
    }

    /// <summary>For conditions: the one that holds where both do.</summary>
    public PointFormula And(PointFormula other) =>
        new(Expression.Select(Expression, other.Expression, 0), $"({Text}) and ({other.Text})", $"{Identity} and {other.Identity}");

    /// <summary>Reads a formula with one value, and picks out the parameters that it uses.</summary>
    /// <exception cref="InputException">The text is no such formula, or a parameter has the name of a variable.</exception>
    public static (Expression Expression, Dictionary<string, double> Values) Read(
        string text, FormulaOptions options, IReadOnlyDictionary<string, double>? parameters)
    {
        if (parameters?.Keys.FirstOrDefault(options.Variables.Contains) is { } taken)
            throw new InputException($"'{taken}' is a variable here, so it cannot be a parameter. Give the parameter another name.");

        Formula formula = WithAdvice(text, options with { Parameters = [.. parameters?.Keys ?? []] }, Formula.Parse);
        return formula.Components is [FormulaComponent only]
            ? (only.Value.Re, formula.Parameters.ToDictionary(name => name, name => parameters![name]))
            : throw new InputException($"One value is needed here, but '{text}' has {formula.Components.Count}, separated by ';'.");
    }

    /// <summary>Reads a text, and adds to an error what the place allows: which names, and which kind of condition.</summary>
    /// <exception cref="InputException">The text cannot be read.</exception>
    public static T WithAdvice<T>(string text, FormulaOptions options, Func<string, FormulaOptions, T> read)
    {
        try
        {
            return read(text, options);
        }
        catch (FormulaException) when (options.IsCondition && text.Split('=') is [var left, var right] && !text.Any("<>!;".Contains))
        {
            string reason = $"An equation keeps nothing with any area. Keep one side of it, as with {left.Trim()} < {right.Trim()}.";
            throw new FormulaException(reason, text, left.Length, 1);
        }
        catch (FormulaException error) when (error.Reason.StartsWith("Unknown name", StringComparison.Ordinal))
        {
            static string Listed(string kind, IEnumerable<string> names) =>
                names.Any() ? $" The {kind} are {string.Join(", ", names)}." : "";
            string variables = error.Reason.Contains("variables", StringComparison.Ordinal)
                ? ""
                : Listed("variables here", options.Variables);
            string parameters = Listed("parameters", options.Parameters.Concat(options.ComplexParameters));
            throw new FormulaException(error.Reason + variables + parameters, error.Text, error.Position, error.Length);
        }
    }

    /// <summary>Whether an expression is affine in the variables, and so along any straight line of a mesh.</summary>
    public static bool IsAffine(Expression expression)
    {
        Dictionary<string, Expression> asCoordinates = new() { ["u"] = Expression.Symbol("x"), ["v"] = Expression.Symbol("y") };
        return new ScalarField(expression.Substitute(asCoordinates)).Degree(new Dictionary<string, double>()) <= 1;
    }

    /// <summary>An evaluator for one thread, which takes x, y, z, u and v.</summary>
    public Evaluator<T> Bind<T>()
        where T : unmanaged => kernel.Bind<T>(new Dictionary<string, double>());

    /// <summary>The function, for one thread.</summary>
    public Func<Location, double> CreateFunction()
    {
        Evaluator<double> f = Bind<double>();
        return at =>
        {
            f.Run(at.Point.X, at.Point.Y, at.Point.Z, at.U, at.V);
            return f[0];
        };
    }

    /// <summary>For one thread: whether the function is proved constant in the box with a given centre and half sides.</summary>
    public Func<Location, Location, bool> CreateConstancyTest()
    {
        static Interval Around(double centre, double half) => new(centre - Math.Abs(half), centre + Math.Abs(half));
        Evaluator<Interval> f = Bind<Interval>();
        return (centre, half) =>
        {
            var (point, reach) = (centre.Point, half.Point);
            f.Run(
                Around(point.X, reach.X), Around(point.Y, reach.Y), Around(point.Z, reach.Z),
                Around(centre.U, half.U), Around(centre.V, half.V));
            return f[0].IsPoint;
        };
    }

    public bool Equals(PointFormula? other) => other?.Identity == Identity;

    public override int GetHashCode() => Identity.GetHashCode(StringComparison.Ordinal);
}
