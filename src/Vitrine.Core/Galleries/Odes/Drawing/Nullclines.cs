using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>The curves on which one rate of a system in the plane is zero. A change of sign at a pole or a jump is none.</summary>
internal sealed class Nullclines : Decoration
{
    private const double Cell = 4;
    private const int Halvings = 16;

    private static readonly Ink[] Inks = [new(0xD6336C, 0xFF6B9D), new(0x2B9348, 0x9BE564)];

    private Kernel[]? kernels;

    /// <summary>Creates them in layer 0: over the streamlines, and under the marks of orbits and equilibria.</summary>
    public Nullclines() => Layer = 0;

    /// <summary>The zeros of a function on an area by marching squares, as segments with gaps between them.</summary>
    public static List<Vector3D> Trace(Func<Vector3D, double> function, FieldArea area)
    {
        // Off the round numbers, where zeros like to lie.
        Vector3D Node(int column, int row) => area.ToWorld(new((column - 0.37) * Cell, (row - 0.43) * Cell));
        int columns = (int)(area.Width / Cell) + 2, rows = (int)(area.Height / Cell) + 2;
        double[] below = new double[columns], above = new double[columns];
        List<Vector3D> segments = [], crossings = [];
        for (int row = 0; row < rows; row++, (below, above) = (above, below))
        {
            for (int column = 0; column < columns; column++)
            {
                above[column] = function(Node(column, row));
                if (row == 0 || column == 0)
                    continue;

                ReadOnlySpan<double> values = [below[column - 1], below[column], above[column], above[column - 1]];
                Vector3D Corner(int index) => Node(column - (index % 4 is 0 or 3 ? 1 : 0), row - (index % 4 < 2 ? 1 : 0));
                crossings.Clear();
                for (int side = 0; side < 4; side++)
                {
                    double first = values[side], second = values[(side + 1) % 4];
                    if (first < 0 != second < 0 && Zero(function, Corner(side), Corner(side + 1), first, second) is { IsFinite: true } zero)
                        crossings.Add(zero);
                }

                // Four crossings are nearly always two branches that cross.
                for (int i = 0, half = crossings.Count / 2; i < half; i++)
                    segments.AddRange(crossings[i], crossings[i + half], Vector3D.Undefined);
            }
        }

        return segments;
    }

    protected override IEnumerable<Primitive> Describe(SceneContext context) =>
        OrbitScene.Describe((DifferentialEquation)context.Exhibit, context, Draw, OrbitUse.None);

    private IEnumerable<Primitive> Draw(OrbitScene scene)
    {
        OdeSystem system = scene.System;
        Expression[] axes = system.IsGraph ? [OdeSystem.Time, OdeSystem.State[0]] : OdeSystem.State;
        kernels ??= Array.ConvertAll(system.Rates, rate => new Kernel([ZeroSet.Reduce(rate)], axes[0].SymbolName!, axes[1].SymbolName!));
        Color[] inks = Array.ConvertAll(Inks, scene.Pad.ColorOf);
        IEnumerable<Primitive> curves = kernels.Zip(inks, (kernel, ink) =>
        {
            Evaluator<double> rate = kernel.Bind<double>(scene.Equation.Parameters);
            return new Polyline([.. Trace(point => ValueOf(rate, point, scene.Pad.Cancellation), scene.Area)]) { Color = ink, Width = 2 };
        });
        string Named(string name) => (name + "′").Replace("′′", "″", StringComparison.Ordinal) + " = 0";
        return curves.Append(Sketchpad.Key(system.PlottedNames.Select(Named).Zip(inks), width: 2));
    }

    private static double ValueOf(Evaluator<double> rate, Vector3D point, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        rate.Run(point.X, point.Y);
        return rate[0];
    }

    private static Vector3D Zero(Func<Vector3D, double> function, Vector3D from, Vector3D to, double first, double second)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            Vector3D middle = (from + to) / 2;
            (from, to) = function(middle) < 0 == first < 0 ? (middle, to) : (from, middle);
        }

        return Math.Abs(function(from)) + Math.Abs(function(to)) < 0.2 * Math.Abs(first - second) ? from : Vector3D.Undefined;
    }
}
