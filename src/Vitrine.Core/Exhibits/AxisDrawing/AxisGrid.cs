using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>Faint lines through the ticks: across a flat figure, on the far walls of a box, or else in the plane z = 0.</summary>
internal sealed class AxisGrid : Decoration
{
    public const string ToggleName = "grid";

    public AxisGrid() => Layer = -101;

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Viewport viewport = context.Viewport;
        AxisStyle style = AxisStyle.Of(context);

        // A box rules its own walls, since a surface has a grid of another kind.
        return viewport.Camera.Projection == Projection.Flat ? new PlaneLayout(viewport, style).Grid()
            : style.ShowsBox ? []
            : new SpaceAxes(viewport, style).Grid();
    }
}
