using System.Text.Json;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas;
using Vitrine.Galleries;
using Vitrine.Galleries.Odes;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Files.Settings.Import;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Odes.Specimens;

namespace Vitrine.Tests.Galleries.Odes;

/// <summary>The gallery against the reference catalog and the files of 3D-XplorMath-J.</summary>
public class OdeReferenceTests
{
    private static JsonElement[] Entries => [.. Repository.ReferenceCatalog("odes").GetProperty("exhibits").EnumerateArray()];

    [Fact]
    public void The_rooms_hold_the_references_exhibits_in_order() => Assert.Equal(
        Entries.Select(entry => (Text(entry, "id"), Text(entry, "room"))),
        Catalog.Entries.Where(entry => entry.Gallery == "odes").Select(entry => (entry.Id, entry.Room)));

    [Fact]
    public void Built_in_and_saved_equations_have_the_references_rates_throughout_their_morphs() => Assert.All(Entries, entry =>
    {
        string id = Text(entry, "id");
        foreach (var equation in new[] { Open(id), (DifferentialEquation)SettingsFile.Open(PathOf(id)).Exhibit })
        {
            Dictionary<string, double> values = new() { ["t"] = 0.8 };
            foreach (JsonElement fact in entry.GetProperty("parameters").EnumerateArray())
            {
                var parameter = (RealParameter)equation.Parameters[Text(fact, "name")];
                Assert.Equal([Number(fact.GetProperty("default")), .. fact.GetProperty("morph").EnumerateArray().Select(Number)],
                    [parameter.Value, parameter.MorphStart, parameter.MorphEnd]);
                values[parameter.Name] = parameter.Value = 0.3 + (0.17 * values.Count);
            }

            double[] state = [.. equation.StateNames.Select((name, index) => values[name] = 0.9 - (0.37 * index))], rates = [.. state];
            double Evaluate(JsonProperty formula) => Formula.Parse(formula.Value.ToString(), [.. values.Keys]).Evaluate([.. values.Values]);
            foreach (JsonProperty definition in entry.TryGetProperty("let", out JsonElement let) ? let.EnumerateObject().ToArray() : [])
                values[definition.Name] = Evaluate(definition);

            double[] expected = [.. entry.GetProperty("formula").EnumerateObject().Select(Evaluate)];
            equation.Flow.Rates(0.8, state, rates);
            AssertNear(expected, rates[^expected.Length..], 1e-12);
        }
    });

    [Fact]
    public void The_opening_orbits_are_the_references() => Assert.All(Entries, entry =>
    {
        JsonElement initial = entry.GetProperty("initial");
        double[] expected = initial.ValueKind == JsonValueKind.Null ? [] :
        [
            .. entry.GetProperty("state")[0].GetString() == "t" ? [] : new[] { 0.0 }, .. initial.EnumerateArray().Select(Number),
            Number(entry.GetProperty("dt")), Number(entry.GetProperty("timeSpan")),
        ];
        Assert.Equal(expected, OrbitsOf(Open(Text(entry, "id"))).SelectMany(o => (double[])[o.StartTime, .. o.Start, o.Step, o.Duration]));
    });

    [Fact]
    public void The_originals_orbits_have_their_points_and_their_integrator() => Assert.All(Entries, entry =>
    {
        string path = PathOf(Text(entry, "id"));
        View view = SettingsFile.Open(path).FirstView;
        Assert.Equal("dots", view.Style);
        Assert.Equal(
            XDocument.Load(path).Descendants("orbit").Select(orbit => ((int)orbit.Attribute("points")!, Integrator.RungeKutta)),
            view.Orbits().Select(orbit => ((int)Math.Round(orbit.Duration / orbit.Step) + 1, orbit.Integrator)));
        Saving.AssertRoundTrip(view);
    });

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

    private static string PathOf(string id) => Repository.ReferencePath("original", "settings", id + ".3dxmj");

    private static string Text(JsonElement entry, string name) => entry.GetProperty(name).GetString()!;

    private static double Number(JsonElement value) => Formula.RealConstant(value.ToString());
}
