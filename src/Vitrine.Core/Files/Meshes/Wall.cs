namespace Vitrine.Files.Meshes;

/// <summary>How thick sheets and tubes are made.</summary>
/// <param name="Thickness">In the exhibit's own lengths.</param>
/// <param name="Scale">For <see cref="ExportOptions.Wall"/>, the factor that makes it the length asked for; otherwise null.</param>
internal sealed record Wall(double Thickness, double? Scale)
{
    /// <summary>Whether closed surfaces stay as they are, and tubes that are thick enough too.</summary>
    public bool IsLeast => Scale is not null;

    /// <summary>The option that would ask for another thickness, with its value rounded.</summary>
    public string OptionFor(double thickness) =>
        $"{(IsLeast ? "--wall" : "--thickness")} {ExportSummary.Rounded(thickness * (Scale ?? 1), digits: 1)}";
}
