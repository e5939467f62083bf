using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Plots.Exhibits;

/// <summary>Two or three components in x, y and z, compiled once.</summary>
internal sealed class VectorField(Expression[] components)
{
    public bool IsInSpace { get; } = components.Length == 3;

    public Kernel Kernel { get; } = new(components.Append(0).Take(3), Coordinates.Cartesian);
}

/// <summary>Arrows on a grid that fills the window or the box. Their lengths are in proportion, but for the few beside a pole.</summary>
internal sealed class FieldExhibit(VectorField field) : RowExhibit
{
    private const double ArrowsAcross = 17, ArrowsAcrossBox = 6, Width = 1.5, Longest = 0.92, Shortest = 0.22;

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        Evaluator<double> f = field.Kernel.Bind<double>(picture.Values);

        // On logarithmic axes the arrows are laid out in drawing coordinates.
        ScaleMap? map = picture.IsFlat ? picture.Context.Viewport.Map : null;
        Vector3D Own(Vector3D drawn) => map?.Invert(drawn) ?? drawn;
        var (low, high) = map?.Apply(picture.Frame) ?? picture.Frame;
        Vector3D spacing = picture.IsFlat
            ? FlatSpacing(picture.Context.Viewport.Drawn)
            : (high - low) / (field.IsInSpace ? ArrowsAcrossBox : 2 * ArrowsAcrossBox);
        IEnumerable<double> Places(int axis)
        {
            // A flat grid stays put while the window moves.
            double step = spacing[axis], first = picture.IsFlat
                ? Math.Floor(low[axis] / step) * step
                : low[axis] + (step / 2);
            return Enumerable.Range(0, 400).Select(index => first + (index * step))
                .TakeWhile(place => place <= high[axis] + (picture.IsFlat ? step : 0));
        }

        List<(Vector3D Point, Vector3D Vector, double Cells)> samples = [];
        IEnumerable<double> heights = field.IsInSpace ? Places(2) : [0];
        foreach (Vector3D point in from x in Places(0) from y in Places(1) from z in heights select new Vector3D(x, y, z))
        {
            picture.Cancellation.ThrowIfCancellationRequested();
            Vector3D own = Own(point);
            f.Run(own.X, own.Y, own.Z);
            Vector3D vector = map?.StretchAt(own, new(f[0], f[1], f[2])) ?? new(f[0], f[1], f[2]);
            double cells = new Vector3D(vector.X / spacing.X, vector.Y / spacing.Y, vector.Z / spacing.Z).Length;
            if (cells > 0 && double.IsFinite(cells))
                samples.Add((point, vector, cells));
        }

        double full = samples.Select(sample => sample.Cells).Order().ElementAtOrDefault((int)(0.85 * samples.Count));
        Arrows arrows = new(picture, picture.Look.NominalWidth(picture.Context) ?? Width);
        foreach (var (point, vector, cells) in samples.Where(sample => sample.Cells > 1e-12 * full))
        {
            Vector3D half = Math.Clamp(Longest * cells / full, Shortest, Longest) / cells / 2 * vector;
            arrows.Add(Own(point - half), Own(point + half));
        }

        return arrows.Primitives;
    }

    private static Vector3D FlatSpacing(Viewport viewport)
    {
        double pixels = Math.Sqrt((double)viewport.Width * viewport.Height) / ArrowsAcross;
        static double Steady(double length) => double.Exp2(Math.Round(4 * Math.Log2(length)) / 4);
        return new(Steady(pixels * viewport.Window.Width / viewport.Width), Steady(pixels * viewport.Window.Height / viewport.Height), 1);
    }
}
