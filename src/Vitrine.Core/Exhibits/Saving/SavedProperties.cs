using System.Collections.Concurrent;
using System.Reflection;
using System.Xml.Linq;

namespace Vitrine.Exhibits.Saving;

/// <summary>Properties in files: those marked with <see cref="SavedAttribute"/>, and those that their owner chooses by name.</summary>
internal static class SavedProperties
{
    public const string Chosen = "saved-property";

    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, MarkedProperty[]> MarkedByClass = [];

    public static IEnumerable<XElement> WriteMarked(object owner) =>
        Marked(owner).Select(marked => SettingsXml.Property(marked.Name, Get(owner, marked.Property)));

    public static void ReadMarked(Tag tag, object owner)
    {
        foreach (var (name, property) in Marked(owner))
        {
            if (tag.Property(name) is { } saved)
                Set(owner, property, saved);
        }
    }

    public static XElement WriteChosen(object owner, string name) => SettingsXml.Property(name, Get(owner, Choosable(owner, name)), Chosen);

    public static void ReadChosen(XElement parent, object owner, string[] names)
    {
        Dictionary<string, PropertyInfo> wanted = names.Distinct().ToDictionary(name => name, name => Choosable(owner, name));
        foreach (Tag saved in parent.Elements(Chosen).Select(element => element.Annotation<Tag>() ?? Tag.Of(element)))
        {
            if (wanted.TryGetValue(saved.Required("name"), out PropertyInfo? property))
                Set(owner, property, saved);
        }
    }

    private static object? Get(object owner, PropertyInfo property) =>
        property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static void Set(object owner, PropertyInfo property, Tag saved) => saved.RunOwnersCode(
        () => property.SetValue(owner, saved.Value(property.PropertyType), BindingFlags.DoNotWrapExceptions, null, null, null));

    private static IEnumerable<Type> ClassAndBases(Type type)
    {
        for (Type? level = type; level is not null; level = level.BaseType)
            yield return level;
    }

    // The properties of the three base classes are left out, since they are saved anyway.
    private static PropertyInfo Choosable(object owner, string name) => ClassAndBases(owner.GetType())
        .TakeWhile(level => level != typeof(Exhibit) && level != typeof(View) && level != typeof(Decoration))
        .SelectMany(level => level.GetProperties(Declared))
        .FirstOrDefault(property => property.Name == name && property is { GetMethod.IsPublic: true, SetMethod.IsPublic: true }
            && property.GetIndexParameters().Length == 0 && ValueText.CanHold(property.PropertyType))
        ?? throw new ArgumentException(
            $"{owner.GetType().Name} has no property '{name}' of its own with a public getter and setter and a type that a file can hold.",
            nameof(name));

    // Those of a base class come first; within a class, they are in the order of declaration.
    private static MarkedProperty[] Marked(object owner) => MarkedByClass.GetOrAdd(owner.GetType(), type =>
    {
        MarkedProperty[] found =
        [
            .. from level in ClassAndBases(type).Reverse()
               let prefix = level.IsDefined(typeof(BuiltInPropertiesAttribute), inherit: false) ? "" : SettingsXml.CustomPrefix
               from property in level.GetProperties(Declared).OrderBy(property => property.MetadataToken)
               let mark = property.GetCustomAttribute<SavedAttribute>(inherit: false)
               where mark is not null
               select new MarkedProperty(prefix + (mark.Name ?? property.Name), property),
        ];
        return Array.Find(found, saved => saved.Property is not { CanRead: true, CanWrite: true })?.Property is { } unfit
            ? throw new NotSupportedException($"{type.Name}.{unfit.Name} is marked as saved, so it needs a getter and a setter.")
            : [.. found.DistinctBy(saved => saved.Name)];
    });

    private sealed record MarkedProperty(string Name, PropertyInfo Property);
}
