using System.Text.RegularExpressions;
using Vitrine.Formulas.Parsing;
using Vitrine.Plots.Reading;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>Collects the rows of one plot, and gives each of its definitions a name that a plot reads as just that.</summary>
internal sealed partial class RowWriter
{
    public const string PieceName = "piece";

    /// <summary>Coordinates, and words that mean something in a row.</summary>
    private static readonly string[] Reserved =
    [
        "x", "y", "z", "u", "v", "t", "w", "e", "E", "i", "I", "theta", "phi", "rho", PieceName,
        "where", "for", "and", "or", "not", "if", "else", "mod", "exhibit", "level", "normal",
        "point", "segment", "line", "arrow", "polygon", "text",
        "sum", "prod", "integral", "iterate", "diff", "dot", "cross", "component", .. Substitutes.Names,
    ];

    private readonly NameFinder language = new([]);
    private readonly HashSet<string> taken = [];
    private readonly Dictionary<Substitute, Term> substitutes = [];
    private readonly List<Term> drawn = [];
    private int rowCount, depth;

    /// <summary>The slider that stands for MathMod's t.</summary>
    public Term Time => field ??= Slider(Name("time"), "0", "range=0..2pi morph=0..2pi") with { Value = 0 };

    /// <summary>The slider that shows both sides of the conditions at 0, where they hold at 1, and where they fail at −1.</summary>
    public Term Side => field ??= Slider(Name("side"), "0", "range=-1..1 step=1");

    /// <summary>The definitions that the drawn rows need, and then those rows.</summary>
    public IEnumerable<string> Rows => Needed.Select(definition => definition.Row).Concat(drawn.Select(row => row.Text));

    public IEnumerable<string> Warnings => Needed.Select(definition => definition.Warning).OfType<string>();

    private IEnumerable<DefiningRow> Needed => drawn.SelectMany(row => row.Needs).Distinct().OrderBy(definition => definition.Order);

    public void Draw(Term row) => drawn.Add(row);

    /// <summary>A new name: the one wanted if that is free, and otherwise one like it with a number.</summary>
    public string Name(string wanted)
    {
        string letters = string.Concat(wanted.Where(char.IsAsciiLetterOrDigit)), name = PlainName().IsMatch(wanted) ? wanted : letters;
        string stem = letters is [>= 'A', ..] ? letters : name = "n" + letters;
        for (int number = 1; !TryTake(name); number++)
            name = FormattableString.Invariant($"{stem}{(char.IsAsciiDigit(stem[^1]) ? "n" : "")}{number}");

        return name;
    }

    /// <summary>A term for a name, which needs a new row and all that the row's value does.</summary>
    public Term Define(string name, Term value, string row, string? warning = null) =>
        value with { Text = name, Binding = Binding.Atom, Needs = value.Needs.Add(new(rowCount++, row, warning)) };

    public Term Slider(string name, string value, string options) =>
        Define(name, new(name) { Traits = Traits.Slider }, options is "" ? $"{name} = {value}" : $"{name} = {value} @ {options}");

    /// <summary>The name of a substitute, ready for <see cref="Term.Calling"/>.</summary>
    public Term Substitute(Substitute function)
    {
        if (substitutes.TryGetValue(function, out Term? known))
            return known;

        Term body = new(function.Definition)
        {
            Size = function.Definition.Length / 2.0,
            Needs = function.Uses is { } other ? Substitute(other).Needs : [],
        };
        return substitutes[function] = Define(function.Name, body, $"{function.Name}{function.Definition} @ hidden", function.Warning);
    }

    /// <summary>Reads something that lies inside what is being read.</summary>
    /// <exception cref="InputException">It lies too deep.</exception>
    public Term Nested(Func<Term> read)
    {
        try
        {
            return ++depth <= Limits.Nesting ? read() : throw new InputException(Limits.TooDeep);
        }
        finally
        {
            depth--;
        }
    }

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)?$")]
    private static partial Regex PlainName();

    // Underscores do not tell two names apart. Beside L, a row Lx = 2 would be an equation, so only the first of the two keeps its name.
    private bool TryTake(string name)
    {
        static bool IsProduct(string name) => name.Length > 1 && name[1..].All("xyz".Contains);
        static bool IsReserved(string name) => Reserved.Contains(name, name.Length > 1 ? StringComparer.OrdinalIgnoreCase : null);
        string key = name.Replace("_", "", StringComparison.Ordinal);
        bool clashes = key.Length == 1
            ? taken.Any(other => other[0] == key[0] && IsProduct(other))
            : language.IsBuiltIn(name) || (IsProduct(key) && (IsReserved(key[..1]) || taken.Contains(key[..1])));
        return !clashes && !IsReserved(key) && taken.Add(key);
    }
}
