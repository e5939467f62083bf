using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries;

namespace Vitrine.Files.Settings;

/// <summary>
/// The classes of your own that settings files may hold, each under a name that must stay the same for old files to open.
/// A file can make nothing but these and Vitrine's own. Once filled, it may be shared between threads.
/// </summary>
public sealed class SettingsTypes
{
    private readonly HashSet<Type> savedOnlyIfChosen = [];

    /// <summary>Creates a list with none of your classes in it.</summary>
    public SettingsTypes() => Decorations.Add(Axes.ToggleName, typeof(Axes), () => new Axes());

    internal ClassRegistry<Func<Exhibit>> Exhibits { get; } = new();

    internal ClassRegistry<Func<Exhibit, View>> Views { get; } = new();

    internal ClassRegistry<Func<Decoration>> Decorations { get; } = Catalog.ListDecorationClasses();

    internal ClassRegistry<Func<string, Parameter>> Parameters { get; } = new();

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

    /// <summary>Adds a class of decoration, and says whether all its instances are saved.</summary>
    /// <param name="name">Its name in files.</param>
    /// <param name="create">Makes one, whose saved properties are then set.</param>
    /// <param name="isSavedAutomatically">False saves only those that an owner passes to <see cref="SettingsXml.AddDecoration"/>.</param>
    /// <exception cref="ArgumentException">The name or the class is there already.</exception>
    public SettingsTypes AddDecoration<T>(string name, Func<T> create, bool isSavedAutomatically)
        where T : Decoration
    {
        AddDecoration(name, create);
        if (!isSavedAutomatically)
            savedOnlyIfChosen.Add(typeof(T));

        return this;
    }

    /// <summary>
    /// Adds a class of parameter. This is needed only for a parameter that a formula is given, or that is added to an exhibit or view
    /// after it is made. One that its owner makes for itself is saved without it.
    /// </summary>
    /// <param name="name">The name of the class in files.</param>
    /// <param name="create">Makes a parameter with the name that it is given. Its value, default and morph range are then set.</param>
    /// <exception cref="ArgumentException">The name or the class is there already.</exception>
    public SettingsTypes AddParameter<T>(string name, Func<string, T> create)
        where T : Parameter => Add<T, Func<string, Parameter>>(Parameters, name, create);

    /// <summary>Whether a file lists this decoration without its owner asking for that.</summary>
    internal bool IsSavedAutomatically(Decoration decoration) =>
        Decorations.NameOf(decoration) is not null && !savedOnlyIfChosen.Contains(decoration.GetType());

    private SettingsTypes Add<T, TFactory>(ClassRegistry<TFactory> registry, string name, TFactory create)
        where TFactory : Delegate
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(create);
        registry.Add(SettingsXml.CustomPrefix + name, typeof(T), create);
        return this;
    }
}
