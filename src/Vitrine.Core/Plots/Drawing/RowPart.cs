using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Odes;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>The order of drawing in a flat plot, from the bottom. Within a layer, later rows lie over earlier ones.</summary>
internal enum RowLayer
{
    Ground,
    Area,
    Line,
    Dot,
}

/// <summary>An exhibit that draws a row, or a part of one, with what the plot must know to drive it.</summary>
internal sealed record RowPart(Exhibit Exhibit)
{
    /// <summary>Sliders called u and v take other symbols in a surface, whose own variables become u and v.</summary>
    public static Dictionary<string, Expression> SlidersUAndV =>
        new() { ["u"] = Expression.Symbol("(u)"), ["v"] = Expression.Symbol("(v)") };

    public LegendMark Mark { get; init; }

    /// <summary>Its layer, unless its <see cref="Mark"/> puts it lower or higher.</summary>
    public RowLayer? Layer { get; init; }

    /// <summary>Sets those of the exhibit's parameters that follow from the sliders and from the box or the window.</summary>
    public Action<Dictionary<string, double>, BoundingBox>? Follow { get; init; }

    /// <summary>Whether it depends on the box or the window.</summary>
    public bool FillsBox { get; init; }

    /// <summary>What a frame should show of it, if that is not simply its outline. Any thread may call this.</summary>
    public Func<Dictionary<string, double>, CancellationToken, RowExtent>? Measure { get; init; }

    /// <summary>The part to keep, as a condition in x, y, z, u and v.</summary>
    public Expression? Clip { get; init; }

    /// <summary>For an implicit surface, the bounds of x, y and z that make its box smaller than the plot's.</summary>
    public Bounds[]? Limits { get; init; }

    /// <summary>For a parametric surface, what turns a formula in the row's variables into one in u and v.</summary>
    public Dictionary<string, Expression>? GridSymbols { get; init; }

    /// <summary>Whether it is a graph, which is as true with a scale of its own for each axis.</summary>
    public bool MayStretch { get; init; }

    /// <summary>Whether unlike scales would falsify it, as they would a circle.</summary>
    public bool HasShape { get; init; }

    public bool IsPlane { get; init; }

    /// <summary>Whether it is an exhibit in its own right, which keeps its parameters and its own colours.</summary>
    public bool IsWholeExhibit { get; init; }

    /// <summary>Whether it is a differential equation with starting values.</summary>
    public bool HasOrbits { get; init; }

    /// <summary>Whether it is the same for all members of a family, so that only the first draws it.</summary>
    public bool IsSharedByFamily { get; init; }

    /// <summary>Whether it is a surface, if the plot is in space.</summary>
    public bool IsSurfaceInSpace => IsWholeExhibit ? Exhibit is not (Curve or DifferentialEquation) : Mark == LegendMark.Area;

    /// <summary>Enters the values for <see cref="SlidersUAndV"/>.</summary>
    public static void AddSlidersUAndV(Dictionary<string, double> values)
    {
        if (values.TryGetValue("u", out double u))
            values["(u)"] = u;

        if (values.TryGetValue("v", out double v))
            values["(v)"] = v;
    }

    /// <summary>Gives a parameter a value, and leaves one that has it already alone.</summary>
    public static void Set(RealParameter parameter, double value)
    {
        if (parameter.Value != value)
            parameter.Value = value;
    }
}
