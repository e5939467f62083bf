using System.Xml.Linq;

namespace Vitrine.Exhibits;

[BuiltInProperties]
public abstract partial class Decoration : IHasExtraXml
{
    void IHasExtraXml.WriteExtraXml(XElement extra) => WriteExtraXml(extra);

    void IHasExtraXml.ReadExtraXml(XElement extra) => ReadExtraXml(extra);

    /// <summary>Adds to an empty element whatever a settings file must keep besides saved properties.</summary>
    protected virtual void WriteExtraXml(XElement extra)
    {
    }

    /// <inheritdoc cref="View.ReadExtraXml"/>
    protected virtual void ReadExtraXml(XElement extra)
    {
    }
}
