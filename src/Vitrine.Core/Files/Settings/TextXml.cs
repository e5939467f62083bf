using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;

namespace Vitrine.Files.Settings;

/// <summary>A view's title and its sizes of text and lines, as properties that are written only when set.</summary>
internal static class TextXml
{
    private const string Title = "pictureTitle", FontSize = "fontSize", LineWidth = "lineWidth";

    public static XElement?[] Write(View view) =>
        [IfSet(Title, view.PictureTitle), IfSet(FontSize, view.FontSize), IfSet(LineWidth, view.LineWidth)];

    public static void Read(Tag tag, View view)
    {
        tag.Property(Title)?.Do(() => view.PictureTitle = tag.Property<string?>(Title, null));
        tag.Property(FontSize)?.Do(() => view.FontSize = tag.Property<double?>(FontSize, null));
        tag.Property(LineWidth)?.Do(() => view.LineWidth = tag.Property<double?>(LineWidth, null));
    }

    private static XElement? IfSet(string name, object? value) => value is null ? null : SettingsXml.Property(name, value).SinceVersion2();
}
