using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>The equilibria in sight with their kinds: filled where stable, and otherwise hollow. On a graph they are level lines.</summary>
internal sealed class EquilibriumMarks : Decoration
{
    private const int MostNamed = 24;

    public EquilibriumMarks() => Layer = 2;

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        // In space they are sought round the orbits.
        var equation = (DifferentialEquation)context.Exhibit;
        return OrbitScene.Describe(equation, context, Draw, equation.System.IsInSpace ? OrbitUse.Whole : OrbitUse.None);
    }

    private static List<Primitive> Draw(OrbitScene scene)
    {
        SceneContext context = scene.Pad.Context;
        var (low, high) = Box(scene);
        List<Equilibrium> found = scene.System.IsGraph
            ? EquilibriumFinder.Find(scene.Flow, new(low.Y, 0), new(high.Y, 0))
            : EquilibriumFinder.Find(scene.Flow, low, high);
        Color ink = context.Foreground;
        List<Primitive> marks = [];
        foreach (Equilibrium equilibrium in found)
        {
            bool isStable = equilibrium.Kind is EquilibriumKind.StableNode or EquilibriumKind.StableSpiral;
            Vector3D point = equilibrium.State;
            string name = Texts.Find($"equilibrium.{equilibrium.Kind}")!;
            if (scene.System.IsGraph)
            {
                ViewWindow window = context.Viewport.Window;
                point = new(window.XMin + (window.Width / 10), point.X);
                name = Texts.Find($"level.{equilibrium.Kind}") ?? name;
                marks.Add(new Polyline([point with { X = low.X }, point with { X = high.X }]) { Color = ink, Width = 1.4 });
            }

            marks.AddRange(scene.Dot(point, ink, found.Count > MostNamed ? 7 : 11, isStable ? null : scene.Pad.Paper));
            if (found.Count <= MostNamed)
                marks.Add(new Label(name, point) { Color = ink, Size = 15, Placement = LabelPlacement.BesideAnchor });
        }

        return marks;
    }

    private static (Vector3D Low, Vector3D High) Box(OrbitScene scene)
    {
        if (!scene.System.IsInSpace)
            return (scene.Area.ToWorld(default), scene.Area.ToWorld(new(scene.Area.Width, scene.Area.Height)));

        double reach = 1.5 * scene.Solutions.SelectMany(computed => computed.Outline).Select(point => point.Length).Append(1).Max();
        return (new(-reach, -reach, -reach), new(reach, reach, reach));
    }
}
