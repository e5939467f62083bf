using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Galleries.Implicit;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Meshes;

/// <summary>Exports to a scratch folder and reads back.</summary>
internal static class Exports
{
    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static ImplicitSurface Implicit(string formula, double radius) => new(formula) { SearchRadius = { Value = radius } };

    public static ReadMesh ToStl(this Exhibit exhibit, int resolution = 32, double? thickness = null, double scale = 1) =>
        exhibit.CreateView().ToStl(resolution, thickness, scale);

    /// <summary>The STL file's triangles. The summary must tell the truth about them.</summary>
    public static ReadMesh ToStl(this View view, int resolution = 32, double? thickness = null, double scale = 1)
    {
        using Shell shell = new();
        ExportOptions options = new() { Resolution = resolution, Thickness = thickness, Scale = scale };
        ExportSummary summary = view.Export(shell.PathOf("a.stl"), options, null, Cancellation);
        ReadMesh mesh = ReadMesh.FromStl(File.ReadAllBytes(shell.PathOf("a.stl")));
        Assert.Equal((mesh.Faces.Length, mesh.IsClosed), (summary.TriangleCount, summary.IsClosed));
        double width = mesh.Points.Max(point => point.X) - mesh.Points.Min(point => point.X);
        Assert.Equal(width, summary.Extent.X, 1e-3 * summary.Extent.Length);
        return mesh;
    }

    public static string[] ToObj(this Exhibit exhibit, int resolution = 32, double? thickness = null)
    {
        using Shell shell = new();
        exhibit.Export(shell.PathOf("a.obj"), new() { Resolution = resolution, Thickness = thickness }, null, Cancellation);
        return File.ReadAllLines(shell.PathOf("a.obj"));
    }

    /// <summary>Runs the export command, which must succeed, and gives the file's path.</summary>
    public static string Export(this Shell shell, string name, params string[] arguments)
    {
        Outcome outcome = Shell.Run(["export", .. arguments, "-o", shell.PathOf(name)]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return shell.PathOf(name);
    }

    public static ReadMesh Stl(params string[] arguments)
    {
        using Shell shell = new();
        return ReadMesh.FromStl(File.ReadAllBytes(shell.Export("a.stl", arguments)));
    }
}
