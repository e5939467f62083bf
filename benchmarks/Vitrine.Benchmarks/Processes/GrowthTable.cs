using static System.FormattableString;

namespace Vitrine.Benchmarks.Processes;

/// <summary>How time and memory grow with the pixels, triangles, frames, degree, quality and cores.</summary>
internal sealed class GrowthTable(ProcessTimer timer)
{
    public void Measure()
    {
        Console.WriteLine("| Scene | Frame, ms | Peak, MB |\n|---|--:|--:|");
        Row("Barth sextic", Workload.Barth.Scene());
        Row("10 times the pixels", Workload.Barth.Scene(side: 3238), frames: 20);
        Row("10 times the frames", Workload.Barth.Scene(), frames: 600);
        Row("on one core", Workload.Barth.Scene(), onOneCore: true);
        Row("default quality", Workload.Barth.Scene(samples: 8));
        Row("Gyroid", Workload.Gyroid.Scene());
        Row("default quality", Workload.Gyroid.Scene(samples: 8), frames: 30);
        Row("Torus, a million triangles", Workload.Torus(118));
        Row("10 times the triangles", Workload.Torus(373), frames: 30);
        Row("on one core", Workload.Torus(118), onOneCore: true);
        Row("default quality", Workload.Torus(118, samples: 8));
        foreach (Workload surface in ((int[])[4, 8, 16]).Select(Workload.Chmutov))
            Row(surface.Name, surface.Scene(), frames: 30);
    }

    private void Row(string name, object[] scene, int frames = 60, bool onOneCore = false)
    {
        double peak = 0;
        double frame = ProcessTimer.Median(() => ProcessTimer.PerFrame(Spin, frames / 5, frames));
        Console.WriteLine(Invariant($"| {name} | {frame:F1} | {peak:F0} |"));

        double Spin(int count)
        {
            Cost cost = timer.Spin(scene, count, onOneCore);
            peak = Math.Max(peak, cost.PeakMegabytes);
            return cost.Milliseconds;
        }
    }
}
