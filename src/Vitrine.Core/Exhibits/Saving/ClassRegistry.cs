namespace Vitrine.Exhibits.Saving;

/// <summary>The classes that a file may name, with what makes an instance of each. Thread-safe once it is filled.</summary>
internal sealed class ClassRegistry<TFactory>
    where TFactory : Delegate
{
    private readonly Dictionary<string, TFactory> factories = [];
    private readonly Dictionary<Type, string> names = [];

    /// <exception cref="ArgumentException">The name or the class is there already.</exception>
    public void Add(string name, Type type, TFactory create)
    {
        if (names.ContainsKey(type) || !factories.TryAdd(name, create))
            throw new ArgumentException($"The class {type.Name} or the name '{name}' has been added already.", nameof(name));

        names[type] = name;
    }

    /// <summary>The name of exactly this instance's class, or null. A subclass does not inherit a name.</summary>
    public string? NameOf(object instance) => names.GetValueOrDefault(instance.GetType());

    public TFactory? Find(string name) => factories.GetValueOrDefault(name);
}
