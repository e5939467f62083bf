using Vitrine.Formulas;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Numerics.Integration;
using static System.Math;
using static Vitrine.Tests.Galleries.Odes.Specimens;

namespace Vitrine.Tests.Galleries.Odes;

public class IntegratorTests
{
    [Fact]
    public void The_tableau_integrates_polynomials_up_to_degree_seven()
    {
        double[] nodes = DormandPrinceTableau.Nodes, weights = DormandPrinceTableau.Weights[DormandPrinceTableau.Result];
        AssertNear(nodes, [.. DormandPrinceTableau.Weights.Select(row => row.Sum())], 1e-13);
        for (int degree = 0; degree < 8; degree++)
            Assert.Equal(1.0 / (degree + 1), weights.Zip(nodes, (weight, node) => weight * Pow(node, degree)).Sum(), 1e-13);
    }

    // Each component is checked, so that a wrong weight in one of them shows.
    [Theory]
    [InlineData(Integrator.Euler, 2)]
    [InlineData(Integrator.RungeKutta, 16)]
    public void Halving_the_step_divides_the_error_by_two_to_the_order(Integrator method, double factor)
    {
        DifferentialEquation equation = new("-y; x; z cos(t)");
        double[] exact = [Cos(2), Sin(2), Exp(Sin(2))];
        double[] EndWith(double step) => equation.Solve(new(1, 0, 1) { Integrator = method, Step = step, Duration = 2 }).StateAt(2);
        Assert.All([0, 1, 2], i => Assert.InRange((EndWith(0.01)[i] - exact[i]) / (EndWith(0.005)[i] - exact[i]) / factor, 0.93, 1.07));
    }

    [Fact]
    public void The_last_fixed_step_is_shortened_to_end_on_time()
    {
        Trajectory path = new DifferentialEquation("x").Solve(new(1) { Integrator = Integrator.Euler, Step = 0.5, Duration = 1.25 });
        Assert.Equal((3, 1.5 * 1.5 * 1.25), (path.Steps, path.StateAt(1.25)[0]));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1)]
    [InlineData(1e20)]
    public void Accuracy_does_not_depend_on_the_units(double size) =>
        Assert.All(new DifferentialEquation("-y; x").Run(50, size, 0).Samples(), at => Assert.Equal(Cos(at.T), at.S[0] / size, 1e-9));

    [Fact]
    public void A_longer_chaotic_orbit_retraces_the_shorter() =>
        Assert.Equal(Open("lorenz-attractor").Run(80, 1, 1, 1).StateAt(79), Open("lorenz-attractor").Run(160, 1, 1, 1).StateAt(79));

    [Theory]
    [InlineData("sign(sin(t))", 300, 300 - (94 * PI) - (2 * (300 - (95 * PI))))]
    [InlineData("sqrt(t)", 9, 18)]
    [InlineData("exp(-100 (t-5)^2)", 10, 0.17724538509055160)]
    [InlineData("sin(t)^2 + cos(t)^2 - 1", 100, 0)]
    [InlineData("floor(t)", 10.5, 50)]
    public void Jumps_kinks_pulses_and_noise_are_crossed(string rate, double duration, double integral)
    {
        Trajectory path = new DifferentialEquation(rate).Run(duration, 0);
        Assert.Equal(TrajectoryEnd.Complete, path.End);
        Assert.Equal(integral, path.StateAt(duration)[0], 1e-6);
    }

    [Theory]
    [InlineData("x^2; 1", "1,0", TrajectoryEnd.BlowUp, 1)]
    [InlineData("1 + x^2", "0.5", TrajectoryEnd.BlowUp, 1.1071487177940904)]
    [InlineData("-1/x", "1", TrajectoryEnd.Singularity, 0.5)]
    [InlineData("1/(t - 2)", "1", TrajectoryEnd.Singularity, 2)]
    [InlineData("sqrt(3 - t)", "1", TrajectoryEnd.Singularity, 3)]
    [InlineData("log(x)", "-1", TrajectoryEnd.Singularity, 0)]
    [InlineData("F = -1/r^2", "2,0,0,0", TrajectoryEnd.Singularity, PI)]
    public void An_orbit_ends_where_its_solution_does(string formula, string start, TrajectoryEnd end, double time)
    {
        Trajectory path = new DifferentialEquation(formula).Run(10, [.. start.Split(',').Select(text => Formula.RealConstant(text))]);
        Assert.Equal(end, path.End);
        Assert.Equal(time, path.EndTime, 1e-8);
        Assert.InRange(path.Steps, 0, 2000);
    }

    [Theory]
    [InlineData(Integrator.Adaptive)]
    [InlineData(Integrator.RungeKutta)]
    public void Growth_ends_before_it_overflows(Integrator method)
    {
        Trajectory path = new DifferentialEquation("x").Solve(new(1) { Duration = 1000, Integrator = method });
        Assert.Equal(TrajectoryEnd.TooLarge, path.End);
        Assert.Equal(30 * Log(10), path.EndTime, 0.3);
    }

    [Fact]
    public void A_force_that_vanishes_at_the_centre_can_be_started_there() =>
        Open("hooke-force").Run(5, 0, 0, 1, 0).AssertFollows(t => [Sin(Sqrt(2.5) * t) / Sqrt(2.5), 0]);

    [Fact]
    public void The_limit_cycle_is_the_unit_circle_with_period_two_pi()
    {
        Trajectory path = new DifferentialEquation("q = 1-x^2-y^2; q x - y; q y + x").Run(40, 0.1, 0);
        path.AssertFollows(t => [Cos(t) / Sqrt(1 + (99 * Exp(-2 * t))), Sin(t) / Sqrt(1 + (99 * Exp(-2 * t)))]);
        AssertNear(path.StateAt(30), path.StateAt(30 + Tau));
    }
}
