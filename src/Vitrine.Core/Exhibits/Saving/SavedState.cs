using System.Xml.Linq;

namespace Vitrine.Exhibits.Saving;

/// <summary>
/// Writes and reads what an exhibit, view or decoration keeps for itself: its <see cref="SavedAttribute"/> properties and its extra XML.
/// Both settings files and copies of a view use it. Not thread-safe while writing.
/// </summary>
/// <param name="decorationClasses">The classes of decoration that can be written and made again.</param>
internal sealed class SavedState(ClassRegistry<Func<Decoration>> decorationClasses)
{
    /// <summary>The element of a decoration that its owner has chosen to write in its extra XML.</summary>
    public const string ChosenDecoration = "saved-decoration";

    private const string Extra = "extra";

    private int depth;

    /// <param name="owner">Whose state to write.</param>
    /// <param name="listed">The owner's decorations that are written elsewhere, and so must not be added from the extra XML too.</param>
    /// <exception cref="InputException">The extra XML holds a decoration of an unregistered class, or one that holds itself.</exception>
    public XElement[] Write(IHasExtraXml owner, params IEnumerable<Decoration> listed)
    {
        XElement[] properties = [.. SavedProperties.WriteMarked(owner)];
        XElement extra = new(Extra);
        owner.WriteExtraXml(extra);
        foreach (XElement element in extra.Descendants(ChosenDecoration).ToArray())
        {
            Decoration? chosen = element.Annotation<Decoration>();
            if (element.Parent == extra && listed.Contains(chosen))
                element.Remove();
            else if (chosen is not null)
                FillChosen(element, chosen);
            else if (element.Attribute("class") is null)
                throw new InvalidOperationException("An element was copied after a decoration was added to it. Add to the copy instead.");
        }

        return extra.HasAttributes || !extra.IsEmpty ? [.. properties, extra] : properties;
    }

    /// <summary>A <c>decoration</c> element, or null if its class is not registered.</summary>
    public XElement? WriteDecoration(Decoration decoration) => decorationClasses.NameOf(decoration) is { } kind
        ? new("decoration", new XAttribute("class", kind), Write(decoration))
        : null;

    /// <param name="tag">The owner's element.</param>
    /// <param name="owner">Whose state to set.</param>
    /// <param name="decorations">The owner's decorations, if it has any. Those at the top of its extra XML are added.</param>
    public void Read(Tag tag, IHasExtraXml owner, DecorationCollection? decorations = null)
    {
        SavedProperties.ReadMarked(tag, owner);
        if (tag.Child(Extra) is not { } extra)
            return;

        XElement content = extra.TakeContent();
        foreach (var (element, source) in content.Descendants(ChosenDecoration).Zip(extra.Descendants(ChosenDecoration)))
            element.AddAnnotation(new Lazy<Decoration?>(() => ReadDecoration(source)));

        // The owner gets a copy, which has no line numbers for errors.
        foreach (var (element, source) in content.Descendants(SavedProperties.Chosen).Zip(extra.Descendants(SavedProperties.Chosen)))
            element.AddAnnotation(source);

        if (decorations is not null && extra.Children(ChosenDecoration).Length > 0)
        {
            foreach (Decoration decoration in ChosenIn(content))
                decorations.Add(decoration);
        }

        extra.RunOwnersCode(() => owner.ReadExtraXml(content));
    }

    /// <summary>The decoration that an element describes; null, with a warning, if its class is not registered.</summary>
    public Decoration? ReadDecoration(Tag tag)
    {
        string kind = tag.Required("class");
        if (decorationClasses.Find(kind) is not { } create)
        {
            tag.Warn($"The decoration of the unknown class '{kind}' is ignored.");
            tag.IgnoreContent();
            return null;
        }

        Decoration decoration = create();
        Read(tag, decoration);
        return decoration;
    }

    /// <summary>The decorations among the children of an element of the extra XML that <see cref="Read"/> has handed out.</summary>
    public static Decoration[] ChosenIn(XElement parent) =>
    [
        .. parent.Elements(ChosenDecoration)
            .Select(element => element.Annotation<Lazy<Decoration?>>() ?? throw new InvalidOperationException(
                "Decorations can be read only from the element that ReadExtraXml is given and from those inside it, not from a copy."))
            .Select(decoration => decoration.Value).OfType<Decoration>(),
    ];

    private void FillChosen(XElement element, Decoration decoration)
    {
        string kind = decorationClasses.NameOf(decoration) ?? throw new InputException(
            $"A decoration of the class {decoration.GetType().Name} cannot be saved. Add the class to SettingsTypes.");
        if (++depth > Tag.MostLevels)
            throw new InputException(Tag.TooDeep);

        element.ReplaceAll(new XAttribute("class", kind), Write(decoration));
        depth--;
    }
}
