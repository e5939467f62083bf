using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits.Scaling;

public class AxesTests
{
    [Theory]
    [InlineData(0.7, 1)]
    [InlineData(1, 1)]
    [InlineData(1.1, 2)]
    [InlineData(0.003, 0.005)]
    [InlineData(5.1e20, 1e21)]
    public void A_step_is_one_two_or_five_times_a_power_of_ten(double least, double step) =>
        Assert.Equal(1, Ticks.RoundStep(least) / step, 1e-12);

    [Theory]
    [InlineData(-0.3, 0.3, 0.1, "−0.3 −0.2 −0.1 0 0.1 0.2 0.3")]
    [InlineData(999.97, 1000.03, 0.02, "999.98 1000 1000.02")]
    [InlineData(1e-7, 5e-7, 2e-7, "2×10⁻⁷ 4×10⁻⁷")]
    [InlineData(9e8, 1.6e9, 5e8, "10⁹ 1.5×10⁹")]
    [InlineData(1234567.1, 1234568, 0.5, "1234567.5 1234568")]
    [InlineData(1e17, 1e17 + 64, 1, "")]
    public void Ticks_have_just_the_digits_they_need_in_any_locale(double low, double high, double step, string texts) =>
        Assert.Equal(texts, Culture.In("de-DE", () => string.Join(' ', Ticks.Between(low, high, step).Select(tick => tick.Text))));

    [Theory]
    [InlineData(-5, 5, -5, 5)]
    [InlineData(-0.01, 7, -2, 0.1)]
    [InlineData(-3e-9, 1e-9, -1e-9, 2e-9)]
    [InlineData(100, 103, -1, 2)]
    [InlineData(1234567, 1234567.01, -7654321.01, -7654321)]
    public void In_the_plane_each_number_stands_at_its_value_with_room_to_be_read(double left, double right, double bottom, double top)
    {
        View view = WithAxes(Camera.Flat(new(left, right, bottom, top)));
        Viewport viewport = view.Snapshot(800, 800).Viewport;
        ILookup<bool, Label> isOnX = Numbers(view).ToLookup(label => label.Side.X == 0);
        Assert.All(isOnX[true], label => Assert.Equal(label.Anchor.X, Value(label), viewport.PixelSize / 100));
        Assert.All(isOnX[false], label => Assert.Equal(label.Anchor.Y, Value(label), viewport.PixelSize / 100));
        Assert.All([isOnX[true], isOnX[false]], labels => Assert.InRange(labels.Count(), 2, 12));

        // A digit is at most 8 pixels wide at this size.
        var spans = isOnX[true].Select(label => (Centre: viewport.Project(label.Anchor).X, Half: 4.0 * label.Text.Length)).ToArray();
        double[] edges = [0, .. spans.SelectMany(span => new[] { span.Centre - span.Half, span.Centre + span.Half }), 800];
        Assert.Equal(edges.Order(), edges);
    }

    [Theory]
    [InlineData("axes")]
    [InlineData("box")]
    public void In_any_flat_picture_each_axis_keeps_its_name_and_enough_numbers_to_give_a_scale(string toggle)
    {
        SeededRandom random = new(5);
        for (int trial = 0; trial < 60; trial++)
        {
            double Length() => double.Exp10((16 * random.NextDouble()) - 8);
            double wide = Length(), high = Length();
            double left = wide * ((6 * random.NextDouble()) - 3), low = high * ((6 * random.NextDouble()) - 3);
            View view = new(new Probe()) { Aspect = Aspect.Free, XLabel = "time" };
            view.Camera = Camera.Flat(new(left, left + wide, low, low + high));
            view.Show(toggle);
            Scene scene = view.Snapshot(240 + (int)(900 * random.NextDouble()), 240 + (int)(600 * random.NextDouble()));
            List<string> written = Written(scene);
            Assert.Contains("time", written);
            Assert.Contains("y", written);
            Label[] numbers = [.. Numbers(scene).Where(label => written.Contains(label.Text))];
            Assert.InRange(numbers.Count(label => label.Side.X == 0), 2, 16);
            Assert.InRange(numbers.Count(label => label.Side.Y == 0), 2, 16);
            Assert.All(numbers, label =>
                Assert.Equal(label.Side.X == 0 ? label.Anchor.X : label.Anchor.Y, Value(label), 1e-6 * (label.Side.X == 0 ? wide : high)));
        }
    }

    [Theory]
    [InlineData(240, null)]
    [InlineData(1024, null)]
    [InlineData(630, 200 / 72.0)]
    public void From_any_side_a_fitted_box_has_all_its_text_in_the_picture(int side, double? density)
    {
        SeededRandom random = new(7);
        for (int trial = 0; trial < 25; trial++)
        {
            View view = new(new Probe())
            {
                Aspect = Aspect.Free,
                Box = new(new(-3, 100, 0), new(3, 104, 25000)),
                ZLabel = "height above ground",
                Camera = new() { Viewpoint = random.NextDirection(), Window = null },
            };
            view.Show("box");
            Scene scene = view.BuildScene(side, side, TestContext.Current.CancellationToken, density);
            Label[] labels = [.. scene.Primitives.OfType<Label>().Where(label => label.Text != "exhibit")];
            List<string> written = Written(scene);

            // Where two edges meet, the last number of one may give way to the first of the other.
            Assert.InRange(labels.Length - written.Count, 0, 2);
            Assert.InRange(written.Count, 6, 40);
            Assert.All(Enumerable.Range(0, 8).Select(view.Box.Value.Corner).Select(scene.Viewport.Project), corner =>
                Assert.True(Math.Min(corner.X, corner.Y) > 0 && Math.Max(corner.X, corner.Y) < side));
        }
    }

    [Fact]
    public void The_numbers_of_a_box_stand_at_their_values_and_its_near_edges_are_left_out()
    {
        BoundingBox box = new(new(0, 10, 100), new(4, 20, 500));
        View view = new(new Probe()) { Aspect = Aspect.Free, Box = box, Camera = new() { Viewpoint = new(3, -4, 2), Window = null } };
        view.Show("box");
        Scene scene = view.Snapshot(800, 800);
        Assert.All(Numbers(scene), label =>
        {
            int axis = Value(label) <= 4 ? 0 : Value(label) <= 20 ? 1 : 2;
            Assert.Equal(Value(label), label.Anchor[axis], 0.01 * box.Size[axis]);
        });

        Vector3D[] ends = [.. scene.Primitives.OfType<Polyline>().SelectMany(line => line.Points)];
        Assert.Equal([new(4, 10, 500)], Enumerable.Range(0, 8).Select(box.Corner).Except(ends));
    }

    [Fact]
    public void No_number_floats_on_a_body()
    {
        View view = new ImplicitSurface("x^2+y^2+z^2=1").CreateView();
        view.Camera = view.Camera with { Window = ViewWindow.Square(1.3) };
        view.Show("axes");
        Scene scene = view.Snapshot(800, 800);
        Assert.Superset(new HashSet<string> { "0.5", "−0.5", "1", "−1" }, Numbers(scene).Select(label => label.Text).ToHashSet());
        Assert.Subset(new HashSet<string> { "x", "y", "z" }, Written(scene).ToHashSet());
    }

    [Theory]
    [InlineData("y = sin(x)", "π/4 π/2 3π/4 π 5π/4 3π/2 7π/4 2π")]
    [InlineData("y = sin(pi x)", "1 2 3 4 5 6")]
    public void A_wave_in_whole_turns_has_ticks_in_pi(string formula, string texts)
    {
        IEnumerable<Label> numbers = Numbers(new PlaneCurve(formula).CreateView().Snapshot(400, 400));
        Assert.Equal(texts, string.Join(' ', numbers.Where(label => label.Side.X == 0).Select(label => label.Text)));
    }

    [Theory]
    [InlineData(0.005, 400, "10⁻² 10⁻¹ 10⁰ 10¹ 10²")]
    [InlineData(1.2, 70, "2 5 10 20 50")]
    public void A_logarithmic_axis_has_powers_of_ten_unless_it_is_too_short(double low, double high, string texts)
    {
        View view = new(new Probe()) { LogAxes = LogAxes.Y, Camera = Camera.Flat(new(0, 1, low, high)) };
        view.Show("box");
        Label[] numbers = [.. Numbers(view.Snapshot(800, 800)).Where(label => label.Side.Y == 0)];
        Assert.Equal(texts, string.Join(' ', numbers.Select(label => label.Text)));
        Assert.All(numbers, label => Assert.Equal(1, label.Anchor.Y / Value(label), 1e-12));
    }

    [Fact]
    public void A_flat_frame_cuts_what_is_outside_it()
    {
        View view = new PlaneCurve("t-3; 1").CreateView();
        view.Aspect = Aspect.Free;
        view.Camera = Camera.Flat(ViewWindow.Square(2));
        Assert.True(view.Draw(400)[399, 100].A > 0);
        view.Show("box");
        Picture picture = view.Draw(400);
        Assert.False(picture.TouchesBorder());
        Assert.True(picture[300, 100].A > 0);
    }

    [Fact]
    public void In_the_plane_the_axes_pass_through_the_origin_and_under_the_exhibit()
    {
        View view = WithAxes(Camera.Flat(new(-1, 7, -2, 6)));
        Picture picture = view.Draw(160, samples: 4);
        Assert.All(Enumerable.Range(0, 160), along => Assert.True(picture[along, 120].A > 0 && picture[20, along].A > 0));
        Assert.Equal(0, picture[90, 60].A);
        Assert.Equal("exhibit", view.Captions()[^1]);
    }

    [Theory]
    [InlineData(Projection.Perspective)]
    [InlineData(Projection.Orthographic)]
    public void In_space_three_named_axes_fit_the_picture_and_numbers_stand_at_their_values(Projection projection)
    {
        View view = WithAxes(new() { Viewpoint = new(10, -14, 9), Projection = projection, Window = ViewWindow.Square(4) });
        Viewport viewport = view.Snapshot(800, 800).Viewport;
        foreach (var (name, axis) in new[] { ("x", Vector3D.UnitX), ("y", Vector3D.UnitY), ("z", Vector3D.UnitZ) })
        {
            Vector3D end = Assert.Single(view.Labels(), label => label.Text == name).Anchor;
            Assert.Equal(axis, end.Normalized());
            Assert.All([viewport.Project(end).X, viewport.Project(end).Y], place => Assert.InRange(place, 20, 780));
            Label[] numbers = [.. Numbers(view).Where(label => label.Anchor.Dot(axis) != 0)];
            Assert.InRange(numbers.Length, 3, 10);
            Assert.All(numbers, label => Assert.Equal(Value(label) * axis, label.Anchor));
        }
    }

    [Fact]
    public void An_axis_seen_end_on_has_no_labels()
    {
        View view = WithAxes(new() { Viewpoint = new(0, 0, 20) });
        Assert.All(view.Labels(), label => Assert.Equal(0, label.Anchor.Z));
        Assert.Contains("y", view.Captions());
    }

    private static View WithAxes(Camera camera) => new(new Probe()) { Camera = camera, Decorations = { new Axes() } };

    private static IEnumerable<Label> Numbers(View view) => Numbers(view.Snapshot(800, 800));

    private static IEnumerable<Label> Numbers(Scene scene) =>
        scene.Primitives.OfType<Label>().Where(label => !char.IsAsciiLetter(label.Text[0]));

    /// <summary>The texts that reach the picture, where none touches another or the edge.</summary>
    private static List<string> Written(Scene scene)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        return [.. TextLayer.Of(ResolvedScene.Of(scene, cancellation), cancellation).OfType<Caption>()
            .Select(caption => caption.PlacedText.Text.Letters).Where(text => text != "exhibit")];
    }

    private static double Value(Label label)
    {
        string text = string.Concat(label.Text.Select(sign => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".IndexOf(sign, StringComparison.Ordinal) is >= 0 and var place
            ? "^" + "0123456789-"[place]
            : sign == '−' ? "-" : sign.ToString()));
        if (text.Split("10^") is [var factor, var exponent])
            text = $"{(factor.EndsWith('×') ? factor[..^1] : factor + "1")}e{exponent.Replace("^", "", StringComparison.Ordinal)}";

        return double.Parse(text, CultureInfo.InvariantCulture);
    }
}
