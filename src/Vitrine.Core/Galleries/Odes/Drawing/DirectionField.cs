using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>Strokes of equal length on a grid through the origin: slopes for a graph, and otherwise arrows.</summary>
internal static class DirectionField
{
    private const double Spacing = FieldArea.Tile / 4, Length = Spacing * 0.55;

    /// <summary>A field that changes is shown at the time that the current orbit has reached.</summary>
    public static IEnumerable<Primitive> Describe(OrbitScene scene)
    {
        FieldArea area = scene.Area;
        double time = !scene.System.HasPortrait && scene.Orbits.SelectMany(scene.Drawn).LastOrDefault() is { } current ? current.Until : 0;
        List<Vector3D> strokes = [], resting = [];
        for (double y = 0; y <= area.Height; y += Spacing)
        {
            for (double x = 0; x <= area.Width; x += Spacing)
            {
                Vector3D place = new(x, y), velocity = scene.Flow.Velocity(time, area.ToWorld(place));
                Vector3D half = Length / 2 * area.Scaled(velocity, area.ToWorld(place)).Normalized(), tip = place + half;
                Vector3D barb = 0.25 * new Vector3D(-half.Y, half.X);
                if (velocity == default)
                    resting.Add(area.ToWorld(place));

                if (!half.IsFinite)
                    continue;

                strokes.AddRange(area.ToWorld(place - half), area.ToWorld(tip), Vector3D.Undefined);
                Vector3D neck = tip - (0.55 * half);
                if (!scene.System.IsGraph)
                    strokes.AddRange(area.ToWorld(neck + barb), area.ToWorld(tip), area.ToWorld(neck - barb), Vector3D.Undefined);
            }
        }

        Color ink = scene.Pad.ColorOf(new(0x7C96B8, 0x4F7FAE));
        return [new Polyline([.. strokes]) { Color = ink, Width = 1.3 }, new PointCloud([.. resting]) { Color = ink, Diameter = 2.5 }];
    }
}
