using System.Collections.Immutable;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Graphs;

/// <summary>Takes the points of a graph from left to right, and makes paths of what lies in the window or just beyond it.</summary>
internal sealed class GraphPen(FunctionProbe probe, PlaneWindow window)
{
    /// <summary>In pixels: how far a graph runs on beyond the window.</summary>
    public const double Margin = 0.75;

    private readonly PathThinner thinner = new(window);
    private readonly List<List<Vector3D>> paths = [];
    private readonly List<Vector3D> dots = [];

    public double Bottom { get; } = window.Y.At(-Margin);

    public double Top { get; } = window.Y.At(window.Y.Length + Margin);

    /// <summary>The last point; undefined while the pen is lifted.</summary>
    public Vector3D Last { get; private set; } = Vector3D.Undefined;

    /// <summary>The height of a value in pixels. All values beyond an edge of the window have that edge's.</summary>
    public double Height(double value) => window.Y.PixelOf(Math.Clamp(value, Bottom, Top));

    /// <summary>Draws to a point of the graph, which must be continuous on the way. An undefined value lifts the pen.</summary>
    public void LineTo(double x, double y)
    {
        if (double.IsNaN(y))
        {
            Lift();
            return;
        }

        Vector3D from = Last, to = new(x, y);
        int start = SideOf(from.Y), end = SideOf(y);
        if (start != end && start != 0)
            thinner.Add(AtEdge(from, to, start));

        if (end == 0)
        {
            thinner.Add(to);
        }
        else if (start != end && !double.IsNaN(from.Y))
        {
            thinner.Add(AtEdge(from, to, end));
            Lift();
        }

        Last = to;
    }

    public void Lift()
    {
        Last = Vector3D.Undefined;
        if (thinner.IsEmpty)
            return;

        // A piece that is shorter than a pixel still shows as a spot of the line's width.
        List<Vector3D> path = thinner.Finish();
        paths.Add(path is [var only] ? [only, only] : path);
    }

    public void Dot(double x, double y)
    {
        if (double.IsFinite(y) && SideOf(y) == 0)
            dots.Add(new(x, y));
    }

    public PlaneFigure ToFigure(bool isSideways)
    {
        ImmutableArray<Vector3D> Turned(ImmutableArray<Vector3D> points) =>
            isSideways ? ImmutableArray.CreateRange(points, point => new Vector3D(point.Y, point.X, point.Z)) : points;
        Lift();
        return new() { Lines = Turned(PathList.Flatten(paths)), Points = Turned([.. dots]) };
    }

    private int SideOf(double value) => value > Top ? 1 : value < Bottom ? -1 : 0;

    private Vector3D AtEdge(Vector3D from, Vector3D to, int side)
    {
        double edge = side > 0 ? Top : Bottom;
        Bracket place = Bracket.Close(x => side * (probe.At(new(x, 0)) - edge), from.X, side * (from.Y - edge), to.X, side * (to.Y - edge));
        return new(place.Inside, edge);
    }
}
