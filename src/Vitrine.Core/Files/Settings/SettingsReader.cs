using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.Files.Settings;

/// <summary>Makes the exhibit and views that a <c>.vitrine</c> file describes. What the file leaves out keeps its default.</summary>
internal sealed class SettingsReader(SettingsTypes types)
{
    private const int MostViews = 256;

    public static Tag[] ViewsOf(Tag root) => root.Children("view") is { Length: <= MostViews } views
        ? views
        : throw root.Error("There are more views than the limit of 256.");

    public Exhibit Read(Tag root)
    {
        Tag tag = root.RequiredChild("exhibit");
        Exhibit exhibit = ReadExhibit(tag);
        foreach (Tag view in ViewsOf(root))
            ReadView(view, CreateView(view, exhibit), withAuxiliary: true);

        // Only now, since a view that opens fits whatever has not been given, and these must keep the values that they had.
        ParameterXml.ReleaseUngiven(ParametersOf(tag), exhibit.Parameters);
        return exhibit;
    }

    private static Tag[] ParametersOf(Tag exhibit) =>
        [.. exhibit.Children("parameter"), .. exhibit.Child("userdata")?.Children("functionParam") ?? []];

    private static Exhibit CreateFromFormula(Tag userData)
    {
        Tag function = userData.RequiredChild("function");
        Parameter[] offered = Array.ConvertAll(ParameterXml.Limited(userData.Children("functionParam")), ParameterXml.Create);
        return function.Read(() => CatalogOrigins.FormulaKind(function.Required("name")).Create(function.Required("definition"), offered));
    }

    private static InputException Unregistered(Tag tag, string kind) =>
        tag.Error($"The {tag.Name} is of the class '{kind}', which this program lacks. Open the file with the program that saved it.");

    private Exhibit ReadExhibit(Tag tag)
    {
        string kind = tag.Required("class").Trim();
        Tag? userData = kind == SettingsWriter.FormulaClass ? tag.RequiredChild("userdata") : null;
        bool isCustom = kind.StartsWith(SettingsTypes.CustomPrefix, StringComparison.Ordinal);
        Exhibit exhibit = userData is not null ? CreateFromFormula(userData)
            : isCustom ? (types.Exhibits.Find(kind) ?? throw Unregistered(tag, kind))()
            : tag.Read(() => Catalog.Create(kind));
        exhibit.Name = tag["name"] ?? exhibit.Name;
        exhibit.Title = tag.Property("title", exhibit.GivenTitle)!;
        exhibit.WallText = tag.Property<string?>("text", null) ?? exhibit.WallText;
        exhibit.MorphSteps = Math.Min(tag.Property("framesForMorphing", exhibit.MorphSteps), Limit.Frames - 1);
        exhibit.UsesFilmstrip = tag.Property("useFilmstripForMorphing", exhibit.UsesFilmstrip);
        ParameterXml.Read(ParametersOf(tag), exhibit.Parameters, warnsOfUnknown: !SettingsTypes.IsCustom(exhibit.GetType()));
        if (tag.Child("defaults") is { } defaults)
        {
            exhibit.DefaultCamera = ReadCamera(defaults.Child("transform"), exhibit.DefaultCamera, exhibit);
            exhibit.DefaultAppearance = AppearanceXml.Read(defaults, exhibit.DefaultAppearance);
        }

        RemoveSaved(exhibit.Decorations, _ => false);
        foreach (Tag decoration in tag.Children("decoration"))
            ReadDecoration(decoration, exhibit.Decorations);

        SavedState.Read(tag, exhibit);
        exhibit.Invalidate();
        return exhibit;
    }

    // What lies in space cannot be drawn as a flat figure.
    private static Camera ReadCamera(Tag? tag, Camera usual, Exhibit exhibit) => CameraXml.Read(tag, usual) is var camera
        && (camera.Projection != Projection.Flat || usual.Projection == Projection.Flat || SettingsTypes.IsCustom(exhibit.GetType()))
            ? camera
            : throw tag!.Error("The camera of a figure in space cannot be flat. Make it perspective or orthographic.");

    private View CreateView(Tag tag, Exhibit exhibit) => tag.Read(() =>
        tag["class"] is { } kind ? (types.Views.Find(kind) ?? throw Unregistered(tag, kind))(exhibit)
        : tag["name"] is { } name && exhibit.AlternativeViews.Any(other => other.Name == name) ? exhibit.CreateView(name)
        : exhibit.CreateView());

    private void ReadView(Tag tag, View view, bool withAuxiliary)
    {
        view.Name = tag["name"] ?? view.Name;
        if (tag.Property("style") is { } style)
            style.Do(() => view.Style = style.Required("value"));

        bool isBuiltIn = !SettingsTypes.IsCustom(view.Exhibit.GetType()) && tag["class"] is null;
        ParameterXml.Read(tag.Children("parameter"), view.Parameters, warnsOfUnknown: isBuiltIn);
        RemoveSaved(view.Decorations, decoration => view.Exhibit.Toggles.Any(toggle => view.DecorationOf(toggle.Name) == decoration));
        foreach (Tag item in tag.Children("decoration", "toggle"))
        {
            if (item.Name == "toggle")
                ReadToggle(item, view);
            else
                ReadDecoration(item, view.Decorations);
        }

        view.Camera = ReadCamera(tag.Child("transform"), view.Camera, view.Exhibit);
        view.RestingCamera = tag.Child("savedtransform") is { } resting ? CameraXml.Read(resting, new()) : null;
        view.Appearance = AppearanceXml.Read(tag, view.Appearance);
        if (withAuxiliary && tag.Child("auxiliary-view") is { } auxiliary)
            ReadAuxiliary(auxiliary, view);

        SavedState.Read(tag, view);
    }

    // One that the view has made for itself is kept, since the view may rely on its class and its exhibit.
    private void ReadAuxiliary(Tag tag, View main)
    {
        Tag viewTag = tag.RequiredChild("view");
        Tag? own = tag.Child("exhibit");
        View view = own is not null ? CreateView(viewTag, ReadExhibit(own)) : main.Auxiliary?.View ?? CreateView(viewTag, main.Exhibit);
        ReadView(viewTag, view, withAuxiliary: false);
        ParameterXml.ReleaseUngiven(own is null ? [] : ParametersOf(own), view.Exhibit.Parameters);
        main.Auxiliary = tag.Attribute("share", 0.5) is >= 0 and <= 1 and double share
            ? new(view, tag.Attribute("side", PaneSide.Left), share) { IsResizable = tag.Attribute("resizable", true) }
            : throw tag.Error("The share of an auxiliary view must be from 0 to 1.");
    }

    private static void ReadToggle(Tag tag, View view)
    {
        string name = tag.Required("name");
        if (view.Exhibit.Toggles.FirstOrDefault(toggle => toggle.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } known)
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

        view.Decorations.Remove(decoration);
        view.Decorations.Add(decoration);
        SavedState.Read(tag, decoration);
        decoration.Invalidate();
    }

    private void ReadDecoration(Tag tag, DecorationCollection decorations)
    {
        string kind = tag.Required("class");
        if (types.Decorations.Find(kind) is { } create)
        {
            Decoration decoration = create();
            SavedState.Read(tag, decoration);
            decorations.Add(decoration);
            return;
        }

        tag.Warn($"The decoration of the unknown class '{kind}' is ignored.");
        tag.IgnoreContent();
    }

    // The file lists these, so any that a constructor added would come twice.
    private void RemoveSaved(DecorationCollection decorations, Func<Decoration, bool> isToggled)
    {
        Decoration[] saved = [.. decorations.Where(present => types.Decorations.NameOf(present) is not null && !isToggled(present))];
        Array.ForEach(saved, decoration => decorations.Remove(decoration));
    }
}
