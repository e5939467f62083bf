using Vitrine.Exhibits.Scaling;
using Vitrine.Formulas;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>What a view has settled of a plot's frame.</summary>
internal sealed record FrameRequest(bool IsInSpace, Scales Scales, ViewWindow? Window);

/// <summary>Finds the window or the box that a plot opens with, and how its axes may be scaled and marked.</summary>
internal static class PlotFraming
{
    private static readonly string[] CircularFunctions = ["sin", "cos", "tan", "sec", "csc", "cot"];

    public static Deferred<NaturalFrame> Capture(PlotRowCollection rows, FrameRequest request)
    {
        RowPart[] parts = [.. rows.Drawn.Prepare().Select(entry => entry.Drawn.Reading.Sample!)];
        bool mayStretch = parts.Any(part => part.MayStretch) && !parts.Any(NeedsEqualScales);
        BoundingBox? given = request.IsInSpace ? request.Scales.Box : request.Window is { } window ? window.Bounds : null;
        return rows.Drawn.CaptureExtents(isFrameGiven: given is not null).Then((extents, cancellation) => new NaturalFrame(
            given ?? (request.IsInSpace
                ? SpaceFraming.Choose(extents, mayStretch, cancellation)
                : ChooseWindow(extents, request.Scales, mayStretch, cancellation)))
        {
            MayStretch = mayStretch,
            UsesPi = (UsesPi(extents, "x"), UsesPi(extents, "y"), false),
        });
    }

    // A circle must stay round. A region under a graph, or a curve drawn on one, need not.
    private static bool NeedsEqualScales(RowPart part) => part is { MayStretch: false, HasShape: true };

    private static BoundingBox ChooseWindow(RowExtent[] extents, Scales scales, bool mayStretch, CancellationToken cancellation)
    {
        var (x, y) = FlatFraming.Choose(extents, scales.IsLogX, scales.IsLogY, mayStretch || scales.IsLogX || scales.IsLogY, cancellation);
        static Extent Final(Extent drawn, bool isLog) => !isLog ? drawn.AtLeast(Math.Max(1e-10 * drawn.Reach, 1e-25)).Rounded(steps: 100)
            : drawn.AtLeast(0.1).Within(new(-30, 30)) is { HasLength: true } kept ? new(double.Exp10(kept.Low), double.Exp10(kept.High))
            : new(0.1, 10);
        (x, y) = (Final(x, scales.IsLogX), Final(y, scales.IsLogY));
        return new(new(x.Low, y.Low), new(x.High, y.High));
    }

    private static bool UsesPi(RowExtent[] extents, string axis)
    {
        // The sines of a Fourier sum are hidden in its loop, so that is tried for a period.
        bool IsOverAngle(CapturedGraph graph) => HasAngleIn(graph.Function.Value, axis, graph.Values)
            || (GraphSurvey.IsCostly(graph.Function.Value) && RepeatsAfterFullTurn(graph.Open()));
        return extents.Any(extent => (extent.Graph is { } graph && graph.Function.Variable == axis && IsOverAngle(graph))
            || (extent.Height is { } height && HasAngleIn(height.Function.Value, axis, height.Values)));
    }

    // As sin(2x) and cos(x/3 + 1) have, but not sin(πx) or sin(x²).
    private static bool HasAngleIn(Expression value, string axis, Dictionary<string, double> values) => Expression.InOrder(value)
        .Where(node => node.Operation is { } operation && CircularFunctions.Contains(operation.Name))
        .Select(node => node[0].Differentiate(axis))
        .Any(rate => !Coordinates.SymbolsIn(rate).Overlaps(Coordinates.Cartesian) && IsSimpleFraction(rate.Evaluate(values)));

    private static bool IsSimpleFraction(double rate) =>
        12 * Math.Abs(rate) is > 0.5 and < 200 and var twelfths && Math.Abs(twelfths - Math.Round(twelfths)) < 1e-9;

    private static bool RepeatsAfterFullTurn(Func<double, double> f)
    {
        double[] places = [0.3, 1.1, 2.3, 4.1];
        return places.Select(f).Distinct().Count() > 1
            && places.All(x => Math.Abs(f(x + Math.Tau) - f(x)) <= 1e-9 * (1 + Math.Abs(f(x))));
    }
}
