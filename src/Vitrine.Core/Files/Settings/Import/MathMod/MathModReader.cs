using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Plots;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>A file of MathMod: one model, or a collection of them. Only the model that is asked for is translated.</summary>
internal sealed class MathModReader
{
    private readonly JsonFields[] models;
    private readonly FileLog log;

    /// <exception cref="InputException">The text is not JSON, or holds no model.</exception>
    public MathModReader(string text, FileLog log)
    {
        this.log = log;
        JsonFields root = JsonFields.Parse(text, log);
        models = log.At(0, () => root.Children("MathModels") ?? (ModelTranslator.IsModel(root) ? [root] : []));
        if (models is [])
            throw log.Error(0, "This is JSON, but holds no MathMod model: it has no MathModels, Iso3D, Param3D, Param4D or ParIso.");

        Names = log.At(0, () => Array.ConvertAll(models, model => Printable(ModelTranslator.TextOf(model, "Name"))));
    }

    public string[] Names { get; }

    /// <summary>The plot of a model, with one view.</summary>
    /// <param name="number">Which model, from 1; null if the user has not chosen.</param>
    /// <exception cref="InputException">There is no such model, or it cannot be translated.</exception>
    public Exhibit Read(int? number)
    {
        int index = log.At(0, () => Limit.Require(number ?? 1, models.Length, "The model's number")) - 1;
        string others = number is null && models.Length > 1
            ? FormattableString.Invariant($"The file holds {models.Length} models. 'vitrine info' lists them, and --view N chooses one.")
            : "";
        if (others is not "")
            log.Warn(0, $"{others} This is the first.");

        try
        {
            return CreatePlot(models[index], Names[index]);
        }
        catch (InputException error)
        {
            string model = FormattableString.Invariant($"Model {index + 1}{(Names[index] is "" ? "" : $", '{Names[index]}',")}");
            throw log.Error(0, $"{model} cannot be drawn. {error.Message}\n{others}".TrimEnd(), error);
        }
    }

    private static string Printable(string text) => string.Concat(text.Where(letter => !char.IsControl(letter)));

    private Plot CreatePlot(JsonFields model, string name)
    {
        ModelTranslator translator = new(model);
        Plot plot = new(translator.Rows) { WallText = Printable(ModelTranslator.TextOf(model, "Description")) };
        plot.Title = name is "" ? plot.Title : name.Replace('_', ' ');
        foreach (string warning in translator.Warnings)
            log.Warn(0, warning);

        // A model is a shape and not a graph, so it has one scale and needs no box.
        View view = plot.CreateView();
        view.Aspect = Aspect.Equal;
        Array.ForEach(["box", "grid"], toggle => view.Show(toggle, false));
        return plot;
    }
}
