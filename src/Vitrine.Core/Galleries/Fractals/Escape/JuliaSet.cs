using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>The filled Julia set of the point that is marked in a Mandelbrot set.</summary>
internal sealed class JuliaSet : Exhibit
{
    private readonly MandelbrotSet parent;

    public JuliaSet(MandelbrotSet parent)
    {
        this.parent = parent;
        Name = "julia-set";
        DefaultCamera = Camera.Flat(ViewWindow.Square(1.7));
    }

    public override IEnumerable<Toggle> Toggles =>
        [new(MandelbrotSet.OrbitToggle), new(Axes.ToggleName, () => new DeepAxes()), .. AddedRows?.Toggles ?? []];

    internal override bool HasPlainCoordinates => false;

    protected override IEnumerable<Primitive> Describe(SceneContext context) =>
    [
        new EscapeField(context.FromView(view => ((JuliaView)view).Look), context.FromViewport(viewport => viewport.Window))
        {
            JuliaConstant = parent.Mark,
        },
        .. context.IsShown(MandelbrotSet.OrbitToggle) ? Marks.Orbit(parent.Mark, parent.OrbitPoints.Value) : [],
    ];
}

/// <summary>The pane beside a Mandelbrot set. It has a camera of its own, and follows the main view in all else.</summary>
internal sealed class JuliaView(JuliaSet julia) : View(julia)
{
    public EscapeLook Look { get; private set; } = new(IsClassic: false);

    public void Follow(MandelbrotView main)
    {
        Look = main.Look;
        Appearance = main.Appearance;
        foreach (Toggle toggle in Exhibit.Toggles)
            Show(toggle.Name, main.IsShown(toggle.Name));
    }
}
