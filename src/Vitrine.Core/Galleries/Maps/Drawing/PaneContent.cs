using System.Collections.Immutable;
using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>What one pane shows of a map.</summary>
/// <param name="IsImage">The w plane or sphere, and not the z plane or sphere.</param>
/// <param name="IsOnSphere">The Riemann sphere, and not the plane.</param>
/// <param name="IsColored">Domain colouring, and not the grid.</param>
internal readonly record struct PaneContent(bool IsImage, bool IsOnSphere, bool IsColored)
{
    public const string Plane = "plane", Sphere = "sphere", Colored = "domain-coloring", ColoredSphere = "domain-coloring-sphere";
    public const string Panes = "panes", Automatic = "auto", Both = "both", Domain = "domain", Image = "image";

    // Up to this many pixels across, the sphere is sampled without regard to the camera.
    private const int LargestWholeSphere = 4096;

    public static IEnumerable<PaneContent> All =>
        [Of(Plane), Of(Plane).Other, Of(Sphere), Of(Colored), Of(Colored).Other, Of(ColoredSphere)];

    /// <summary>The content that a style is about: a grid's image, or the domain that is coloured. Only it can be on the sphere.</summary>
    public static PaneContent Of(string style)
    {
        bool isColored = style is Colored or ColoredSphere;
        return new(IsImage: !isColored, IsOnSphere: style is Sphere or ColoredSphere, isColored);
    }

    public static PaneContent Of(View view)
    {
        PaneContent usual = Of(view.Style);
        return view.Parameters.Find(Panes) is ChoiceParameter { Value: var panes } && panes == usual.Other.Name ? usual.Other : usual;
    }

    public static PaneContent Of(SceneContext context) => context.FromView(Of);

    /// <summary>What stands beside this content.</summary>
    public PaneContent Other => new(!IsImage, IsOnSphere: false, IsColored);

    /// <summary>The value of <see cref="Panes"/> that shows this content alone.</summary>
    public string Name => IsImage ? Image : Domain;

    /// <summary>Where a point of this content is drawn.</summary>
    public Vector3D Place(Complex point) => IsOnSphere ? RiemannSphere.Project(point) : new(point.Real, point.Imaginary);

    /// <summary>What is shown for a point of the z plane: itself or its image. For one thread.</summary>
    public Func<Complex, Complex> Shown(CapturedMap map, CancellationToken cancellation) => IsImage ? map.Open(cancellation) : z => z;

    /// <summary>Samples paths of the z plane as this content shows them. The paths share one ceiling on evaluations.</summary>
    public Func<MapPath, ImmutableArray<Vector3D>> Tracer(
        SceneContext context, CapturedMap map, int pathCount, CancellationToken cancellation)
    {
        PaneContent content = this;
        Viewport viewport = IsOnSphere ? context.FromViewport(ForSphere) : context.Viewport;
        int ceiling = Math.Min(CurveSampler.Ceiling, ConformalMap.MostEvaluations / pathCount), spans = IsImage ? 16 : 3;
        Func<Complex, Complex> shown = Shown(map, cancellation);
        return path => CurveSampler.Sample(t => content.Place(shown(path.At(t))), path.From, path.To, viewport, spans, ceiling);
    }

    // One that sees the whole sphere at least as large, so that turning the camera recomputes nothing.
    private static Viewport ForSphere(Viewport actual)
    {
        double pixels = Math.Max(64, Math.Pow(2, Math.Ceiling(Math.Log2(2 / actual.PixelSize))));
        return pixels > LargestWholeSphere
            ? actual
            : new(new() { Projection = Projection.Orthographic, Window = ViewWindow.Square(1) }, (int)pixels, (int)pixels);
    }

    /// <summary>The content's name; the generated text would follow <see cref="Other"/> for ever.</summary>
    public override string ToString() => Name;
}
