using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries.Authoring;
using Vitrine.Plots;
using static Vitrine.Exhibits.Saving.SettingsXml;

namespace Vitrine.Files.Settings;

/// <summary>Describes an exhibit and its views in the present version of the format. See docs/file-formats.md.</summary>
internal sealed class SettingsWriter(SettingsTypes types)
{
    /// <summary>The class of an exhibit that is made from the formula in its <c>userdata</c>.</summary>
    public const string FormulaClass = "formula";

    private readonly ParameterXml parameterXml = new(types);
    private readonly SavedState savedState = new(types.Decorations);

    public XElement Write(Exhibit exhibit, View[] views)
    {
        XElement[] content = [Write(exhibit), .. views.Select(view => Write(view, main: null))];
        return new(SettingsFile.RootName, Attribute("version", FormatVersion.NeededFor(content)), content);
    }

    private static XElement? PropertyIfChanged(string name, string? text, string? usual) =>
        text is null || text == usual ? null : Property(name, text);

    private IEnumerable<XElement> Write(IEnumerable<Parameter> parameters) =>
        parameters.Where(parameter => !parameter.IsTransient).Select(parameterXml.Write);

    private string? ClassOf(Exhibit exhibit) =>
        exhibit is Plot
            ? Plot.Id
            : exhibit.CatalogId ?? types.Exhibits.NameOf(exhibit) ?? (exhibit.IsMadeByItsFormula() ? FormulaClass : null);

    private XElement Write(Exhibit exhibit) => Write(exhibit, ClassOf(exhibit) ?? throw new InputException(
        $"'{exhibit.Name}' cannot be saved, since it is defined by code that is not registered. " +
        "It needs a class of its own, added with SettingsTypes.AddExhibit; pass those types when saving."));

    private XElement Write(Exhibit exhibit, string kind)
    {
        ExhibitDeclaration? builtIn = exhibit.CatalogId is { } id ? exhibit.FindGallery()?.Find(id) : null;
        HashSet<string> used = kind == FormulaClass ? [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters)] : [];
        PlotRowCollection? rows = PlotRowCollection.Find(exhibit);
        Parameter[] own = [.. exhibit.Parameters.Except(rows?.Sliders ?? [])];
        Parameter[] ofFormulas = Array.FindAll(own, parameter => used.Contains(parameter.Name));
        Decoration[] listed = [.. exhibit.Decorations.Where(types.IsSavedAutomatically)];
        return new(
            "exhibit",
            Attribute("class", kind),
            exhibit.Name == kind ? null : Attribute("name", exhibit.Name),
            Write(own.Except(ofFormulas)),
            listed.Select(savedState.WriteDecoration),
            PropertyIfChanged("title", exhibit.GivenTitle, builtIn?.Title),
            PropertyIfChanged("text", exhibit.WallText, builtIn?.WallText ?? ""),
            Property("framesForMorphing", exhibit.MorphSteps),
            Property("useFilmstripForMorphing", exhibit.UsesFilmstrip),
            new XElement("defaults", CameraXml.Write("transform", exhibit.DefaultCamera), AppearanceXml.Write(exhibit.DefaultAppearance)),
            savedState.Write(exhibit, listed),
            kind == FormulaClass ? WriteFormula(exhibit.TypedFormula!.Value, ofFormulas) : null,
            rows is { Count: > 0 } || exhibit is Plot ? Write(rows!) : null);
    }

    private XElement Write(PlotRowCollection rows) => new XElement(
        "rows",
        (rows.Owner as Plot)?.Dimension is { } dimension ? Attribute("dimension", dimension) : null,
        rows.SkipsBadRows ? Attribute("skipsBadRows", true) : null,
        rows.Sliders.Select(parameterXml.WriteForFormula),
        rows.Select(row => new XElement("row", row.Exhibit is { } own ? Write(own) : Attribute("text", row.Text)))).SinceVersion2();

    private XElement WriteFormula((string Kind, string Text) formula, IEnumerable<Parameter> parameters)
    {
        var (kind, text) = formula;
        XAttribute? mark = FirstReleaseFormulas.Respell(kind, text, [.. parameters.Select(parameter => parameter.Name)]) == text
            ? null
            : Attribute(FirstReleaseFormulas.Mark, FirstReleaseFormulas.PresentGrammar);
        return new(
            "userdata",
            parameters.Select(parameterXml.WriteForFormula),
            new XElement("function", Attribute("name", kind), Attribute("definition", text), mark));
    }

    private XElement Write(View view, View? main) => new(
        "view",
        Attribute("class", types.Views.NameOf(view)),
        view.Name == view.GetType().Name ? null : Attribute("name", view.Name),
        Write(view.Parameters),
        WriteDecorations(view, main),
        CameraXml.Write("transform", view.Camera),
        view.RestingCamera is { } resting ? CameraXml.Write("savedtransform", resting) : null,
        Property("style", view.Style),
        ScalesXml.Write(view),
        AppearanceXml.Write(view.Appearance),
        TextXml.Write(view),
        ViewMaterialXml.Write(view.Material),
        main is null && view.Auxiliary is { } auxiliary ? Write(auxiliary, view) : null,
        savedState.Write(view, view.Decorations.Where(own => types.IsSavedAutomatically(own) || view.IsToggled(own))));

    private XElement Write(AuxiliaryView auxiliary, View main) => new(
        "auxiliary-view",
        Attribute("side", auxiliary.Side),
        Attribute("share", auxiliary.Share),
        Attribute("resizable", auxiliary.IsResizable),
        auxiliary.View.Exhibit is var own && own != main.Exhibit && ClassOf(own) is { } kind ? Write(own, kind) : null,
        Write(auxiliary.View, main));

    // Within a layer the order of decorations is the order of drawing, so those of toggles keep their places among the rest.
    // An auxiliary view leaves out the decorations that it shares with its main view, which shares them again once it is read.
    private IEnumerable<XElement?> WriteDecorations(View view, View? main)
    {
        List<Toggle> toggles = view.Exhibit.DistinctToggles.FindAll(toggle => !toggle.IsSinceVersion2 || view.IsShown(toggle.Name));
        foreach (Decoration decoration in view.Decorations.Except(main?.Decorations.AsEnumerable() ?? []))
        {
            Toggle? toggle = toggles.Find(known => view.DecorationOf(known.Name) == decoration);
            if (toggle is not null && toggles.Remove(toggle))
                yield return Element(toggle, true, savedState.Write(decoration));
            else if (types.IsSavedAutomatically(decoration))
                yield return savedState.WriteDecoration(decoration);
        }

        foreach (Toggle toggle in toggles)
            yield return Element(toggle, view.IsShown(toggle.Name) && view.DecorationOf(toggle.Name) is null, []);

        static XElement Element(Toggle toggle, bool isShown, IEnumerable<XElement> state)
        {
            XElement element = new("toggle", Attribute("name", toggle.Name), Attribute("value", isShown), state);
            return toggle.IsSinceVersion2 ? element.SinceVersion2() : element;
        }
    }
}
