using System.Globalization;
using Vitrine.Desktop.Benchmarks;

// Real windows, so it needs a screen. See docs/app.md.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
DirectoryInfo home = Directory.CreateTempSubdirectory("vitrine-");
try
{
    if (args is ["launch", string program])
        LaunchBenchmark.Measure(program, home.FullName);
    else if (args is ["tour" or "visit", .. string[] only])
        ExhibitsBenchmark.Measure(only, moves: args[0] == "tour", home.FullName);
    else
        Console.Error.WriteLine("Give 'launch PATH-OF-VITRINE', or 'tour' or 'visit' and perhaps some ids of exhibits or galleries.");
}
finally
{
    home.Delete(recursive: true);
}
