using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels.Exports;

internal sealed class PictureForm(int width, int height) : ExportForm([".png", ".jpg", ".webp", ".svg", ".pdf"])
{
    private int samples = Renderer.DefaultSamples;
    private bool isTransparent;

    public override string? Write(View view, string path, Action<double> progress, CancellationToken cancellation)
    {
        if (isTransparent)
            view.Appearance = view.Appearance with { Background = Color.Transparent };

        PictureFileOptions options = new() { Width = width, Height = height };
        PictureExport export = new(view, PictureFile.FormatOf(path), options, isViewAtRest: true, cancellation);
        export.Save(Destination.File(path), new(samples, cancellation), progress);
        return view.WarnIfEmpty(export.Scene, export.Pixels ?? new(1, 1), cancellation);
    }

    protected override IEnumerable<RowPlan> PlanOptions() =>
    [
        Count("width", Limit.PixelsPerSide, () => width, value => width = value),
        Count("height", Limit.PixelsPerSide, () => height, value => height = value),
        Count("samples", Limit.SamplesPerPixel, () => samples, value => samples = value),
        new("transparent", () => new SwitchRow(Strings.Get("transparent"), () => isTransparent, isOn => isTransparent = isOn)),
    ];
}
