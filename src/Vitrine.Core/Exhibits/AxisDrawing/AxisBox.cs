using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>A frame with ticks: a rectangle just inside a flat picture, or the far edges of the box in space.</summary>
internal sealed class AxisBox : Decoration
{
    public const string ToggleName = "box";

    public AxisBox() => Layer = 100;

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Viewport viewport = context.Viewport;
        AxisStyle style = AxisStyle.Of(context);
        if (viewport.Camera.Projection == Projection.Flat)
            return new PlaneLayout(viewport, style).Frame();

        SpaceBox? box = viewport.Frame.Bounds is null ? null : new(viewport, style);
        return box is null ? [] : context.IsShown(AxisGrid.ToggleName) ? [.. box.Grid(), .. box.Describe()] : box.Describe();
    }
}
