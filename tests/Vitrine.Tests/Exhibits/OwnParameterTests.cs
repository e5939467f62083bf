using System.Globalization;
using System.Text.Json.Nodes;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits;

/// <summary>A library user's own kinds of parameter. These tests use only the public API and the command.</summary>
public class OwnParameterTests
{
    private static SettingsTypes Types => new SettingsTypes()
        .AddParameter("even", name => new EvenParameter(name, "0"))
        .AddParameter("point", name => new PointParameter(name, "0 0"))
        .AddParameter("degrees", name => new DegreesParameter(name, "0°"));

    [Fact]
    public void It_keeps_its_text_and_default_and_tells_its_owner_of_real_changes()
    {
        Arrow arrow = new();
        int changes = 0;
        arrow.Changed += (_, _) => changes++;
        arrow.Width.Text = "+04";
        Assert.Equal((4L, "+04", "2", 1), (arrow.Width.Value, arrow.Width.Text, arrow.Width.DefaultText, changes));
        arrow.Width.Value = 4;
        Assert.Equal(("4", 1), (arrow.Width.Text, changes));
        arrow.Width.RestoreDefault();
        Assert.Equal((2L, 2), (arrow.Width.Value, changes));
    }

    [Theory]
    [InlineData("3", "width must be even, but is 3.")]
    [InlineData("four", "The value of width cannot be read.")]
    [InlineData("99999999999999999999", "The value of width cannot be read.")]
    public void A_bad_text_is_refused_wherever_it_is_given_and_changes_nothing(string text, string message)
    {
        EvenParameter width = new("width", "2");
        Action[] attempts = [() => width.Text = text, () => width.DefaultText = text, () => _ = new EvenParameter("width", text)];
        Assert.All(attempts, attempt => Assert.StartsWith(message, Assert.Throws<InputException>(attempt).Message));
        Assert.Equal((2L, "2", "2"), (width.Value, width.Text, width.DefaultText));
    }

    [Fact]
    public void It_moves_in_the_exhibits_morph_and_gets_its_text_back()
    {
        Arrow arrow = new();
        arrow.Tip.Text = "1.0 1.0";
        arrow.Tip.Morph = new("0 4", "8 0");
        View view = arrow.CreateView();
        using (Playback playback = view.Animations.Single(animation => animation.Name == "morph").Start())
        {
            playback.Seek(0.25);
            Assert.Equal(new Vector3D(2, 3), view.Snapshot(40, 40).Primitives.OfType<Polyline>().Single().Points[^1]);
        }

        Assert.Equal("1.0 1.0", arrow.Tip.Text);
        using Playback own = new MorphBuilder().Move(arrow.Tip, new(0, 0), new(2, 6)).Build().Start();
        own.Seek(0.5);
        Assert.Equal(new Vector3D(1, 3), arrow.Tip.Value);
    }

    [Fact]
    public void One_that_its_owner_makes_is_saved_without_being_registered()
    {
        Arrow arrow = new();
        arrow.Width.Text = "+6";
        arrow.Tip.DefaultText = "2 2";
        arrow.Tip.Morph = new("0 4", "8 0");
        SettingsTypes types = new SettingsTypes().AddExhibit("arrow", () => new Arrow());
        Arrow read = Assert.IsType<Arrow>(Saving.AssertRoundTrip(arrow.CreateView(), types).Exhibit);
        Assert.Equal(("+6", new Vector3D(2, 2), new Vector3D(8, 0)), (read.Width.Text, read.Tip.DefaultValue, read.Tip.MorphEnd));

        string damaged = Saving.Text(arrow, types).Replace("+6", "7");
        string message = Assert.ThrowsAny<InputException>(() => Saving.Read(damaged, types)).Message;
        Assert.Matches(@"^a\.vitrine, line \d+: width must be even", message);
    }

    [Fact]
    public void One_that_is_added_later_comes_back_if_registered_and_otherwise_as_text_that_loses_nothing()
    {
        View view = Catalog.Create("cube").CreateView();
        view.Parameters.Add(new PointParameter("spot", "1 2") { Text = "3 4", Morph = new("0 0", "5 5") });
        PointParameter read = Assert.IsType<PointParameter>(Saving.AssertRoundTrip(view, Types).FirstView.Parameters["spot"]);
        Assert.Equal((new Vector3D(3, 4), new Vector3D(1, 2), new Vector3D(5, 5)), (read.Value, read.DefaultValue, read.MorphEnd));

        string saved = Saving.Text(view.Exhibit, Types);
        SettingsFile elsewhere = Saving.Read(saved);
        Assert.Contains("only its text is kept", Assert.Single(elsewhere.Warnings));
        Assert.Equal(saved, Saving.Text(elsewhere.Exhibit));
        Assert.Equal("3 4", Saving.Read(Saving.Text(view.Exhibit), Types).FirstView.Parameters["spot"].Text);
    }

    [Fact]
    public void A_formula_uses_a_number_and_needs_its_class_to_be_saved_or_opened()
    {
        ParametricSurface surface = new("u; v; sin(a)", new DegreesParameter("a", "30°"));
        Assert.Equal(0.5, surface.PointAt(0, 0).Z, 1e-12);
        Assert.Contains("DegreesParameter", Assert.Throws<InputException>(() => Saving.Text(surface)).Message);

        string saved = Saving.Text(surface, Types);
        var read = (ParametricSurface)Saving.Read(saved, Types).Exhibit;
        read.Parameters["a"].Text = "-90°";
        Assert.Equal(-1, read.PointAt(0, 0).Z, 1e-12);
        Assert.Contains("'custom:degrees'", Assert.ThrowsAny<InputException>(() => Saving.Read(saved)).Message);
    }

    [Fact]
    public void A_formula_does_not_take_a_value_that_is_no_number_for_one_of_its_letters()
    {
        Curve curve = Curve.Parse("t; a t", new PointParameter("a", "1 2"));
        Assert.Equal(1, Assert.IsType<RealParameter>(curve.Parameters["a"]).Value);
    }

    [Fact]
    public void The_command_lists_and_sets_it_as_text()
    {
        using Shell shell = new();
        string first = shell.PathOf("first.vitrine"), second = shell.PathOf("second.vitrine");
        Exhibit cube = Catalog.Create("cube");
        cube.Parameters.Add(new EvenParameter("count", "2"));
        SettingsFile.Save(cube, first, types: Types);

        JsonNode listed = JsonNode.Parse(Shell.Run("info", first, "--json").Output)!["parameters"]!.AsArray()
            .Single(parameter => (string?)parameter!["name"] == "count")!;
        Assert.Equal(("custom", "2"), ((string?)listed["type"], (string?)listed["value"]));
        Assert.Equal(0, Shell.Run("save", first, "--set", "count=8", "-o", second).ExitCode);
        Assert.Equal(8, Assert.IsType<EvenParameter>(SettingsFile.Open(second, Types).Exhibit.Parameters["count"]).Value);
        Assert.Contains("cannot morph", Shell.Run("animate", first, "--morph", "count=2..8", "-o", shell.PathOf("a.gif")).Error);
    }

    private sealed class EvenParameter(string name, string text) : Parameter<long>(name, text)
    {
        protected override long Parse(string text) => long.Parse(text, CultureInfo.InvariantCulture);

        protected override string Format(long value) => value.ToString(CultureInfo.InvariantCulture);

        protected override string? UnmetRequirement(long value) => long.IsEvenInteger(value) ? null : "even";
    }

    private sealed class PointParameter(string name, string text) : NumberParameter<Vector3D>(name, text)
    {
        protected override Vector3D Parse(string text) => text.Split(' ') is [string x, string y]
            ? new(double.Parse(x, CultureInfo.InvariantCulture), double.Parse(y, CultureInfo.InvariantCulture))
            : throw new FormatException("Give two numbers.");

        protected override string Format(Vector3D value) => FormattableString.Invariant($"{value.X} {value.Y}");

        protected override Vector3D Between(Vector3D first, Vector3D last, double fraction) => first + (fraction * (last - first));
    }

    private sealed class DegreesParameter(string name, string text) : Parameter<double>(name, text)
    {
        protected override double Parse(string text) => double.DegreesToRadians(new RealParameter(Name, text.TrimEnd('°')).Value);

        protected override string Format(double value) => FormattableString.Invariant($"{double.RadiansToDegrees(value)}°");
    }

    private sealed class Arrow : Exhibit
    {
        public Arrow()
        {
            Parameters.Add(Width);
            Parameters.Add(Tip);
        }

        public EvenParameter Width { get; } = new("width", "2");

        public PointParameter Tip { get; } = new("tip", "3 1");

        protected override IEnumerable<Primitive> Describe(SceneContext context) =>
            [new Polyline([Vector3D.Zero, Tip.Value]) { Width = Width.Value }];
    }
}
