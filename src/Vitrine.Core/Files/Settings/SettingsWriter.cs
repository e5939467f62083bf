using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries.Authoring;
using static Vitrine.Exhibits.Saving.SettingsXml;

namespace Vitrine.Files.Settings;

/// <summary>Describes an exhibit and its views in the present version of the format. See docs/file-formats.md.</summary>
internal sealed class SettingsWriter(SettingsTypes types)
{
    /// <summary>The class of an exhibit that is made from the formula in its <c>userdata</c>.</summary>
    public const string FormulaClass = "formula";

    public XElement Write(Exhibit exhibit, View[] views) => new(
        SettingsFile.RootName,
        Attribute("version", SettingsFile.Version),
        Write(exhibit, ClassOf(exhibit) ?? throw new InputException(
            $"'{exhibit.Name}' cannot be saved, since it is defined by code. Give it a class of its own, and add that to SettingsTypes.")),
        views.Select(view => Write(view, main: null)));

    private static IEnumerable<XElement> Write(IEnumerable<Parameter> parameters) => parameters
        .Where(parameter => !parameter.IsTransient).Select(parameter => ParameterXml.Write("parameter", parameter, isDefinedHere: false));

    private static XElement? Changed(string name, string? text, string? usual) =>
        text is null || text == usual ? null : Property(name, text);

    private string? ClassOf(Exhibit exhibit) => exhibit.CatalogId ?? types.Exhibits.NameOf(exhibit)
        ?? (exhibit.TypedFormula is not null && !SettingsTypes.IsCustom(exhibit.GetType()) ? FormulaClass : null);

    private XElement Write(Exhibit exhibit, string kind)
    {
        ExhibitDeclaration? builtIn = exhibit.CatalogId is { } id ? exhibit.FindGallery()?.Find(id) : null;
        HashSet<string> used = kind == FormulaClass ? [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters)] : [];
        ILookup<bool, Parameter> isUsed = exhibit.Parameters.ToLookup(parameter => used.Contains(parameter.Name));
        return new(
            "exhibit",
            Attribute("class", kind),
            exhibit.Name == kind ? null : Attribute("name", exhibit.Name),
            Write(isUsed[false]),
            exhibit.Decorations.Select(Write),
            Changed("title", exhibit.GivenTitle, builtIn?.Title),
            Changed("text", exhibit.WallText, builtIn?.WallText ?? ""),
            Property("framesForMorphing", exhibit.MorphSteps),
            Property("useFilmstripForMorphing", exhibit.UsesFilmstrip),
            new XElement("defaults", CameraXml.Write("transform", exhibit.DefaultCamera), AppearanceXml.Write(exhibit.DefaultAppearance)),
            SavedState.Write(exhibit),
            kind != FormulaClass ? null : new XElement(
                "userdata",
                isUsed[true].Select(parameter => ParameterXml.Write("functionParam", parameter, isDefinedHere: true)),
                new XElement("function", Attribute("name", exhibit.TypedFormula?.Kind),
                    Attribute("definition", exhibit.TypedFormula?.Text))));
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
        AppearanceXml.Write(view.Appearance),
        main is null && view.Auxiliary is { } auxiliary ? Write(auxiliary, view) : null,
        SavedState.Write(view));

    private XElement Write(AuxiliaryView auxiliary, View main) => new(
        "auxiliary-view",
        Attribute("side", auxiliary.Side),
        Attribute("share", auxiliary.Share),
        Attribute("resizable", auxiliary.IsResizable),
        auxiliary.View.Exhibit is var own && own != main.Exhibit && ClassOf(own) is { } kind ? Write(own, kind) : null,
        Write(auxiliary.View, main));

    // Within a layer the order of decorations is the order of drawing, so those of toggles keep their places among the rest.
    // What a main view shares with its auxiliary view, it shares again when it is read.
    private IEnumerable<XElement?> WriteDecorations(View view, View? main)
    {
        List<string> toggles = [.. view.Exhibit.Toggles.Select(toggle => toggle.Name)];
        foreach (Decoration decoration in view.Decorations.Except(main?.Decorations.AsEnumerable() ?? []))
        {
            string? toggle = toggles.Find(name => view.DecorationOf(name) == decoration);
            yield return toggle is not null && toggles.Remove(toggle)
                ? Toggle(toggle, true, SavedState.Write(decoration))
                : Write(decoration);
        }

        foreach (string toggle in toggles)
            yield return Toggle(toggle, view.IsShown(toggle) && view.DecorationOf(toggle) is null, []);

        static XElement Toggle(string name, bool isShown, IEnumerable<XElement> state) =>
            new("toggle", Attribute("name", name), Attribute("value", isShown), state);
    }

    private XElement? Write(Decoration decoration) =>
        types.Decorations.NameOf(decoration) is { } kind ? new("decoration", Attribute("class", kind), SavedState.Write(decoration)) : null;
}
