using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>A copy of what a <see cref="SceneContext"/> tells about a view, which any thread may read while the view changes.</summary>
internal sealed class CapturedView(View view)
{
    private readonly string[] shown = [.. view.ShownToggles];
    private readonly (Parameter Parameter, object Value)[] values = [.. view.Parameters.Select(own => (own, own.BoxedValue))];

    public string Style { get; } = view.Style;

    public Appearance Appearance { get; } = view.Appearance;

    public bool IsShown(string toggle) => shown.Contains(toggle, StringComparer.OrdinalIgnoreCase);

    public T ValueOf<T>(string name, T fallback)
        where T : notnull
    {
        var (parameter, value) = Array.Find(values, entry => entry.Parameter.Name == name);
        return parameter is Parameter<T> ? (T)value : fallback;
    }
}
