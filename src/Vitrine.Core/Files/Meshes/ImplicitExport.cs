using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Files.Meshes;

/// <summary>Chooses how a level set is meshed: as the sheet where f changes sign, or as a <see cref="DistanceShell"/>. For one use.</summary>
/// <param name="surface">The level set.</param>
/// <param name="options">The resolution and the thickness.</param>
/// <param name="advice">Takes what the user should know.</param>
internal sealed class ImplicitExport(LevelSet surface, ExportOptions options, List<string> advice)
{
    /// <summary>The most that the resolution is raised to, unasked, to hold a sleeve.</summary>
    private const int FinestUnasked = 640;

    /// <summary>The thinnest sleeve that the lattice can hold.</summary>
    private double LeastThickness => DistanceShell.CellsThick * 2 * surface.Radius / Math.Max(options.Resolution, FinestUnasked);

    /// <returns>The mesh, and whether it has the thickness already.</returns>
    /// <exception cref="InputException">It has no faces, or more than the limit.</exception>
    public (WeldedMesh Mesh, bool IsSolid) Build(bool needsNormals, JobPart job)
    {
        ImplicitMesher mesher = new(surface, SampleLattice.For(surface.Radius, options.Resolution))
        {
            NeedsNormals = needsNormals || options.Thickness is not null,
        };
        WeldedMesh sheet = mesher.Build(job.Part(0, options.Thickness is null ? 1 : 0.3));

        // The ray caster also sees zeros with no change of sign, so it tells what the sheet lacks.
        Vector3D[] sightings = [.. surface.FindOutline(job.Cancellation)];
        bool isEmpty = sheet.FaceCount == 0, isWhole = Array.TrueForAll(sightings, mesher.PassesNear);
        if (isEmpty && sightings.Length == 0)
            throw ExportedGeometry.Nothing(EmptySurface.Explain(surface, hasTooFewLines: false));

        // Where f has a pole or an infinite slope, the estimate of distance fails. A polynomial has neither.
        if (options.Thickness is { } thickness
            && (isEmpty || (surface.Degree is not null && (!isWhole || DistanceShell.IsNeededFor(sheet, thickness)))))
        {
            if (thickness >= LeastThickness)
                return (MeshSleeve(thickness, isEmpty, sightings, needsNormals, job.Part(0.3, 1)), true);

            advice.Add($"So thin a solid may fall apart or cross itself at singular points. Try --thickness {Suggestion()}.");
        }

        if (isEmpty)
            throw NoSheet();

        if (!isWhole)
        {
            advice.Add("Some of the picture is not in the mesh: parts thinner than a cell, or where the formula touches zero but keeps " +
                $"its sign. Raise --resolution, or {(surface.Degree is null ? "move the level a little" : "add --thickness")}.");
        }

        return (sheet, false);
    }

    private WeldedMesh MeshSleeve(double thickness, bool hasNoSheet, Vector3D[] sightings, bool needsNormals, JobPart job)
    {
        double order = hasNoSheet ? DistanceShell.OrderOf(surface, sightings, thickness / 2) : 1;
        LevelSet sleeve = DistanceShell.Around(surface, thickness, order, sightings.Any(point => point.Length > 0.97 * surface.Radius));
        int resolution = Math.Max(options.Resolution, (int)Math.Ceiling(DistanceShell.CellsThick * 2 * surface.Radius / thickness));
        SampleLattice lattice = SampleLattice.For(sleeve.Radius, (int)Math.Min(Math.Ceiling(resolution * 1.05), Limit.Resolution));
        WeldedMesh solid = new ImplicitMesher(sleeve, lattice) { NeedsNormals = needsNormals, KeepsWalls = true }.Build(job);
        return solid.FaceCount > 0 ? solid : throw NoSheet();
    }

    private string Suggestion() => ExportSummary.Rounded(Math.Max(surface.Radius / 25, 1.5 * (options.Thickness ?? 0)), digits: 1);

    private InputException NoSheet() => ExportedGeometry.Nothing(
        "The formula touches zero but keeps its sign, or its surface is smaller than a cell. " +
        $"Raise --resolution, or make a solid round it with --thickness {Suggestion()}.");
}
