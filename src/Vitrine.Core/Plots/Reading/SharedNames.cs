using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>The sliders and definitions that all rows of a plot have in common.</summary>
internal sealed class SharedNames
{
    private readonly OrderedDictionary<string, SharedDefinition> definitions;
    private readonly Dictionary<string, bool> isComplexByParameter;
    private readonly Dictionary<string, string[]> mentions = [];
    private readonly ILookup<RowStatements, SharedDefinition> byRow;
    private readonly NameFinder finder;
    private readonly HashSet<string> used = [];

    /// <param name="rows">The rows that could be cut into tokens.</param>
    /// <param name="outer">Parameters that are there whatever the rows say, and whether each is complex.</param>
    /// <param name="report">Is told of a row that defines a name again.</param>
    public SharedNames(IReadOnlyList<RowStatements> rows, Dictionary<string, bool> outer, Action<RowStatements, FormulaException> report)
    {
        definitions = new DefinitionFinder(rows, outer.Keys).Find(report);
        byRow = definitions.Values.ToLookup(definition => definition.Row);
        isComplexByParameter = outer.Where(parameter => !definitions.ContainsKey(parameter.Key)).ToDictionary();
        foreach (SharedDefinition slider in definitions.Values.Where(definition => definition.SliderText is not null))
            isComplexByParameter[slider.Name] = slider.IsComplexSlider || outer.GetValueOrDefault(slider.Name);

        finder = new([.. definitions.Keys, .. outer.Keys]);
        foreach (RowStatements row in rows)
            used.UnionWith(MentionedBy(row).Except(byRow[row].Select(definition => definition.Name)));
    }

    /// <summary>The definitions that a row makes, in order; none if it is an equation or a value.</summary>
    public SharedDefinition[] DefinedBy(RowStatements row) => [.. byRow[row]];

    /// <summary>The definition or the slider's row that has this name, or null.</summary>
    public SharedDefinition? Find(string name) => definitions.GetValueOrDefault(name);

    /// <summary>Whether a name is a slider or a definition already, and so no free letter.</summary>
    public bool Has(string name) => definitions.ContainsKey(name) || isComplexByParameter.ContainsKey(name);

    public bool IsParameter(string name) => isComplexByParameter.ContainsKey(name);

    public bool IsComplex(string name) => isComplexByParameter.GetValueOrDefault(name);

    /// <summary>Whether a row other than its own mentions a name.</summary>
    public bool IsUsed(string name) => used.Contains(name);

    /// <summary>The shared names and the coordinates that tokens mention directly.</summary>
    public HashSet<string> In(IEnumerable<Token> tokens) => finder.In(tokens);

    /// <summary>The names that a row mentions anywhere, in its options too.</summary>
    public HashSet<string> MentionedBy(RowStatements row)
    {
        IEnumerable<TextRange> others = row.Row.Families.Concat(
            row.Row.Options.Where(RowOptions.MayHoldFormula).Select(word => word.ValuePlace));
        IEnumerable<Token> words = others.SelectMany(range => Tokenizer.Scan(row.Row[range], Dialect.Vitrine))
            .Select(token => token with { Text = Coordinates.UsualSpelling(token.Text) });
        HashSet<string> names = finder.In(words.Concat(row.Conditions.SelectMany(condition => condition)));
        names.UnionWith(byRow[row].Any()
            ? byRow[row].SelectMany(definition => InBodyOf(definition.Name))
            : finder.In(row.All.SelectMany(RowStatements.Whole)));
        return names;
    }

    /// <summary>All that the reading of a row takes from the other rows, as a text that changes whenever any of it does.</summary>
    public string Describe(RowStatements row)
    {
        string[] own = [.. byRow[row].Select(definition => definition.Name)];
        string Meaning(string name) => Find(name) is { SliderText: null } definition ? $"{name}: {definition.Row.Row.Text}"
            : $"{name} {IsParameter(name)} {IsComplex(name)}";
        IEnumerable<string> needed = WithNeeded([.. own, .. MentionedBy(row).Order(StringComparer.Ordinal)], _ => false, out _);
        return string.Join('\n', [.. own.Select(name => $"{name} {IsUsed(name)}"), "", .. needed.Select(Meaning)]);
    }

    /// <summary>Some names with all that their definitions need, each after those that it uses.</summary>
    /// <param name="names">The names.</param>
    /// <param name="isHidden">Tells the names that mean something else in the row at hand.</param>
    /// <param name="circle">Names of which each needs the next and the last is the first again; null if there are none.</param>
    public List<string> WithNeeded(IEnumerable<string> names, Func<string, bool> isHidden, out string[]? circle)
    {
        circle = null;
        List<string> order = [], path = [];
        HashSet<string> seen = [], onPath = [];
        Stack<(string Name, bool IsDone)> pending = new(names.Reverse().Select(name => (name, false)));
        while (pending.TryPop(out var next))
        {
            if (next.IsDone)
            {
                path.RemoveAt(path.Count - 1);
                onPath.Remove(next.Name);
                order.Add(next.Name);
            }
            else if (!isHidden(next.Name) && seen.Add(next.Name))
            {
                path.Add(next.Name);
                onPath.Add(next.Name);
                pending.Push((next.Name, true));
                Array.ForEach(InBodyOf(next.Name), needed => pending.Push((needed, false)));
            }
            else if (onPath.Contains(next.Name))
            {
                circle ??= [.. path[path.IndexOf(next.Name)..], next.Name];
            }
        }

        return order;
    }

    private string[] InBodyOf(string name)
    {
        if (mentions.TryGetValue(name, out string[]? known))
            return known;

        return mentions[name] = SurfaceNormals.SurfaceOf(name) is { } surface ? [surface]
            : Find(name) is { SliderText: null } definition
                ? [.. finder.In(definition.Body).Except(definition.Arguments).Except(BoundIn(definition.Body))]
                : [];
    }

    // The k of sum(f, k, 1, n) is no use of a shared k.
    private static IEnumerable<string> BoundIn(List<Token> tokens)
    {
        for (int at = 0; at < tokens.Count; at++)
        {
            if (tokens[at].Text.TrimStart('\\') is not ("sum" or "prod" or "integral" or "iterate")
                || tokens.Arguments(at + 1) is not [var term, [var bound], _, _])
            {
                continue;
            }

            // It must stand nowhere but in the term and as the second argument.
            if (tokens.Count(token => token.Text == bound.Text) == term.Count(token => token.Text == bound.Text) + 1)
                yield return bound.Text;
        }
    }
}
