using System.CommandLine;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Files;
using Vitrine.Formulas;

namespace Vitrine.App.Cli.Verbs;

internal sealed class ExportVerb : Verb
{
    private readonly Option<string> resolution = Values.Single(
        "--resolution", "N", $"Cells across the ball of an implicit surface [default: {ExportOptions.DefaultResolution}]");

    private readonly Option<string> thickness = Values.Single(
        "--thickness", "T", "Make a closed solid of a sheet; for a curve, the diameter of its tube");

    private readonly Option<string> scale = Values.Single("--scale", "S", "Multiply all lengths, the thickness too [default: 1]");

    private readonly Option<string> longest = Values.Single(
        "--longest", "L", "Scale so that the longest side is L, which a slicer reads as millimetres");

    private readonly Option<string> wall = Values.Single(
        "--wall", "W", "Thicken what is open to W after scaling, and tubes to at least W; closed solids stay");

    private readonly OutputOptions output;
    private readonly SourceOptions source;
    private readonly ViewingOptions viewOptions;

    public ExportVerb()
        : base("export", "Write the geometry as a mesh or a table")
    {
        output = new(this, "A mesh or a table, or - for standard output", ["stl", "obj", "ply", "glb", "csv"], isRequired: true);
        foreach (Option option in new[] { resolution, longest, wall, thickness, scale })
            Add(option);

        source = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        string path = output.PathIn(call)!;
        string? named = output.FormatIn(call);
        ExportOptions options = ReadOptions(call);
        ExportFormat format = ExportFile.FormatOf(named is null ? path : "." + named);
        Destination destination = OutputOptions.Open(call, path, named);
        View view = source.Open(call);
        viewOptions.Apply(call, view);
        ExportJob job = new(view, format, destination, options, call.Cancellation);
        bool isTable = format == ExportFormat.Csv;
        if (isTable && (call.Get(resolution) ?? call.Get(thickness) ?? call.Get(wall) ?? view.Material.Where) is not null)
            call.Note("--where, --wall, --resolution and --thickness shape a mesh, and change nothing in a table.");
        else if (call.Get(resolution) is not null && !ExportFile.UsesResolution(view))
            call.Note("--resolution is for implicit surfaces. Here a parameter sets the fineness; 'vitrine info' lists them.");

        ExportSummary summary;
        using (ProgressLine line = new(call.Terminal))
            summary = job.Run(new PercentProgress(line), call.Cancellation);

        call.Note($"Wrote {destination.Name}: {summary}.");
        foreach (string advice in summary.Advice.Concat(view.Exhibit.GetWarnings(view)))
            call.Warn(advice);
    }

    // A slicer reads a bare number as millimetres.
    private static double ReadLength(string text) => text.Trim().ToUpperInvariant() switch
    {
        [_, .., 'M', 'M'] => Formula.RealConstant(text.Trim()[..^2]),
        [_, .., 'C', 'M'] => 10 * Formula.RealConstant(text.Trim()[..^2]),
        [_, .., 'I', 'N'] => 25.4 * Formula.RealConstant(text.Trim()[..^2]),
        _ => Formula.RealConstant(text),
    };

    private ExportOptions ReadOptions(Invocation call)
    {
        ExportOptions options = new();
        options = call.Read(
            resolution, text => options with { Resolution = OptionText.Count(text, Limit.Resolution, "The resolution") }, options);
        options = call.Read(thickness, text => options with { Thickness = Formula.RealConstant(text) }, options);
        options = call.Read(scale, text => options with { Scale = Formula.RealConstant(text) }, options);
        options = call.Read(longest, text => options with { Longest = ReadLength(text) }, options);
        options = call.Read(wall, text => options with { Wall = ReadLength(text) }, options);
        options.CheckAgreement();
        return call.Get(scale) is null || options.Longest is null ? options : throw ExportOptions.TwoSizes;
    }

    // Progress<T> would post to the thread pool, and could draw after the line is wiped.
    private sealed class PercentProgress(ProgressLine line) : IProgress<double>
    {
        public void Report(double value) => line.Show((int)Math.Round(100 * value), 100, "percent");
    }
}
