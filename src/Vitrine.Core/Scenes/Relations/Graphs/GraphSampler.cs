using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Graphs;

/// <summary>
/// Samples a graph across the window. A stretch is halved until bounds show that it is out of sight, or that it hides nothing between
/// its samples. What is still in doubt at half a pixel goes to a <see cref="ColumnSampler"/>.
/// </summary>
internal sealed class GraphSampler(FunctionProbe probe, PlaneWindow window, GraphPen pen, CancellationToken cancellation)
{
    private const int Stretches = 16;

    // In units of the window: the longest step if nothing is proved, and if the function is known to be monotone.
    private const double BlindStep = 1.5, MonotoneStep = 4;

    private readonly ColumnSampler columns = new(probe, pen);

    public void Run()
    {
        // The ends are a little off centre, so that no sample falls on a round number where the function has a gap or a lone value.
        double first = -GraphPen.Margin * 0.8391, last = window.X.Length + GraphPen.Margin;
        Vector3D from = Sample(window.X.At(first));
        pen.LineTo(from.X, from.Y);
        int share = probe.Function.HasIntegral ? 8 : probe.Function.HasLoop ? (int)Math.Min(1500, 100_000 / (1 + probe.Terms)) : 40_000;
        for (int stretch = 1; stretch <= Stretches; stretch++)
        {
            // Each stretch has its own share, so that one hard place does not spoil the rest.
            columns.Budget = share;
            Vector3D to = Sample(window.X.At(double.Lerp(first, last, (double)stretch / Stretches)));
            Visit(from, to, (last - first) / Stretches, Knowledge.Nothing);
            from = to;
        }
    }

    private Vector3D Sample(double x) => new(x, probe.At(new(x, 0)));

    private void Visit(Vector3D from, Vector3D to, double pixels, Knowledge known)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!known.IsSettled(to.X - from.X) && columns.Budget > 0)
        {
            columns.Budget--;
            known = Examine(from, to, known);
            if (known.IsHidden)
            {
                pen.Lift();
                pen.LineTo(to.X, to.Y);
                return;
            }
        }

        double width = to.X - from.X, bulge = known.Bend * width * width / 8;
        if (bulge <= window.Tolerance && window.X.IsLinear && window.Y.IsLinear)
        {
            pen.LineTo(to.X, to.Y);
            return;
        }

        Vector3D middle = Sample(window.X.Between(from.X, to.X, 0.5));
        bool isSure = bulge <= Knowledge.Unseen, isShort = pixels <= window.Unit * (known.IsMonotone ? MonotoneStep : BlindStep);
        if ((isSure || (isShort && (known.IsMonotone || columns.Budget <= 0))) && IsStraight(from, middle, to, known.IsContinuous))
        {
            pen.LineTo(to.X, to.Y);
        }
        else if (pixels > window.Unit * (isSure || known.IsMonotone ? 1.0 / 256 : 0.6) && middle.X > from.X && middle.X < to.X)
        {
            Visit(from, middle, pixels / 2, known);
            Visit(middle, to, pixels / 2, known);
        }
        else if (isSure || known.IsMonotone)
        {
            pen.LineTo(to.X, to.Y);
        }
        else
        {
            columns.Draw(from, to, known.IsContinuous);
        }
    }

    private Knowledge Examine(Vector3D from, Vector3D to, Knowledge before)
    {
        Interval x = new(from.X, to.X);
        Evaluator<Interval>? all = probe.Function.HasIntegral ? null : probe.HessianBounds(x, 0);
        Interval value = all?[0] ?? probe.Bounds(x, 0);
        if (value.IsEmpty || value.Low > pen.Top || value.High < pen.Bottom)
            return Knowledge.Nothing with { IsHidden = true };

        if (!value.IsContinuous || all is null || !double.IsFinite(from.Y + to.Y))
            return before with { IsContinuous = before.IsContinuous || value.IsContinuous };

        double step = window.Y.StepAt(Math.Clamp(value.Low, pen.Bottom, pen.Top)), width = to.X - from.X;
        double bend = all[1].IsContinuous && all[3].Magnitude is var most and >= 0 ? most : double.PositiveInfinity;
        double slack = Math.Min(bend * width * width / 8, all[1].Magnitude * width / 2);
        return new(IsContinuous: true, all[1].Low >= 0 || all[1].High <= 0, bend / step)
        {
            IsHidden = Math.Min(from.Y, to.Y) - slack > pen.Top || Math.Max(from.Y, to.Y) + slack < pen.Bottom,
        };
    }

    private bool IsStraight(Vector3D from, Vector3D middle, Vector3D to, bool isContinuous)
    {
        var (a, m, b) = (pen.Height(from.Y), pen.Height(middle.Y), pen.Height(to.Y));
        if (double.IsNaN(a + m + b))
            return double.IsNaN(a) && double.IsNaN(m) && double.IsNaN(b);

        Vector3D Shown(Vector3D point) => new(point.X, Math.Clamp(point.Y, pen.Bottom, pen.Top));
        if (window.Bows(Shown(from), Shown(to)))
            return false;

        // A steep line is measured across itself, unless the rise may be a jump.
        double run = window.X.PixelOf(to.X) - window.X.PixelOf(from.X), off = Math.Abs(m - ((a + b) / 2));
        return isContinuous && (m - a) * (b - m) >= 0
            ? off * run <= window.Tolerance * double.Hypot(run, b - a)
            : off <= window.Tolerance + (0.01 * Math.Abs(b - a));
    }

    /// <summary>What bounds have shown of a stretch, and so of its parts.</summary>
    /// <param name="IsContinuous">Whether it is defined and continuous.</param>
    /// <param name="IsMonotone">Whether it is monotone too.</param>
    /// <param name="Bend">A bound on the second derivative, with the value in pixels.</param>
    private readonly record struct Knowledge(bool IsContinuous, bool IsMonotone, double Bend)
    {
        /// <summary>In pixels: a bulge between samples that nobody would miss.</summary>
        public const double Unseen = 0.2;

        public static Knowledge Nothing => new(false, false, double.PositiveInfinity);

        public bool IsHidden { get; init; }

        /// <summary>Whether two more halvings will do, which cost less than new bounds.</summary>
        public bool IsSettled(double width) => Bend * width * width / 8 <= 4 * Unseen;
    }
}
