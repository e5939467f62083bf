using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>A copy of what a <see cref="SceneContext"/> tells about a view, which any thread may read while the view changes.</summary>
internal sealed class CapturedView(View view)
{
    private readonly string[] shown = [.. view.ShownToggles];
    private readonly Parameter[] parameters = [.. view.Parameters];
    private readonly object[] values = [.. view.Parameters.Select(own => own.BoxedValue)];

    public string Style { get; } = view.Style;

    public Appearance Appearance { get; } = view.Appearance;

    public string? Title { get; } = view.PictureTitle;

    public double? FontSize { get; } = view.FontSize ?? view.Host?.FontSize;

    public double? LineWidth { get; } = view.LineWidth ?? view.Host?.LineWidth;

    public AxisLabels AxisLabels { get; } = view.AxisLabels;

    public bool ShowsBox { get; } = view.ShowsBox;

    public bool HasColorBar { get; } = view.HasColorBar;

    public bool IsShown(string toggle) => shown.Contains(toggle, StringComparer.OrdinalIgnoreCase);

    public T ValueOf<T>(string name, T fallback)
        where T : notnull
    {
        int place = Array.FindIndex(parameters, parameter => parameter.Name == name);
        return place >= 0 && parameters[place] is Parameter<T> ? (T)values[place] : fallback;
    }
}
