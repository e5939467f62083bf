using Vitrine.Formulas.Parsing;

namespace Vitrine.Exhibits;

/// <summary>The parameters of an exhibit or a view, which becomes their owner. Each has a name of its own.</summary>
public sealed class ParameterCollection : OwnedCollection<Parameter>
{
    private readonly IParameterOwner owner;

    internal ParameterCollection(IParameterOwner owner, Action changed)
        : base(changed) => this.owner = owner;

    /// <summary>For an exhibit that is part of another: the values of that one's parameters, which its formulas may use.</summary>
    internal Dictionary<string, double>? OuterValues { get; set; }

    /// <summary>The parameter with this name.</summary>
    /// <exception cref="InputException">There is none; the message gives the nearest.</exception>
    public Parameter this[string name] => Find(name) ?? FindSpeltOtherwise(name) ?? throw Unknown(name, this);

    /// <summary>The parameter with exactly this name, or null.</summary>
    public Parameter? Find(string name) => this.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>The parameter whose name is printed like this one, as σ is like sigma, or null.</summary>
    internal Parameter? FindSpeltOtherwise(string name) =>
        name is null ? null : GreekLetters.Spellings(name).Select(Find).FirstOrDefault(parameter => parameter is not null);

    internal static InputException Unknown(string name, IEnumerable<Parameter> known)
    {
        string[] names = [.. known.Select(parameter => parameter.Name)];
        return new($"There is no parameter '{name}'.{Spelling.Suggest(name, names)}" +
            (names.Length > 1 ? $" The parameters are: {string.Join(", ", names)}." : ""));
    }

    /// <summary>The present values, by the symbols that stand for them in formulas.</summary>
    internal Dictionary<string, double> Symbols()
    {
        Dictionary<string, double> symbols = OuterValues is null ? [] : new(OuterValues);
        foreach (Parameter parameter in this)
            parameter.Bind(symbols);

        return symbols;
    }

    private protected override void Attach(Parameter item)
    {
        if (Find(item.Name) is not null)
            throw new InputException($"There is already a parameter '{item.Name}'. Choose another name.");

        item.Owner = owner;
        item.Changed += OnSharedChanged;
    }

    private protected override void Detach(Parameter item)
    {
        item.Changed -= OnSharedChanged;
        if (item.Owner == owner)
            item.Owner = null;
    }

    // A parameter in several collections notifies only its owner. The others must recompute too.
    private void OnSharedChanged(object? sender, ParameterChangedEventArgs change)
    {
        if (change.Parameter.Owner != owner)
            owner.OnParameterChanged(change);
    }
}
