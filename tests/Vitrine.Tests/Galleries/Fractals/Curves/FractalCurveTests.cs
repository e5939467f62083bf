using System.Globalization;
using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Galleries;
using Vitrine.Galleries.Fractals.Curves;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries.Fractals.Curves;

public class FractalCurveTests
{
    public static TheoryData<string> Ids => ["koch-snowflake", "koch-escher-tiling", "dragon-curve", "hilbert-curve", "sierpinski-curve"];

    [Theory]
    [InlineData(1, 0.3)]
    [InlineData(4, 0.25)]
    [InlineData(5, 0.47)]
    public void Koch_has_four_segments_for_each_of_the_level_before(int level, double a) =>
        AssertSegments(Points("koch-snowflake", level, a), 3 * Math.Pow(4, level - 1), Math.Pow(a, level - 1));

    [Fact]
    public void The_snowflake_encloses_the_sum_of_its_teeth()
    {
        for (int level = 1; level <= 7; level++)
        {
            double area = Math.Sqrt(3) / 20 * (8 - (3 * Math.Pow(4.0 / 9, level - 1)));
            Assert.Equal(area, Area(Points("koch-snowflake", level, 1.0 / 3)), 1e-12);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(4, 0.25)]
    [InlineData(6, 1.0 / 3)]
    public void An_Escher_tile_keeps_the_area_of_its_triangle(int level, double a)
    {
        Complex[] points = Points("koch-escher-tiling", level, a);
        int perEdge = (int)Math.Pow(3, level - 1);
        AssertSegments(points, 20 * perEdge, Math.Pow(Math.Sqrt(5 - (4 * Math.Cos(Math.PI * a))) / 3, level - 1));
        Assert.Equal(Math.Sqrt(3) / 4, Area(points[..((3 * perEdge) + 1)]), 1e-12);
    }

    [Theory]
    [InlineData(1, 0.1)]
    [InlineData(7, 0.3)]
    [InlineData(12, 0.5)]
    public void The_dragon_doubles_and_never_runs_along_a_segment_twice(int level, double a)
    {
        Complex[] points = Points("dragon-curve", level, a);
        AssertSegments(points, Math.Pow(2, level), Math.Sqrt(2) * Math.Pow(0.25 + (a * a), (level - 1) / 2.0));
        AssertDistinct(points.Zip(points[1..], (from, to) => (from + to) / 2));
    }

    [Fact]
    public void The_dragon_turns_as_folded_paper_does()
    {
        // From the far end, crease k turns one way if the odd part of k is 1 modulo 4, and else the other.
        Complex[] points = [.. Points("dragon-curve", 8, 0.5).Reverse()];
        double Turn(int k) => ((points[k + 1] - points[k]) / (points[k] - points[k - 1])).Imaginary;
        for (int k = 1; k < points.Length - 1; k++)
            Assert.Equal((k >> BitOperations.TrailingZeroCount(k)) % 4 == 1 ? 1 : -1, Turn(k) * Turn(1), 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void Hilbert_visits_the_centre_of_each_cell_once(int level)
    {
        Complex[] points = Points("hilbert-curve", level, 0.5);
        int side = 1 << level;
        AssertSegments(points, (side * side) - 1, 1.0 / side);
        Assert.Equal(
            from x in Enumerable.Range(0, side) from y in Enumerable.Range(0, side) select (x + 0.5, y + 0.5),
            points.Select(point => (point.Real * side, point.Imaginary * side)).Order());
    }

    [Theory]
    [InlineData("1", 6)]
    [InlineData("3", 2)]
    [InlineData("4", 6)]
    public void Hilbert_fills_the_square_from_any_start(string start, int corners)
    {
        Complex[] points = Points("hilbert-curve", 5, 0.5, start);
        Assert.Equal(corners * 256, points.Length);
        Assert.Equal(256, points.Select(point => ((int)(16 * point.Real), (int)(16 * point.Imaginary))).Distinct().Count());
    }

    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(4, 0.4)]
    [InlineData(6, 0.5)]
    public void Sierpinski_closes_without_meeting_itself(int level, double a)
    {
        AssertSegments(Points("sierpinski-curve", level, a, "guide"), 2 * Math.Pow(3, level), Math.Pow(a, level - 1));
        Complex[] simple = Points("sierpinski-curve", level, a);
        Assert.Equal((Math.Pow(3, level), simple[0]), (simple.Length - 1, simple[^1]));
        AssertDistinct(simple[1..]);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_curve_stays_in_its_window_throughout_the_morph(string id)
    {
        FractalCurve curve = (FractalCurve)Catalog.Create(id);
        ViewWindow window = curve.DefaultCamera.Window!;
        for (int step = 0; step <= 4; step++)
        {
            curve.Fractality.MorphTo(step / 4.0);
            Assert.DoesNotContain(curve.PointsAt(curve.Level.Value), point =>
                !(point.Real > window.XMin && point.Real < window.XMax && point.Imaginary > window.YMin && point.Imaginary < window.YMax));
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_level_past_the_limit_is_refused_with_that_number(string id)
    {
        FractalCurve curve = (FractalCurve)Catalog.Create(id);
        int corners = curve.Rule.At(curve.Level.Maximum, curve.Fractality.Value, TestContext.Current.CancellationToken).Length;
        Assert.InRange(corners - 1, 2_000_000 / curve.Rule.Pieces, 2_000_000);
        Outcome outcome = Shell.Run("info", id, "--set", "level=1e12");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("2,000,000 segments", outcome.Error);
    }

    [Fact]
    public void Create_shows_each_level_in_turn_and_leaves_the_parameter_alone()
    {
        View view = Catalog.Create("koch-snowflake").CreateView();
        view.Exhibit.Parameters["level"].Text = "2+2";
        int Segments() => view.Snapshot(800, 800).Primitives.OfType<Polyline>().Sum(line => line.Points.Length - 1);
        FrameSequence frames = new(view.Animations.Single(animation => animation.Name == "create"), 4, Oscillates: false);
        Assert.Equal(4, frames.Animation.FrameCount);
        using (Playback playback = frames.Animation.Start())
        {
            for (int frame = 3; frame >= 0; frame--)
            {
                playback.Seek(frames.ProgressAt(frame));
                Assert.Equal((3 << (2 * frame), "2+2"), (Segments(), view.Exhibit.Parameters["level"].Text));
            }
        }

        Assert.Equal(192, Segments());
    }

    [Fact]
    public void The_table_has_every_corner()
    {
        using Shell shell = new();
        string path = shell.PathOf("a.csv");
        Assert.Equal(0, Shell.Run("export", "dragon-curve", "--set", "level=2", "-o", path).ExitCode);
        string[] lines = File.ReadAllLines(path);
        Assert.Equal("t,x,y", lines[0]);
        Assert.Equal(
            [[0, -1, 0], [0.25, 0, 0], [0.5, 0, -1], [0.75, 1, -1], [1, 1, 0]],
            lines[1..].Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture))));
    }

    [Fact]
    public void A_file_of_geometry_has_the_curve_whole()
    {
        using Shell shell = new();
        string path = shell.PathOf("a.obj");
        Assert.Equal(0, Shell.Run("export", "koch-escher-tiling", "--set", "a=0", "--set", "level=8", "-o", path).ExitCode);
        string[] lines = File.ReadAllLines(path);
        Assert.Single(lines, line => line.StartsWith("l ", StringComparison.Ordinal));
        Assert.Equal((20 * 2187) + 1, lines.Count(line => line.StartsWith("v ", StringComparison.Ordinal)));
        Assert.Contains("250,000", Shell.Run("export", "dragon-curve", "--set", "level=18", "--thickness", "0.01", "-o", path).Error);
    }

    private static Complex[] Points(string id, int level, double a, string? variant = null)
    {
        FractalCurve curve = (FractalCurve)Catalog.Create(id);
        curve.Fractality.Value = a;
        curve.Variant?.Text = variant ?? curve.Variant.Text;
        return curve.PointsAt(level);
    }

    private static double Area(Complex[] closed) =>
        Math.Abs(closed.Zip(closed[1..], (from, to) => (Complex.Conjugate(from) * to).Imaginary).Sum()) / 2;

    private static void AssertSegments(Complex[] points, double count, double length)
    {
        Assert.Equal(count, points.Length - 1);
        Assert.All(points.Zip(points[1..], (from, to) => (to - from).Magnitude), found => Assert.Equal(length, found, 1e-12));
    }

    private static void AssertDistinct(IEnumerable<Complex> points) =>
        Assert.Distinct(points.Select(point => (Math.Round(point.Real * 1e7), Math.Round(point.Imaginary * 1e7))));
}
