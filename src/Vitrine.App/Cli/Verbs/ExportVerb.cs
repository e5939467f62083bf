using System.CommandLine;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Files;
using Vitrine.Formulas;

namespace Vitrine.App.Cli.Verbs;

internal sealed class ExportVerb : Verb
{
    private readonly Option<string> output = Values.Output("An .stl, .obj, .ply, .glb or .csv file", isRequired: true);

    private readonly Option<string> resolution = Values.Single(
        "--resolution", "N", $"Cells across the ball of an implicit surface [default: {ExportOptions.DefaultResolution}]");

    private readonly Option<string> thickness = Values.Single(
        "--thickness", "T", "Make a closed solid of a sheet; for a curve, the diameter of its tube");

    private readonly Option<string> scale = Values.Single("--scale", "S", "Multiply all lengths, the thickness too [default: 1]");
    private readonly SourceOptions source;
    private readonly ViewingOptions viewOptions;

    public ExportVerb()
        : base("export", "Write the geometry as a mesh or a table")
    {
        foreach (Option option in new[] { output, resolution, thickness, scale })
            Add(option);

        source = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        string path = call.Get(output)!;
        ExportOptions options = ReadOptions(call);
        bool isTable = ExportFile.Check(path) is null;
        View view = source.Open(call);
        viewOptions.Apply(call, view);
        ExportJob job = new(view, path, options);
        if (isTable && (call.Get(resolution) ?? call.Get(thickness)) is not null)
            call.Note("--resolution and --thickness shape a mesh, and change nothing in a table.");
        else if (call.Get(resolution) is not null && !ExportFile.UsesResolution(view))
            call.Note("--resolution is for implicit surfaces. Here a parameter sets the fineness; 'vitrine info' lists them.");

        ExportSummary summary;
        using (ProgressLine line = new(call.Terminal))
            summary = job.Run(new PercentProgress(line), call.Cancellation);

        call.Note($"Wrote {path}: {summary}.");
        foreach (string advice in summary.Advice.Concat(view.Exhibit.GetWarnings(view)))
            call.Warn(advice);
    }

    private ExportOptions ReadOptions(Invocation call)
    {
        ExportOptions options = new();
        options = call.Read(
            resolution, text => options with { Resolution = OptionText.Count(text, Limit.Resolution, "The resolution") }, options);
        options = call.Read(thickness, text => options with { Thickness = Formula.RealConstant(text) }, options);
        return call.Read(scale, text => options with { Scale = Formula.RealConstant(text) }, options);
    }

    // Progress<T> would post to the thread pool, and could draw after the line is wiped.
    private sealed class PercentProgress(ProgressLine line) : IProgress<double>
    {
        public void Report(double value) => line.Show((int)Math.Round(100 * value), 100, "percent");
    }
}
