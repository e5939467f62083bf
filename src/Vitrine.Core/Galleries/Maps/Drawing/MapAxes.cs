using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>The usual axes in a plane. On the sphere: the real and imaginary axes, the unit circle, and names where they cross.</summary>
internal sealed class MapAxes : Decoration
{
    public const int UnderLines = -100, OverColors = 0;

    private const int CircleSteps = 180;

    // The circles lie just under any curve on the sphere, and the names stand off it.
    private const double CircleRadius = 0.999, LabelDistance = 1.07;

    private static readonly (string Name, Complex Value)[] Landmarks =
        [("0", 0), ("1", 1), ("−1", -1), ("i", Complex.ImaginaryOne), ("−i", -Complex.ImaginaryOne), ("∞", double.PositiveInfinity)];

    public MapAxes() => Layer = UnderLines;

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        PaneContent content = PaneContent.Of(context);
        Viewport viewport = context.Viewport;
        Color foreground = context.Foreground, background = context.Background with { A = 255 };
        Color ink = content.IsColored ? foreground with { A = 210 } : foreground.Toward(background, 0.4);
        if (!content.IsOnSphere)
            return new Axes { Color = ink }.GetGeometry(context);

        IEnumerable<Primitive> labels =
            from landmark in Landmarks
            let point = RiemannSphere.Project(landmark.Value)
            let isInFront = point.Dot(viewport.Forward) < 0
            where isInFront || !content.IsColored
            select new Label(landmark.Name, LabelDistance * point) { Color = isInFront ? foreground : ink, Size = isInFront ? 20 : 15 };
        return labels.Concat(new[] { Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ }.Select(axis => GreatCircle(axis, ink)));
    }

    private static Polyline GreatCircle(Vector3D axis, Color ink) =>
        new([.. from step in Enumerable.Range(0, CircleSteps + 1)
                select CircleRadius * axis.Perpendicular().RotatedAbout(axis, Math.Tau * step / CircleSteps)])
        {
            Color = ink,
            Width = 0.8,
        };
}
