using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas;

/// <summary>Knows which names are bound during <see cref="Lowering"/>, and refuses uses that would not do what they seem to.</summary>
internal sealed class BoundNames(string text)
{
    private readonly List<Binding> open = [];
    private readonly Dictionary<Definition, HashSet<string>> dependencies = [];
    private HashSet<string> used = [];
    private Call? call;

    /// <summary>Ends a statement, and notes the names that its definitions depend on.</summary>
    public void EndStatement(params Definition?[] definitions)
    {
        foreach (Definition definition in definitions.OfType<Definition>())
            dependencies[definition] = used;

        used = [];
    }

    /// <summary>Lowers something in which a name is bound.</summary>
    public Lowered Within(string name, bool isState, Func<Lowered> lower)
    {
        open.Add(new(name, isState));
        Lowered result = lower();
        open.RemoveAt(open.Count - 1);
        return result;
    }

    /// <summary>Lowers the body of a defined function.</summary>
    public Lowered InCall(Syntax.DefinedCall syntax, Func<Lowered> lower)
    {
        Call? outer = call;
        call = new(syntax, open.Count, outer);
        Lowered result = lower();
        call = outer;
        return result;
    }

    /// <summary>Refuses a definition that depends on a name which is bound where it is used: it would not follow that name.</summary>
    public void Use(Syntax.Name name)
    {
        if (name.Meaning is Meaning.Bound)
            open.FindLast(binding => binding.Name == name.Meaning.Name)!.Uses++;

        if (name.Meaning is not (Meaning.Symbol or Meaning.Defined))
            return;

        used.Add(name.Meaning.Name);
        HashSet<string>? indirect = name.Meaning is Meaning.Defined defined ? dependencies.GetValueOrDefault(defined.Definition) : null;
        used.UnionWith(indirect ?? []);
        for (int depth = 0; depth < open.Count; depth++)
        {
            string bound = open[depth].Name;
            if (bound != name.Meaning.Name && indirect?.Contains(bound) != true)
                continue;

            // The culprit is the definition that stands in the body itself.
            Syntax.DefinedCall? first = null;
            for (Call? inner = call; inner?.Depth > depth; inner = inner.Outer)
                first = inner.Syntax;

            if (first is not null)
                throw Unbound(first.Place, first.Definition.Name, [.. first.Definition.Arguments], bound);

            if (bound != name.Meaning.Name)
                throw Unbound(name.Place, name.Meaning.Name, [], bound);
        }
    }

    /// <summary>Lowers the body of a derivative. An iteration carries numbers, so they have no derivative by an outer variable.</summary>
    public Lowered InDerivative(Syntax.Derivative derivative, Func<Lowered> lower)
    {
        string by = derivative.Variable.Name;
        int first = derivative.Variable is Meaning.Bound ? open.FindLastIndex(binding => binding.Name == by) + 1 : call?.Depth ?? 0;
        (Binding Binding, int Uses)[] states = [.. open.Skip(first).Where(binding => binding.IsState).Select(state => (state, state.Uses))];
        Lowered result = derivative.Variable is Meaning.Argument ? Within(by, isState: false, lower) : lower();
        return Array.Find(states, state => state.Binding.Uses > state.Uses).Binding is { Name: var name }
            ? throw derivative.Place.Error(
                text, $"'iterate' carries only the value of {name}, so {name} has no derivative by {by}. "
                    + $"Put diff outside iterate, or write diff(f, {by}, n) for the nth derivative.")
            : result;
    }

    private FormulaException Unbound(TextRange place, string name, string[] arguments, string bound)
    {
        string head = $"{name}({string.Join(", ", arguments.Append(bound))})";
        return place.Error(
            text, $"'{name}' is defined with another {bound} than the one that varies here. "
                + $"Write {head} = ... and use {head}, or give one {bound} another name.");
    }

    private sealed record Call(Syntax.DefinedCall Syntax, int Depth, Call? Outer);

    private sealed record Binding(string Name, bool IsState)
    {
        public int Uses { get; set; }
    }
}
