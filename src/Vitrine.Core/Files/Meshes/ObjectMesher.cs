using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Files.Meshes;

/// <summary>Makes the welded mesh of one object, for one wall after another. What does not depend on the wall is made once.</summary>
internal sealed class ObjectMesher
{
    /// <summary>As a share of the object's size, the least thickness that floats hold.</summary>
    private const double LeastThickness = 1e-5;

    /// <summary>The diameter of a dot's ball, in usual diameters of a tube.</summary>
    private const double BallSize = 3;

    private const int GlobeResolution = 96, FineBall = 12, CoarseBall = 4, MostFineBalls = 500;

    private static readonly Color GlobeColor = Color.FromRgb(0xE4E7EE);

    private readonly ExportedObject source;
    private readonly ExportedGeometry exported;
    private readonly ResolvedMaterial material;
    private readonly MeshPainter painter;
    private readonly bool needsShading;
    private readonly CancellationToken cancellation;
    private readonly ImplicitExport? levelSet;
    private WeldedMesh? sheet;
    private bool hasChosenColors;
    private long facesElsewhere;

    /// <param name="source">The object.</param>
    /// <param name="exported">The geometry that it belongs to.</param>
    /// <param name="shading">Its material, or null if neither colours nor normals will be written.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ObjectMesher(ExportedObject source, ExportedGeometry exported, ResolvedMaterial? shading, CancellationToken cancellation)
    {
        this.source = source;
        this.exported = exported;
        this.cancellation = cancellation;
        needsShading = shading is not null;
        material = shading ?? ResolvedMaterial.Plain;
        hasChosenColors = !material.KeepsOwnColors;
        painter = new(material, Orientation, cancellation);
        levelSet = source.Surface is { } surface ? new(surface, exported.Options) : null;
    }

    /// <summary>After <see cref="Build"/> has given nothing: the cause.</summary>
    public string WhyEmpty => levelSet?.WhyEmpty
        ?? (source.Material?.Clip is { } clip ? $"Nothing of it lies where {clip}." : ExportedGeometry.NoArea);

    /// <summary>What the user should know about the latest mesh.</summary>
    public string? Advice => levelSet?.Advice;

    /// <summary>Whether the latest mesh was found afresh on a fine lattice, as another wall would need too.</summary>
    public bool IsCostly { get; private set; }

    private Orientation Orientation => exported.Scene.Appearance.Orientation;

    /// <summary>The object, or null if it has no faces.</summary>
    /// <param name="wall">The thickness, if any.</param>
    /// <param name="facesSoFar">The faces of other objects, which count toward the limit.</param>
    /// <param name="job">The stage of the job.</param>
    /// <exception cref="InputException">The wall is too thin, or there are too many faces.</exception>
    public MeshPart? Build(Wall? wall, long facesSoFar, JobPart job)
    {
        facesElsewhere = facesSoFar;
        WeldedMesh? mesh = levelSet is null ? BuildFromMeshes(wall, job) : BuildLevelSet(levelSet, wall, job);
        double opacity = (1 - exported.Scene.Appearance.Transparency) * material.Opacity;
        return mesh is null ? null : new(new(source.Name, opacity, hasChosenColors), mesh, source.Material);
    }

    private static void CheckThickness(Wall? wall, BoundingBox box)
    {
        if (wall?.Thickness < LeastThickness * box.LongestSide)
        {
            throw new InputException(
                $"The thickness is too small for an object of {ExportSummary.Describe((wall.Scale ?? 1) * box.Size)}, " +
                $"and would be lost in rounding. Give at least {wall.OptionFor(1.5 * LeastThickness * box.LongestSide)}.");
        }
    }

    private WeldedMesh? BuildLevelSet(ImplicitExport export, Wall? wall, JobPart job)
    {
        var (mesh, isShell) = export.Build(wall, needsShading, job.Part(0, wall is null ? 1 : 0.5));
        IsCostly = isShell;
        if (mesh.FaceCount == 0)
            return null;

        mesh = Oriented(
            material.Coloring is SideColoring sides
                ? mesh with { Sides = mesh.Sides == Coloring.TwoSided ? sides : new(sides.Back, sides.Front) }
                : mesh with { PointColors = painter.Paint(source.Surface!, mesh) },
            job);
        return isShell ? mesh : Thickened(mesh, wall, job.Part(0.5, 1));
    }

    private WeldedMesh? BuildFromMeshes(Wall? wall, JobPart job)
    {
        JobPart first = job.Part(0, wall is null ? 1 : 0.5), second = job.Part(0.5, 1);
        sheet ??= Weld(source.Sheets.Select(primitive => MeshOfSheet(primitive, first)), first);

        // Globes come first. A tube is open only where a clip has cut it.
        IEnumerable<Primitive> inOrder = source.Solids.Where(solid => solid is Mesh)
            .Concat(source.Solids.OfType<LevelSet>()).Concat(source.Solids.Where(solid => !solid.IsSurface));
        WeldedMesh? solids = Weld(inOrder.SelectMany(solid => MeshesOfSolid(solid, wall, first)), first);
        Wall? ofCutTubes = wall is null ? null : wall with { Scale = wall.Scale ?? 1 };
        return Components.Join(Thickened(sheet, wall, second), Thickened(solids, ofCutTubes, second));
    }

    private WeldedMesh Oriented(WeldedMesh mesh, JobPart job)
    {
        hasChosenColors |= mesh.PointColors is not null;
        if (Orientation == Orientation.None)
            return mesh with { Sides = Coloring.Solid(source.Material?.Color ?? mesh.Sides.Front) };

        if (Orientation != Orientation.Reversed)
            return mesh;

        mesh = mesh with { Sides = new(mesh.Sides.Back, mesh.Sides.Front) };
        return mesh.Closure == Closure.Open && levelSet is null ? Facing.Reversed(mesh, job.Part(1, 1)) : mesh;
    }

    private WeldedMesh? Thickened(WeldedMesh? mesh, Wall? wall, JobPart job)
    {
        if (mesh is null || wall is null)
            return mesh;

        var (closed, open) = wall.IsLeast ? Components.SplitOffClosed(mesh, job.Part(0, 0)) : (null, mesh);
        if (open is null)
            return closed;

        // What was a cavity is a solid of its own once the surface round it is only a wall.
        if (closed is not null && levelSet is not null)
            closed = Facing.Outward(closed with { OffLattice = [] }, job.Part(0, 0));

        CheckThickness(wall, BoundingBox.Around(open.Points));
        Limit.RequireTriangles(facesElsewhere + (2L * open.FaceCount));
        return Components.Join(Thickener.Thicken(open, wall.Thickness, needsShading, job), closed);
    }

    private WeldedMesh? Weld(IEnumerable<Mesh> pieces, JobPart job)
    {
        List<Mesh> meshes = [];
        long faces = facesElsewhere;
        foreach (Mesh mesh in pieces)
        {
            cancellation.ThrowIfCancellationRequested();
            Limit.RequireTriangles(faces += mesh.Triangles.Length / 3);
            meshes.Add(material.KeepsOwnColors ? mesh : mesh with { Sides = material.Coloring as SideColoring, FaceColors = null });
        }

        if (meshes.Count == 0)
            return null;

        Color[]? colors = painter.VariesByPoint ? [.. meshes.SelectMany(painter.Paint)] : null;
        WeldedMesh welded = Welder.Weld(Sheets.Merged([.. meshes]), colors, job.Part(0.1, 1));
        return welded.FaceCount == 0 ? null : Oriented(welded, job);
    }

    private Mesh MeshOfSheet(Primitive primitive, JobPart job)
    {
        Mesh mesh = primitive is FilledArea area
            ? AreaMesher.Mesh(area, area.Color ?? exported.Ink, cancellation)
            : ((ITessellated)primitive).ToMesh(cancellation);
        bool isOfGrid = primitive is SurfaceGrid or Mesh { Grid: not null, Tube: null };
        return MeshCutter.Fit(isOfGrid ? Sheets.CoveredOnce(mesh, job) : mesh, primitive.Material, cancellation);
    }

    private IEnumerable<Mesh> MeshesOfSolid(Primitive solid, Wall? wall, JobPart job) => solid switch
    {
        Mesh tube => [MeshCutter.Fit(WithDiameter(tube, wall), tube.Material, cancellation)],
        LevelSet globe => [Globe(globe, job.Part(0, 0.1))],
        _ => AroundLineOrDots(solid, wall),
    };

    private static Mesh WithDiameter(Mesh tube, Wall? wall)
    {
        if (wall is null || (wall.IsLeast && tube.Tube!.Diameter >= wall.Thickness))
            return tube;

        Mesh changed = tube.Tube!.WithDiameter(wall.Thickness);
        CheckThickness(wall, BoundingBox.Around(changed.Vertices));
        return changed;
    }

    private static Mesh Globe(LevelSet globe, JobPart job)
    {
        WeldedMesh mesh = new ImplicitMesher(globe, SampleLattice.For(globe.Radius, GlobeResolution)).Build(job);
        return new(mesh.Points, mesh.Triangles) { Normals = mesh.Normals, Sides = Coloring.Solid(GlobeColor) };
    }

    // The line is clipped and not its tube, which so stays closed.
    private IEnumerable<Mesh> AroundLineOrDots(Primitive primitive, Wall? wall)
    {
        CheckThickness(wall is { IsLeast: false } ? wall : null, exported.GetBounds(cancellation));
        double usual = exported.GetUsualDiameter(cancellation);
        double diameter = wall is null ? usual : wall.IsLeast ? Math.Max(usual, wall.Thickness) : wall.Thickness;
        Material? unclipped = primitive.Material is { } own ? own with { Clip = null } : null;
        IEnumerable<Mesh> meshes = primitive is Polyline line
            ? PolylineTubes.Around(LineCutter.Clipped(line, cancellation), diameter, line.Color ?? exported.Ink)
            : Balls((PointCloud)primitive, diameter, usual);
        return meshes.Select(mesh => MeshCutter.Fit(mesh, unclipped, cancellation));
    }

    // A single point stands out from a tube or a wall that it lies in. The dots of a cloud are as thick as a tube.
    private IEnumerable<Mesh> Balls(PointCloud cloud, double ofTube, double usual)
    {
        Vector3D[] centres = [.. LineCutter.LocationsOf(cloud, cancellation).Select(at => at.Point).Distinct()];
        var (diameter, rings) = centres.Length > MostFineBalls ? (ofTube, CoarseBall) : (Math.Max(2 * ofTube, BallSize * usual), FineBall);
        Limit.RequireTriangles(4L * rings * (rings - 1) * centres.Length);
        return centres.Select(centre => Ball.Around(centre, diameter, rings, cloud.Color ?? exported.Ink));
    }
}
