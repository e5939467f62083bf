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

    /// <summary>
    /// The size on paper, which takes the place of <see cref="Width"/> and <see cref="Height"/>. A PDF or SVG has this page, and text
    /// and lines get sizes that suit a journal.
    /// </summary>
    public PrintSize? PrintSize { get; init; }

    /// <summary>
    /// The pixels to an inch, from 1 to 10,000, which a PNG or JPEG states. With a <see cref="PrintSize"/> it is 300 unless set.
    /// Without one, it gives <see cref="Width"/> and <see cref="Height"/> a size on paper.
    /// </summary>
    /// <exception cref="InputException">The number is outside that range.</exception>
    public double? Dpi
    {
        get;
        init => field = value is null or (>= 1 and <= 10_000) ? value : throw new InputException("The dpi must be from 1 to 10,000.");
    }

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
