using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Galleries.Maps.Drawing;

namespace Vitrine.Galleries.Maps;

public partial class ConformalMap
{
    internal const string Cartesian = "cartesian", Polar = "polar", PolarConformal = "polarconformal";

    /// <summary>The most cells along either side of a grid.</summary>
    internal const int MostCells = 2048;

    // For each grid, the texts of the settings in their order, and of their defaults.
    private readonly Dictionary<string, (string Text, string Default)[]> remembered = new()
    {
        [Cartesian] = Unchanged("-1", "1", "-1", "1", "20", "20"),
        [Polar] = Unchanged("0", "1", "0", "2*pi", "7", "42"),
        [PolarConformal] = Unchanged("-0.5", "0.5", "0", "2*pi", "7", "42"),
    };

    private bool keepsLimits;

    /// <summary>
    /// <c>cartesian</c> (z = u + iv), <c>polar</c> (u e^iv) or <c>polarconformal</c> (e^(u + iv)). Each has its own limits and
    /// resolution: a change brings back those that the new grid had last, and ends any morph of them.
    /// </summary>
    public ChoiceParameter Grid { get; } = new("grid", Cartesian, Polar, PolarConformal);

    /// <summary>The start of the u range.</summary>
    public RealParameter UMin { get; } = CreateLimit("umin", -1);

    /// <summary>The end of the u range.</summary>
    public RealParameter UMax { get; } = CreateLimit("umax", 1);

    /// <summary>The start of the v range.</summary>
    public RealParameter VMin { get; } = CreateLimit("vmin", -1);

    /// <summary>The end of the v range.</summary>
    public RealParameter VMax { get; } = CreateLimit("vmax", 1);

    /// <summary>The cells along u, from 1 to 2,048. There is one more line u = const than this.</summary>
    public IntegerParameter UResolution { get; } = new("ures", 20) { Minimum = 1, Maximum = MostCells };

    /// <summary>The cells along v, from 1 to 2,048.</summary>
    public IntegerParameter VResolution { get; } = new("vres", 20) { Minimum = 1, Maximum = MostCells };

    /// <summary>The grid that is drawn.</summary>
    internal virtual GridPatch Patch =>
        new(BuildsOnOwnerThread ? GridPoint : Chart, (UMin.Value, UMax.Value), (VMin.Value, VMax.Value),
            UResolution.Value, VResolution.Value);

    internal GridLine[] Lines => [.. Patch.Lines];

    /// <summary>The part of the grid that a table lists.</summary>
    private protected virtual GridPatch TabulatedPatch => Patch;

    internal Parameter[] GridSettings => [UMin, UMax, VMin, VMax, UResolution, VResolution];

    /// <summary>What <see cref="GridPoint"/> is now, as a function that reads nothing of the exhibit.</summary>
    private protected virtual Func<double, double, Complex> Chart => Grid.Value switch
    {
        Cartesian => static (u, v) => new(u, v),
        Polar => Complex.FromPolarCoordinates,
        _ => static (u, v) => Complex.FromPolarCoordinates(Math.Exp(u), v),
    };

    /// <summary>The point of the z plane that has these grid coordinates.</summary>
    public virtual Complex GridPoint(double u, double v) => Chart(u, v);

    /// <summary>Changes <see cref="Grid"/> and leaves the limits and the resolution as they are.</summary>
    /// <exception cref="InputException">There is no such grid.</exception>
    public void SetGridKeepingLimits(string grid)
    {
        keepsLimits = true;
        try
        {
            Grid.Text = grid;
        }
        finally
        {
            keepsLimits = false;
        }
    }

    /// <inheritdoc/>
    public override void OnParameterChanged(ParameterChangedEventArgs change)
    {
        ArgumentNullException.ThrowIfNull(change);
        if (change.Parameter == Grid && !keepsLimits)
        {
            remembered[(string)change.OldValue] = Array.ConvertAll(GridSettings, setting => (setting.Text, setting.DefaultText));
            foreach (var (setting, (text, defaultText)) in GridSettings.Zip(remembered[Grid.Value]))
            {
                setting.Reset(defaultText);
                setting.Text = text;
                ((IMorphable)setting).Morph = new(text, text);
            }
        }

        base.OnParameterChanged(change);
    }

    private static (string, string)[] Unchanged(params string[] texts) => Array.ConvertAll(texts, text => (text, text));

    private static RealParameter CreateLimit(string name, double value) =>
        new(name, value) { Minimum = -Limit.Length, Maximum = Limit.Length };
}
