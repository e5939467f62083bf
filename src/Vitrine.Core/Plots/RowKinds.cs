namespace Vitrine.Plots;

/// <summary>The names that <see cref="PlotRow.Kind"/> gives, besides those of figures such as <c>segment</c>.</summary>
internal static class RowKinds
{
    public const string Comment = "comment", Error = "error", Slider = "slider", Definition = "definition", Exhibit = "exhibit";
    public const string Point = "point", Graph = "graph", Curve = "curve", PolarCurve = "polar-curve";
    public const string ImplicitCurve = "implicit-curve", Region = "region", Intersection = "intersection";
    public const string SurfaceGraph = "surface-graph", Surface = "surface", ImplicitSurface = "implicit-surface", Solid = "solid";
    public const string Contour = "contour", Density = "density", Field = "field";
    public const string DifferentialEquation = "differential-equation", ComplexFunction = "complex-function";

    /// <summary>Whether a kind shows the values of a function of x, or of x and y.</summary>
    public static bool IsGraph(string kind) => kind is Graph or SurfaceGraph or Contour or Density;
}
