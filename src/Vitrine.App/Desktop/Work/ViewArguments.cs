using System.Text.Json;
using Vitrine.App.Cli.Verbs;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Plots;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

/// <summary>Describes a view as arguments of the command line, leaving out those that would only repeat a default.</summary>
internal static class ViewArguments
{
    public static string[] LightingPresets { get; } = ["studio", "classic", "high-specularity", "white", "distinct-sides", "unlit"];

    public static string? PresetOf(Lighting lighting) =>
        Array.Find(LightingPresets, name => Lighting.Preset(name) is var preset
            && preset with { Lights = lighting.Lights } == lighting && preset.Lights.SequenceEqual(lighting.Lights));

    /// <summary>The word for a member of an enum: CrossEye is cross-eye.</summary>
    public static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>The source and its options, or null if the exhibit has no id, formula or rows.</summary>
    public static string[]? For(View view)
    {
        Exhibit exhibit = view.Exhibit;
        List<string> words = exhibit.CatalogId is { } id ? [id] : exhibit.TypedFormula is var (kind, text) ? ["--" + kind, text] : [];
        PlotRowCollection? rows = PlotRowCollection.Find(exhibit);
        words.AddRange(rows?.SelectMany(row => new[] { "--plot", row.Text }) ?? []);
        if (words.Count == 0)
            return null;

        // How a formula is read depends on which letters are set.
        Parameter[] all = [.. exhibit.Parameters.Concat(view.Parameters)];
        HashSet<string> letters = exhibit.CatalogId is null ? [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters)] : [];
        letters.UnionWith(rows?.Sliders.Select(slider => slider.Name) ?? []);
        words.AddRange(all.Where(parameter => letters.Contains(parameter.Name)).SelectMany(Set));

        // The style and the choices go first, since they change the defaults of other parameters. Those in turn change what is
        // fitted, so the view to compare with is opened again after each round.
        View basis = OpenVerb.Read([.. words]);
        foreach (bool areChoices in new[] { true, false })
        {
            int before = words.Count;
            words.AddRange(areChoices ? Option("--style", view.Style, basis.Style) : []);
            words.AddRange(all.Where(parameter => parameter is ChoiceParameter == areChoices && Differs(parameter, basis)).SelectMany(Set));
            basis = words.Count > before ? OpenVerb.Read([.. words]) : basis;
        }

        words.AddRange(Scales(view));
        words.AddRange(TextOf(view, basis));
        words.AddRange(MaterialOptions.Parts.SelectMany(part => Option("--" + part.Name, part.Get(view.Material), null)));
        return [.. words, .. Toggles(view, basis), .. Of(view.Camera, basis.Camera), .. Of(view.Appearance, basis.Appearance)];
    }

    private static string[] Set(Parameter parameter) => ["--set", $"{parameter.Name}={parameter.Text}"];

    private static bool Differs(Parameter parameter, View basis) =>
        (basis.Exhibit.Parameters.Find(parameter.Name) ?? basis.Parameters.Find(parameter.Name))?.Text != parameter.Text;

    private static IEnumerable<string> Toggles(View view, View basis) =>
        view.Exhibit.DistinctToggles.Select(toggle => toggle.Name).Where(name => view.IsShown(name) != basis.IsShown(name))
            .SelectMany(name => new[] { view.IsShown(name) ? "--show" : "--hide", name });

    private static string[] TextOf(View own, View usual)
    {
        static string Points(double? size) => size is { } points ? NumberText.Format(points) : "auto";
        return
        [
            .. Option("--title", own.PictureTitle ?? "", usual.PictureTitle ?? ""),
            .. Option("--font-size", Points(own.FontSize), Points(usual.FontSize)),
            .. Option("--line-width", Points(own.LineWidth), Points(usual.LineWidth)),
        ];
    }

    // What the view holds is given outright, since a new view would fit it to the exhibit as that is now.
    private static string[] Scales(View view)
    {
        bool isFlat = view.Camera.Projection == Projection.Flat, isAuto = view.Aspect == Aspect.Auto;
        Aspect aspect = isAuto && isFlat && view.FitState.HeldFrame is { IsStretched: true } ? Aspect.Free
            : isAuto && view.Exhibit.IsGraph && view.Camera.PreservesAspect && view.Scales.NeverStretches ? Aspect.Equal
            : view.Aspect;
        return
        [
            .. Option("--aspect", aspect, Aspect.Auto),
            .. Option("--box", isFlat ? null : view.Box ?? (view.FitState.HeldFrame is { Cuts: true } held ? held.Bounds : null), null),
            .. Option("--log", ScaleOptions.Write(view.LogAxes), ScaleOptions.Write(LogAxes.None)),
            .. Option("--xlabel", view.XLabel, null),
            .. Option("--ylabel", view.YLabel, null),
            .. Option("--zlabel", isFlat ? null : view.ZLabel, null),
        ];
    }

    private static string[] Of(Camera own, Camera usual) =>
    [
        .. own.Projection == Projection.Flat ? [] : (string[])
        [
            .. Option("--viewpoint", own.Viewpoint, usual.Viewpoint),
            .. Option("--up", own.Up, usual.Up),
            .. Option("--projection", own.Projection, usual.Projection),
        ],
        .. Option("--window", own.Window?.ToString() ?? "fit", usual.Window?.ToString() ?? "fit"),
    ];

    private static string[] Of(Appearance own, Appearance usual) =>
    [
        .. Option("--color", own.Coloring, usual.Coloring),
        .. Option("--background", own.Background, usual.Background),
        .. Option("--stereo", own.Stereo, usual.Stereo),
        .. Option("--orientation", own.Orientation, usual.Orientation),
        .. Option("--transparency", NumberText.Format(own.Transparency), NumberText.Format(usual.Transparency)),
        .. Option("--lighting", PresetOf(own.Lighting), PresetOf(usual.Lighting)),
        .. own.IsGrayscale && !usual.IsGrayscale ? ["--grayscale"] : Array.Empty<string>(),
    ];

    private static string[] Option(string name, object? own, object? usual) =>
        own is null || own.Equals(usual) ? [] : [name, own is Enum member ? NameOf(member) : own.ToString()!];
}
