using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Plots;
using Vitrine.Scenes;

namespace Vitrine.Files.Settings;

/// <summary>Makes the exhibit and views that a <c>.vitrine</c> file describes. What the file leaves out keeps its default.</summary>
internal sealed class SettingsReader(SettingsTypes types)
{
    private const int MostViews = 256;

    private readonly ParameterXml parameterXml = new(types);
    private readonly SavedState savedState = new(types.Decorations);

    // The exhibits whose class the program registered. Nothing is known of the parameters and cameras that these can take.
    private readonly HashSet<Exhibit> customExhibits = [];

    public static Tag[] ViewsOf(Tag root) => root.Children("view") is { Length: <= MostViews } views
        ? views
        : throw root.Error("There are more views than the limit of 256.");

    public Exhibit Read(Tag root)
    {
        Tag tag = root.RequiredChild("exhibit");
        Exhibit exhibit = ReadExhibit(tag);
        foreach (Tag view in ViewsOf(root))
            ReadView(view, CreateView(view, exhibit), withAuxiliary: true);

        // This comes last, since a view that opens would fit unset parameters, and so change their saved values.
        ParameterXml.MarkUnset(ParametersOf(tag), exhibit.Parameters);
        return exhibit;
    }

    private static Tag[] ParametersOf(Tag exhibit) =>
        [.. exhibit.Children("parameter"), .. exhibit.Children("userdata", "rows").SelectMany(part => part.Children("functionParam"))];

    private static InputException Unregistered(Tag tag, string kind, string? subject = null) => tag.Error(
        $"The {subject ?? tag.Name} is of the class '{kind}', which this program lacks or has not registered. " +
        "Open the file with the program that saved it, which must pass its SettingsTypes.");

    private Exhibit CreateExhibit(Tag tag)
    {
        string kind = tag.Required("class").Trim();
        if (kind == SettingsWriter.FormulaClass)
            return CreateFromFormula(tag.RequiredChild("userdata"));

        if (kind == Plot.Id)
            return new Plot();

        if (!kind.StartsWith(SettingsXml.CustomPrefix, StringComparison.Ordinal))
            return tag.Read(() => Catalog.Create(kind));

        Exhibit exhibit = (types.Exhibits.Find(kind) ?? throw Unregistered(tag, kind))();
        customExhibits.Add(exhibit);
        return exhibit;
    }

    private Exhibit CreateFromFormula(Tag userData)
    {
        Tag function = userData.RequiredChild("function");
        Parameter[] offered = Array.ConvertAll(ParameterXml.Limited(userData.Children("functionParam")), CreateFormulaParameter);
        FormulaKind kind = function.Read(() => CatalogOrigins.FormulaKind(function.Required("name")));
        string text = function.Required("definition");
        if (function.Attribute(FirstReleaseFormulas.Mark, 1) < FirstReleaseFormulas.PresentGrammar
            && FirstReleaseFormulas.Respell(kind.Name, text, Array.ConvertAll(offered, parameter => parameter.Name)) is var respelt
            && respelt != text)
        {
            text = respelt;
            function.Warn($"The formula is now written \"{text}\", which keeps the meaning that it had when it was saved.");
        }

        return function.Read(() => kind.Create(text, offered));
    }

    // A formula needs the value, which only the parameter's class can work out from the text.
    private Parameter CreateFormulaParameter(Tag tag) => parameterXml.Create(tag) switch
    {
        UnknownParameter unknown => throw Unregistered(tag, unknown.ClassName, $"parameter '{unknown.Name}'"),
        var parameter => parameter,
    };

    private Exhibit ReadExhibit(Tag tag)
    {
        Exhibit exhibit = CreateExhibit(tag);
        exhibit.Name = tag["name"] ?? exhibit.Name;
        exhibit.Title = tag.Property("title", exhibit.GivenTitle)!;
        exhibit.WallText = tag.Property<string?>("text", null) ?? exhibit.WallText;
        exhibit.MorphSteps = Math.Min(tag.Property("framesForMorphing", exhibit.MorphSteps), Limit.Frames - 1);
        exhibit.UsesFilmstrip = tag.Property("useFilmstripForMorphing", exhibit.UsesFilmstrip);
        if (tag.Child("rows") is { } rows)
            ReadRows(rows, exhibit);

        parameterXml.Read(ParametersOf(tag), exhibit.Parameters, warnsOfUnknown: !customExhibits.Contains(exhibit));
        if (tag.Child("defaults") is { } defaults)
        {
            exhibit.DefaultCamera = ReadCamera(defaults.Child("transform"), exhibit.DefaultCamera, exhibit);
            exhibit.DefaultAppearance = AppearanceXml.Read(defaults, exhibit.DefaultAppearance);
        }

        RemoveSaved(exhibit.Decorations, _ => false);
        foreach (Tag decoration in tag.Children("decoration"))
            ReadDecoration(decoration, exhibit.Decorations);

        savedState.Read(tag, exhibit, exhibit.Decorations);
        exhibit.Invalidate();
        return exhibit;
    }

    // A row with a mistake opens with it, so that it can be mended.
    private void ReadRows(Tag tag, Exhibit exhibit)
    {
        PlotRowCollection rows = PlotRowCollection.Of(exhibit);
        rows.SkipsBadRows = tag.Attribute("skipsBadRows", false);
        if (exhibit is Plot plot && tag["dimension"] is not null)
            tag.Do(() => plot.Dimension = tag.Attribute<int>("dimension"));

        Parameter[] offered = Array.ConvertAll(ParameterXml.Limited(tag.Children("functionParam")), CreateFormulaParameter);
        PlotRow Read(Tag row) => row.Child("exhibit") is { } own ? rows.RowFor(ReadExhibit(own)) : rows.RowFor(row.Required("text"));
        tag.Do(() => rows.Insert(rows.Count, Array.ConvertAll(tag.Children("row"), Read), offered));
    }

    private Camera ReadCamera(Tag? tag, Camera usual, Exhibit exhibit)
    {
        Camera camera = CameraXml.Read(tag, usual);
        return camera.Projection == Projection.Flat && usual.Projection != Projection.Flat && !customExhibits.Contains(exhibit)
            ? throw tag!.Error("The camera of a figure in space cannot be flat. Make it perspective or orthographic.")
            : camera;
    }

    private View CreateView(Tag tag, Exhibit exhibit) => tag.Read(() =>
        tag["class"] is { } kind ? (types.Views.Find(kind) ?? throw Unregistered(tag, kind))(exhibit)
        : tag["name"] is { } name && exhibit.AlternativeViews.Any(other => other.Name == name) ? exhibit.CreateView(name)
        : exhibit.CreateView());

    private void ReadView(Tag tag, View view, bool withAuxiliary)
    {
        view.Name = tag["name"] ?? view.Name;
        if (tag.Property("style") is { } style)
            style.Do(() => view.Style = style.Required("value"));

        bool isBuiltIn = !customExhibits.Contains(view.Exhibit) && tag["class"] is null;
        parameterXml.Read(tag.Children("parameter"), view.Parameters, warnsOfUnknown: isBuiltIn);
        RemoveSaved(view.Decorations, view.IsToggled);
        foreach (Toggle toggle in view.Exhibit.DistinctToggles.Where(toggle => toggle.IsSinceVersion2))
            view.Show(toggle.Name, false);

        foreach (Tag item in tag.Children("decoration", "toggle"))
        {
            if (item.Name == "toggle")
                ReadToggle(item, view);
            else
                ReadDecoration(item, view.Decorations);
        }

        TextXml.Read(tag, view);
        ScalesXml.Read(tag, view);
        view.Camera = ReadCamera(tag.Child("transform"), view.Camera, view.Exhibit);
        ScalesXml.ReadFrame(tag, view);
        view.RestingCamera = tag.Child("savedtransform") is { } resting ? CameraXml.Read(resting, new()) : null;
        view.Appearance = AppearanceXml.Read(tag, view.Appearance);
        ViewMaterialXml.Read(tag, view);
        if (withAuxiliary && tag.Child("auxiliary-view") is { } auxiliary)
            ReadAuxiliary(auxiliary, view);

        savedState.Read(tag, view, view.Decorations);
    }

    // An auxiliary view that the main view has made for itself is reused, since the main view may rely on its class and its exhibit.
    private void ReadAuxiliary(Tag tag, View main)
    {
        Tag viewTag = tag.RequiredChild("view");
        Tag? own = tag.Child("exhibit");
        View view = own is not null ? CreateView(viewTag, ReadExhibit(own)) : main.Auxiliary?.View ?? CreateView(viewTag, main.Exhibit);
        ReadView(viewTag, view, withAuxiliary: false);
        ParameterXml.MarkUnset(own is null ? [] : ParametersOf(own), view.Exhibit.Parameters);
        main.Auxiliary = tag.Attribute("share", 0.5) is >= 0 and <= 1 and double share
            ? new(view, tag.Attribute("side", PaneSide.Left), share) { IsResizable = tag.Attribute("resizable", true) }
            : throw tag.Error("The share of an auxiliary view must be from 0 to 1.");
    }

    private void ReadToggle(Tag tag, View view)
    {
        string name = tag.Required("name");
        if (view.Exhibit.DistinctToggles.Find(toggle => toggle.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } known)
        {
            tag.Warn($"The unknown toggle '{name}' is ignored.");
            tag.IgnoreContent();
            return;
        }

        view.Show(known.Name, tag.Attribute<bool>("value"));
        if (view.DecorationOf(known.Name) is not { } decoration)
        {
            tag.IgnoreContent();
            return;
        }

        // Moving it to the end puts the decorations in the order of the file.
        view.Decorations.Remove(decoration);
        view.Decorations.Add(decoration);
        savedState.Read(tag, decoration);
        decoration.Invalidate();
    }

    private void ReadDecoration(Tag tag, DecorationCollection decorations)
    {
        if (savedState.ReadDecoration(tag) is { } decoration)
            decorations.Add(decoration);
    }

    // The file lists these, so any that a constructor added would come twice.
    private void RemoveSaved(DecorationCollection decorations, Func<Decoration, bool> isToggled)
    {
        Decoration[] saved = [.. decorations.Where(present => types.IsSavedAutomatically(present) && !isToggled(present))];
        Array.ForEach(saved, decoration => decorations.Remove(decoration));
    }
}
