using System.Collections.Immutable;
using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Tests.Scenes.Curves;

public class CurveSamplerTests
{
    private static readonly Viewport Square = new(Camera.Flat(ViewWindow.Square(3)), 1000, 1000);

    internal static List<Vector3D[]> Pieces(ImmutableArray<Vector3D> points)
    {
        List<Vector3D[]> pieces = [];
        for (int start = 0; start < points.Length; start += pieces[^1].Length + 1)
            pieces.Add([.. points.Skip(start).TakeWhile(point => point.IsFinite)]);

        return pieces;
    }

    internal static Vector3D NearestOn(ImmutableArray<Vector3D> points, Vector3D target) =>
        points.Zip(points.Skip(1), (a, b) => Vector3D.Lerp(a, b, Math.Clamp((target - a).Dot(b - a) / (b - a).Dot(b - a), 0, 1)))
            .Where(foot => foot.IsFinite).MinBy(foot => (foot - target).Length);

    private static List<Vector3D[]> Graph(Func<double, double> f) => Pieces(CurveSampler.Sample(t => new(t, f(t)), -1.9, 1.9, Square));

    [Theory]
    [InlineData(2.0)]
    [InlineData(1e-2)]
    [InlineData(1e-5)]
    [InlineData(1e-9)]
    public void A_circle_is_smooth_and_cheap_at_any_zoom(double half)
    {
        Viewport viewport = new(Camera.Flat(new(0.6 - half, 0.6 + half, 0.8 - half, 0.8 + half)), 1000, 1000);
        int calls = 0;
        var points = CurveSampler.Sample(t => { calls++; return new(Math.Cos(t), Math.Sin(t)); }, 0, Math.Tau, viewport);

        var seen = points.Zip(points.Skip(1), (a, b) => (a + b) / 2).Append(NearestOn(points, new(0.6, 0.8)))
            .Where(middle => Math.Abs(middle.X - 0.6) < half && Math.Abs(middle.Y - 0.8) < half).ToList();
        Assert.NotEmpty(seen);
        Assert.All(seen, middle => Assert.InRange((1 - middle.Length) / viewport.PixelSize, -0.01, 0.1));
        Assert.Single(Pieces(points));
        Assert.InRange(calls, 1, 600);
    }

    [Fact]
    public void Steps_are_separate_and_run_up_to_each_jump()
    {
        var steps = Graph(Math.Floor);
        Assert.Equal([-2, -1, 0, 1], steps.Select(step => step.Select(point => point.Y).Distinct().Single()));
        Assert.Equal([-1.9, -1, 0, 1], steps.Select(step => Math.Round(step[0].X, 9)));
        Assert.Equal([-1, 0, 1, 1.9], steps.Select(step => Math.Round(step[^1].X, 9)));
    }

    [Fact]
    public void A_small_jump_along_the_line_is_found() =>
        Assert.Equal(2, Pieces(CurveSampler.Sample(t => new(t + (t > 0.3 ? 0.02 : 0), 0), -2, 2, Square)).Count);

    [Fact]
    public void Branches_leave_the_picture_at_a_pole_and_are_not_joined()
    {
        Assert.Equal(2, Graph(t => 1 / (t * t)).Count);
        Assert.Equal(2, Graph(t => 1e-3 / (t - 0.3)).Count);
        var branches = Graph(Math.Tan);
        Assert.Equal(3, branches.Count);
        Assert.True(branches[1][0].Y < -3 && branches[1][^1].Y > 3);
    }

    [Fact]
    public void Steep_curves_and_corners_stay_whole()
    {
        Assert.Single(Graph(Math.Cbrt));
        Assert.Single(Graph(t => Math.Tanh(1e6 * (t - 0.3))));
        Assert.InRange(Assert.Single(Graph(t => Math.Sqrt(Math.Abs(t - 0.3)))).Min(point => point.Y), 0, Square.PixelSize);
    }

    [Fact]
    public void A_branch_cut_leaves_two_arcs_that_end_on_it()
    {
        var arcs = Pieces(CurveSampler.Sample(t => Complex.Sqrt(new(-1, t)) is var w ? new(w.Real, w.Imaginary) : default, -2, 2, Square));
        Assert.Equal(2, arcs.Count);
        Assert.InRange((arcs[0][^1] + Vector3D.UnitY).Length + (arcs[1][0] - Vector3D.UnitY).Length, 0, 1e-9);
    }

    [Fact]
    public void The_edge_of_the_domain_is_reached()
    {
        Vector3D[] arc = Assert.Single(Graph(t => Math.Sqrt(1 - (t * t))));
        Assert.InRange((arc[0] + Vector3D.UnitX).Length + (arc[^1] - Vector3D.UnitX).Length, 0, 1e-6);
        Assert.Empty(Graph(_ => double.NaN));
    }

    [Fact]
    public void Huge_values_are_left_out() =>
        Assert.All(Assert.Single(Graph(t => Math.Exp(500 * t))), point => Assert.InRange(point.Length, 0, 1e34));

    [Fact]
    public void Endless_detail_stops_at_the_ceiling_and_spoils_nothing_else()
    {
        int calls = 0;
        var pieces = Graph(t => { calls++; return t < 1 ? Math.Sin(1 / t) : -2; });
        Assert.Equal(CurveSampler.Ceiling, calls);
        Assert.True(pieces[0][0].X == -1.9 && pieces[0][^1].X > -0.01);
        Assert.All(pieces[^1], point => Assert.Equal(-2, point.Y));
        Assert.Equal(1, pieces[^1][0].X, Square.PixelSize);
    }

    [Theory]
    [InlineData(32)]
    [InlineData(64)]
    [InlineData(128)]
    [InlineData(256)]
    public void A_period_that_divides_the_range_is_not_missed(int waves)
    {
        Viewport viewport = new(Camera.Flat(ViewWindow.Square(4)), 800, 800);
        var points = CurveSampler.Sample(t => new(t - 3, Math.Sin(waves * t)), 0, Math.Tau, viewport);
        Assert.Equal(waves, points.Zip(points.Skip(1)).Count(pair => pair.First.Y < 0.9 && pair.Second.Y >= 0.9));
    }

    [Fact]
    public void A_line_past_the_eye_stays_whole()
    {
        var points = CurveSampler.Sample(t => new(t, 0.1, 0.1), -50, 50, new(new Camera(), 500, 500));
        Assert.Single(Pieces(points));
        Assert.InRange(points.Length, 2, 1000);
    }
}
