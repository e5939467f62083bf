using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Formulas;

namespace Vitrine.App.Desktop.ViewModels.Exports;

/// <summary>The geometry as a mesh or a table.</summary>
internal sealed class MeshForm(string[] extensions, bool usesResolution) : ExportForm(extensions)
{
    private ExportOptions options = new();

    /// <summary>The form with the formats that suit a view, with or without a thickness. Finding them computes the geometry.</summary>
    /// <exception cref="InputException">No format suits it, or it cannot be drawn.</exception>
    public static MeshForm For(View view)
    {
        string[] extensions = [.. ExportFile.ExtensionsFor(view).Union(ExportFile.ExtensionsFor(view, new() { Thickness = 1 }))];
        return extensions.Length > 0
            ? new(extensions, ExportFile.UsesResolution(view))
            : throw new InputException(Strings.Get("noGeometry"));
    }

    public override string? Write(View view, string path, Action<double> progress, CancellationToken cancellation)
    {
        ExportSummary summary = new ExportJob(view, path, options).Run(new Progress<double>(progress), cancellation);
        return string.Join(' ', summary.Advice.Prepend($"{summary}."));
    }

    protected override IEnumerable<RowPlan> PlanOptions()
    {
        if (usesResolution)
            yield return Count("resolution", Limit.Resolution, () => options.Resolution, SetResolution);

        yield return Field("thickness", () => NumberText.Format(options.Thickness ?? 0), SetThickness);
        yield return Field("scale", () => NumberText.Format(options.Scale), SetScale);
    }

    private void SetResolution(int cells) => options = options with { Resolution = cells };

    private void SetThickness(string text) =>
        options = options with { Thickness = Formula.RealConstant(text) is not 0 and double thickness ? thickness : null };

    private void SetScale(string text) => options = options with { Scale = Formula.RealConstant(text) };
}
