using BenchmarkDotNet.Attributes;
using Vitrine.Exhibits;
using Vitrine.Plots;
using Vitrine.Scenes;

namespace Vitrine.Benchmarks;

/// <summary>Tracing one row of a plot anew, at 1024² in the window ±8.</summary>
public class RelationBenchmarks
{
    private View view = null!;

    [Params(
        "sin x", "tan x", "sin(1/x)", "y^2 = x^3 - x", "1 < x^2 + y^2 <= 36", "sin(x^2 + y^2) = cos(x y)", "tan(x y) = sin(x + y)",
        "sin(100(x^2 + y^2)) = cos(100 x y)")]
    public string Row { get; set; } = "";

    [GlobalSetup]
    public void Open()
    {
        view = new Plot(Row).CreateView();
        view.Camera = Camera.Flat(ViewWindow.Square(8));
    }

    /// <summary>A row is kept for as long as its window is, so the window moves a little each time.</summary>
    [Benchmark]
    public Scene Trace()
    {
        view.Camera = Camera.Flat(ViewWindow.Square(view.Camera.Window!.XMax == 8 ? 8.001 : 8));
        return view.Snapshot(1024, 1024);
    }
}
