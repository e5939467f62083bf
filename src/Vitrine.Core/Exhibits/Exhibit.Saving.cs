using System.Xml.Linq;

namespace Vitrine.Exhibits;

public abstract partial class Exhibit : IHasExtraXml
{
    /// <summary>The id under which the catalog made it, whatever its <see cref="Name"/> is now.</summary>
    internal string? CatalogId { get; set; }

    /// <summary>The kind of formula and the text that make this exhibit again, or null if no formula does.</summary>
    internal virtual (string Kind, string Text)? TypedFormula => null;

    /// <summary>If the <see cref="TypedFormula"/> makes only a part of this exhibit: the values that make that part.</summary>
    internal virtual (string Name, double Value)[]? RangesOfTypedPart => null;

    /// <summary>The title as it was set, untranslated.</summary>
    internal string? GivenTitle => title;

    void IHasExtraXml.WriteExtraXml(XElement extra) => WriteExtraXml(extra);

    void IHasExtraXml.ReadExtraXml(XElement extra) => ReadExtraXml(extra);

    /// <summary>Adds to an empty element whatever a settings file must keep besides parameters, decorations and saved properties.</summary>
    protected virtual void WriteExtraXml(XElement extra)
    {
    }

    /// <summary>
    /// Reads what <see cref="WriteExtraXml"/> wrote, after everything else and before any view opens. Not called if it wrote nothing.
    /// </summary>
    /// <exception cref="InputException">The element is damaged. The file's name and line are added to the message.</exception>
    protected virtual void ReadExtraXml(XElement extra)
    {
    }
}
