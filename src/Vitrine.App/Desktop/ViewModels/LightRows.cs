using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The lights' section of the <see cref="ViewPanel"/>.</summary>
internal sealed class LightRows(Workspace workspace, ViewRowPlanner plan)
{
    private const int MostLights = 8;

    private static readonly Light NewLight = new(new(0, -1, -1), Color.FromRgb(0x808080));

    private bool showsDetails;

    private View View => workspace.View!;

    private Lighting Lighting => View.Appearance.Lighting;

    public IEnumerable<RowPlan> Plan()
    {
        yield return ViewRowPlanner.Heading("lights");
        yield return plan.Choice(
            "lighting",
            ViewArguments.LightingPresets,
            () => ViewArguments.PresetOf(Lighting),
            name => View.Appearance = With(Lighting.Preset(name)));
        yield return plan.Switch("editLights", () => showsDetails, isOn => showsDetails = isOn);
        if (!showsDetails)
            yield break;

        yield return plan.Color("ambient", () => Lighting.Ambient, color => With(Lighting with { Ambient = color }));
        yield return plan.Color("headlight", () => Lighting.Headlight, color => With(Lighting with { Headlight = color }));
        yield return plan.Slider(
            "highlights", new(0, 1), () => Lighting.SpecularRatio, value => With(Lighting with { SpecularRatio = value }));
        yield return plan.Slider(
            "gloss",
            new(1, 250, IsWhole: true),
            () => Lighting.SpecularExponent,
            value => With(Lighting with { SpecularExponent = (int)value }));
        foreach (RowPlan row in Enumerable.Range(0, Math.Min(MostLights, Lighting.Lights.Length)).SelectMany(PlanLight))
            yield return row;

        yield return new("lightActions", () => new ActionsRow(
            new ActionItem(Strings.Get("addLight"), AddLight),
            new ActionItem(Strings.Get("removeLight"), () => SetLights(Lighting.Lights.SkipLast(1)))));
    }

    private static Vector3D ReadDirection(string text) =>
        OptionText.Vector(text) is { Length: > 0 } direction ? direction : throw new InputException(Strings.Get("noDirection"));

    private RowPlan[] PlanLight(int index)
    {
        Light Current() => Lighting.Lights.ElementAtOrDefault(index) ?? NewLight;
        Appearance Replaced(Light light) =>
            With(Lighting with { Lights = [.. Lighting.Lights.Select((old, i) => i == index ? light : old)] });
        void SetDirection(string text) => View.Appearance = Replaced(Current() with { Direction = ReadDirection(text) });

        return
        [
            plan.Color("lightColor", () => Current().Color, color => Replaced(Current() with { Color = color }), index + 1),
            plan.Field("lightDirection", () => FieldText.Of(Current().Direction), SetDirection, index + 1),
        ];
    }

    private void AddLight()
    {
        if (Lighting.Lights.Length < MostLights)
            SetLights(Lighting.Lights.Append(NewLight));
    }

    private void SetLights(IEnumerable<Light> lights) =>
        plan.TryEdit(view => view.Appearance = With(Lighting with { Lights = [.. lights] }));

    private Appearance With(Lighting lighting) => View.Appearance with { Lighting = lighting };
}
