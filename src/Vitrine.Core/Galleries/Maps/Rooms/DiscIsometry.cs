using Vitrine.Exhibits;
using Vitrine.Galleries.Maps.Drawing;

namespace Vitrine.Galleries.Maps.Rooms;

/// <summary>A map of the unit disc onto itself. It shows the rim, and can turn a sector about the centre.</summary>
internal sealed class DiscIsometry(string formula, Parameter[] parameters) : ConformalMap(formula, parameters)
{
    public override IEnumerable<Toggle> Toggles => [.. base.Toggles, new("unit-circle", () => new CircleFigure(0, 1), IsOnAtFirst: true)];

    internal override IEnumerable<Animation> GetAnimations(View view) => PaneContent.Of(view).IsColored
        ? base.GetAnimations(view)
        : base.GetAnimations(view).Append(new("rotation", 4 * MorphSteps, StartRotation) { IsCyclic = true });

    // The image of a turn about 0 is a hyperbolic rotation about the image of 0.
    private Playback StartRotation()
    {
        string grid = Grid.Text;
        Action[] restorers = [Grid.Remember(), .. GridSettings.Select(setting => setting.Remember())];
        SetGridKeepingLimits(Polar);
        UMin.Value = 0;
        UMax.Value = 0.7;
        UResolution.Value = 6;
        VResolution.Value = 12;
        return new(progress => (VMin.Value, VMax.Value) = (Math.Tau * progress, Math.Tau * (progress + 0.25)), () =>
        {
            SetGridKeepingLimits(grid);
            Array.ForEach(restorers, restore => restore());
        });
    }
}
