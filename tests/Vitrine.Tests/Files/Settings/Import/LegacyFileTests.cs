using Vitrine.Original;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings.Import;

/// <summary>Whole files in the format of 3D-XplorMath-J, held to the comparison that its own files are held to.</summary>
public sealed class LegacyFileTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Ids => [.. OriginalExhibit.All.Select(original => original.Id)];

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_file_opens_with_its_parameters_camera_orbits_and_values_and_survives_saving(string id)
    {
        FileComparison comparison = FileComparison.Of(Write(id));
        Assert.True(comparison.Differences.Count == 0, string.Join('\n', comparison.Differences));
        Assert.Contains("camera", comparison.Compared);
    }

    [Theory]
    [InlineData("user-plane-curve", "sin(2*t)", "sin(3*t)", "The curve sample at")]
    [InlineData("cube", "polyhedron.Cube", "polyhedron.Octahedron", "The exhibit is octahedron, not cube")]
    [InlineData("cube", "thickWireframe", "thinWireframe", "thinWireframe")]
    [InlineData("circle-curve", "Radius", "Diameter", "The parameter Diameter is missing")]
    [InlineData("circle-curve", "\"preserveAspect\" value=\"true\"", "\"preserveAspect\" value=\"false\"", "The camera puts")]
    [InlineData("cube", "</exhibit>", "", "exhibit")]
    public void The_program_names_a_difference_and_fails(string id, string text, string replacement, string message)
    {
        string path = Write(id);
        Assert.Equal(0, Compare(shell.Folder).ExitCode);

        File.WriteAllText(path, File.ReadAllText(path).Replace(text, replacement));
        var (exitCode, output) = Compare(shell.Folder);
        Assert.Equal(1, exitCode);
        Assert.Contains(message, output);
    }

    [Fact]
    public void The_program_fails_if_it_has_nothing_to_compare() =>
        Assert.Equal([2, 2, 2], [Compare().ExitCode, Compare(shell.Folder).ExitCode, Compare(shell.PathOf("none")).ExitCode]);

    private static (int ExitCode, string Output) Compare(params string[] folders)
    {
        using StringWriter output = new();
        return (Original.Program.Run(folders, output), output.ToString());
    }

    private string Write(string id)
    {
        string path = shell.PathOf(id + ".3dxmj");
        File.WriteAllText(path, LegacyFile.TextOf(OriginalExhibit.Named(id)));
        return path;
    }
}
