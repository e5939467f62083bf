using System.Xml.Linq;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

public partial class View : IHasExtraXml
{
    /// <summary>The camera that is not in use: the flat one while the style is in space, or the reverse. Null if there is none.</summary>
    internal Camera? RestingCamera
    {
        get => restingCameras.GetValueOrDefault(!HasFlatStyle);
        set
        {
            if (value is null)
                restingCameras.Remove(!HasFlatStyle);
            else
                restingCameras[!HasFlatStyle] = value;
        }
    }

    private bool HasFlatStyle => IsFlat(Exhibit.DefaultCameraFor(style));

    void IHasExtraXml.WriteExtraXml(XElement extra) => WriteExtraXml(extra);

    void IHasExtraXml.ReadExtraXml(XElement extra) => ReadExtraXml(extra);

    /// <summary>The decoration that a toggle put among <see cref="Decorations"/>, or null.</summary>
    internal Decoration? DecorationOf(string toggle) => shown.GetValueOrDefault(toggle);

    /// <summary>Whether a toggle made this decoration.</summary>
    internal bool IsToggled(Decoration decoration) => shown.ContainsValue(decoration);

    /// <inheritdoc cref="Exhibit.WriteExtraXml"/>
    protected virtual void WriteExtraXml(XElement extra)
    {
    }

    /// <summary>Reads what <see cref="WriteExtraXml"/> wrote, after everything else. Not called if it wrote nothing.</summary>
    /// <exception cref="InputException">The element is damaged. The file's name and line are added to the message.</exception>
    protected virtual void ReadExtraXml(XElement extra)
    {
    }
}
