using Vitrine.Exhibits;
using Vitrine.Files.Meshes;

namespace Vitrine.Files;

/// <summary>Saves an exhibit's geometry, without decorations, as a mesh or a table.</summary>
public static class ExportFile
{
    internal const string TableExtension = ".csv";

    /// <summary>Exports as <see cref="ExportJob"/> does, on this thread.</summary>
    /// <exception cref="InputException">The path cannot be written, its format does not suit, or there is nothing to export.</exception>
    public static ExportSummary Export(
        this View view,
        string path,
        ExportOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        new ExportJob(view, FormatOf(path), Destination.File(path), options, cancellation).Run(progress, cancellation);

    /// <summary>Exports to a stream, which is left open and need not seek.</summary>
    /// <exception cref="InputException">The format does not suit, or there is nothing to export.</exception>
    public static ExportSummary WriteGeometry(
        this View view,
        Stream stream,
        ExportFormat format,
        ExportOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new ExportJob(view, format, Destination.Of(stream), options, cancellation).Run(progress, cancellation);
    }

    /// <summary>Exports what a new view would show.</summary>
    /// <exception cref="InputException">The path cannot be written, its format does not suit, or there is nothing to export.</exception>
    public static ExportSummary Export(
        this Exhibit exhibit,
        string path,
        ExportOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        View view = exhibit.OpenView(cancellation: cancellation);
        try
        {
            return view.Export(path, options, progress, cancellation);
        }
        finally
        {
            view.Close();
        }
    }

    /// <summary>Those of <c>.stl</c>, <c>.obj</c>, <c>.ply</c>, <c>.glb</c> and <c>.csv</c> that suit a view with these options.</summary>
    /// <exception cref="InputException">The exhibit cannot be drawn with its parameters.</exception>
    public static IReadOnlyList<string> ExtensionsFor(View view, ExportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        ExportedGeometry exported = new(view, options ?? new());
        IEnumerable<string> meshes = MeshFormat.All.Where(exported.Suits).Select(format => format.Extension);
        return [.. view.Exhibit.TableFor(view) is null ? meshes : meshes.Append(TableExtension)];
    }

    /// <summary>Whether <see cref="ExportOptions.Resolution"/> bears on a view: whether it shows an implicit surface.</summary>
    /// <exception cref="InputException">The exhibit cannot be drawn with its parameters.</exception>
    internal static bool UsesResolution(View view)
    {
        ArgumentNullException.ThrowIfNull(view);
        return new ExportedGeometry(view, new()).HasImplicitSurface;
    }

    /// <exception cref="InputException">The extension names no format.</exception>
    internal static ExportFormat FormatOf(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".STL" => ExportFormat.Stl,
            ".OBJ" => ExportFormat.Obj,
            ".PLY" => ExportFormat.Ply,
            ".GLB" => ExportFormat.Glb,
            ".CSV" => ExportFormat.Csv,
            _ => throw new InputException(
                $"Cannot export to '{path}'. End the name with .stl, .obj, .ply, .glb or .csv; for a picture, use 'vitrine render'."),
        };
    }
}
