using Vitrine.Files.Settings;
using Vitrine.Galleries.Odes;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Files.Settings.Import;

namespace Vitrine.Tests.Galleries.Odes;

/// <summary>Orbits in the files of 3D-XplorMath-J.</summary>
public class OdeLegacyTests
{
    [Fact]
    public void A_file_keeps_each_orbits_start_and_integrator_and_a_parameter_called_t()
    {
        string functions = Legacy.UserData(Legacy.UserParameter("t", "2"), Legacy.Function("x'", "t*x"), Legacy.Function("y'", "0"));
        string graphs = Legacy.Property("showProjectedOrbits", "true");
        SettingsFile file = Legacy.Open("ode.firstorder2D.UserODEFirstOrder2D", functions, graphs + """
            <orbit dt="0.5" isCurrentOrbit="true" points="4" start="1, 7" type="2"/>
            <orbit dt="0.1" isCurrentOrbit="false" points="11" start="0 0" type="1"/>
            """);
        Orbit[] orbits = file.FirstView.Orbits();
        Assert.Empty(file.Warnings);
        Assert.Equal([Integrator.Both, Integrator.Euler], orbits.Select(orbit => orbit.Integrator));
        Assert.Equal([8, 7], ((DifferentialEquation)file.Exhibit).Solve(orbits[1]).StateAt(1.5));
        Assert.NotNull(file.FirstView.Auxiliary);
        Saving.AssertRoundTrip(file.FirstView);
    }

    [Theory]
    [InlineData("""dt="0" points="4" start="1 7" """, "time step")]
    [InlineData("""dt="1" points="4" start="1" """, "x y")]
    [InlineData("""dt="1" points="4" start="1 7" type="5" """, "Runge-Kutta")]
    public void A_damaged_orbit_names_its_fault(string attributes, string cause) => Assert.Contains(
        cause, Assert.ThrowsAny<InputException>(() => Legacy.Open("ode.firstorder2D.Pendulum", "", $"<orbit {attributes}/>")).Message);
}
