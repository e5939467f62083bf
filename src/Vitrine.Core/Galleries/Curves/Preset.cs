using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves;

/// <summary>Named values for some of a space curve's parameters.</summary>
internal sealed record Preset(string Name, params (string Parameter, string Text)[] Values)
{
    private const string Custom = "custom";

    /// <summary>Adds the choice <c>preset</c>. Changing one of a preset's values makes the choice <c>custom</c> again.</summary>
    public static void Offer(Preset[] presets, SpaceCurve curve)
    {
        if (presets.Length == 0)
            return;

        ChoiceParameter choice = new("preset", [Custom, .. presets.Select(preset => preset.Name)]);
        bool isApplying = false;
        choice.Changed += (_, _) =>
        {
            isApplying = true;
            Array.Find(presets, preset => preset.Name == choice.Value)?.ApplyTo(curve);
            isApplying = false;
        };

        foreach (string name in presets.SelectMany(preset => preset.Values).Select(value => value.Parameter).Distinct())
            curve.Parameters[name].Changed += (_, _) => choice.Value = isApplying ? choice.Value : Custom;

        curve.Parameters.Insert(0, choice);
    }

    // Presets differ so much in size that each gets its own window.
    private void ApplyTo(SpaceCurve curve)
    {
        foreach (var (name, text) in Values)
            curve.Parameters[name].Text = text;

        (View, ViewWindow?)[] windows = [.. curve.Views.Select(view => (view, view.Camera.Window))];
        curve.Fits.Request(typeof(Preset), () => curve.CaptureBody().Then<Action>((body, _) => () => Frame(curve, body, windows)));
    }

    private static void Frame(SpaceCurve curve, CurveOutline body, (View View, ViewWindow? Before)[] windows)
    {
        double radius = body.Points.Max(point => point.Length) + curve.TubeSize.Value;
        Camera Framed(Camera camera) => camera with { Window = Framing.AroundBall(radius, camera.Viewpoint) };
        curve.DefaultCamera = Framed(curve.DefaultCamera);
        foreach (var (view, _) in windows.Where(noted => noted.View.Camera.Window == noted.Before))
            view.Camera = Framed(view.Camera);
    }
}
