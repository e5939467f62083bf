using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Minimal;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Tests.Galleries.Minimal.Specimens;

namespace Vitrine.Tests.Galleries.Minimal;

/// <summary>What holds for every minimal surface.</summary>
public class MinimalGalleryTests
{
    public static TheoryData<string> Ids => [.. All.Select(exhibit => exhibit.Id)];

    public static TheoryData<string> IntegratedIds => [.. All.OfType<WeierstrassDeclaration>().Select(exhibit => exhibit.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_vertices_alone_show_no_mean_curvature_and_confirm_the_normals_and_the_Gauss_curvature(string id)
    {
        SurfaceGrid grid = Open(id, "uPatchCount=24 vPatchCount=36").Grid;
        Assert.DoesNotContain(grid.Vertices, point => !point.IsFinite);
        float[] exact = grid.ExactCurvature!(Coloring.GaussCurvature, CancellationToken.None);
        List<(double Mean, double Gauss, double Normal)> errors = [];
        for (int u = 3; u < grid.UCount - 2; u += 6)
        {
            for (int v = 3; v < grid.VCount - 2; v += 6)
            {
                // Differences fail where the mesh crowds toward a branch point.
                static bool IsEven(Func<int, Vector3D> at) => (at(2) - at(1)).Length / (at(-1) - at(-2)).Length is > 0.4 and < 2.5;
                if (!IsEven(i => grid[u + i, v]) || !IsEven(j => grid[u, v + j]))
                    continue;

                // Differences of fourth order by the indices, which are as good a chart as u and v.
                static Vector3D First(Func<int, Vector3D> at) => ((8 * (at(1) - at(-1))) - at(2) + at(-2)) / 12;
                static Vector3D Second(Func<int, Vector3D> at) => ((16 * (at(1) + at(-1))) - at(2) - at(-2) - (30 * at(0))) / 12;
                Vector3D xu = First(i => grid[u + i, v]), xv = First(j => grid[u, v + j]), normal = xu.Cross(xv).Normalized();
                double l = Second(i => grid[u + i, v]).Dot(normal), n = Second(j => grid[u, v + j]).Dot(normal);
                double m = First(i => First(j => grid[u + i, v + j])).Dot(normal), area = xu.Cross(xv).Dot(xu.Cross(xv));
                double mean = ((l * xv.Dot(xv)) - (2 * m * xu.Dot(xv)) + (n * xu.Dot(xu))) / (2 * area), gauss = ((l * n) - (m * m)) / area;
                errors.Add((
                    Math.Abs(mean) / Math.Sqrt(Math.Abs(gauss)),
                    Math.Abs((exact[(u * grid.VCount) + v] / gauss) - 1),
                    normal.Cross(grid.NormalAt(u, v)).Length));
            }
        }

        // The errors are relative to the curvature, which vanishes at a flat point, so a few places may stray.
        Assert.InRange(errors.Count, 0.75 * grid.PatchCount, grid.PatchCount);
        static double Most(IEnumerable<double> values) => values.Order().Reverse().ElementAt(values.Count() / 25);
        Assert.InRange(Most(errors.Select(error => error.Mean)), 0, 0.01);
        Assert.InRange(Most(errors.Select(error => error.Gauss)), 0, 0.02);
        Assert.InRange(Most(errors.Select(error => error.Normal)), 0, 0.002);
    }

    [Theory]
    [MemberData(nameof(IntegratedIds))]
    public void Each_parameter_at_its_limits_gives_a_whole_surface_or_a_message(string id)
    {
        Surface surface = Open(id, "uPatchCount=1 vPatchCount=1");
        foreach (Parameter parameter in surface.Parameters.Where(own => !own.Name.EndsWith("PatchCount", StringComparison.Ordinal)))
        {
            string typed = parameter.Text;
            var (least, most) = parameter is RealParameter real ? (real.Minimum, real.Maximum)
                : (((IntegerParameter)parameter).Minimum, ((IntegerParameter)parameter).Maximum);
            foreach (double value in (double[])[Math.Max(least, -1e9), Math.Min(most, 1e9)])
            {
                parameter.Text = NumberText.Format(value);
                if (Record.Exception(() => surface.Grid) is { } error)
                    Assert.Matches("is empty|must be less than", Assert.IsType<InputException>(error).Message);
                else
                    Assert.True(surface.Grid.Vertices.All(point => point.IsFinite), $"{parameter} leaves holes.");
            }

            parameter.Text = typed;
        }
    }

    [Theory]
    [MemberData(nameof(IntegratedIds))]
    public void The_table_has_even_steps_and_its_points_do_not_depend_on_the_path(string id)
    {
        var surface = (WeierstrassSurface)Open(id, "uPatchCount=1 vPatchCount=2");
        Tiling tiling = surface.Current.Assemble(surface.Current.CreatePiece(TestContext.Current.CancellationToken));
        double[][] rows = [.. surface.Tabulate(surface.CreateView()).Rows];
        Assert.Equal(7 * 13, rows.Length);
        Assert.All(rows, row => AssertNear(tiling.At(row[0], row[1]), new(row[2], row[3], row[4]), 1e-5));
    }
}
