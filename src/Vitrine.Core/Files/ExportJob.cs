using Vitrine.Exhibits;
using Vitrine.Files.Meshes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files;

/// <summary>
/// An export that has read all that it needs of its view. Create it on the thread that owns the view, and run it on any.
/// </summary>
public sealed class ExportJob
{
    private readonly Func<JobPart, ExportSummary> run;

    /// <summary>Prepares to write the format that the extension names: .stl, .obj, .ply, .glb or .csv.</summary>
    /// <exception cref="InputException">The path cannot be written, or its format does not suit the exhibit.</exception>
    public ExportJob(View view, string path, ExportOptions? options = null)
        : this(view, ExportFile.FormatOf(path), Destination.File(path), options, CancellationToken.None)
    {
    }

    internal ExportJob(View view, ExportFormat format, Destination destination, ExportOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(view);
        (options ??= new()).CheckAgreement();
        using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
        run = format == ExportFormat.Csv
            ? PrepareTable(view, destination, options)
            : PrepareMesh(view, destination, MeshFormat.Of(format), options, cancellation);
    }

    /// <summary>Writes the file. A failure or a cancellation leaves any old file whole, and no new one.</summary>
    /// <param name="progress">Is told the fraction done, which rises to 1, from any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">There is nothing to export, the mesh is past a limit, or the path cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public ExportSummary Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
        return run(new(progress, cancellation));
    }

    private static Func<JobPart, ExportSummary> PrepareMesh(
        View view, Destination destination, MeshFormat format, ExportOptions options, CancellationToken cancellation)
    {
        ExportedGeometry exported = new(view, options, cancellation);
        if (exported.Kind == GeometryKind.Nothing)
            throw ExportedGeometry.Nothing(view.ExplainEmptyExport());

        return exported.Suits(format)
            ? new MeshExport(exported, format, destination).Run
            : throw Unsuited(view, options, format.Extension, exported.Description, exported.Remedy);
    }

    private static Func<JobPart, ExportSummary> PrepareTable(View view, Destination destination, ExportOptions options)
    {
        Table table = view.Exhibit.TableFor(view) ?? throw Unsuited(view, options, ExportFile.TableExtension, "is no table of numbers", "");
        if (!table.Rows.Any())
            throw ExportedGeometry.Nothing(view.ExplainEmptyExport());

        return job =>
        {
            long rows = 0;
            double scale = options.Longest is null ? options.Scale : options.ScaleFor(CsvFile.LongestSide(table, job.Cancellation));
            destination.Write(stream =>
            {
                rows = CsvFile.Write(stream, table, scale, job.Cancellation);
                job.Reach(1);
            });
            return new($"{ExportSummary.Count(rows, "row")} of {string.Join(',', table.Columns)}");
        };
    }

    private static InputException Unsuited(View view, ExportOptions options, string extension, string description, string remedy)
    {
        string others = ExportFile.ExtensionsFor(view, options) is { Count: > 0 } suited ? $"Try {string.Join(" or ", suited)}, or" : "Try";
        return new($"'{view.Exhibit.Name}' {description}, so it cannot be written as {extension}. " +
            $"{others} 'vitrine render' for a picture (.png, .svg, .pdf).{remedy}");
    }
}
