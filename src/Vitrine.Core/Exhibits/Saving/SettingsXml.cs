using System.Xml.Linq;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Saving;

/// <summary>Writes and reads values, properties and decorations in the extra XML of an exhibit, view or decoration.</summary>
public static class SettingsXml
{
    /// <summary>Starts the name of a user's class or saved property in a file, so that no later release can come to use the same.</summary>
    internal const string CustomPrefix = "custom:";

    /// <summary>An element that holds a <see cref="Camera"/>, or a value of any type that <see cref="SavedAttribute"/> allows.</summary>
    /// <exception cref="NotSupportedException">The type is none of these.</exception>
    public static XElement Element(string name, object? value) =>
        value is Camera camera ? CameraXml.Write(name, camera) : new(name, ValueAttribute(value));

    /// <summary>The value in a child that <see cref="Element"/> made, or the fallback if there is no such child.</summary>
    /// <exception cref="InputException">The child holds no value of this type.</exception>
    public static T Read<T>(XElement parent, string name, T fallback)
    {
        ArgumentNullException.ThrowIfNull(parent);
        if (parent.Element(name) is not { } child)
            return fallback;

        Tag tag = Tag.Of(child);
        return (T)(typeof(T) == typeof(Camera) && tag["null"] is null ? CameraXml.Read(tag, new()) : tag.Value(typeof(T)))!;
    }

    /// <summary>Writes properties by name. Read them with <see cref="ReadProperties"/>.</summary>
    /// <param name="parent">The element to add to.</param>
    /// <param name="owner">The object that has the properties.</param>
    /// <param name="names">Properties with a public getter and setter, of the types that <see cref="SavedAttribute"/> allows.</param>
    /// <exception cref="ArgumentException">There is no such property, or it is one of the base class, which is always saved.</exception>
    public static void AddProperties(XElement parent, object owner, params string[] names)
    {
        ArgumentNullException.ThrowIfNull(parent);
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(names);
        parent.Add(Array.ConvertAll(names, name => SavedProperties.WriteChosen(owner, name)));
    }

    /// <summary>Sets properties that <see cref="AddProperties"/> wrote in an element. One that is not there keeps its value.</summary>
    /// <param name="parent">The element.</param>
    /// <param name="owner">The object that has the properties.</param>
    /// <param name="names">The properties to read. A file can set no others.</param>
    /// <exception cref="InputException">A value does not suit its property.</exception>
    public static void ReadProperties(XElement parent, object owner, params string[] names)
    {
        ArgumentNullException.ThrowIfNull(parent);
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(names);
        SavedProperties.ReadChosen(parent, owner, names);
    }

    /// <summary>
    /// Writes a decoration, with its saved properties and extra XML. Its class must be among the <c>SettingsTypes</c> of the file.
    /// One that an exhibit or view adds straight to its extra XML joins its decorations again before its <c>ReadExtraXml</c> is called.
    /// Read any other with <see cref="ReadDecorations"/>.
    /// </summary>
    /// <param name="parent">The element that <c>WriteExtraXml</c> is given, or one that is put inside it.</param>
    /// <param name="decoration">The decoration. If its owner saves it automatically, it is not written a second time.</param>
    public static void AddDecoration(XElement parent, Decoration decoration)
    {
        ArgumentNullException.ThrowIfNull(parent);
        ArgumentNullException.ThrowIfNull(decoration);

        // SavedState fills the element in, since only it knows the registered classes.
        XElement element = new(SavedState.ChosenDecoration);
        element.AddAnnotation(decoration);
        parent.Add(element);
    }

    /// <summary>The decorations that <see cref="AddDecoration"/> wrote in an element. One of an unknown class gives a warning.</summary>
    /// <param name="parent">The element that <c>ReadExtraXml</c> is given, or one inside it.</param>
    /// <exception cref="InputException">A decoration is damaged.</exception>
    /// <exception cref="InvalidOperationException">The element is a copy.</exception>
    public static IReadOnlyList<Decoration> ReadDecorations(XElement parent)
    {
        ArgumentNullException.ThrowIfNull(parent);
        return SavedState.ChosenIn(parent);
    }

    internal static XElement Property(string name, object? value, string element = "property") =>
        new(element, new XAttribute("name", name), ValueAttribute(value));

    /// <summary>An attribute, or nothing for null.</summary>
    internal static XAttribute? Attribute(string name, object? value) => value is null ? null : new(name, ValueText.Format(value));

    private static XAttribute ValueAttribute(object? value) => Attribute("value", value) ?? new("null", "true");
}
