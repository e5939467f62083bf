using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Files.Meshes;

/// <summary>Chooses how a level set is meshed: as the sheet where f changes sign, or as a <see cref="DistanceShell"/>.</summary>
/// <param name="surface">The level set.</param>
/// <param name="options">The resolution and the thickness.</param>
/// <param name="advice">Takes what the user should know.</param>
internal sealed class ImplicitExport(LevelSet surface, ExportOptions options, List<string> advice)
{
    /// <summary>The most that the resolution is raised to, unasked, to hold a shell.</summary>
    private const int FinestUnasked = 640;

    /// <summary>The thinnest shell that the lattice can hold.</summary>
    private double LeastThickness => DistanceShell.CellsThick * 2 * surface.Radius / Math.Max(options.Resolution, FinestUnasked);

    /// <summary>After <see cref="Build"/> has given no faces: the cause and a remedy, unless the clip removed them all.</summary>
    public string? WhyEmpty { get; private set; }

    /// <returns>The mesh, and whether it has the thickness already.</returns>
    /// <exception cref="InputException">It has more faces than the limit.</exception>
    public (WeldedMesh Mesh, bool IsSolid) Build(bool needsNormals, JobPart job)
    {
        ImplicitMesher mesher = new(surface, SampleLattice.For(surface.Radius, options.Resolution))
        {
            NeedsNormals = needsNormals || options.Thickness is not null,
        };
        WeldedMesh sheet = mesher.Build(job.Part(0, options.Thickness is null ? 1 : 0.3));

        // The ray caster also sees zeros with no change of sign, so it tells what the sheet lacks.
        Vector3D[] hits = [.. surface.FindOutline(job.Cancellation)];
        bool isEmpty = sheet.FaceCount == 0, isWhole = Array.TrueForAll(hits, mesher.PassesNear);
        if (isEmpty && hits.Length == 0)
        {
            WhyEmpty = surface.Material?.Clip is null ? EmptySurface.Explain(surface, hasTooFewLines: false) : null;
            return (sheet, false);
        }

        // Where f has a pole or an infinite slope, the estimate of distance fails. A polynomial has neither.
        if (options.Thickness is { } thickness
            && (isEmpty || (surface.Degree is not null && (!isWhole || DistanceShell.IsNeededFor(sheet, thickness)))))
        {
            if (thickness >= LeastThickness)
                return (MeshShell(thickness, isEmpty, hits, needsNormals, job.Part(0.3, 1)), true);

            advice.Add($"So thin a solid may fall apart or cross itself at singular points. Try --thickness {Suggestion()}.");
        }

        if (isEmpty)
        {
            WhyEmpty = NoSheet();
        }
        else if (!isWhole)
        {
            advice.Add("Some of the picture is not in the mesh: parts thinner than a cell, or where the formula touches zero but keeps " +
                $"its sign. Raise --resolution, or {(surface.Degree is null ? "move the level a little" : "add --thickness")}.");
        }

        return (surface.Material?.Clip is { } clip ? Clipped(sheet, clip, job.Part(1, 1)) : sheet, false);
    }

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

    private WeldedMesh MeshShell(double thickness, bool hasNoSheet, Vector3D[] hits, bool needsNormals, JobPart job)
    {
        double order = hasNoSheet ? DistanceShell.OrderOf(surface, hits, thickness / 2) : 1;
        LevelSet shell = DistanceShell.Around(surface, thickness, order, hits.Any(point => point.Length > 0.97 * surface.Radius));
        int resolution = Math.Max(options.Resolution, (int)Math.Ceiling(DistanceShell.CellsThick * 2 * surface.Radius / thickness));
        SampleLattice lattice = SampleLattice.For(shell.Radius, (int)Math.Min(Math.Ceiling(resolution * 1.05), Limit.Resolution));
        WeldedMesh solid = new ImplicitMesher(shell, lattice) { NeedsNormals = needsNormals, KeepsWalls = true }.Build(job);
        WhyEmpty = solid.FaceCount > 0 ? null : NoSheet();
        return solid;
    }

    private string Suggestion() => ExportSummary.Rounded(Math.Max(surface.Radius / 25, 1.5 * (options.Thickness ?? 0)), digits: 1);

    private string NoSheet() =>
        "The formula touches zero but keeps its sign, or its surface is smaller than a cell. " +
        $"Raise --resolution, or make a solid round it with --thickness {Suggestion()}.";
}
