using System.Xml;
using System.Xml.Linq;

namespace Vitrine.Exhibits.Saving;

/// <summary>An element of a file being read. It gives errors its line, and tracks which children have been read.</summary>
internal sealed class Tag
{
    public const int MostLevels = 64;

    public const string TooDeep = "Elements are nested deeper than the limit of 64 levels.";

    private const int MostOfAKind = 10_000;

    private readonly XElement element;
    private readonly FileLog log;
    private readonly HashSet<XElement> asked;

    private Tag(XElement element, FileLog log, HashSet<XElement> asked)
    {
        this.element = element;
        this.log = log;
        this.asked = asked;
        asked.Add(element);
    }

    public string Name => element.Name.LocalName;

    private int Line => LineOf(element);

    /// <summary>An attribute's value, or null.</summary>
    public string? this[string attribute] => element.Attribute(attribute) is { } found ? XmlEscapes.Unescape(found.Value) : null;

    /// <exception cref="InputException">The document is empty or nested too deeply.</exception>
    public static Tag RootOf(XDocument document, FileLog log)
    {
        XElement root = document.Root ?? throw log.Error(0, "The document is empty.");
        XElement[] level = [root];
        for (int depth = 0; depth < MostLevels && level.Length > 0; depth++)
            level = [.. level.Elements()];

        return level is [XElement deep, ..] ? throw log.Error(LineOf(deep), TooDeep) : new(root, log, []);
    }

    /// <summary>A tag for a copy of an element that is not part of a file. Errors give the element's name as their place.</summary>
    public static Tag Of(XElement element) => RootOf(new(XmlEscapes.Escape(new(element))), new($"<{element.Name.LocalName}>"));

    public string Required(string attribute) => this[attribute] ?? throw Error($"<{Name}> has no '{attribute}'.");

    /// <summary>A required attribute as a value.</summary>
    public T Attribute<T>(string attribute, Func<string, T> parse)
    {
        string text = Required(attribute);
        try
        {
            return parse(text);
        }
        catch (InputException error)
        {
            throw log.Error(Line, $"{(attribute == "value" ? this["name"] ?? Name : attribute)}: {error.Message}", error);
        }
    }

    public T Attribute<T>(string attribute) => Attribute(attribute, ValueText.Parse<T>);

    public T Attribute<T>(string attribute, T fallback) => this[attribute] is null ? fallback : Attribute<T>(attribute);

    /// <summary>The children with any of these names, in order.</summary>
    public Tag[] Children(params string[] names)
    {
        XElement[] found = [.. element.Elements().Where(child => names.Contains(child.Name.LocalName)).Take(MostOfAKind + 1)];
        return found.Length <= MostOfAKind
            ? Array.ConvertAll(found, child => new Tag(child, log, asked))
            : throw Error($"<{Name}> has more than the limit of 10,000 <{names[0]}> elements.");
    }

    /// <summary>The elements of this name at any depth, in order.</summary>
    public IEnumerable<Tag> Descendants(string name) => element.Descendants(name).Select(found => new Tag(found, log, asked));

    /// <summary>The one child of this name, or null.</summary>
    public Tag? Child(string name) => Children(name) switch
    {
        [] => null,
        [Tag only] => only,
        var many => throw many[1].Error($"<{Name}> can have only one <{name}>."),
    };

    public Tag RequiredChild(string name) => Child(name) ?? throw Error($"<{Name}> has no <{name}>.");

    /// <summary>The property of this name, or null. If it is given twice, the last counts.</summary>
    public Tag? Property(string name) => element.Elements()
        .Where(child => child.Name.LocalName == "property" && (string?)child.Attribute("name") == name)
        .Select(child => new Tag(child, log, asked)).ToArray().LastOrDefault();

    public T Property<T>(string name, T fallback) => Property(name) is { } property ? (T)property.Value(typeof(T))! : fallback;

    public T Property<T>(string name, T fallback, Func<string, T> parse) =>
        Property(name) is { } property ? property.Attribute("value", parse) : fallback;

    /// <summary>The value of a property, or of an element like one.</summary>
    public object? Value(Type type) => !Attribute("null", false) ? Attribute("value", text => ValueText.Parse(text, type))
        : !type.IsValueType || Nullable.GetUnderlyingType(type) is not null ? null
        : throw Error($"{this["name"] ?? Name} needs a value.");

    /// <summary>Accepts properties that have no bearing here, without a warning.</summary>
    public void IgnoreProperties(params string[] names) => Array.ForEach(names, name => Property(name));

    /// <summary>Accepts all that is inside, without a warning.</summary>
    public void IgnoreContent() => asked.UnionWith(element.Descendants());

    /// <summary>A copy for code that reads the content itself.</summary>
    public XElement TakeContent()
    {
        IgnoreContent();
        return XmlEscapes.UnescapedCopy(element);
    }

    /// <summary>Runs a step of reading, and gives any <see cref="InputException"/> from it this element's line.</summary>
    public T Read<T>(Func<T> read) => log.At(Line, read);

    /// <inheritdoc cref="Read"/>
    public void Do(Action read) => Read(() =>
    {
        read();
        return true;
    });

    /// <summary>Like <see cref="Do"/>, for a setter or a <c>ReadExtraXml</c>, which may report a bad value as .NET does.</summary>
    public void RunOwnersCode(Action read)
    {
        try
        {
            Do(read);
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentException or XmlException)
        {
            throw log.Error(Line, error.Message, error);
        }
    }

    public InputException Error(string cause) => log.Error(Line, cause);

    public void Warn(string cause) => log.Warn(Line, cause);

    public void WarnOfUnread()
    {
        foreach (XElement unread in element.Descendants().Where(child => !asked.Contains(child) && asked.Contains(child.Parent!)))
        {
            if (unread.Name.LocalName != "property")
                log.Warn(LineOf(unread), $"The unknown element <{unread.Name.LocalName}> is ignored.");
            else
                log.Warn(LineOf(unread), $"The unknown property '{new Tag(unread, log, [])["name"]}' is ignored.");
        }
    }

    private static int LineOf(IXmlLineInfo place) => place.LineNumber;
}
