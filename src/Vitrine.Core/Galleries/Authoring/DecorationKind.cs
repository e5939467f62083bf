using Vitrine.Exhibits;

namespace Vitrine.Galleries.Authoring;

/// <summary>A class of decoration that settings files hold, with its <see cref="SavedAttribute"/> properties and extra XML.</summary>
/// <param name="Name">Its name in files, which can never change.</param>
/// <param name="Class">The class.</param>
/// <param name="Create">Makes one, whose properties are then set.</param>
internal sealed record DecorationKind(string Name, Type Class, Func<Decoration> Create)
{
    public static DecorationKind Of<T>(string name, Func<T> create)
        where T : Decoration => new(name, typeof(T), create);
}
