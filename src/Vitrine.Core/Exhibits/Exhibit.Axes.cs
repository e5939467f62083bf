using Vitrine.Exhibits.Scaling;

namespace Vitrine.Exhibits;

public abstract partial class Exhibit
{
    /// <summary>The usual names of the x, y and z axes. One that is empty is left out.</summary>
    internal virtual string[] AxisNames => ["x", "y", "z"];

    /// <summary>
    /// Whether it is a user's graph or time series, whose axes get unlike scales if equal ones would make it hard to read.
    /// </summary>
    internal virtual bool IsGraph => false;

    /// <summary>Whether its flat figure is drawn from the coordinates of its points, so that they can be taken logarithmically.</summary>
    internal virtual bool HasPlainCoordinates => true;

    /// <summary>How much larger than usual its text is on a screen.</summary>
    internal virtual double TextEnlargement => 1;

    /// <summary>The axes whose ticks are best given in multiples of π: bits 0, 1 and 2 stand for x, y and z.</summary>
    internal virtual int PiAxes => 0;

    /// <summary>Its <see cref="Toggles"/>, one for each name. A subclass's own <c>box</c> or <c>grid</c> replaces the usual one.</summary>
    internal List<Toggle> DistinctToggles
    {
        get
        {
            List<Toggle> distinct = [];
            foreach (Toggle toggle in Toggles)
            {
                int at = distinct.FindIndex(earlier => earlier.Name.Equals(toggle.Name, StringComparison.OrdinalIgnoreCase));
                if (at < 0)
                    distinct.Add(toggle);
                else if (distinct[at].IsSinceVersion2)
                    distinct[at] = toggle;
                else if (toggle is { IsOnAtFirst: true, IsSinceVersion2: false })
                    distinct[at] = distinct[at] with { IsOnAtFirst = true };
            }

            return distinct;
        }
    }

    /// <summary>The window or box that suits the exhibit in a view, or null if it has none of its own.</summary>
    internal virtual Deferred<NaturalFrame>? CaptureNaturalFrame(View view) => null;

    /// <summary>Whether its own materials put a colour bar in its picture, for which a fitted window leaves room.</summary>
    internal bool ShowsColorBar => AddedRows?.ShowsColorBar == true;

    /// <summary>Whether a new view shows the toggle <c>axes</c>, <c>box</c> or <c>grid</c>. None, unless overridden.</summary>
    private protected virtual bool ShowsAtFirst(string toggle) => false;
}
