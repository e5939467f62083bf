using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Rendering;

namespace Vitrine.Files;

/// <summary>How a view is saved as a picture.</summary>
public sealed record PictureFileOptions
{
    /// <summary>The width in pixels, from 1 to 16,384; 1024 unless set.</summary>
    public int Width { get; init; } = 1024;

    /// <summary>The height in pixels, from 1 to 16,384; 1024 unless set.</summary>
    public int Height { get; init; } = 1024;

    /// <summary>Samples in each pixel that lies on an edge, as for <see cref="View.Render"/>.</summary>
    public int Samples { get; init; } = Renderer.DefaultSamples;

    /// <summary>
    /// Whether a PNG file carries the exhibit and the view, for <see cref="SettingsFile.Open"/>; true unless set. An exhibit that
    /// <see cref="SettingsFile"/> cannot save gives a plain picture.
    /// </summary>
    public bool CarriesSettings { get; init; } = true;

    /// <summary>The classes of your own in those settings.</summary>
    public SettingsTypes? Types { get; init; }
}
