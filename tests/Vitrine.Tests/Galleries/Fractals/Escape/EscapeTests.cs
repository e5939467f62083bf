using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Fractals.Escape;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries.Fractals.Escape;

/// <summary>Counts and pictures against plain iteration, in doubles and in long decimals.</summary>
public class EscapeTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(0, 0, -1)]
    [InlineData(-1, 0, -1)]
    [InlineData(-2, 0, -1)]
    [InlineData(0, 1, -1)]
    [InlineData(0.25, 0, -1)]
    [InlineData(1, 0, 2)]
    [InlineData(0.5, 0, 4)]
    [InlineData(3, 0, 0)]
    public void Known_points_have_their_counts(double x, double y, int count)
    {
        EscapeSolver<Lanes128> solver = new(new(10_000, 2), 1, Token);
        solver.Add(0, x, y);
        solver.Solve();
        Assert.Equal(count, Math.Max(-1, solver.Escapes.Steps[0]));
    }

    // Just above −3/4 an orbit creeps for about π/ε steps, with a derivative so small that it might be taken for caught.
    [Fact]
    public void An_orbit_that_creeps_is_followed_to_its_end()
    {
        EscapeSolver<Lanes128> solver = new(new(1_000_000, 2), 1, Token);
        solver.Add(0, -0.75, 1e-5);
        solver.Add(1, 0.25 + 1e-10, 0);
        solver.Solve();
        Assert.All(solver.Escapes.Steps[..2], steps => Assert.Equal(Math.PI * 1e5, steps, tolerance: 4));
    }

    [Theory]
    [InlineData("whole-set", 1000)]
    [InlineData("whole-set", 17)]
    [InlineData("elephant-valley", 700)]
    public void Counts_are_those_of_a_plain_loop(string place, int limit)
    {
        MandelbrotView view = Open(place, limit);
        Viewport viewport = new(view.Camera, 32, 32);
        int Expected(Vector3D c) => Plain(new(c.X, c.Y), new(c.X, c.Y), limit);
        int wrong = Counts(view, 32)
            .Where((count, i) => count != Expected(viewport.Unproject(new((i % 32) + 0.5, (i / 32) + 0.5)))).Count();

        // Rounding decides the count of a point that is very near the set.
        Assert.InRange(wrong, 0, limit > 20 ? 10 : 0);
    }

    [Theory]
    [InlineData("example-8", null, 0, 6000)]
    [InlineData("deep-spirals", 1e-20, 0.3, 3000)]
    [InlineData("deep-spirals", 1e-50, 0, 12_000)]
    [InlineData("deep-spirals", 4e-55, 0.4, 20_000)]
    [InlineData("deep-branches", 4e-102, 0, 8000)]
    [InlineData("deep-branches", 2e-102, -0.45, 8000)]
    public void A_deep_zoom_has_the_counts_of_direct_iteration(string place, double? width, double shift, int limit)
    {
        MandelbrotView view = Open(place, limit);
        view.Width.Value = width ?? view.Width.Value;
        view.CenterY.Text = (view.CenterY.Digits + LongDecimal.From(shift * view.Width.Value)).ToString();
        AssertDirect(view, limit);
    }

    // The set looks alike at every scale about i, whose orbit is exact.
    [Fact]
    public void The_deepest_zoom_has_the_counts_of_direct_iteration()
    {
        MandelbrotView view = Open("whole-set", 2000);
        (view.CenterX.Text, view.CenterY.Text, view.Width.Text) = ("2e-281", "1 + 1e-281", "1e-280");
        AssertDirect(view, 2000);
    }

    [Theory]
    [InlineData("whole-set")]
    [InlineData("deep-spirals")]
    public void Every_lane_width_draws_the_same(string place)
    {
        MandelbrotView view = Open(place, 0);
        view.Style = "smooth";
        Color[][] pictures = Array.ConvertAll([128, 256, 512], bits =>
        {
            Picture picture = new(45, 37);
            Renderer.Render(view.Snapshot(45, 37), picture, new(3, Token) { VectorBits = bits });
            return picture.Pixels.ToArray();
        });
        Assert.True(pictures[0].Distinct().Count() > 200);
        Assert.Equal(pictures[0], pictures[1]);
        Assert.Equal(pictures[0], pictures[2]);
    }

    // The usual estimate of the area is 1.5066.
    [Fact]
    public void The_black_pixels_have_the_area_of_the_set()
    {
        Picture picture = Catalog.Create("mandelbrot-set").CreateView().Draw(400);
        Assert.Equal(1.5066, picture.Pixels.Count(Color.Black) * Math.Pow(3.1 / 400, 2), 0.01);
    }

    [Fact]
    public void Smooth_colours_have_no_bands()
    {
        View view = Catalog.Create("mandelbrot-set").CreateView();
        view.Camera = Camera.Flat(new(0.5, 2.5, -0.001, 0.001));
        Color[] row = view.Render(1000, 1, 1, Token).Pixels.ToArray();
        Assert.True(Math.Abs(row[0].B - row[^1].B) > 20);
        Assert.All(row.Zip(row[1..]), pair => Assert.InRange(pair.First.B - pair.Second.B, -1, 1));
    }

    [Fact]
    public void The_classic_style_gives_each_count_its_hue()
    {
        MandelbrotView view = Open("whole-set", 50);
        view.PaletteLength.Value = 6;
        view.Camera = Camera.Flat(new(-0.25, 1.25, -0.25, 0.25));
        Assert.Equal([Color.Black, new(0, 0, 255), new(0, 255, 0)], view.Render(3, 1, 1, Token).Pixels.ToArray());
    }

    [Theory]
    [InlineData("satellite")]
    [InlineData("example-11")]
    public void The_limit_follows_the_zoom_until_little_is_wrongly_black(string place)
    {
        MandelbrotView view = Open(place, 0);
        view.Style = "smooth";
        int Black() => view.Draw(48).Pixels.Count(Color.Black);
        int followed = Black();
        view.MaxIterations.Value = 300_000;
        Assert.InRange(followed - Black(), 0, 48 * 48 / 100);
        view.MaxIterations.Value = 400;
        Assert.True(Black() > followed + 100);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-0.123, 0.745)]
    [InlineData(0.4, 0.3)]
    public void The_second_pane_is_the_filled_Julia_set(double x, double y)
    {
        MandelbrotView view = Open("whole-set", 60);
        MandelbrotSet set = (MandelbrotSet)view.Exhibit;
        view.Show("julia");
        (set.MarkX.Value, set.MarkY.Value) = (x, y);
        Pane pane = view.Snapshot(131, 65).Layout!.Auxiliary;
        Picture picture = view.Render(131, 65, 1, Token);
        Assert.All(new Picture(65, 65).Places(), place =>
        {
            Vector3D z = pane.Scene.Viewport.Unproject(new(place.X + 0.5, place.Y + 0.5));
            Assert.Equal(Plain(new(z.X, z.Y), new(x, y), 60) < 0, picture[pane.Left + place.X, place.Y] == Color.Black);
        });
    }

    [Fact]
    public void Cancelling_stops_a_single_batch()
    {
        using CancellationTokenSource source = new();
        EscapeSolver<Lanes128> solver = new(new(int.MaxValue, 2), 1, source.Token);
        for (int i = 0; i < FieldSamples.Capacity; i++)
            solver.Add(i, 0, 1);

        source.CancelAfter(10);
        Assert.Throws<OperationCanceledException>(solver.Solve);
    }

    private static MandelbrotView Open(string place, int limit)
    {
        MandelbrotView view = (MandelbrotView)Catalog.Create("mandelbrot-set").CreateView();
        view.Style = "classic";
        view.Destination.Text = place;
        view.MaxIterations.Value = limit;
        return view;
    }

    private static int[] Counts(View view, int side)
    {
        Scene scene = view.Snapshot(side, side);
        EscapeField field = (EscapeField)scene.Primitives[0];
        FieldSamples samples = new() { Count = side * side };
        for (int i = 0; i < samples.Count; i++)
            samples.Places[i] = new((i % side) + 0.5f, (i / side) + 0.5f);

        Escapes escapes = field.CreateSolver<Lanes256>(field.GetRule<Lanes256>(Token), scene.Viewport, Token)(samples);
        return [.. escapes.Steps.Take(samples.Count).Select(steps => (int)Math.Max(-1, steps))];
    }

    private static int Plain(Complex z, Complex c, int limit)
    {
        int count = 0;
        for (; count < limit && z.Magnitude <= 2; count++)
            z = (z * z) + c;

        return count < limit ? count : -1;
    }

    private static void AssertDirect(MandelbrotView view, int limit)
    {
        const int Side = 16;
        int places = 30 - (int)Math.Log10(view.Width.Value);
        BigInteger Scaled(LongDecimal number) =>
            BigInteger.Parse(number.Rounded(places).ToString(places).Replace(".", ""), System.Globalization.CultureInfo.InvariantCulture);

        // In a square window the centres of the pixels follow from the width alone.
        ComplexWindow location = view.Location;
        view.MoveTo(location with { HeightPerWidth = 1 });
        BigInteger one = BigInteger.Pow(10, places), width = Scaled(LongDecimal.From(location.Width));
        BigInteger four = 4 * one * one, nudge = width / (Side * 1_000_000);
        int Direct(int pixel, int millionths)
        {
            BigInteger cx = Scaled(location.X) + (width * ((2 * (pixel % Side)) + 1 - Side) / (2 * Side)) + (millionths * nudge);
            BigInteger cy = Scaled(location.Y) - (width * ((2 * (pixel / Side)) + 1 - Side) / (2 * Side)), x = cx, y = cy;
            for (int count = 0; count < limit; count++)
            {
                BigInteger xx = x * x, yy = y * y;
                if (xx + yy > four)
                    return count;

                (x, y) = (((xx - yy) / one) + cx, (2 * x * y / one) + cy);
            }

            return -1;
        }

        int[] counts = Counts(view, Side), sampled = [.. Enumerable.Range(0, 20).Select(k => k * 97 % (Side * Side))];
        int[] expected = Array.ConvertAll(sampled, pixel => Direct(pixel, 0));
        Assert.True(expected.Distinct().Count() > 4, "The picture is too plain to prove anything.");

        // A count may differ only where a move by a millionth of a pixel changes the true count too.
        (int Pixel, int Count)[] others = [.. sampled.Zip(expected).Where(sample => counts[sample.First] != sample.Second)];
        Assert.InRange(others.Length, 0, 2);
        Assert.All(others, other => Assert.NotEqual(other.Count, Direct(other.Pixel, 1)));
    }
}
