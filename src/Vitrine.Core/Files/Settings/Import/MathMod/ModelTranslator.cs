using Vitrine.Formulas;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>Writes one model of a MathMod file as the rows of a plot.</summary>
internal sealed class ModelTranslator
{
    private const int MostPieces = 1000;

    private static readonly string[] BesideGeometry = ["Sliders", "Texture", "Pigment", "ParIso", "Name", "Description"];

    private static readonly string[] InAnyGeometry =
        ["Name", "Description", "Component", "Const", "Funct", "Cnd", "Grid", "Import", "Vect"];

    private readonly RowWriter rows = new();
    private readonly List<string> warnings = [];

    /// <exception cref="InputException">The model cannot be translated.</exception>
    public ModelTranslator(JsonFields model) => Add(model, []);

    public IEnumerable<string> Rows => rows.Rows;

    public IEnumerable<string> Warnings => warnings.Concat(rows.Warnings).Distinct();

    /// <summary>A field of the model or of its geometry, such as its name.</summary>
    public static string TextOf(JsonFields model, string key) =>
        ModelKind.All.Select(kind => model.Child(kind.Key)).Append(model).Select(fields => fields?.Text(key))
            .FirstOrDefault(text => text is [_, ..]) ?? "";

    public static bool IsModel(JsonFields fields) =>
        fields.Children("ParIso") is not null || ModelKind.All.Any(kind => fields.Child(kind.Key) is not null);

    private void Add(JsonFields model, Dictionary<string, Term> outerSliders)
    {
        if (!IsModel(model))
            throw new InputException($"It has none of {string.Join(", ", ModelKind.All.Select(kind => kind.Key))} and ParIso.");

        WarnOfOthers(model, [.. BesideGeometry, .. ModelKind.All.Select(kind => kind.Key)]);
        Dictionary<string, Term> sliders = new(outerSliders);
        if (model.Child("Sliders") is { } listed)
            AddSliders(listed, sliders);

        foreach (JsonFields part in model.Children("ParIso") ?? [])
            Add(part, sliders);

        foreach (ModelKind kind in ModelKind.All)
        {
            if (model.Child(kind.Key) is { } geometry)
                AddPieces(model, geometry, new(geometry, kind, sliders, rows));
        }
    }

    private void WarnOfOthers(JsonFields fields, string[] known) =>
        warnings.AddRange(fields.Keys.Except(known).Select(key => $"The unknown field '{key}' is ignored."));

    // The arrays may go on with further presets, of which the first is taken.
    private void AddSliders(JsonFields listed, Dictionary<string, Term> sliders)
    {
        FormulaScope plain = new(new(new(default), ModelKind.All[0], [], rows), []);
        string[] positions = listed.Entries("Position"), steps = listed.Entries("Step");
        string[] lows = listed.Entries("Min"), highs = listed.Entries("Max");
        foreach (var (index, name) in listed.Entries("Name").Index().Where(entry => entry.Item.Length > 0))
        {
            double? Number(string[] entries) => entries.ElementAtOrDefault(index) is [_, ..] text
                && plain.Parse(text, $"Slider {name}").Value is { } value && double.IsFinite(value) ? value : null;
            double position = Number(positions) ?? throw new InputException($"The slider '{name}' has no number for its Position.");
            string range = Number(lows) is { } low && Number(highs) is { } high && low < high
                ? $"range={NumberText.Format(low)}..{NumberText.Format(high)}"
                : "";
            string step = Number(steps) is > 0 and var size ? $" step={NumberText.Format(size)}" : "";
            sliders[name] = rows.Slider(rows.Name(name), NumberText.Format(position), (range + step).Trim()) with { Value = position };
        }
    }

    // Pieces in a row that differ only in their number become one family, which is compiled once.
    private void AddPieces(JsonFields model, JsonFields geometry, ModelNames names)
    {
        ModelKind kind = names.Kind;
        IEnumerable<string> limits =
            kind.Variables.Select(name => name.ToUpperInvariant()).SelectMany(key => new[] { key + "min", key + "max" });
        WarnOfOthers(geometry, [.. InAnyGeometry, .. kind.Formulas, .. limits]);
        int count = Math.Max(1, Array.FindLastIndex(geometry.Entries(kind.Formulas[0]), entry => entry.Length > 0) + 1);
        ColorTranslator colors = new(model, names, warnings.Add);
        (Term Formula, Term Options)[] pieces =
        [
            .. Enumerable.Range(0, Limit.Require(count, MostPieces, "The number of pieces"))
                .Select(piece => new PieceTranslator(geometry, names, piece).Translate(colors)),
        ];
        for (int first = 0, end = 1; first < count; first = end++)
        {
            var (formula, options) = pieces[first];
            while (end < count && pieces[end].Formula.Text == formula.Text && pieces[end].Options.Text == options.Text)
                end++;

            string family = !formula.Has(Traits.Piece) && !options.Has(Traits.Piece) ? ""
                : FormattableString.Invariant($" for {RowWriter.PieceName} = {first}..{end - 1}");
            rows.Draw(Term.Of($"{{0}}{family}{(options.Text is "" ? "" : " @ ")}{{1}}", Binding.Atom, formula, options));
        }
    }
}
