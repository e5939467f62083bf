using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>Coordinate axes with round ticks and labels: two in a flat figure, under the exhibit, and three in space.</summary>
[BuiltInProperties]
public sealed class Axes : Decoration
{
    internal const string ToggleName = "axes";

    /// <summary>Creates axes in layer −100.</summary>
    public Axes() => Layer = -100;

    /// <summary>The colour, or null for a soft shade of the view's foreground.</summary>
    [Saved("color")]
    public Color? Color
    {
        get;
        set => Set(ref field, value);
    }

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        Viewport viewport = context.Viewport;
        AxisStyle style = AxisStyle.Of(context);
        style = Color is { } ink ? style with { LineInk = ink, TextInk = ink } : style;
        return viewport.Camera.Projection == Projection.Flat
            ? new PlaneAxes(new(viewport, style), style).Describe()
            : new SpaceAxes(viewport, style).Describe();
    }
}
