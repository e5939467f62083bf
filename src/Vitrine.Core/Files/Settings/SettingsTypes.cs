using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Files.Settings;

/// <summary>
/// The classes of your own that settings files may hold, each under a name that must stay the same for old files to open.
/// A file can make nothing but these and Vitrine's own. Once filled, it may be shared between threads.
/// </summary>
public sealed class SettingsTypes
{
    /// <summary>Starts every name in a file that is a library user's, so that no later release can come to use the same.</summary>
    internal const string CustomPrefix = "custom:";

    /// <summary>Creates a list with none of your classes in it.</summary>
    public SettingsTypes()
    {
        Decorations.Add(Axes.ToggleName, typeof(Axes), () => new Axes());
        foreach (DecorationKind kind in Catalog.Galleries.SelectMany(gallery => gallery.Decorations).DistinctBy(kind => kind.Name))
            Decorations.Add(kind.Name, kind.Class, kind.Create);
    }

    internal Registry<Func<Exhibit>> Exhibits { get; } = new();

    internal Registry<Func<Exhibit, View>> Views { get; } = new();

    internal Registry<Func<Decoration>> Decorations { get; } = new();

    /// <summary>Adds a class of exhibit. An exhibit of a class that was not added cannot be saved.</summary>
    /// <exception cref="ArgumentException">The name or the class is there already.</exception>
    public SettingsTypes AddExhibit<T>(string name, Func<T> create)
        where T : Exhibit => Add<T, Func<Exhibit>>(Exhibits, name, create);

    /// <summary>Adds a class of view. One that was not added comes back as <see cref="Exhibit.CreateView()"/> makes it.</summary>
    /// <exception cref="ArgumentException">The name or the class is there already.</exception>
    public SettingsTypes AddView<T>(string name, Func<Exhibit, T> create)
        where T : View => Add<T, Func<Exhibit, View>>(Views, name, create);

    /// <summary>Adds a class of decoration. A decoration of a class that was not added is left out, unless a toggle made it.</summary>
    /// <exception cref="ArgumentException">The name or the class is there already.</exception>
    public SettingsTypes AddDecoration<T>(string name, Func<T> create)
        where T : Decoration => Add<T, Func<Decoration>>(Decorations, name, create);

    /// <summary>Whether a class is a library user's.</summary>
    internal static bool IsCustom(Type type) => type.Assembly != typeof(SettingsTypes).Assembly;

    private SettingsTypes Add<T, TFactory>(Registry<TFactory> registry, string name, TFactory create)
        where TFactory : Delegate
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(create);
        registry.Add(CustomPrefix + name, typeof(T), create);
        return this;
    }

    internal sealed class Registry<TFactory>
        where TFactory : Delegate
    {
        private readonly Dictionary<string, TFactory> factories = [];
        private readonly Dictionary<Type, string> names = [];

        public void Add(string name, Type type, TFactory create)
        {
            if (names.ContainsKey(type) || !factories.TryAdd(name, create))
                throw new ArgumentException($"The class {type.Name} or the name '{name}' has been added already.", nameof(name));

            names[type] = name;
        }

        public string? NameOf(object instance) => names.GetValueOrDefault(instance.GetType());

        public TFactory? Find(string name) => factories.GetValueOrDefault(name);
    }
}
