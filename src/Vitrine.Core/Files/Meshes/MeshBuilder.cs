using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Turns geometry into welded meshes in the exhibit's own lengths, with the wall that the options ask for. For one use.</summary>
internal sealed class MeshBuilder
{
    /// <summary>How far a wall may be from what was asked, as a share of it: usually, and where each try takes seconds.</summary>
    private const double WallTolerance = 1e-4, CostlyWallTolerance = 0.02;

    private const int MostTries = 8;

    private readonly ExportedGeometry exported;
    private readonly List<ExportedObject> objects;
    private readonly List<ObjectMesher> meshers = [];

    /// <param name="exported">Surfaces, or lines that become tubes.</param>
    /// <param name="needsShading">Whether colours and normals will be written.</param>
    /// <param name="cancellation">Stops the work.</param>
    public MeshBuilder(ExportedGeometry exported, bool needsShading, CancellationToken cancellation)
    {
        this.exported = exported;
        objects = ExportedObject.ListIn(exported);

        // A format with no colours needs no ranges of scalars, which take time to find.
        MaterialResolver? materials = needsShading ? new(exported.Scene.Primitives, exported.Scene.Appearance, cancellation) : null;
        foreach (ExportedObject source in objects)
            meshers.Add(new(source, exported, materials?.Resolve(source.Material), cancellation));
    }

    public List<string> Advice { get; } = [];

    public static BoundingBox Around(MeshPart[] parts)
    {
        BoundingBox all = BoundingBox.Around(parts[0].Mesh.Points);
        for (int index = 1; index < parts.Length; index++)
        {
            BoundingBox one = BoundingBox.Around(parts[index].Mesh.Points);
            all = all.With(one.Low).With(one.High);
        }

        return all;
    }

    /// <summary>The objects that have any faces, in the order of the scene.</summary>
    /// <exception cref="InputException">There are no faces, or more than the limit.</exception>
    public MeshPart[] Build(JobPart job) => exported.Options switch
    {
        { Wall: { } wall, Longest: { } longest } => BuildToSize(wall, longest, job),
        { Wall: { } wall, Scale: var scale } => Build(new(wall / scale, scale), job),
        { Thickness: { } thickness } => Build(new(thickness, null), job),
        _ => Build(null, job),
    };

    // The wall adds to the longest side L, on which the scale depends. So its thickness t must solve t = (wall / longest) L(t).
    // L is nearly linear, and the secant method needs two or three tries.
    private MeshPart[] BuildToSize(double wall, double longest, JobPart job)
    {
        double share = wall / longest, size = exported.GetBounds(job.Cancellation).LongestSide;
        double thickness = share * (size > 0 ? size : 1) / (1 - (share / 2));
        (double Thickness, double Excess)? previous = null;
        for (int tries = 1; ; tries++)
        {
            MeshPart[] parts = Build(new(thickness, wall / thickness), job.Part(1 - Math.Pow(0.3, tries - 1), 1 - Math.Pow(0.3, tries)));
            double wanted = share * Around(parts).LongestSide, excess = thickness - wanted;
            if (Math.Abs(excess) <= wanted * (meshers.Exists(mesher => mesher.IsCostly) ? CostlyWallTolerance : WallTolerance))
                return parts;

            if (tries == MostTries)
            {
                Advice.Add($"The wall comes to {ExportSummary.Rounded(wall * thickness / wanted, digits: 3)} at this size.");
                return parts;
            }

            double slope = previous is var (before, excessBefore) ? (excess - excessBefore) / (thickness - before) : 1;
            previous = (thickness, excess);
            thickness = slope > 0.05 ? Math.Max(thickness - (excess / slope), wanted / 2) : wanted;
        }
    }

    private MeshPart[] Build(Wall? wall, JobPart job)
    {
        Advice.Clear();
        List<MeshPart> parts = [];
        long faces = 0;
        for (int index = 0; index < meshers.Count; index++)
        {
            MeshPart? part = meshers[index].Build(wall, faces, job.Step(index, meshers.Count));
            if (part is not null)
                parts.Add(part);

            if ((part is null ? $"'{objects[index].Name}' is left out. {meshers[index].WhyEmpty}" : meshers[index].Advice) is { } advice)
                Advice.Add(part is null || meshers.Count == 1 ? advice : $"'{objects[index].Name}': {advice}");

            Limit.RequireTriangles(faces += part?.Mesh.FaceCount ?? 0);
        }

        if (parts.Count == 0)
            throw ExportedGeometry.Nothing(meshers is [var first, ..] ? first.WhyEmpty : ExportedGeometry.NoArea);

        if (exported.Scene.Primitives.Any(primitive => primitive is ColorField))
            Advice.Add("The colours of the plane are left out, since they have no faces.");

        return [.. parts];
    }
}
