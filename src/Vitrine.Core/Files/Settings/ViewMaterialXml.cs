using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Exhibits.Saving;

namespace Vitrine.Files.Settings;

/// <summary>A view's <see cref="ViewMaterial"/> as a <c>material</c> element, with an attribute for each option that is set.</summary>
internal static class ViewMaterialXml
{
    private const string Name = "material";

    public static XElement? Write(ViewMaterial material) => ReferenceEquals(material, ViewMaterial.None)
        ? null
        : new XElement(Name, MaterialOptions.Parts.Select(part => part.Get(material) is { } text ? new XAttribute(part.Name, text) : null))
            .SinceVersion2();

    public static void Read(Tag viewTag, View view)
    {
        if (viewTag.Child(Name) is not { } tag)
            return;

        ViewMaterial texts = MaterialOptions.Parts.Aggregate(ViewMaterial.None, (read, part) => part.With(read, tag[part.Name]));
        MaterialOptions.ApplyReadable(texts, view, (part, error) => tag.Warn($"'{part.Name}' is ignored. {error.Message}"));
    }
}
