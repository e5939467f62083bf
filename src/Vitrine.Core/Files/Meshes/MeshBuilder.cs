using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Files.Meshes;

/// <summary>Turns a subject into one welded mesh, in the exhibit's own lengths. For one use.</summary>
/// <param name="exported">A surface, or lines that become tubes.</param>
/// <param name="needsShading">Whether colours and normals will be written.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class MeshBuilder(ExportedGeometry exported, bool needsShading, CancellationToken cancellation)
{
    /// <summary>As shares of the object's size: a tube's diameter unless one is given, and the least thickness that floats hold.</summary>
    private const double UsualDiameter = 0.01, LeastThickness = 1e-5;

    private const int BodyResolution = 96;

    private static readonly Color BodyColor = Color.FromRgb(0xE4E7EE);

    private readonly Appearance appearance = exported.Scene.Appearance;
    private readonly double? thickness = exported.Options.Thickness;
    private readonly MeshPainter? painter = needsShading ? new(exported.Scene, cancellation) : null;

    public List<string> Advice { get; } = [];

    public double Opacity { get; private set; } = 1;

    public bool HasChosenColors { get; private set; }

    /// <exception cref="InputException">There are no faces, or more than the limit.</exception>
    public WeldedMesh Build(JobPart job)
    {
        JobPart first = job.Part(0, thickness is null ? 1 : 0.5);
        var (mesh, isSolid) = exported.Implicit is { } surface ? MeshImplicit(surface, first) : WeldOthers(first);
        if (mesh.FaceCount == 0)
            throw ExportedGeometry.Nothing("The surface has no area: it is undefined, or has shrunk to a curve or a point. Check the formula.");

        HasChosenColors = appearance.Coloring != Coloring.Default || mesh.PointColors is not null;
        if (appearance.Orientation == Orientation.Reversed)
        {
            mesh = mesh with { Sides = new(mesh.Sides.Back, mesh.Sides.Front) };
            mesh = mesh.Closure == Closure.Open && exported.Implicit is null ? Facing.Reversed(mesh, first.Part(1, 1)) : mesh;
        }
        else if (appearance.Orientation == Orientation.None)
        {
            mesh = mesh with { Sides = Coloring.Solid(mesh.Sides.Front) };
        }

        if (thickness is { } asked && !isSolid)
        {
            CheckThickness(Box.Around(mesh.Points));
            Limit.RequireTriangles(2L * mesh.FaceCount);
            mesh = Thickener.Thicken(mesh, asked, needsShading, job.Part(0.5, 1));
        }

        return mesh;
    }

    private void CheckThickness(Box box)
    {
        if (thickness < LeastThickness * box.LongestSide)
        {
            throw new InputException(
                $"The thickness is too small for an object of {ExportSummary.Describe(box.Size)}, and would be lost in rounding. " +
                $"Give at least {ExportSummary.Rounded(1.5 * LeastThickness * box.LongestSide, digits: 1)}.");
        }
    }

    private (WeldedMesh Mesh, bool IsSolid) MeshImplicit(LevelSet surface, JobPart job)
    {
        var (mesh, isSolid) = new ImplicitExport(surface, exported.Options, Advice).Build(needsShading, job);
        Opacity = surface.Opacity;
        mesh = appearance.Coloring is SideColoring sides
            ? mesh with { Sides = mesh.Sides == Coloring.TwoSided ? sides : new(sides.Back, sides.Front) }
            : mesh with { PointColors = painter?.Paint(surface, mesh) };
        return (mesh, isSolid);
    }

    private (WeldedMesh Mesh, bool IsSolid) WeldOthers(JobPart job)
    {
        List<Mesh> meshes = [];
        long faces = 0;
        foreach (Mesh mesh in Surfaces(job).Concat(exported.Kind == SubjectKind.Tubes ? Tubes() : []))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Limit.RequireTriangles(faces += mesh.Triangles.Length / 3);
            meshes.Add(appearance.Coloring == Coloring.Default
                ? mesh
                : mesh with { Sides = appearance.Coloring as SideColoring, FaceColors = null });
        }

        if (meshes.Count == 0)
            return (new([], [], Closure.Open), false);

        Opacity = meshes.Max(mesh => mesh.Opacity);
        Color[]? colors = painter is { VariesByPoint: true } ? [.. meshes.SelectMany(painter.Paint)] : null;
        bool areTubes = exported.Kind == SubjectKind.Tubes || meshes.TrueForAll(mesh => mesh.WithDiameter is not null);
        return (Welder.Weld(Sheets.Merged([.. meshes]), colors, job.Part(0.1, 1)), areTubes);
    }

    private IEnumerable<Mesh> Surfaces(JobPart job)
    {
        foreach (ITessellated surface in exported.Scene.Primitives.OfType<ITessellated>())
        {
            Mesh mesh = surface is SurfaceGrid ? Sheets.CoveredOnce(surface.ToMesh(cancellation), job) : surface.ToMesh(cancellation);
            if (thickness is { } diameter && mesh.WithDiameter is { } withDiameter)
                CheckThickness(Box.Around((mesh = withDiameter(diameter)).Vertices));

            yield return mesh;
        }

        // A level set here is only the body that the lines lie on.
        foreach (LevelSet body in exported.Scene.Primitives.OfType<LevelSet>())
        {
            WeldedMesh mesh = new ImplicitMesher(body, SampleLattice.For(body.Radius, BodyResolution)).Build(job.Part(0, 0.1));
            yield return new(mesh.Points, mesh.Triangles) { Normals = mesh.Normals, Sides = Coloring.Solid(BodyColor) };
        }
    }

    private IEnumerable<Mesh> Tubes()
    {
        Polyline[] lines = [.. exported.Scene.Primitives.OfType<Polyline>()];
        Box box = Box.Around([.. lines.SelectMany(line => line.Points).Where(point => point.IsFinite)]);
        CheckThickness(box);
        double diameter = thickness ?? (UsualDiameter * box.LongestSide);
        return lines.SelectMany(line => PolylineTubes.Around(line, diameter, line.Color ?? appearance.Foreground ?? Coloring.TwoSided.Front));
    }
}
