using Vitrine.Formulas;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>What the names mean in one place of a model.</summary>
/// <param name="names">The model's definitions.</param>
/// <param name="variables">The names that come before those.</param>
internal sealed class FormulaScope(ModelNames names, Dictionary<string, Term> variables)
{
    // Formulas are read in the order in which MathMod computes them, so a cell holds what it would hold there.
    private readonly Dictionary<double, Term> memory = [];

    public static Term Piece { get; } = new(RowWriter.PieceName) { Traits = Traits.Piece, IsNeverNegative = true };

    public RowWriter Rows => names.Rows;

    public Operations Operations => names.Operations;

    /// <summary>How many of the model's constants it sees, from the first.</summary>
    public int ConstantCount { get; init; }

    /// <summary>How many of the model's functions it sees, from the first.</summary>
    public int FunctionCount { get; init; }

    public bool SeesSliders { get; init; } = true;

    public static Term Variable(string name) => new(name) { Traits = Traits.Varies };

    /// <summary>Translates a formula.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="place">Where it stands in the file, for errors.</param>
    /// <exception cref="InputException">It cannot be translated.</exception>
    public Term Parse(string text, string place)
    {
        try
        {
            return TermParser.Parse(text, this);
        }
        catch (FormulaException error)
        {
            throw new InputException($"{place}: {error.Message}", error);
        }
    }

    /// <exception cref="FormulaException">There is no such name.</exception>
    public Term ValueOf(string name, Func<string, FormulaException> error) =>
        variables.GetValueOrDefault(name)
        ?? (name == "Z" && names.Kind.IsComplex && variables.TryGetValue("u", out Term? u) ? Term.Call("complex", u, variables["v"]) : null)
        ?? names.FindValue(name, ConstantCount, SeesSliders)
        ?? (name == "pi" ? Term.Number(Math.PI) with { Text = "pi" } : throw error($"'{name}' is not defined before this place."));

    /// <exception cref="FormulaException">There is no such function, or it is not supported.</exception>
    public Term Call(string name, Term[] arguments, Func<string, FormulaException> error)
    {
        if (names.FindCall(name, arguments, FunctionCount, error) is { } call)
            return call;

        switch (name, arguments)
        {
            case ("CmpId", [_]):
                return Piece;
            case ("psh", [{ Value: { } cell }, var value]):
                memory[cell] = value;
                return Term.Number(1);
            case ("get" or "csd", [{ Value: { } cell }]) when memory.TryGetValue(cell, out Term? stored):
                return stored;
            case ("psh" or "get" or "csd", _):
                throw error($"'{name}' is supported only for a fixed cell that 'psh' fills earlier in the same formula.");
            default:
                return Operations.Call(name, arguments, error);
        }
    }
}
