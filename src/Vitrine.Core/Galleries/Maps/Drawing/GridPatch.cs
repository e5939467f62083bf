using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>A line of a grid, with its colour on a dark background.</summary>
internal sealed record GridLine(MapPath Path, Color Color);

/// <summary>A rectangle of (u, v), ruled into cells and laid into the z plane.</summary>
internal sealed record GridPatch(
    Func<double, double, Complex> Chart, (double From, double To) U, (double From, double To) V, int UCells, int VCells)
{
    private static readonly Color Yellow = Color.FromRgb(0xFFE14A), Red = Color.FromRgb(0xFF3D54);
    private static readonly Color Green = Color.FromRgb(0x45E87A), Blue = Color.FromRgb(0x6474FF);

    /// <summary>The lines u = const from yellow to red, and then the lines v = const from green to blue.</summary>
    public IEnumerable<GridLine> Lines =>
        Steps(UCells).Select(s => new GridLine(new(t => At(s, t)), Yellow.Toward(Red, s)))
            .Concat(Steps(VCells).Select(t => new GridLine(new(s => At(s, t)), Green.Toward(Blue, t))));

    /// <summary>Where the lines cross; v changes fastest.</summary>
    public IEnumerable<(double U, double V)> Nodes =>
        from s in Steps(UCells)
        from t in Steps(VCells)
        select (Along(U, s), Along(V, t));

    /// <summary>The point at a fraction of each range.</summary>
    public Complex At(double s, double t) => Chart(Along(U, s), Along(V, t));

    private static double Along((double From, double To) range, double fraction) =>
        RealParameter.Interpolate(range.From, range.To, fraction);

    private static IEnumerable<double> Steps(int cells) => Enumerable.Range(0, cells + 1).Select(step => (double)step / cells);
}
