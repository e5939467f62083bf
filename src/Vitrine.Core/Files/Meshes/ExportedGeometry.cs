using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Files.Meshes;

internal enum GeometryKind
{
    Nothing,
    Surface,

    /// <summary>Lines and dots that become tubes and balls, with any body that they lie on.</summary>
    Tubes,

    /// <summary>The lines of a flat figure, which stay lines.</summary>
    Lines,
    Dots,

    /// <summary>Anything else, such as a colour for each pixel.</summary>
    Picture,
}

/// <summary>What a view shows of its exhibit, sorted for export. Any thread can write it.</summary>
internal sealed class ExportedGeometry
{
    public const string NoArea = "The surface has no area: it is undefined, or has shrunk to a curve or a point. Check the formula.";

    /// <summary>The diameter of a line's tube unless one is given, as a share of the size of the whole.</summary>
    private const double UsualDiameter = 0.01;

    /// <summary>Curves are sampled as finely as for a picture of this many pixels a side.</summary>
    private const int Fineness = 2048;

    /// <summary>Each corner of a flat figure's tube may take some 200 triangles.</summary>
    private const int MostCorners = 250_000;

    private BoundingBox? bounds;

    public ExportedGeometry(View view, ExportOptions options, CancellationToken cancellation = default)
    {
        Exhibit exhibit = view.Exhibit;
        Viewport viewport = view.Fitted(new(view.Camera, Fineness, Fineness), cancellation);
        ImmutableArray<Primitive> primitives = view.CaptureSubject(new(view, viewport) { IsForExport = true }).Get(cancellation);
        bool isFlat = view.Camera.Projection == Projection.Flat;

        // A line is sampled to suit the screen. An exhibit's own tube suits the curve itself, and has the diameter that the user chose.
        if (!isFlat && primitives.Any(primitive => primitive is Polyline) && exhibit.TubeStyle is { } tubeStyle)
            primitives = view.CaptureSubject(new(view, viewport) { OtherStyle = tubeStyle }).Get(cancellation);

        primitives = BoxCutter.Cut(primitives, isFlat ? null : viewport.Box, cancellation);
        Name = exhibit.Name;
        Options = options;
        Scene = new(primitives, viewport, view.Appearance);

        // Lines on flat faces only outline them. On a smooth body, such as the Riemann sphere, they are what there is to see.
        bool hasLines = primitives.OfType<Polyline>().SelectMany(PolylineTubes.Runs).Any();
        bool hasDots = primitives.OfType<PointCloud>().Any(cloud => cloud.Points.Any(point => point.IsFinite));

        // Only faces can be named and coloured in every format that has parts.
        bool hasParts = primitives.Any(primitive => primitive.Material?.Name is not null || primitive is FilledArea);
        bool wantsSolids = hasParts || options.Thickness is not null || options.Wall is not null;
        Kind = primitives.Any(primitive => primitive is Mesh { Normals: null }) ? GeometryKind.Surface
            : hasLines ? isFlat && !wantsSolids ? GeometryKind.Lines : GeometryKind.Tubes
            : primitives.Any(primitive => primitive.IsSurface || primitive is FilledArea) ? GeometryKind.Surface
            : hasDots ? hasParts || options.Wall is not null ? GeometryKind.Tubes : GeometryKind.Dots
            : primitives.All(primitive => primitive is Polyline or PointCloud) ? GeometryKind.Nothing
            : GeometryKind.Picture;
        if (isFlat && hasLines && Kind == GeometryKind.Tubes)
            Limit.Require(primitives.OfType<Polyline>().Sum(line => line.Points.Length), MostCorners, "With --thickness, the corners");

        Remedy = Kind == GeometryKind.Lines ? " With --thickness its lines become tubes, which every mesh format holds."
            : exhibit.Styles.Count > 1 ? $" Or try another --style: {string.Join(", ", exhibit.Styles.Except([view.Style]))}."
            : "";
    }

    public string Name { get; }

    public ExportOptions Options { get; }

    /// <summary>The exhibit without its decorations.</summary>
    public Scene Scene { get; }

    public GeometryKind Kind { get; }

    /// <summary>The colour of lines and dots that have none. It is never black, which would hide their shading.</summary>
    public Color Ink => Scene.Appearance.Foreground ?? Coloring.TwoSided.Front;

    /// <summary>Whether the resolution bears on it.</summary>
    public bool HasImplicitSurface => Kind is GeometryKind.Surface or GeometryKind.Tubes && Scene.Primitives.Any(IsImplicitSurface);

    /// <summary>Why some formats do not suit it, to follow its name.</summary>
    public string Description => Kind switch
    {
        GeometryKind.Lines => "is a flat figure of lines",
        GeometryKind.Dots => Options.Thickness is null ? "is shown as dots" : "is shown as dots, which take no --thickness",
        _ => "is shown as a flat picture with no faces or lines",
    };

    /// <summary>What would make them suit, with a space before it; or nothing.</summary>
    public string Remedy { get; }

    public static InputException Nothing(string explanation) => new("There is nothing to export. " + explanation);

    /// <summary>Whether a primitive is a level set to be meshed in full, and not just a globe that lines lie on.</summary>
    public bool IsImplicitSurface(Primitive primitive) =>
        primitive is LevelSet surface && (surface.GlobeRadius is null || Kind != GeometryKind.Tubes);

    /// <summary>Whether a primitive is dots that count, and not such as merely mark where a line starts.</summary>
    public bool BecomesBalls(Primitive primitive) => primitive is PointCloud
        && (primitive.Material is { Name: not null } or { Color: not null } || Scene.Primitives.All(other => other is PointCloud));

    /// <summary>The box round all but a globe, as far as outlines tell. For one thread at a time.</summary>
    public BoundingBox GetBounds(CancellationToken cancellation) => bounds ??= BoundingBox.Around(
    [
        .. Scene.Primitives
            .Where(part => part is Polyline or ITessellated or FilledArea || IsImplicitSurface(part) || BecomesBalls(part))
            .SelectMany(part => part is FilledArea ? part.Outline : part.FindOutline(cancellation))
            .Where(point => point.IsFinite),
    ]);

    /// <summary>The diameter of a line's tube unless one is given. A lone point has no size, so the window stands in.</summary>
    public double GetUsualDiameter(CancellationToken cancellation) =>
        UsualDiameter * (GetBounds(cancellation).LongestSide is > 0 and var size ? size : Fineness * Scene.Viewport.PixelSize);

    public bool Suits(MeshFormat format) => Kind switch
    {
        GeometryKind.Surface or GeometryKind.Tubes => true,
        GeometryKind.Lines => format.WriteLines is not null,
        GeometryKind.Dots => format.WriteDots is not null && Options.Thickness is null,
        _ => false,
    };
}
