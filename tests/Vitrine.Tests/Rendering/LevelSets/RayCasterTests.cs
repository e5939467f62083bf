using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.LevelSets;

public class RayCasterTests
{
    private static readonly Dictionary<string, Func<double, double, double, double>> Functions = new()
    {
        ["x^2 + y^2 + z^2 - 1"] = (x, y, z) => (x * x) + (y * y) + (z * z) - 1,
        ["x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8"] = (x, y, z) => new[] { x, y, z }.Sum(t => t * t * ((t * t) - 5)) + 11.8,
        ["x^7 + y^5 z - 2x y z^3 + 1"] = (x, y, z) => Math.Pow(x, 7) + (Math.Pow(y, 5) * z) - (2 * x * y * z * z * z) + 1,
        ["x^40 + y^40 + z^40 - 1"] = (x, y, z) => Math.Pow(x, 40) + Math.Pow(y, 40) + Math.Pow(z, 40) - 1,
        ["sin(2x)cos(2y) + sin(2y)cos(2z) + sin(2z)cos(2x)"] = (x, y, z) =>
            (Math.Sin(2 * x) * Math.Cos(2 * y)) + (Math.Sin(2 * y) * Math.Cos(2 * z)) + (Math.Sin(2 * z) * Math.Cos(2 * x)),
        ["exp(-(x-1)^2 - y^2 - z^2) + exp(-(x+1)^2 - y^2 - z^2) - 0.5"] = (x, y, z) =>
            (Math.Exp(-(y * y) - (z * z)) * (Math.Exp(-(x - 1) * (x - 1)) + Math.Exp(-(x + 1) * (x + 1)))) - 0.5,
    };

    public static MatrixTheoryData<string, Projection> Cases => new(Functions.Keys, [Projection.Perspective, Projection.Orthographic]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_pixel_shows_the_normal_at_the_first_crossing(string formula, Projection projection)
    {
        Viewport viewport = new(Oblique(3.2, projection), 72, 72);
        Picture picture = Draw(new([Surface(formula)], viewport, Normals));
        int wrong = picture.Places().Count(place => March(Functions[formula], viewport, place) is { } normal
            ? picture[place.X, place.Y].A == 0 || (picture[place.X, place.Y].AsNormal() - normal).Length > 0.03
            : picture[place.X, place.Y].A != 0);

        // Parts thinner than a pixel are drawn a pixel wide, which plain marching does not do.
        Assert.InRange(wrong, 0, picture.Covered().Count() / 100);
    }

    [Fact]
    public void Seeded_random_polynomials_look_the_same_by_root_isolation_and_by_intervals()
    {
        Random random = new(5);
        for (int degree = 2; degree <= 12; degree++)
        {
            string terms = string.Join(" + ", Enumerable.Range(0, 8).Select(_ =>
            {
                int x = random.Next(degree + 1), y = random.Next(degree + 1 - x);
                return FormattableString.Invariant($"({random.NextDouble() - 0.5:F3}) x^{x} y^{y} z^{random.Next(degree + 1 - x - y)}");
            }));
            LevelSet polynomial = Surface(terms + " + 0.1 = x/5", 2), general = Surface(terms + " + 0.1 = min(x, 9)/5", 2);

            Assert.NotNull(polynomial.Degree);
            Assert.Null(general.Degree);
            Picture picture = Draw(Oblique(2), Normals, polynomial);
            Assert.NotEmpty(picture.Covered());
            Assert.InRange(CountDiffering(picture, Draw(Oblique(2), Normals, general), 12), 0, 20);
        }
    }

    [Theory]
    [InlineData(Projection.Orthographic, 1.0)]
    [InlineData(Projection.Perspective, 100.0 / 99)]
    public void A_sphere_covers_its_exact_area(Projection projection, double squaredRadius)
    {
        Picture picture = Draw(new([Surface("x^2+y^2+z^2=1")], new(Overhead(1.28, projection), 256, 256), Bare), samples: 16);

        Assert.Equal(Math.PI * squaredRadius * 100 * 100, picture.Area(), 6.0);
    }

    [Fact]
    public void The_two_sides_have_their_own_colours_and_orientation_swaps_or_merges_them()
    {
        Color Seen(string formula, Orientation orientation) =>
            Draw(Overhead(1), Unlit with { Orientation = orientation }, Surface(formula))[64, 64];
        var (front, back) = Coloring.TwoSided;

        Assert.Equal([front, back], [Seen("z", Orientation.Normal), Seen("-z", Orientation.Normal)]);
        Assert.Equal([back, front], [Seen("z", Orientation.Reversed), Seen("-z", Orientation.Reversed)]);
        Assert.Equal([front, front], [Seen("z", Orientation.None), Seen("-z", Orientation.None)]);
    }

    [Fact]
    public void An_orthographic_camera_cuts_away_what_is_nearer_than_a_given_distance()
    {
        // The cut at z = 0.6 opens the unit sphere in a circle of radius 0.8, through which its inside shows.
        Camera whole = Overhead(1.2), cutting = whole with { ClipDistance = 9.4 };
        foreach (Primitive sphere in (Primitive[])[Surface("x^2+y^2+z^2-1"), Ball(64)])
        {
            Picture before = Draw(whole, Unlit, sphere), after = Draw(cutting, Unlit, sphere);

            Assert.NotEqual(before.At(whole, new(0.75, 0)), after.At(whole, new(0.75, 0)));
            Assert.Equal(before.At(whole, new(0.85, 0)), after.At(whole, new(0.85, 0)));
        }
    }

    [Fact]
    public void From_inside_a_sphere_its_back_fills_the_picture()
    {
        Picture picture = Draw(Overhead(1, Projection.Perspective), Unlit, Surface("x^2+y^2+z^2=400", 21));

        Assert.All(picture.Pixels.ToArray(), pixel => Assert.Equal(Coloring.TwoSided.Back, pixel));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1e20)]
    public void The_size_of_the_scene_does_not_matter(double size)
    {
        Camera camera = Oblique(1.6 * size, Projection.Perspective) with { Viewpoint = size * Oblique(1).Viewpoint };
        string torus = FormattableString.Invariant($"(sqrt(x^2+y^2) - {size})^2 + z^2 = ({size}/2)^2");

        Picture unit = Draw(Oblique(1.6, Projection.Perspective), Bare, Surface("(sqrt(x^2+y^2) - 1)^2 + z^2 = 1/4", 2));

        Assert.InRange(CountDiffering(unit, Draw(camera, Bare, Surface(torus, 2 * size)), 2), 0, 2);
    }

    [Fact]
    public void A_function_in_CSharp_looks_like_its_formula()
    {
        const string formula = "sin(2x)cos(2y) + sin(2y)cos(2z) + sin(2z)cos(2x)";

        Picture picture = Draw(Oblique(3), Normals, new ImplicitSurface(Functions[formula]).Surface);

        Assert.InRange(CountDiffering(picture, Draw(Oblique(3), Normals, Surface(formula)), 8), 0, 10);
    }

    // The oracle: small steps, then bisection, then central differences.
    private static Vector3D? March(Func<double, double, double, double> f, Viewport viewport, (int X, int Y) pixel)
    {
        Vector3D origin = viewport.Unproject(new(pixel.X + 0.5, pixel.Y + 0.5));
        Line3D ray = new(origin, viewport.Unproject(new(pixel.X + 0.5, pixel.Y + 0.5, 1)) - origin);
        double F(Vector3D point) => f(point.X, point.Y, point.Z);
        double half = Math.Sqrt(9 - ray.Foot.Dot(ray.Foot)), step = half / 150;
        for (double t = -half; t < half - (step / 2); t += step)
        {
            bool startsBelow = F(ray.PointAt(t)) < 0;
            if (startsBelow == F(ray.PointAt(t + step)) < 0)
                continue;

            for (int i = 0; i < 30; i++)
                t += F(ray.PointAt(t + (step /= 2))) < 0 == startsBelow ? step : 0;

            double Slope(Vector3D axis) => F(ray.PointAt(t) + (1e-6 * axis)) - F(ray.PointAt(t) - (1e-6 * axis));
            Vector3D normal = new Vector3D(Slope(Vector3D.UnitX), Slope(Vector3D.UnitY), Slope(Vector3D.UnitZ)).Normalized();
            return normal.Dot(ray.Direction) > 0 ? -normal : normal;
        }

        return null;
    }
}
