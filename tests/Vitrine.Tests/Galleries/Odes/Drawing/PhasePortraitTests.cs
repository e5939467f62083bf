using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Odes.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Galleries.Odes.EquilibriumKind;

namespace Vitrine.Tests.Galleries.Odes.Drawing;

public class PhasePortraitTests
{
    private static readonly FieldArea Sheet = FieldArea.Of(new(Camera.Flat(ViewWindow.Square(4)), 600, 600));

    [Theory]
    [InlineData("x; -y", Saddle)]
    [InlineData("-x; -2y", StableNode)]
    [InlineData("x + y; y", UnstableNode)]
    [InlineData("y; -x - y", StableSpiral)]
    [InlineData("y; -x + 1e-6 y", UnstableSpiral)]
    [InlineData("x/3 - y; x - y/3", Center)]
    [InlineData("-y - x^3; x - y^3", Center)]
    [InlineData("x^2; -y", Degenerate)]
    [InlineData("-x^3; -y^3", Degenerate)]
    [InlineData("-1e8 x; -y + x", StableNode)]
    [InlineData("1e-20 x; -1e-20 y", Saddle)]
    [InlineData("x'' = -x - 3x'", StableNode)]
    [InlineData("x - y; x + y; -z", SpiralSaddle)]
    [InlineData("-x", StableNode)]
    public void The_origin_is_classified_by_its_Jacobian(string formula, EquilibriumKind kind)
    {
        Equilibrium only = Assert.Single(new DifferentialEquation(formula).FindEquilibria(new(-3, -3, -3), new(3, 3, 3)));
        Assert.Equal(kind, only.Kind);
        Assert.InRange(only.State.Length, 0, 1e-5);
    }

    [Theory]
    [InlineData("x^2 + 1e-6; y")]
    [InlineData("1/x; y")]
    [InlineData("exp(-200 x^2); 0 y")]
    [InlineData("y; -x + t")]
    [InlineData("x - y; x - y + 1e-3")]
    public void A_near_miss_a_pole_or_an_underflow_is_no_equilibrium(string formula) =>
        Assert.Empty(new DifferentialEquation(formula).FindEquilibria(new(-3, -3), new(3, 3)));

    [Fact]
    public void The_pendulum_has_centres_and_saddles_in_turn() => Assert.Equal(
        Enumerable.Range(-3, 7).Select(turn => (turn, turn % 2 == 0 ? Center : Saddle)),
        Specimens.Open("pendulum-ode").FindEquilibria(new(-10, -3), new(10, 3))
            .Select(found => ((int)Math.Round(found.State.X / Math.PI), found.Kind)).Order());

    [Theory]
    [InlineData("y; -sin(x)")]
    [InlineData("-x/2 - y; x")]
    [InlineData("x; y")]
    [InlineData("1; 0")]
    [InlineData("y; (1 - x^2) y - x")]
    public void Streamlines_leave_no_gap_and_do_not_crowd(string formula)
    {
        (Vector3D Place, int Line, bool IsLandmark)[] points =
        [
            .. Streamlines.Spread(new DifferentialEquation(formula).Flow, Sheet).Index()
                .SelectMany(line => line.Item.Places.Select(place => (place, line.Index, line.Item.IsLandmark))),
        ];
        Random random = new(1);
        for (int trial = 0; trial < 150; trial++)
        {
            Vector3D anywhere = new(random.NextDouble() * Sheet.Width, random.NextDouble() * Sheet.Height);
            Assert.InRange(points.Min(point => (point.Place - anywhere).Length), 0, 1.3 * Streamlines.Spacing);
            var (place, line, isLandmark) = points[random.Next(points.Length)];
            Assert.True(isLandmark || points.All(other => other.Line == line || (other.Place - place).Length > 0.49 * Streamlines.Spacing));
        }
    }

    [Fact]
    public void Streamlines_are_orbits_in_the_direction_of_time_and_include_the_separatrices()
    {
        static double Energy(Vector3D state) => (state.Y * state.Y / 2) - Math.Cos(state.X);
        List<Streamline> lines = Streamlines.Spread(Specimens.Open("pendulum-ode").Flow, Sheet);
        Assert.Contains(lines, line => line.IsLandmark);
        Assert.Contains(lines, line => line.Places[0] == line.Places[^1]);
        Assert.All(lines, line =>
        {
            Vector3D[] states = [.. line.Places.Select(Sheet.ToWorld)];
            double energy = line.IsLandmark ? 1 : Energy(states[0]);
            Assert.InRange(states.Max(state => Math.Abs(Energy(state) - energy)), 0, 1e-4);
            Assert.True(states.Zip(states[1..], (from, to) => (to.X - from.X) * from.Y).Sum() > 0);
        });
    }

    [Theory]
    [InlineData("q = 4-x^2-y^2; q x - y; q y + x")]
    [InlineData("q = (x^2+y^2-4)/9; q x - y; q y + x")]
    public void A_limit_cycle_is_drawn_whole(string formula)
    {
        Streamline cycle = Assert.Single(Streamlines.Spread(new DifferentialEquation(formula).Flow, Sheet), line => line.IsLandmark);
        Assert.Equal(cycle.Places[0], cycle.Places[^1]);
        Assert.All(cycle.Places, place => Assert.Equal(2, Sheet.ToWorld(place).Length, 1e-3));
    }

    [Fact]
    public void A_nullcline_has_its_length_and_no_pole_or_jump()
    {
        static double Length(Func<Vector3D, double> rate) => Nullclines.Trace(rate, Sheet).Chunk(3).Sum(ends => (ends[1] - ends[0]).Length);
        Assert.Equal(Math.Tau, Length(p => ((p.X * p.X) + (p.Y * p.Y) - 1) / (p.X - 2)), 0.01);
        Assert.Equal(0, Length(p => Math.Floor(p.X) + 0.5));
    }
}
