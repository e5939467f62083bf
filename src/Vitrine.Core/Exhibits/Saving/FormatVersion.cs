using System.Xml.Linq;

namespace Vitrine.Exhibits.Saving;

/// <summary>The version of a settings file is the lowest that has all its elements, so that older releases open what they can.</summary>
internal static class FormatVersion
{
    public const int First = 1, Newest = 2;

    /// <summary>Marks an element that version 1 does not have. Write such an element only when it is needed.</summary>
    public static XElement SinceVersion2(this XElement element)
    {
        element.AddAnnotation(new Mark(2));
        return element;
    }

    /// <summary>The lowest version that has these elements and all within them.</summary>
    public static int NeededFor(IEnumerable<XElement> elements) =>
        elements.DescendantsAndSelf().Max(element => element.Annotation<Mark>()?.Version) ?? First;

    private sealed record Mark(int Version);
}
