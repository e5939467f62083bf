using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Plots;
using Vitrine.Scenes;

namespace Vitrine.Tests.Plots;

internal static class PlotSupport
{
    /// <summary>A plot from rows with " | " between them.</summary>
    public static Plot Of(string rows) => new(rows.Split(" | "));

    /// <summary>The points that a table lists for a row, counted from 1.</summary>
    public static Vector3D[] PointsOf(this View view, int row) =>
    [
        .. from line in view.Exhibit.TableFor(view)?.Rows ?? []
           where line[0] == row
           select new Vector3D(line[1], line[2], line.Length > 3 ? line[3] : 0),
    ];

    /// <summary>The primitives of the exhibit itself, without axes.</summary>
    public static Primitive[] Primitives(this View view) =>
        [.. view.Exhibit.GetGeometry(new(view, view.Fitted(new(view.Camera, 400, 400), CancellationToken.None)))];

    /// <summary>The window or the box that the plot chooses for itself.</summary>
    public static BoundingBox NaturalFrame(this Plot plot) => plot.CaptureNaturalFrame(plot.CreateView()).Get().Bounds;
}
