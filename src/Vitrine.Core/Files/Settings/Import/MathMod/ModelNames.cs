using Vitrine.Formulas;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>
/// The sliders, constants and functions of one geometry. Each is translated when it is first used, so one that is not needed can do no
/// harm. A definition sees only those before it, and so a name may be defined again in terms of its earlier self.
/// </summary>
internal sealed class ModelNames
{
    private readonly Dictionary<string, Term> sliders;
    private readonly Entry[] constants, functions;
    private readonly string[] arguments;

    /// <param name="geometry">The fields of the geometry.</param>
    /// <param name="kind">Its kind.</param>
    /// <param name="sliders">The sliders by their names in the file.</param>
    /// <param name="rows">Takes the definitions.</param>
    public ModelNames(JsonFields geometry, ModelKind kind, Dictionary<string, Term> sliders, RowWriter rows)
    {
        this.sliders = sliders;
        arguments = [.. kind.Variables, "t"];
        Kind = kind;
        Rows = rows;
        Operations = new(rows, kind.IsComplex);
        constants = EntriesOf(geometry, "Const");
        functions = EntriesOf(geometry, "Funct");
    }

    public ModelKind Kind { get; }

    public RowWriter Rows { get; }

    public Operations Operations { get; }

    /// <summary>The scope of a formula that has some variables, with the time and all the definitions.</summary>
    public FormulaScope ScopeWith(IEnumerable<KeyValuePair<string, Term>> variables) =>
        new(this, new(variables) { ["t"] = Rows.Time }) { ConstantCount = constants.Length, FunctionCount = functions.Length };

    /// <summary>A slider, or else the last constant of this name among the first so many. Constants do not see sliders.</summary>
    public Term? FindValue(string name, int constantCount, bool seesSliders)
    {
        if (seesSliders && sliders.TryGetValue(name, out Term? slider))
            return slider;

        int index = LastIndexOf(constants, name, constantCount);
        return index < 0 ? null : constants[index].Translated ??= TranslateConstant(index);
    }

    /// <summary>A call of the last function of this name among the first so many, or null if there is none.</summary>
    /// <exception cref="FormulaException">It has another number of arguments.</exception>
    public Term? FindCall(string name, Term[] given, int functionCount, Func<string, FormulaException> error)
    {
        if (LastIndexOf(functions, name, functionCount) is not (>= 0 and int index))
            return null;

        if (given.Length != arguments.Length)
            throw error($"'{name}' needs the {arguments.Length} arguments {string.Join(", ", arguments)}, but has {given.Length}.");

        Term function = functions[index].Translated ??= TranslateFunction(index);
        return function.Calling(ArgumentsFor(function, given));
    }

    private static int LastIndexOf(Entry[] entries, string name, int count) =>
        Array.FindLastIndex(entries, Math.Max(count - 1, entries.Length > 0 ? 0 : -1), count, entry => entry.Name == name);

    private static Entry[] EntriesOf(JsonFields geometry, string key) =>
    [
        .. geometry.Entries(key).Where(text => text.Length > 0).Select(text => text.Split('=', 2) is [[_, ..] name, var formula]
            ? new Entry(name, formula)
            : throw new InputException($"{key}: '{text}' is not of the form name=formula.")),
    ];

    // The time is passed only to a function that uses it, and so is the number of the piece.
    private static Term[] ArgumentsFor(Term function, Term[] given) =>
    [
        .. function.Has(Traits.LastArgument) ? given : given[..^1],
        .. function.Has(Traits.Piece) ? [FormulaScope.Piece] : Array.Empty<Term>(),
    ];

    private Term TranslateConstant(int index)
    {
        Entry constant = constants[index];
        FormulaScope scope = new(this, []) { ConstantCount = index, SeesSliders = false };
        Term value = scope.Parse(constant.Formula, $"Const {constant.Name}").AsNumber;
        string name = Rows.Name(constant.Name);
        return Rows.Define(name, value with { Size = 1, Traits = value.Traits & ~Traits.Jumps }, $"{name} = {value.Text}");
    }

    private Term TranslateFunction(int index)
    {
        Entry function = functions[index];
        Term[] own = [.. Kind.Variables.Select(FormulaScope.Variable), new("t") { Traits = Traits.LastArgument }];
        FormulaScope scope = new(this, arguments.Zip(own).ToDictionary()) { ConstantCount = constants.Length, FunctionCount = index };
        Term body = scope.Parse(function.Formula, $"Funct {function.Name}").AsNumber;
        string name = Rows.Name(function.Name.Replace("_", "", StringComparison.Ordinal));
        return Rows.Define(name, body, $"{Term.Call(name, ArgumentsFor(body, own)).Text} = {body.Text} @ hidden");
    }

    private sealed record Entry(string Name, string Formula)
    {
        public Term? Translated { get; set; }
    }
}
