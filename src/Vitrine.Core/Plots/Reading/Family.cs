using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>A name and the values that it takes in turn: <c>k = 1..5</c>, <c>c = -1, -0.5..1</c> or <c>c = 1, 4, 9</c>.</summary>
internal sealed class Family
{
    public const int MostMembers = 10_000;

    private readonly List<Run> runs = [];

    private Family(string name) => Name = name;

    public string Name { get; }

    public static string TooMany(double count) => FormattableString.Invariant(
        $"The families have {(count < 1e15 ? $"{count:N0}" : NumberText.Format(count))} members: the limit is {MostMembers:N0}.");

    /// <summary>Reads the <c>for</c> clauses of a row, and makes their names known to its parser. A clause may use earlier names.</summary>
    public static List<Family> ReadAll(RowParser parser)
    {
        RowText row = parser.Text;
        List<Family> families = [];
        foreach (TextRange clause in row.Families)
        {
            List<TextRange> items = row.SplitAtCommas(clause);
            while (items.Count > 0)
            {
                var (name, first) = SplitName(row, items[0])
                    ?? throw row.Error(items[0], "A name and its values are needed here, as in for k = 1..5 or for c = 1, 4, 9.");
                int count = 1 + items.Skip(1).TakeWhile(item => SplitName(row, item) is null).Count();
                families.Add(Read(parser, name, [first, .. items[1..count]]));
                items.RemoveRange(0, count);
            }
        }

        return families;
    }

    /// <summary>How many members a row has.</summary>
    /// <exception cref="InputException">A value is not finite, or the families before the last have too many members already.</exception>
    public static double Count(List<Family> families, Dictionary<string, double> sliders) =>
        Members(families[..^1], sliders).Sum(member => families[^1].runs.Sum(run => run.Count(member)));

    /// <summary>The values of the families' names for each member of a row; one empty set if there is no family.</summary>
    /// <exception cref="InputException">There are too many.</exception>
    public static List<Dictionary<string, double>> Members(List<Family> families, Dictionary<string, double> sliders)
    {
        List<Dictionary<string, double>> members = [sliders];
        foreach (Family family in families)
        {
            double count = members.Sum(member => family.runs.Sum(run => run.Count(member)));
            members = count <= MostMembers
                ? [.. members.SelectMany(member => family.runs.SelectMany(run => run.Values(member))
                    .Select(value => new Dictionary<string, double>(member) { [RowParser.SymbolOf(family.Name)] = value }))]
                : throw new InputException(TooMany(count));
        }

        return members;
    }

    private static (TextRange Name, TextRange First)? SplitName(RowText row, TextRange item)
    {
        string text = row[item];
        int end = text.TakeWhile(letter => char.IsLetterOrDigit(letter) || letter == '_').Count();
        ReadOnlySpan<char> rest = text.AsSpan(end).TrimStart();
        int sign = rest is ['=' or '∈', ..] ? 1 : rest is ['i', 'n', ' ' or '[' or '{', ..] ? 2 : 0;
        return end > 0 && sign > 0 ? (new(item.Start, item.Start + end), row.Trimmed(new(item.End - rest.Length + sign, item.End))) : null;
    }

    private static Family Read(RowParser parser, TextRange namePlace, List<TextRange> items)
    {
        RowText row = parser.Text;
        Family family = new(Coordinates.UsualSpelling(row[namePlace]));
        if (!Tokenizer.IsName(family.Name) || Coordinates.Cartesian.Contains(family.Name) || parser.FamilyNames.Contains(family.Name))
        {
            throw row.Error(namePlace, $"A family cannot run through '{family.Name}' here. Choose another letter, "
                + $"or bound it as in where 0 < {family.Name} < 2.");
        }

        if (items is [var only] && row[only] is ['[', .., ']'] or ['{', .., '}'])
            items = row.SplitAtCommas(new(only.Start + 1, only.End - 1));

        for (int at = 0; at < items.Count; at++)
        {
            if (row.SplitAtDots(items[at]) is not var (from, to))
            {
                family.runs.Add(new(parser.Number(items[at]), null, null));
                continue;
            }

            // In 1, 3, ..., 9 the dots stand alone.
            Expression last = parser.Number(to.Start == to.End && at + 1 < items.Count ? items[++at] : to);
            Expression first = from.Start == from.End && family.TakeLastValue() is { } before ? before : parser.Number(from);
            family.runs.Add(family.TakeLastValue() is { } start ? new(start, first, last) : new(first, null, last));
        }

        parser.FamilyNames.Add(family.Name);
        return family;
    }

    private Expression? TakeLastValue()
    {
        if (runs is not [.., { Last: null } single])
            return null;

        runs.RemoveAt(runs.Count - 1);
        return single.First;
    }

    /// <summary>One value if there is no last. Otherwise equal steps: that to the second value, or else 1.</summary>
    private sealed record Run(Expression First, Expression? Second, Expression? Last)
    {
        public double Count(Dictionary<string, double> values) => Measure(values).Count;

        public IEnumerable<double> Values(Dictionary<string, double> values)
        {
            var (first, step, count) = Measure(values);

            // Steps of 0.1 should pass through 0 itself.
            return Enumerable.Range(0, (int)count).Select(index => first + (index * step))
                .Select(value => Last is not null && Math.Abs(value) < 1e-12 * Math.Abs(step) ? 0 : value);
        }

        private (double First, double Step, double Count) Measure(Dictionary<string, double> values)
        {
            double first = First.Evaluate(values), last = Last?.Evaluate(values) ?? first;
            bool countsDown = last < first && First.Constant is not null && Last?.Constant is not null;
            double step = Second is not null ? Second.Evaluate(values) - first : countsDown ? -1 : 1;
            return double.IsFinite(first + step) && !double.IsNaN(last) && step != 0
                ? (first, step, Math.Max(0, Math.Floor(((last - first) / step) + 1e-9) + 1))
                : throw new InputException("The values of the family must be finite numbers, and its step cannot be 0.");
        }
    }
}
