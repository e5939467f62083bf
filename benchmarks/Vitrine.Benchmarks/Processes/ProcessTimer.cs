using System.Diagnostics;
using System.Globalization;

namespace Vitrine.Benchmarks.Processes;

/// <summary>What a run of a program took.</summary>
internal readonly record struct Cost(double Milliseconds, double PeakMegabytes);

/// <summary>Runs whole programs in a folder of its own, and times them. Linux only, as the peers are.</summary>
internal sealed class ProcessTimer(string vitrine) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("vitrine-bench");
    private readonly string vitrine = Path.GetFullPath(vitrine);

    public static double Median(Func<double> measure) => Enumerable.Range(0, 3).Select(_ => measure()).Order().ElementAt(1);

    /// <summary>The cost of one more frame, which leaves start-up out.</summary>
    public static double PerFrame(Func<int, double> run, int few, int many) => (run(many) - run(few)) / (many - few);

    public string Write(string name, FormattableString text)
    {
        File.WriteAllText(Path.Combine(folder.FullName, name), FormattableString.Invariant(text));
        return name;
    }

    public string Read(string name) => File.ReadAllText(Path.Combine(folder.FullName, name));

    /// <summary>Runs a program with its output thrown away. GNU time reports its memory.</summary>
    public Cost Run(params IEnumerable<object> words)
    {
        string[] command = [.. words.Select(word => Convert.ToString(word, CultureInfo.InvariantCulture)!)];
        ProcessStartInfo start = new("sh", ["-c", "exec time -f %M -o peak \"$@\" >/dev/null", "sh", .. command])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardError = true,
        };
        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? new(clock.Elapsed.TotalMilliseconds, double.Parse(Read("peak"), CultureInfo.InvariantCulture) / 1024)
            : throw new InvalidOperationException($"{command[0]} failed: {errors}");
    }

    /// <summary>Runs Vitrine, on one core if asked.</summary>
    public Cost Vitrine(IEnumerable<object> arguments, bool onOneCore = false) =>
        Run([.. onOneCore ? ["taskset", "-c", "0"] : Array.Empty<object>(), vitrine, .. arguments]);

    public Cost Spin(IEnumerable<object> scene, int frames, bool onOneCore = false) =>
        Vitrine(["animate", .. scene, "--kind", "spin", "--frames", frames, "-o", "-"], onOneCore);

    public double Frame(IEnumerable<object> scene, int frames = 100, bool onOneCore = false) =>
        PerFrame(count => Spin(scene, count, onOneCore).Milliseconds, frames / 5, frames);

    public void Dispose() => folder.Delete(recursive: true);
}
