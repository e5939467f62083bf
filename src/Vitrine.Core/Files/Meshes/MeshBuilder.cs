using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Files.Meshes;

/// <summary>
/// Turns surfaces and lines into welded meshes, in the exhibit's own lengths. Each level set becomes one. Other primitives with equal
/// materials become one together, so that the seams between them are sewn. For one use.
/// </summary>
/// <param name="exported">Surfaces, or lines that become tubes.</param>
/// <param name="needsShading">Whether colours and normals will be written.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class MeshBuilder(ExportedGeometry exported, bool needsShading, CancellationToken cancellation)
{
    /// <summary>As shares of the object's size: a tube's diameter unless one is given, and the least thickness that floats hold.</summary>
    private const double UsualDiameter = 0.01, LeastThickness = 1e-5;

    private const int GlobeResolution = 96;

    private const string NoArea = "The surface has no area: it is undefined, or has shrunk to a curve or a point. Check the formula.";

    private static readonly Color GlobeColor = Color.FromRgb(0xE4E7EE);

    private readonly Appearance appearance = exported.Scene.Appearance;
    private readonly double? thickness = exported.Options.Thickness;
    private readonly MaterialResolver materials = new(exported.Scene.Primitives, exported.Scene.Appearance, cancellation);
    private long triangleCount;
    private double? tubeDiameter;

    public List<string> Advice { get; } = [];

    /// <summary>The objects that have any faces, in the order of the scene.</summary>
    /// <exception cref="InputException">There are no faces, or more than the limit.</exception>
    public MeshPart[] Build(JobPart job)
    {
        var objects = ListObjects();
        List<MeshPart> parts = [];
        List<(string Name, string Reason)> empty = [];
        foreach (var (index, (material, primitives)) in objects.Index())
        {
            string name = material?.Name ?? (objects.Count == 1 ? exported.Name : $"{exported.Name}-{index + 1}");
            var (part, whyEmpty) = Build(name, material, primitives, job.Step(index, objects.Count));
            if (part is null)
                empty.Add((name, whyEmpty ?? (material?.Clip is { } clip ? $"Nothing of it lies where {clip}." : NoArea)));
            else
                parts.Add(part);

            Limit.RequireTriangles(triangleCount += part?.Mesh.FaceCount ?? 0);
        }

        if (parts.Count == 0)
            throw ExportedGeometry.Nothing(empty is [var first, ..] ? first.Reason : NoArea);

        Advice.AddRange(empty.Select(left => $"'{left.Name}' is left out. {left.Reason}"));
        if (exported.Scene.Primitives.Any(primitive => primitive is PointCloud { Material: not null }))
            Advice.Add("Dots are left out of a file that has faces. Export them on their own.");

        return [.. parts];
    }

    private List<(Material? Material, Primitive[] Primitives)> ListObjects()
    {
        // A globe under lines is drawn as glass only so that they show through it.
        Material? MaterialOf(Primitive primitive) =>
            primitive is LevelSet && !exported.IsImplicitSurface(primitive) ? null : primitive.Material;

        return
        [
            .. from entry in exported.Scene.Primitives.Index()
               where entry.Item.IsSurface || (entry.Item is Polyline line && PolylineTubes.Runs(line).Any())
               group entry.Item by (Material: MaterialOf(entry.Item), Own: exported.IsImplicitSurface(entry.Item) ? entry.Index : -1)
               into members
               let outlinesFaces = members.Any(member => member is Mesh { Normals: null })
               select (members.Key.Material, members.Where(member => member.IsSurface || !outlinesFaces).ToArray()),
        ];
    }

    private (MeshPart? Part, string? WhyEmpty) Build(string name, Material? own, Primitive[] primitives, JobPart job)
    {
        // A format with no colours needs no ranges of scalars, which take time to find.
        ResolvedMaterial material = needsShading ? materials.Resolve(own) : ResolvedMaterial.Plain;
        MeshPainter painter = new(material, appearance.Orientation, cancellation);
        JobPart first = job.Part(0, thickness is null ? 1 : 0.5);
        LevelSet? surface = exported.IsImplicitSurface(primitives[0]) ? (LevelSet)primitives[0] : null;
        ImplicitExport? levelSet = surface is null ? null : new(surface, exported.Options, Advice);
        var (mesh, isSolid) = levelSet?.Build(needsShading, first) ?? Weld(primitives, material, painter, first);
        if (mesh.FaceCount == 0)
            return (null, levelSet?.WhyEmpty);

        if (surface is not null)
        {
            mesh = material.Coloring is SideColoring sides
                ? mesh with { Sides = mesh.Sides == Coloring.TwoSided ? sides : new(sides.Back, sides.Front) }
                : mesh with { PointColors = painter.Paint(surface, mesh) };
        }

        bool hasChosenColors = !material.KeepsOwnColors || mesh.PointColors is not null;
        if (appearance.Orientation == Orientation.Reversed)
        {
            mesh = mesh with { Sides = new(mesh.Sides.Back, mesh.Sides.Front) };
            mesh = mesh.Closure == Closure.Open && levelSet is null ? Facing.Reversed(mesh, first.Part(1, 1)) : mesh;
        }
        else if (appearance.Orientation == Orientation.None)
        {
            mesh = mesh with { Sides = Coloring.Solid(own?.Color ?? mesh.Sides.Front) };
        }

        if (thickness is { } asked && !isSolid)
        {
            CheckThickness(BoundingBox.Around(mesh.Points));
            Limit.RequireTriangles(triangleCount + (2L * mesh.FaceCount));
            mesh = Thickener.Thicken(mesh, asked, needsShading, job.Part(0.5, 1));
        }

        return (new(new(name, (1 - appearance.Transparency) * material.Opacity, hasChosenColors), mesh, own), null);
    }

    private void CheckThickness(BoundingBox box)
    {
        if (thickness < LeastThickness * box.LongestSide)
        {
            throw new InputException(
                $"The thickness is too small for an object of {ExportSummary.Describe(box.Size)}, and would be lost in rounding. " +
                $"Give at least {ExportSummary.Rounded(1.5 * LeastThickness * box.LongestSide, digits: 1)}.");
        }
    }

    private (WeldedMesh Mesh, bool IsSolid) Weld(Primitive[] primitives, ResolvedMaterial material, MeshPainter painter, JobPart job)
    {
        List<Mesh> meshes = [];
        long faces = triangleCount;
        foreach (Mesh mesh in Surfaces(primitives, job).Concat(primitives.OfType<Polyline>().SelectMany(Tubes)))
        {
            cancellation.ThrowIfCancellationRequested();
            Limit.RequireTriangles(faces += mesh.Triangles.Length / 3);
            meshes.Add(material.KeepsOwnColors ? mesh : mesh with { Sides = material.Coloring as SideColoring, FaceColors = null });
        }

        if (meshes.Count == 0)
            return (new([], [], Closure.Open), false);

        Color[]? colors = painter.VariesByPoint ? [.. meshes.SelectMany(painter.Paint)] : null;
        bool areTubes = primitives.All(primitive => primitive is Mesh { WithDiameter: not null }) || primitives.OfType<Polyline>().Any();
        return (Welder.Weld(Sheets.Merged([.. meshes]), colors, job.Part(0.1, 1)), areTubes);
    }

    private IEnumerable<Mesh> Surfaces(Primitive[] primitives, JobPart job)
    {
        foreach (Primitive surface in primitives.Where(primitive => primitive is ITessellated))
        {
            Mesh mesh = ((ITessellated)surface).ToMesh(cancellation);
            if (surface is SurfaceGrid)
                mesh = Sheets.CoveredOnce(mesh, job);

            if (thickness is { } diameter && mesh.WithDiameter is { } withDiameter)
                CheckThickness(BoundingBox.Around((mesh = withDiameter(diameter)).Vertices));

            yield return MeshCutter.Fit(mesh, surface.Material, cancellation);
        }

        foreach (LevelSet globe in primitives.OfType<LevelSet>())
        {
            WeldedMesh mesh = new ImplicitMesher(globe, SampleLattice.For(globe.Radius, GlobeResolution)).Build(job.Part(0, 0.1));
            yield return new(mesh.Points, mesh.Triangles) { Normals = mesh.Normals, Sides = Coloring.Solid(GlobeColor) };
        }
    }

    // The line is clipped and not its tube, which so stays closed.
    private IEnumerable<Mesh> Tubes(Polyline line)
    {
        Color color = line.Color ?? appearance.Foreground ?? Coloring.TwoSided.Front;
        Material? unclipped = line.Material is { } material ? material with { Clip = null } : null;
        return PolylineTubes.Around(LineCutter.Clipped(line, cancellation), tubeDiameter ??= ChooseDiameter(), color)
            .Select(tube => MeshCutter.Fit(tube, unclipped, cancellation));
    }

    private double ChooseDiameter()
    {
        IEnumerable<Polyline> lines = exported.Scene.Primitives.OfType<Polyline>();
        BoundingBox box = BoundingBox.Around([.. lines.SelectMany(line => line.FindOutline(cancellation)).Where(point => point.IsFinite)]);
        CheckThickness(box);
        return thickness ?? (UsualDiameter * box.LongestSide);
    }
}
