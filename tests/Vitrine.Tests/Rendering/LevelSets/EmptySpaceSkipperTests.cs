using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Tests.Rendering.LevelSets;

public class EmptySpaceSkipperTests
{
    private const int Side = 256;

    public static TheoryData<string> Gallery =>
        [.. Catalog.Entries.Where(entry => entry.Gallery == "implicit-surfaces").Select(entry => entry.Id)];

    public static TheoryData<string, double> Formulas => new()
    {
        { "x^2 - y^2 z", 2 },
        { "x^4 + y^4 + z^4", 1 },
        { "(x^2 + y^2 + z^2 - 1)^2 + 1e-40", 2 },
        { "(x^2 + y^2 - 1)^2 + z^2", 1.5 },
        { "1e-200 (x^4 + y^4 + z^4 - x y z - 1)", 2 },
        { "1e200 (x^4 + y^4 + z^4 - x y z - 1)", 2 },
        { "((x - 50)^2 + y^2 - 2500)^2 - 900 z^3", 3 },
        { "T(s) = 2s^2 - 1; C(s) = T(T(T(T(s)))); C(x) + C(y) + C(z) + 1", 1.8 },
        { "(sqrt(x^2 + y^2) - 1)^2 + z^2 = 0.004^2", 1.5 },
        { "z = 1/(x - 0.3)", 3 },
        { "z = floor(x/4 + 0.1)", 3 },
        { "z = sqrt(x + 1.2) - y^2", 2 },
        { "z = exp(-900 (x^2 + y^2))", 1.2 },
        { "sin(9x) sin(9y) sin(9z) = 0.9", 2 },
        { "abs(x - 0.1) + y^2 + z^2 = 1", 2 },
        { "x + 1e-9 sin(y)", 2 },
    };

    [Theory]
    [MemberData(nameof(Gallery))]
    public void Skipping_empty_space_changes_no_exhibit(string id)
    {
        View view = Catalog.Create(id).CreateView();
        view.Appearance = SmallScenes.Normals;
        AssertSameEitherWay(view.Snapshot(Side, Side), samples: 1, borderline: 0.0005);
    }

    [Theory]
    [MemberData(nameof(Formulas))]
    public void Skipping_empty_space_loses_nothing_thin_or_rough(string formula, double radius)
    {
        LevelSet surface = SmallScenes.Surface(formula, radius);
        Camera far = SmallScenes.Oblique(radius);
        AssertSameEitherWay(new([surface], new(far, Side, Side), SmallScenes.Normals), samples: 1, borderline: 0.015);

        Camera close = SmallScenes.Oblique(radius, Projection.Perspective) with { Viewpoint = radius * new Vector3D(0.9, -1.2, 0.7) };
        AssertSameEitherWay(new([surface], new(close, Side, Side), SmallScenes.Normals), samples: 4, borderline: 0.015);
    }

    [Theory]
    [MemberData(nameof(Formulas))]
    public void The_gradient_never_changes_faster_than_the_Hessian_bounds_allow(string formula, double radius)
    {
        LevelSet surface = SmallScenes.Surface(formula, radius);
        HessianBounds map = Assert.IsType<HessianBounds>(surface.GetHessianBounds(TestContext.Current.CancellationToken));
        Random random = new(7);
        Vector3D Next(double size) => size * new Vector3D(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        for (int trial = 0; trial < 300; trial++)
        {
            int level = 1 + (trial % HessianBounds.Levels);
            Vector3D near = Next(2 * radius);
            Vector3D corner = new(Math.Round(near.X / map.CellSize), Math.Round(near.Y / map.CellSize), Math.Round(near.Z / map.CellSize));
            Vector3D a = (corner * map.CellSize) + Next(1.9 * level * map.CellSize), b = a + Next(0.05 * map.CellSize);
            if (a.Length > radius)
                continue;

            int index = HessianBounds.IndexOf((int)corner.X + 16, (int)corner.Y + 16, (int)corner.Z + 16)
                + ((level - 1) * HessianBounds.Length);
            Vector3D Gradient(Vector3D point) => surface.Field.GradientAt(point, surface.Parameters);
            Vector3D change = (Gradient(a) - Gradient(b)) / map.Scale;
            Assert.True(float.IsInfinity(map.Bounds[index]) || change.Length <= map.Bounds[index] * (b - a).Length, $"At {a}.");
        }
    }

    private static void AssertSameEitherWay(Scene scene, int samples, double borderline)
    {
        Picture plain = new(Side, Side), skipped = new(Side, Side);
        Renderer.Render(scene, plain, new(samples, TestContext.Current.CancellationToken) { SkipsEmptySpace = false });
        Renderer.Render(scene, skipped, new(samples, TestContext.Current.CancellationToken) { SkipsEmptySpace = true });

        // Whether a ray at the very limit of its reach touches something thin, and the normal there, depend on where its search began.
        int covered = plain.Pixels.ToArray().Count(pixel => pixel.A > 0);
        Assert.NotEqual(0, covered);
        Assert.InRange(SmallScenes.CountDiffering(plain, skipped, tolerance: 48), 0, covered * borderline);
        Assert.InRange(SmallScenes.CountDiffering(plain, skipped, tolerance: 3), 0, covered / 50);
    }
}
