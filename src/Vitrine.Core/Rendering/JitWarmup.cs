using Vitrine.Formulas;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering;

/// <summary>
/// Draws a tiny picture on a spare core and throws it away. Vector code is compiled for the processor at hand on first use,
/// which takes far longer than a picture does; so a short-lived program has that done while it reads its input.
/// </summary>
internal static class JitWarmup
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true, Name = nameof(JitWarmup) }.Start();
    }

    // Whitney's umbrella has contours, a crossing and a thin line, so it takes every path of the ray caster.
    private static void Run()
    {
        Expression x = Expression.Symbol("x"), y = Expression.Symbol("y"), z = Expression.Symbol("z");
        LevelSet umbrella = new(new((x * x) - (y * y * z)), new Dictionary<string, double>(), level: 0, radius: 1);
        Viewport viewport = new(new() { Viewpoint = new(5, 4, 3), Window = ViewWindow.Square(1) }, Tile.Side / 2, Tile.Side / 2);
        Picture picture = new(viewport.Width, viewport.Height);
        Renderer.Render(new([umbrella], viewport, new()), picture, new(1, CancellationToken.None) { SkipsEmptySpace = true });
    }
}
