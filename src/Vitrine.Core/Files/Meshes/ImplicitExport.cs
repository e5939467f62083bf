using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Files.Meshes;

/// <summary>Chooses how a level set is meshed: as the sheet where f changes sign, or as a <see cref="DistanceShell"/>.</summary>
/// <param name="surface">The level set.</param>
/// <param name="options">The resolution and the thickness.</param>
internal sealed class ImplicitExport(LevelSet surface, ExportOptions options)
{
    /// <summary>The most that the resolution is raised to, unasked, to hold a shell.</summary>
    private const int FinestUnasked = 640;

    private Sheet? found;

    /// <summary>The thinnest shell that the lattice can hold.</summary>
    private double LeastThickness => DistanceShell.CellsThick * 2 * surface.Extent / Math.Max(options.Resolution, FinestUnasked);

    /// <summary>After <see cref="Build"/> has given no faces: the cause and a remedy, unless the clip removed them all.</summary>
    public string? WhyEmpty { get; private set; }

    /// <summary>What the user should know about the latest mesh.</summary>
    public string? Advice { get; private set; }

    /// <returns>The mesh, and whether it has the thickness already.</returns>
    /// <exception cref="InputException">It has more faces than the limit.</exception>
    public (WeldedMesh Mesh, bool IsShell) Build(Wall? wall, bool needsNormals, JobPart job)
    {
        var (whole, kept, hits, isComplete) = found ??= FindSheet(needsNormals || wall is not null, job.Part(0, wall is null ? 1 : 0.3));
        bool isEmpty = whole.FaceCount == 0;
        Advice = null;
        if (isEmpty && hits.Length == 0)
        {
            WhyEmpty = surface.Material?.Clip is null ? EmptySurface.Explain(surface, hasTooFewLines: false) : null;
            return (whole, false);
        }

        // Where f has a pole or an infinite slope, the estimate of distance fails. A polynomial has neither.
        if (wall is { Thickness: var thickness } && (isEmpty || !(wall.IsLeast && kept.Closure == Closure.Closed))
            && (isEmpty || (surface.Degree is not null && (!isComplete || DistanceShell.IsNeededFor(whole, thickness)))))
        {
            if (thickness >= LeastThickness)
                return (MeshShell(wall, isEmpty, hits, needsNormals, job.Part(0.3, 1)), true);

            Advice = $"So thin a solid may fall apart or cross itself at singular points. Try {Suggestion(wall)}.";
        }

        if (isEmpty)
        {
            WhyEmpty = NoSheet(wall);
        }
        else if (!isComplete)
        {
            Advice ??= "Some of the picture is not in the mesh: parts thinner than a cell, or where the formula touches zero but keeps " +
                $"its sign. Raise --resolution, or {(surface.Degree is null ? "move the level a little" : "add --thickness")}.";
        }

        return (kept, false);
    }

    private Sheet FindSheet(bool needsNormals, JobPart job)
    {
        // A box of any shape is meshed as a cube about the origin, so each of its sides gets the whole resolution.
        ScaleMap? toCube = surface.FillsBox ? ScaleMap.Shaping(surface.Box!.Value, new(1, 1, 1)) : null;
        LevelSet meshed = toCube is null ? surface : surface.Mapped(toCube);
        SampleLattice lattice = toCube is null
            ? SampleLattice.For(surface.Radius, options.Resolution)
            : SampleLattice.For(meshed.Box!.Value, options.Resolution);
        ImplicitMesher mesher = new(meshed, lattice) { NeedsNormals = needsNormals };
        WeldedMesh whole = Unmapped(mesher.Build(job), toCube);

        // The ray caster also sees zeros with no change of sign, so it tells what the sheet lacks.
        Vector3D[] hits = [.. surface.FindOutline(job.Cancellation)];
        WeldedMesh kept = surface.Material?.Clip is { } clip && whole.FaceCount > 0 ? Clipped(whole, clip, job.Part(1, 1)) : whole;
        return new(whole, kept, hits, Array.TrueForAll(hits, hit => mesher.PassesNear(toCube?.Apply(hit) ?? hit)));
    }

    // Far from the origin, points of the lattice may no longer be distinct as floats.
    private static WeldedMesh Unmapped(WeldedMesh mesh, ScaleMap? map) => map is null ? mesh : mesh with
    {
        Points = Array.ConvertAll(mesh.Points, map.Invert),
        Normals = Array.ConvertAll(mesh.Normals, normal => map.Stretch(normal).Normalized()),
        OffLattice = null,
    };

    private static WeldedMesh Clipped(WeldedMesh sheet, Clip clip, JobPart job)
    {
        Mesh whole = new(sheet.Points, sheet.Triangles) { Normals = sheet.Normals is [] ? null : sheet.Normals };
        Mesh kept = MeshCutter.Fit(whole, new() { Clip = clip }, job.Cancellation);
        bool hasRim = Corners.Twins(kept.Triangles, kept.Vertices.Length, job).Contains(-1);
        return new(kept.Vertices, kept.Triangles, hasRim ? Closure.Open : Closure.Closed)
        {
            Normals = kept.Normals ?? [],
            Sides = sheet.Sides,
        };
    }

    private WeldedMesh MeshShell(Wall wall, bool hasNoSheet, Vector3D[] hits, bool needsNormals, JobPart job)
    {
        double thickness = wall.Thickness;
        double order = hasNoSheet ? DistanceShell.OrderOf(surface, hits, thickness / 2) : 1;
        ScaleMap? shift = surface.FillsBox ? ScaleMap.Centering(surface.Box!.Value) : null;
        LevelSet shell = DistanceShell.Around(shift is null ? surface : surface.Mapped(shift), thickness, order, hits.Any(IsAtEdge));
        int resolution = Math.Max(options.Resolution, (int)Math.Ceiling(DistanceShell.CellsThick * 2 * surface.Extent / thickness));
        SampleLattice lattice = SampleLattice.For(shell.Radius, (int)Math.Min(Math.Ceiling(resolution * 1.05), Limit.Resolution));
        WeldedMesh solid = new ImplicitMesher(shell, lattice) { NeedsNormals = needsNormals, KeepsWalls = true }.Build(job);
        WhyEmpty = solid.FaceCount > 0 ? null : NoSheet(wall);
        return Unmapped(solid, shift);
    }

    private bool IsAtEdge(Vector3D point) => (!surface.FillsBox && point.Length > 0.97 * surface.Radius)
        || (surface.Box is { } box && !new BoundingBox(box.Low + (0.015 * box.Size), box.High - (0.015 * box.Size)).Contains(point));

    private string Suggestion(Wall? wall) => (wall ?? new(0, null)).OptionFor(Math.Max(surface.Extent / 25, 1.5 * (wall?.Thickness ?? 0)));

    private string NoSheet(Wall? wall) =>
        "The formula touches zero but keeps its sign, or its surface is smaller than a cell. " +
        $"Raise --resolution, or make a solid round it with {Suggestion(wall)}.";

    /// <summary>Where f changes sign.</summary>
    /// <param name="Whole">All of it.</param>
    /// <param name="Kept">What the clip leaves.</param>
    /// <param name="Hits">Points of the surface that rays find.</param>
    /// <param name="IsComplete">Whether it passes near all of those.</param>
    private sealed record Sheet(WeldedMesh Whole, WeldedMesh Kept, Vector3D[] Hits, bool IsComplete);
}
