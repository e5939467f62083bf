using System.CommandLine;
using System.Numerics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Plots;

namespace Vitrine.App.Cli.Verbs;

internal sealed partial class InfoVerb : Verb
{
    private readonly Option<bool> json = Values.Flag("--json", "Print JSON");
    private readonly SourceOptions source;
    private readonly ViewingOptions viewOptions;

    public InfoVerb()
        : base("info", "Show an exhibit's wall text, formulas and parameters, and what it can show")
    {
        Add(json);
        source = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        View view = source.Open(call);
        viewOptions.Apply(call, view);
        Gallery? gallery = Catalog.Galleries.FirstOrDefault(gallery => gallery.AlsoIncludes(view.Exhibit));
        if (call.Get(json))
            Json.Write(call.Terminal.Output, ToJson(view, gallery ?? view.Exhibit.FindGallery()));
        else
            Print(view, call.Terminal.Output);
    }

    private JsonObject ToJson(View view, Gallery? gallery)
    {
        Exhibit exhibit = view.Exhibit;
        JsonObject all = Json.Object(
            ("id", exhibit.Name),
            ("title", exhibit.Title),
            ("gallery", gallery?.Id ?? "plots"),
            ("text", exhibit.WallText),
            ("formulas", Json.Object(exhibit.Formulas.Select(formula => (formula.Key, (JsonNode?)formula.Value.Text)))),
            ("parameters", Json.Array(exhibit.Parameters.Concat(view.Parameters).Select(ToJson))),
            ("styles", Json.Strings(exhibit.Styles)),
            ("decorations", Json.Strings(exhibit.DistinctToggles.Select(toggle => toggle.Name))),
            ("animations", Json.Strings(exhibit.GetAnimations(view).Select(animation => animation.Name))),
            ("views", source.ViewCount));
        if (PlotRowCollection.Find(exhibit) is { } rows)
            all["rows"] = Json.Array(rows.Select(row => Json.Object(("text", row.Text), ("kind", row.Kind))));

        if (source.ModelNames.Count > 0)
            all["models"] = Json.Strings(source.ModelNames);

        return all;
    }

    private static JsonObject ToJson(Parameter parameter)
    {
        static JsonNode Pair(Complex number) => Json.Array(number.Real, number.Imaginary);
        static (string, JsonNode, JsonNode?) Number<T>(string type, NumberParameter<T> number, Func<T, JsonNode> write)
            where T : struct, IEquatable<T> =>
            (type, write(number.Value), number.Moves ? Json.Array(write(number.MorphStart), write(number.MorphEnd)) : null);

        var (type, value, morph) = parameter switch
        {
            RealParameter real => Number("real", real, number => number),
            IntegerParameter whole => Number("integer", whole, number => number),
            ComplexParameter complex => Number("complex", complex, Pair),
            ChoiceParameter choice => ("choice", choice.Value, null),
            _ => ("custom", parameter.Text, null),
        };
        return Json.Object(
            ("name", parameter.Name), ("type", type), ("text", parameter.Text), ("value", value), ("morph", morph),
            ("hint", parameter.Hint));
    }

    private void Print(View view, TextWriter output)
    {
        Exhibit exhibit = view.Exhibit;
        output.WriteLine($"{exhibit.Title} ({exhibit.Name})");
        Section(output, null, WrappedLine().Matches(exhibit.WallText).Select(line => line.Value.TrimEnd()));
        Section(output, "Formulas", exhibit.Formulas.Select(formula => $"  {formula.Key}: {formula.Value.Text}"));

        Section(output, "Rows", PlotRowCollection.Find(exhibit)?.Select(row => $"  {row.Number}  {row.Kind,-21} {row.Text}") ?? []);
        Parameter[] parameters = [.. exhibit.Parameters.Concat(view.Parameters)];
        string[] settings = Array.ConvertAll(parameters, parameter => $"{parameter.Name} = {parameter.Text}");
        int width = settings.Select(setting => setting.Length).DefaultIfEmpty().Max();
        Section(output, "Parameters (--set)",
            parameters.Zip(settings, (parameter, setting) => $"  {setting.PadRight(width)}  {Explain(parameter)}".TrimEnd()));
        Section(output, null,
        [
            $"Styles (--style):     {List(exhibit.Styles)}",
            $"Decorations (--show): {List(exhibit.DistinctToggles.Select(toggle => toggle.Name))}",
            $"Animations (--kind):  {List(exhibit.GetAnimations(view).Select(animation => animation.Name))}",
        ]);
        Section(output, "Models (--view)", source.ModelNames.Select((name, index) => $"  {index + 1,3}  {name}".TrimEnd()));
    }

    private static string List(IEnumerable<string> names) => string.Join(", ", names.DefaultIfEmpty("none"));

    private static string Explain(Parameter parameter) => parameter switch
    {
        IMorphable { Moves: true, Morph: var range } => $"{parameter.Hint} [morph {range.Start}..{range.End}]".TrimStart(),
        ChoiceParameter choice => $"{parameter.Hint} [{string.Join(", ", choice.Choices)}]".TrimStart(),
        _ => parameter.Hint ?? "",
    };

    private static void Section(TextWriter output, string? heading, IEnumerable<string> lines)
    {
        string[] body = [.. lines];
        if (body.Length > 0)
            Array.ForEach<string>(heading is null ? ["", .. body] : ["", heading, .. body], output.WriteLine);
    }

    [GeneratedRegex(@"\S.{0,78}(?:\s+|$)|\S+")]
    private static partial Regex WrappedLine();
}
