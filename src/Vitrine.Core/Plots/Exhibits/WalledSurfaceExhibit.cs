using Vitrine.Scenes;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Plots.Exhibits;

/// <summary>An implicit surface with the option <c>mesh</c>, which gives it walls where its function jumps.</summary>
internal sealed class WalledSurfaceExhibit(WalledSurface surface, int cells) : RowExhibit
{
    protected override IEnumerable<Primitive> Build(RowPicture picture) =>
        surface.Build(picture.Values, picture.Frame, cells, picture.Cancellation) is { Triangles: not [] } mesh ? [mesh] : [];
}
