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
        new ExportJob(view, path, options, cancellation).Run(progress, cancellation);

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
        return [.. view.Exhibit.Tabulate(view) is null ? meshes : meshes.Append(TableExtension)];
    }

    /// <summary>Whether <see cref="ExportOptions.Resolution"/> bears on a view: whether it shows an implicit surface.</summary>
    /// <exception cref="InputException">The exhibit cannot be drawn with its parameters.</exception>
    internal static bool UsesResolution(View view)
    {
        ArgumentNullException.ThrowIfNull(view);
        return new ExportedGeometry(view, new()).HasImplicitSurface;
    }

    /// <summary>Fails at once, before any long work, if the path names no format or cannot be written.</summary>
    /// <returns>The format of mesh, or null for a table.</returns>
    /// <exception cref="InputException">It does not, or cannot.</exception>
    internal static MeshFormat? Check(string path)
    {
        bool Is(string extension) => extension.Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase);
        MeshFormat? format = Array.Find(MeshFormat.All, known => Is(known.Extension));
        if (format is null && !Is(TableExtension))
        {
            throw new InputException(
                $"Cannot export to '{path}'. End the name with .stl, .obj, .ply, .glb or .csv; for a picture, use 'vitrine render'.");
        }

        AtomicFile.CheckWritable(path);
        return format;
    }
}
