using System.Xml.Linq;

namespace Vitrine.Original;

/// <summary>Reads the <c>property</c> elements of a file of 3D-XplorMath-J without the help of our own reader.</summary>
internal static class SavedProperties
{
    public static string? Property(this XElement owner, string name) =>
        (string?)owner.Elements("property").FirstOrDefault(item => (string?)item.Attribute("name") == name)?.Attribute("value");
}
