using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Formulas.Parsing;

/// <summary>Knows what names mean at the point that the parser has reached, and which of them the formula has used.</summary>
internal sealed class Scope
{
    private const int LongestNameInRun = 24, MostWarnings = 5;

    private static readonly Meaning.Constant Pi = new("pi", Math.PI), E = new("e", Math.E), I = new("i", 0, 1);

    private readonly string text;
    private readonly FormulaOptions options;
    private readonly Dictionary<string, Meaning> names;
    private readonly Dictionary<string, Meaning> variables = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Meaning> arguments = [];
    private readonly List<string> bound = [];
    private readonly OrderedDictionary<string, TextRange> newParameters = [];
    private readonly Dictionary<string, TextRange> newerNames = [];
    private readonly OrderedDictionary<string, Meaning> used = [];
    private readonly HashSet<string> definedByState = [];
    private readonly Dictionary<string, int> plainUses = [];
    private readonly List<Syntax.Derivative> derivatives = [];
    private readonly List<string> warnings = [];
    private int stateUsesAtEntry;

    public Scope(string text, FormulaOptions options)
    {
        this.text = text;
        this.options = options;
        names = new(IsLegacy ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        Declare(options.Parameters, isVariable: false, isComplex: false);
        Declare(options.ComplexParameters, isVariable: false, isComplex: true);
        Declare(options.Variables, isVariable: true, isComplex: false);
        Declare(options.ComplexVariables, isVariable: true, isComplex: true);
    }

    public bool IsLegacy => options.Dialect == Dialect.Legacy;

    /// <summary>The name whose definition is being read.</summary>
    public string? Defining { get; private set; }

    /// <summary>The names that statements not yet read will define.</summary>
    public HashSet<string> Upcoming { get; } = [];

    public IReadOnlyList<string> NewParameters => [.. newParameters.Keys];

    public IReadOnlyList<string> Parameters => [.. used.Values.OfType<Meaning.Symbol>().Where(s => !s.IsVariable).Select(s => s.Name)];

    public bool HasComplex { get; private set; }

    public bool MayBeComplex => options.Arithmetic != Arithmetic.Real;

    /// <summary>The free letters that were not read as parameters, such as the j of 2j.</summary>
    public HashSet<string> Reinterpreted { get; } = [];

    /// <summary>How often something was used that may depend on the unknowns of a differential equation.</summary>
    public int StateUses { get; private set; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Whether the text is an equation that is not solved for its derivatives.</summary>
    public bool IsSystem => options.IsSystem;

    private string PlainText => field ??= Typography.Simplify(text, options.Dialect).Plain;

    /// <summary>Notes a reading that stored formulas rely on, or that may be meant, but that probably is not.</summary>
    public void Warn(string warning)
    {
        if (warnings.Count < MostWarnings && !warnings.Contains(warning))
            warnings.Add(warning);
    }

    public string AsWritten(TextRange place) => text[place.Start..place.End];

    /// <summary>Whether the text has these very characters anywhere.</summary>
    public bool Spells(string name) => PlainText.Contains(name, StringComparison.Ordinal);

    /// <summary>Whether this is the independent variable of a differential equation.</summary>
    public bool IsTime(Meaning meaning) => meaning is Meaning.Symbol && options.TimeVariables.Contains(meaning.Name);

    /// <summary>Whether the user has given this name a meaning, or is about to.</summary>
    public bool IsTaken(string name) => name == Defining || Upcoming.Contains(name) || options.PlainLetters.Contains(name)
        || Find(name) is not (null or Meaning.BuiltIn or Meaning.Constant);

    /// <summary>Makes a name stand for a variable.</summary>
    public void Rename(string variable, string name) => names[name] = variables[variable];

    public bool WasUsed(string name) => used.ContainsKey(name);

    /// <summary>The meaning of a name, unless it is a built-in that is newer than the <see cref="ReleasedNames"/>.</summary>
    public Meaning? Find(string name) =>
        bound.Contains(name) ? new Meaning.Bound(name)
        : arguments.GetValueOrDefault(name) ?? names.GetValueOrDefault(name) ?? variables.GetValueOrDefault(name)
        ?? (name.StartsWith('\\') ? FindBuiltIn(name[1..]) : ReleasedNames.Contains(name) ? FindBuiltIn(name) : null);

    public void Enter(string? defining, IEnumerable<string> argumentNames)
    {
        Defining = defining;
        stateUsesAtEntry = StateUses;
        arguments.Clear();
        foreach (string name in argumentNames)
            arguments[name] = new Meaning.Argument(name, arguments.Count);
    }

    /// <summary>Reads something in which a name is a bound variable, and hides whatever else it meant.</summary>
    public T WithBound<T>(string name, Func<T> read)
    {
        bound.Add(name);
        try
        {
            return read();
        }
        finally
        {
            bound.RemoveAt(bound.Count - 1);
        }
    }

    public void Define(Definition definition)
    {
        names[definition.Name] = new Meaning.Defined(definition);
        if (StateUses > stateUsesAtEntry)
            definedByState.Add(definition.Name);
    }

    /// <summary>The meaning of one name, which becomes a parameter if it is a free letter.</summary>
    public Meaning Use(Token word)
    {
        string name = word.Text;
        Meaning? meaning = Find(name) ?? FindNewer(name);

        // In print, E and I are never the constants.
        if (word is { Style: TokenStyle.Italic, Text: "E" or "I" } && meaning is Meaning.Constant && MayBeNew(name))
            meaning = null;

        if (name == Defining && meaning is not (Meaning.Argument or Meaning.Bound))
            throw word.Place.Error(text, $"'{name}' is defined in terms of itself.");

        if (meaning is null)
        {
            if (Upcoming.Contains(name))
                throw word.Place.Error(text, $"'{name}' is used before its definition. Put the definition first.");

            if (!MayBeNew(name) && !MayBeSubscripted(word))
                throw word.Place.Error(text, Unknown(name));

            newParameters.TryAdd(name, word.Place);
            meaning = new Meaning.Symbol(name, IsVariable: false, IsComplex: false);
        }

        if (meaning is Meaning.Symbol or Meaning.Defined)
            used.TryAdd(meaning.Name, meaning);

        if (meaning is Meaning.Symbol { IsVariable: false })
            plainUses[meaning.Name] = plainUses.GetValueOrDefault(meaning.Name) + 1;

        if ((meaning is Meaning.Symbol { IsVariable: true } && !IsTime(meaning))
            || (meaning is Meaning.Defined { Definition.Name: var defined } && definedByState.Contains(defined)))
        {
            StateUses++;
        }

        HasComplex |= meaning is Meaning.Symbol { IsComplex: true } or Meaning.Constant { Im: not 0 }
            or Meaning.BuiltIn { Name: "complex" };
        return meaning;
    }

    /// <summary>The names that a word is the product of, or null if it is one name or none.</summary>
    /// <param name="word">A word of the formula.</param>
    /// <param name="hasSeveralArguments">Whether brackets with a comma follow, which only a function can take.</param>
    public List<string>? SplitUnlessNewer(string word, bool hasSeveralArguments)
    {
        List<string>? product = Split(word);
        if (product is not null && (!hasSeveralArguments || Find(product[^1]) is { IsFunction: true }))
            return product;

        if (IsLegacy || Find(word) is not null || word == Defining || Upcoming.Contains(word) || MayBeNew(word)
            || FindNewer(word) is not null)
        {
            return null;
        }

        // A product may end with a newer function too, as xerf(y) does.
        for (int start = Math.Max(1, word.Length - LongestNameInRun); start < word.Length - 1; start++)
        {
            string head = word[..start], last = word[start..];
            if (FindNewer(last) is not { IsFunction: true })
                continue;

            List<string> factors = Split(head) ?? [head];
            if (factors.TrueForAll(factor => Fits(factor, mayBeNew: true, isLast: false, allowsConstants: true)))
                return [.. factors, last];
        }

        return product;
    }

    /// <summary>The names that a word is the product of, among those that <see cref="Find"/> knows; null if it is one or none.</summary>
    public List<string>? Split(string word)
    {
        if (IsLegacy || Find(word) is not null || word == Defining || Upcoming.Contains(word) || MayBeNew(word))
            return null;

        if (options.PrefersWholeNames && (GreekLetters.Named(word) is not null || (word.Length > 2 && FindNewer(word) is not null)))
            return null;

        // With the constants e and i nearly any misspelling would pass as a product, so readings without them are preferred.
        return Split(word, allowsNew: false, allowsConstants: false)
            ?? (FunctionAtStart(word) is null ? Split(word, allowsNew: false, allowsConstants: true) : null)
            ?? Split(word, allowsNew: true, allowsConstants: false)
            ?? (word is [_, .., 'e'] && MayBeNew(word[..^1]) ? [word[..^1], "e"] : null);
    }

    /// <summary>Refuses x2 in a formula that has no x: that is x² with its superscript lost, not a parameter.</summary>
    public void CheckLostPowers()
    {
        foreach (var (name, place) in newParameters)
        {
            if (name is [_, >= '2' and <= '9'] && variables.TryGetValue(name[..1], out Meaning? variable) && !WasUsed(variable.Name))
            {
                throw place.Error(
                    text, $"'{name}' would be a parameter, and {variable.Name} never appears. For a power, write {name[0]}^{name[1]}.");
            }
        }
    }

    /// <summary>Warns of cos t i + sin t j, in which i is imaginary and j is a parameter.</summary>
    public void CheckUnitVectors()
    {
        if (HasComplex && options.ComponentNames.Count > 1 && newParameters.ContainsKey("j"))
            Warn($"i is read as the imaginary unit, and j as a parameter. {ForeignConventions.UnitVectors}");
    }

    /// <summary>Notes a derivative that has been read.</summary>
    /// <param name="derivative">The derivative.</param>
    /// <param name="holdsState">Whether the <see cref="StateUses"/> rose while it was read.</param>
    public void NoteDerivative(Syntax.Derivative derivative, bool holdsState)
    {
        // The unknowns of a differential equation are symbols of their own, so their part in such a derivative would be lost.
        if (holdsState && IsTime(derivative.Variable))
            throw derivative.Place.Error(text, Primes.WriteOut);

        if (derivative.Variable is not Meaning.Symbol { IsVariable: false, Name: var by })
            return;

        plainUses[by]--;
        derivatives.Add(derivative);
        if (holdsState && options.IsDifferential)
        {
            Warn($"{by} is a parameter, so the derivative by {by} holds the unknowns fixed. If {by} is the independent variable, " +
                $"write the derivative out, as in 3x^2 dx/d{by} for that of x^3.");
        }
    }

    /// <summary>Refuses diff(x^3, s) in a formula that has no other s: the writer took s for a variable.</summary>
    public void CheckDerivatives()
    {
        if (derivatives.Find(derivative => plainUses[derivative.Variable.Name] == 0) is { Variable.Name: var by } idle)
        {
            throw idle.Place.Error(text, $"Nothing here depends on {by}, so this derivative is always 0." + (
                options.IsDifferential ? $" {Primes.WriteOut}"
                : variables.Count > 0 ? $" The variables here are {string.Join(", ", variables.Keys)}."
                : ""));
        }
    }

    /// <summary>Notes a word that was read as one name, but is not one of the user's or of the <see cref="ReleasedNames"/>.</summary>
    public void NoteNewerName(Token word) => newerNames.TryAdd(word.Text, word.Place);

    /// <summary>Refuses erf(x) beside new parameters r and f. In a saved file they are known, and it would be a product.</summary>
    public void CheckLaterProducts()
    {
        if (!options.MayBeSaved || newerNames.Count == 0 || newParameters.Count == 0)
            return;

        Scope later = new(text, options with { Parameters = [.. options.Parameters, .. names.Keys, .. newParameters.Keys] });
        foreach (var (word, place) in newerNames)
        {
            if (later.Split(word) is { } factors && factors.FindLast(newParameters.ContainsKey) is { } letter)
            {
                throw place.Error(
                    text, $"'{word}' could also be the product {string.Join('·', factors)}. Give the parameter {letter} another name.");
            }
        }
    }

    /// <summary>Whether this is a letter, perhaps with digits after it.</summary>
    public static bool IsFreeLetter(ReadOnlySpan<char> name) =>
        char.IsLetter(name[0]) && !(name is [_, '_', _, ..] ? name[2..] : name[1..]).ContainsAnyExceptInRange('0', '9');

    private bool MayBeNew(string name) => options.AllowsNewParameters && IsFreeLetter(name);

    // A letter with any subscript, such as v_max, is a parameter too, unless the subscript counts the terms of a sum.
    private bool MayBeSubscripted(Token word)
    {
        if (!options.AllowsNewParameters || IsLegacy || word.Text is not [char letter, '_', _, ..]
            || !char.IsLetter(letter) || word.Text[^1] == '\'')
        {
            return false;
        }

        return Find(word.Text[2..]) is null or Meaning.Symbol or Meaning.Defined or Meaning.Constant or Meaning.BuiltIn ? true
            : throw word.Place.Error(
                text, $"A subscript is not computed. Define a function, as in {letter}(n) = 1/n, and write {letter}({word.Text[2..]}).");
    }

    private void Declare(IReadOnlyList<string> declared, bool isVariable, bool isComplex)
    {
        foreach (string name in declared)
        {
            names[name] = new Meaning.Symbol(name, isVariable, isComplex);
            if (isVariable)
                variables[name] = names[name];
        }
    }

    /// <summary>The built-in of this name that <see cref="Find"/> leaves out.</summary>
    public Meaning? FindNewer(string name) =>
        IsLegacy || IsFreeLetter(name) || Upcoming.Contains(name) ? null : FindBuiltIn(name) ?? FindDerivative(name);

    private Meaning.Defined? FindDerivative(string name) =>
        name.TrimEnd('\'') is var bare && bare != name && Find(bare) is Meaning.Defined { IsFunction: true } function
            ? function with { Primes = name.Length - bare.Length }
            : null;

    private Meaning? FindBuiltIn(string name) => name.ToLowerInvariant() switch
    {
        "pi" => Pi,
        "e" => E,
        "i" => I,
        _ when Functions.Find(name, options.Dialect) is { } function => new Meaning.BuiltIn(function.Name, function),
        _ when IsLegacy => null,
        "π" when name == "π" => Pi,
        "nan" => new Meaning.Constant("NaN", double.NaN),
        "infinity" => new Meaning.Constant("Infinity", double.PositiveInfinity),
        ("if" or "pow") and var form => new Meaning.BuiltIn(form, null),
        var form when CallForm.Find(form) is not null => new Meaning.BuiltIn(form, null),
        var other => Synonyms.Constant(other),
    };

    private List<string>? Split(string word, bool allowsNew, bool allowsConstants)
    {
        // next[k] is where the name that starts at k ends, if the rest of the word can be read from there; longer names win.
        int[] next = new int[word.Length + 1];
        next[^1] = word.Length;
        for (int start = word.Length - 1; start >= 0; start--)
        {
            for (int end = Math.Min(word.Length, start + LongestNameInRun); end > start && next[start] == 0; end--)
            {
                if (next[end] != 0 && Fits(word[start..end], start == 0 && allowsNew, end == word.Length, allowsConstants))
                    next[start] = end;
            }
        }

        List<string> pieces = [];
        for (int start = 0; start < word.Length && next[start] != 0; start = next[start])
            pieces.Add(word[start..next[start]]);

        return pieces.Count > 1 ? pieces : null;
    }

    private bool Fits(string piece, bool mayBeNew, bool isLast, bool allowsConstants) => Find(piece) switch
    {
        null => mayBeNew && MayBeNew(piece),
        { IsFunction: true } => isLast,
        Meaning.Constant => allowsConstants,
        _ => true,
    };

    private string? FunctionAtStart(string word) => Enumerable.Range(2, Math.Clamp(word.Length - 2, 0, LongestNameInRun))
        .Select(length => word[..length]).LastOrDefault(start => Find(start) is { IsFunction: true });

    private string Unknown(string name)
    {
        string reason = $"Unknown name '{(name.Length > 40 ? name[..40] + "..." : name).TrimStart('\\')}'.";
        if (!IsLegacy && (ForeignConventions.AdviceOnName(name) ?? ForeignConventions.AdviceOnUnknown(name)) is { } advice)
            return $"{reason} {advice}";

        if (!IsLegacy && name.TrimEnd('\'') is { Length: > 1 } bare && bare != name
            && (FindBuiltIn(bare.TrimStart('\\')) is Meaning.BuiltIn { Function.Arity: 1 } ? $"{bare.TrimStart('\\')}(x)"
                : DoubtfulProducts.UsualFunction(bare, "x", 1)) is { } call)
        {
            return $"{reason} Only a function that you define takes a prime. Write f(x) = {call}; f{name[bare.Length..]}(x).";
        }

        if (FunctionAtStart(name) is { } function)
        {
            string rest = name[function.Length..];
            if (Find(rest) is { IsFunction: false } || rest == "x" || (rest.Length < 10 && rest.All(char.IsAsciiDigit)))
                return $"{reason} Did you mean '{function}'? A function needs brackets: {function}({rest}).";

            if (rest.Length < 5 && (char.IsAsciiDigit(rest[0]) || !char.IsAscii(rest[0]) || Split(rest) is not null))
                return $"{reason} A function needs brackets or a space, as in {function}({rest}).";

            if (rest.Length == 1)
                return $"{reason} Did you mean '{function}'?";
        }

        if (name.ToLowerInvariant() is "then" or "else" or "for" or "where" or "otherwise")
            return $"{reason} Write a choice as if(x > 0, a, b), or as {{x > 0: a, b}}.";

        if (name.Length == 1 && variables.Count > 0)
            return $"{reason} The variables here are {string.Join(", ", variables.Keys)}.";

        if (options.AllowsNewParameters && name.Length == 2 && name.All(char.IsLetter))
            reason += $" For a product, write {name[0]}*{name[1]}.";

        IEnumerable<string> functions = Functions.All.SelectMany(row => IsLegacy ? row.LegacyNames : [.. row.Names, .. row.LegacyNames]);
        IEnumerable<string> forms = IsLegacy ? [] : CallForm.Names;
        return reason + Spelling.SuggestIfClose(name, [.. bound, .. arguments.Keys, .. names.Keys, "pi", .. functions, .. forms]);
    }
}
