using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes a subject in a format that suits it, at the size asked for, and says what was written.</summary>
internal sealed class MeshExport(ExportedGeometry exported, MeshFormat format, string path)
{
    /// <summary>The least size, as a share of the largest coordinate, that floats still draw with a thousand steps.</summary>
    private const double LeastSize = 1e-4;

    private readonly Appearance appearance = exported.Scene.Appearance;
    private readonly double scale = exported.Options.Scale;

    public ExportSummary Run(JobPart job) => exported.Kind switch
    {
        SubjectKind.Lines => WriteLines(job),
        SubjectKind.Dots => WriteDots(job),
        _ => WriteMesh(job),
    };

    private static string AdviceOnPrinting(Closure closure, Box box) =>
        (closure == Closure.Open ? "An open surface" : "A one-sided surface") + " bounds no solid, so it cannot be printed. " +
        $"Add --thickness, such as --thickness {ExportSummary.Rounded(box.LongestSide / 50, digits: 1)}.";

    private ExportSummary WriteMesh(JobPart job)
    {
        MeshBuilder builder = new(exported, needsShading: !format.IsBare, job.Cancellation);
        WeldedMesh mesh = builder.Build(job.Part(0, 0.6));
        Box own = Box.Around(mesh.Points), box = Scale(mesh.Points, own);
        bool suitsFloats = box.LongestSide > LeastSize * box.Reach && box is { Reach: < Limit.Length, LongestSide: > 1 / Limit.Length };
        if (!format.HoldsDoubles && !(suitsFloats && SinglePrecision.TryToSuit(mesh, job.Part(0.6, 0.7))))
            throw TooFine(box);

        if (format.HoldsDoubles && suitsFloats && mesh with { Points = [.. mesh.Points] } is var copy)
            mesh = SinglePrecision.TryToSuit(copy, job.Part(0.6, 0.7)) ? copy : mesh;

        double opacity = (1 - appearance.Transparency) * builder.Opacity;
        Save(job, stream => format.WriteMesh(stream, mesh, new(exported.Name, opacity, builder.HasChosenColors), job.Part(0.7, 0.99)));
        string closure = mesh.Closure switch { Closure.Closed => "closed", Closure.Open => "open", _ => "one-sided with no rim" };
        return new($"{ExportSummary.Count(mesh.FaceCount, "triangle")}, {ExportSummary.Describe(box.Size)}, {closure}")
        {
            TriangleCount = mesh.FaceCount,
            Extent = box.Size,
            IsClosed = mesh.Closure == Closure.Closed,
            Advice = format.IsBare && mesh.Closure != Closure.Closed
                ? [.. builder.Advice, AdviceOnPrinting(mesh.Closure, own)]
                : builder.Advice,
        };
    }

    private ExportSummary WriteLines(JobPart job)
    {
        Vector3D[][] runs = [.. exported.Scene.Primitives.OfType<Polyline>().SelectMany(PolylineTubes.Runs)];
        Box box = runs.Select(run => Scale(run, Box.Around(run))).Aggregate((all, one) => all.With(one.Low).With(one.High));
        Save(job, stream => format.WriteLines!(stream, runs, new(exported.Name, 1, HasChosenColors: false), job.Part(0, 0.99)));
        return new($"{ExportSummary.Count(runs.Length, "line")}, {ExportSummary.Describe(box.Size)}") { Extent = box.Size };
    }

    private ExportSummary WriteDots(JobPart job)
    {
        (Vector3D Point, Color? Color)[] dots =
        [
            .. exported.Scene.Primitives.OfType<PointCloud>()
                .SelectMany(cloud => cloud.Points.Where(point => point.IsFinite).Select(point => (point, cloud.Color))),
        ];
        Vector3D[] points = Array.ConvertAll(dots, dot => dot.Point);
        Color[] colors = Array.ConvertAll(dots, dot => dot.Color ?? appearance.Foreground ?? Coloring.TwoSided.Front);
        Box box = Scale(points, Box.Around(points));
        if (!format.HoldsDoubles && box.Reach >= Limit.Length)
            throw TooFine(box);

        Save(job, stream => format.WriteDots!(stream, points, colors, new(exported.Name, 1, HasChosenColors: false), job.Part(0, 0.99)));
        return new($"{ExportSummary.Count(points.Length, "point")}, {ExportSummary.Describe(box.Size)}") { Extent = box.Size };
    }

    private Box Scale(Vector3D[] points, Box box)
    {
        foreach (ref Vector3D point in scale == 1 ? [] : points.AsSpan())
            point *= scale;

        return new(scale * box.Low, scale * box.High);
    }

    private void Save(JobPart job, Action<Stream> write) => AtomicFile.Write(path, stream =>
    {
        write(stream);
        job.Reach(1);
    });

    private InputException TooFine(Box box) => new(
        $"The numbers in {format.Extension} have 7 digits and a limited range, which cannot hold a mesh of " +
        $"{ExportSummary.Describe(box.Size)} with coordinates up to {ExportSummary.Rounded(box.Reach, digits: 4)}. " +
        "Use .obj, move the object toward the origin, or change --scale.");
}
