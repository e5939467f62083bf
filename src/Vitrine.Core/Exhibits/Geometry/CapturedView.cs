using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>A copy of what a <see cref="SceneContext"/> tells about a view, which any thread may read while the view changes.</summary>
internal sealed class CapturedView(View view)
{
    private string[] shown = [.. view.ShownToggles];
    private Parameter[] parameters = [.. view.Parameters];
    private object[] values = [.. view.Parameters.Select(own => own.BoxedValue)];

    public string Style { get; private set; } = view.Style;

    public Appearance Appearance { get; } = view.Appearance;

    public string? Title { get; } = view.PictureTitle;

    public double? FontSize { get; } = view.FontSize ?? view.Host?.FontSize;

    public double TextEnlargement { get; } = view.Exhibit.TextEnlargement;

    public double? LineWidth { get; } = view.LineWidth ?? view.Host?.LineWidth;

    public AxisLabels AxisLabels { get; } = view.AxisLabels;

    public bool ShowsBox { get; } = view.ShowsBox;

    public bool HasColorBar { get; } = view.HasColorBar;

    /// <summary>The same picture with the style, toggles and parameters of another view.</summary>
    public CapturedView WithChoicesOf(View other)
    {
        CapturedView copy = (CapturedView)MemberwiseClone(), choices = new(other);
        copy.shown = choices.shown;
        copy.parameters = choices.parameters;
        copy.values = choices.values;
        copy.Style = choices.Style;
        return copy;
    }

    public bool IsShown(string toggle) => shown.Contains(toggle, StringComparer.OrdinalIgnoreCase);

    public T ValueOf<T>(string name, T fallback)
        where T : notnull
    {
        int place = Array.FindIndex(parameters, parameter => parameter.Name == name);
        return place >= 0 && parameters[place] is Parameter<T> ? (T)values[place] : fallback;
    }
}
