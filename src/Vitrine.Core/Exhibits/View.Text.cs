namespace Vitrine.Exhibits;

public partial class View
{
    /// <summary>The heading at the top of the picture, with LaTeX between dollar signs; null or empty for none.</summary>
    /// <exception cref="InputException">It has more than 1,000 characters.</exception>
    public string? PictureTitle
    {
        get;
        set
        {
            string? title = string.IsNullOrWhiteSpace(value) ? null
                : value.Length <= 1000 ? value
                : throw new InputException("A title may have at most 1,000 characters.");
            if (title is null != field is null)
                DropFit();

            SetIfChanged(ref field, title);
        }
    }

    /// <summary>The size of ordinary text in true points, from 1 to 200; null to suit the picture. Other text follows it.</summary>
    /// <exception cref="InputException">The size is outside that range.</exception>
    public double? FontSize
    {
        get;
        set => SetIfChanged(ref field, value is null or (>= 1 and <= 200) ? value
            : throw new InputException("The font size must be from 1 to 200 points."));
    }

    /// <summary>
    /// The width of a main curve in true points, from 0.05 to 50; null to suit the picture. Other lines and dots keep their proportion.
    /// </summary>
    /// <exception cref="InputException">The width is outside that range.</exception>
    public double? LineWidth
    {
        get;
        set => SetIfChanged(ref field, value is null or (>= 0.05 and <= 50) ? value
            : throw new InputException("The line width must be from 0.05 to 50 points."));
    }

    private void SetIfChanged<T>(ref T stored, T value)
    {
        if (EqualityComparer<T>.Default.Equals(stored, value))
            return;

        stored = value;
        OnChanged();
    }
}
