using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes geometry in a format that suits it, at the size asked for, and says what was written.</summary>
internal sealed class MeshExport(ExportedGeometry exported, MeshFormat format, Destination destination)
{
    /// <summary>The least size, as a share of the largest coordinate, that floats still draw with a thousand steps.</summary>
    private const double LeastSize = 1e-4;

    public ExportSummary Run(JobPart job) => exported.Kind switch
    {
        GeometryKind.Lines => WriteLines(job),
        GeometryKind.Dots => WriteDots(job),
        _ => WriteMesh(job),
    };

    private string AdviceOnPrinting(Closure closure, BoundingBox box) =>
        (closure == Closure.Open ? "An open surface" : "A one-sided surface") + " bounds no solid, so it cannot be printed. " +
        (exported.Options.Longest is { } longest
            ? $"Add --wall, such as --wall {ExportSummary.Rounded(longest / 50, digits: 1)}."
            : $"Add --thickness, such as --thickness {ExportSummary.Rounded(box.LongestSide / 50, digits: 1)}.");

    // All parts are looked at together, since a reader may join any two points that round alike.
    private static bool TryToSuitFloats(MeshPart[] parts, bool mayFail, JobPart job)
    {
        if (parts is [MeshPart only] && !mayFail)
            return SinglePrecision.TryToSuit(only.Mesh, job);

        List<Vector3D> points = [];
        List<int> triangles = [];
        foreach (MeshPart part in parts)
        {
            triangles.AddRange(part.Mesh.Triangles);
            foreach (ref int point in CollectionsMarshal.AsSpan(triangles)[^part.Mesh.Triangles.Length..])
                point += points.Count;

            points.AddRange(part.Mesh.Points);
        }

        WeldedMesh all = new([.. points], [.. triangles], Closure.Open) { OffLattice = parts is [var one] ? one.Mesh.OffLattice : null };
        if (!SinglePrecision.TryToSuit(all, job))
            return false;

        for (int index = 0, first = 0; index < parts.Length; first += parts[index++].Mesh.Points.Length)
            all.Points.AsSpan(first, parts[index].Mesh.Points.Length).CopyTo(parts[index].Mesh.Points);

        return true;
    }

    private ExportSummary WriteMesh(JobPart job)
    {
        MeshBuilder builder = new(exported, needsShading: !format.IsBare, job.Cancellation);
        MeshPart[] parts = builder.Build(job.Part(0, 0.6));
        BoundingBox own = MeshBuilder.Around(parts), box = default;
        int faces = 0;
        Closure closure = Closure.Closed;
        bool hasChosenColors = false;
        foreach (MeshPart part in parts)
        {
            box = Scale(part.Mesh.Points, own);
            faces += part.Mesh.FaceCount;
            closure = part.Mesh.Closure < closure ? part.Mesh.Closure : closure;
            hasChosenColors |= part.Header.HasChosenColors;
        }

        bool isInRange = box.LongestSide > LeastSize * box.Reach && box is { Reach: < Limit.Length, LongestSide: > 1 / Limit.Length };
        if (!(isInRange && TryToSuitFloats(parts, mayFail: format.HoldsDoubles, job.Part(0.6, 0.7))) && !format.HoldsDoubles)
            throw TooFine(box);

        MeshHeader header = new(exported.Name, 1, hasChosenColors);
        Save(job, stream => format.WriteMesh(stream, parts, header, job.Part(0.7, 0.99)));
        string kind = closure switch { Closure.Closed => "closed", Closure.Open => "open", _ => "one-sided with no rim" };
        return new($"{ExportSummary.Count(faces, "triangle")}, {ExportSummary.Describe(box.Size)}, {kind}")
        {
            TriangleCount = faces,
            Extent = box.Size,
            IsClosed = closure == Closure.Closed,
            Advice = format.IsBare && closure != Closure.Closed ? [.. builder.Advice, AdviceOnPrinting(closure, own)] : builder.Advice,
        };
    }

    private ExportSummary WriteLines(JobPart job)
    {
        IEnumerable<Polyline> lines = exported.Scene.Primitives.OfType<Polyline>();
        Vector3D[][] runs = [.. lines.SelectMany(line => PolylineTubes.Runs(LineCutter.Clipped(line, job.Cancellation)))];
        if (runs is [])
            throw ExportedGeometry.Nothing("The clip leaves nothing of the lines.");

        BoundingBox own = BoundingBox.Around([.. runs.SelectMany(run => run)]), box = default;
        foreach (Vector3D[] run in runs)
            box = Scale(run, own);

        Save(job, stream => format.WriteLines!(stream, runs, new(exported.Name, 1, HasChosenColors: false), job.Part(0, 0.99)));
        return new($"{ExportSummary.Count(runs.Length, "line")}, {ExportSummary.Describe(box.Size)}") { Extent = box.Size };
    }

    private ExportSummary WriteDots(JobPart job)
    {
        PointCloud[] clouds = [.. exported.Scene.Primitives.OfType<PointCloud>()];
        MaterialResolver materials = new(clouds, exported.Scene.Appearance, job.Cancellation);
        Color ink = exported.Ink;
        IEnumerable<PointCloud> Painted(PointCloud cloud) => cloud.Material is null ? [cloud]
            : LineCutter.Paint(cloud, materials.ScaleOfLine(cloud), ink, Vector3D.UnitZ, job.Cancellation).Cast<PointCloud>();

        (Vector3D Point, Color Color)[] dots =
        [
            .. from cloud in clouds.SelectMany(Painted) from point in cloud.Points where point.IsFinite select (point, cloud.Color ?? ink),
        ];
        if (dots is [])
            throw ExportedGeometry.Nothing("The clip leaves none of the dots.");

        Vector3D[] points = Array.ConvertAll(dots, dot => dot.Point);
        BoundingBox box = Scale(points, BoundingBox.Around(points));
        if (!format.HoldsDoubles && box.Reach >= Limit.Length)
            throw TooFine(box);

        double opacity = clouds.Max(cloud => cloud.Material?.Opacity ?? 1);
        MeshHeader header = new(exported.Name, opacity, HasChosenColors: clouds.Any(cloud => cloud.Material is not null));
        Save(job, stream => format.WriteDots!(stream, points, Array.ConvertAll(dots, dot => dot.Color), header, job.Part(0, 0.99)));
        return new($"{ExportSummary.Count(points.Length, "point")}, {ExportSummary.Describe(box.Size)}") { Extent = box.Size };
    }

    /// <summary>Scales some of the points in a box round the whole, and gives the box that the whole then has.</summary>
    private BoundingBox Scale(Vector3D[] points, BoundingBox box)
    {
        double scale = exported.Options.ScaleFor(box.LongestSide);
        foreach (ref Vector3D point in scale == 1 ? [] : points.AsSpan())
            point *= scale;

        return new(scale * box.Low, scale * box.High);
    }

    private void Save(JobPart job, Action<Stream> write) => destination.Write(stream =>
    {
        write(stream);
        job.Reach(1);
    });

    private InputException TooFine(BoundingBox box) => new(
        $"The numbers in {format.Extension} have 7 digits and a limited range, which cannot hold a mesh of " +
        $"{ExportSummary.Describe(box.Size)} with coordinates up to {ExportSummary.Rounded(box.Reach, digits: 4)}. " +
        "Use .obj, move the object toward the origin, or change --scale.");
}
