using SkiaSharp;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Manual;

/// <summary>
/// A recipe is a .plot file whose first two lines are comments: its title and a note. These tests check the cookbook's page and pictures
/// against the files. With VITRINE_WRITE_COOKBOOK=1 they first rewrite whatever is stale.
/// </summary>
public class CookbookTests
{
    private const string Remedy = "Run: dotnet test tests/Vitrine.Tests --filter CookbookTests -e VITRINE_WRITE_COOKBOOK=1";
    private const string Side = "640";

    private static readonly string Folder = Path.Combine(Repository.Root, "docs", "cookbook");
    private static readonly bool Rewrites = Environment.GetEnvironmentVariable("VITRINE_WRITE_COOKBOOK") == "1";

    private static readonly (string Title, string[] Recipes)[] Chapters =
    [
        ("Calculus",
        [
            "taylor-polynomials", "tangent-and-secant", "area-under-a-curve", "riemann-sum", "asymptotes", "exponential-and-logarithm",
            "trigonometric-functions", "fourier-series", "bessel-functions", "growth-rates",
        ]),
        ("The plane",
        [
            "unit-circle", "elliptic-curve", "cassini-ovals", "polar-curves", "linear-programming", "cycloid",
        ]),
        ("Two variables",
        [
            "lagrange-multipliers", "saddle-with-level-curves", "tangent-plane", "interference", "drum", "complex-function",
        ]),
        ("Space",
        [
            "solid-of-revolution", "viviani", "conic-sections", "three-planes", "steinmetz-solid", "torus-curvature", "helix-frame",
            "spherical-harmonic",
        ]),
        ("Differential equations",
        [
            "vector-field", "slope-field", "damped-oscillator", "pendulum",
        ]),
    ];

    public static TheoryData<string> Recipes => [.. Chapters.SelectMany(chapter => chapter.Recipes)];

    [Fact]
    public void The_page_shows_every_recipe_as_its_file_has_it()
    {
        string path = Path.Combine(Folder, "README.md"), page = $"""
            # The cookbook

            Each recipe is a [plot](../plots.md) file in this folder, with the picture that `vitrine render NAME.plot` draws from it.
            Copy one and change it. For a paper, add `--size 8cmx6cm -o figure.pdf`.

            {string.Join(" · ", Chapters.Select(chapter => $"[{chapter.Title}](#{chapter.Title.ToLowerInvariant().Replace(' ', '-')})"))}

            {string.Join("\n", Chapters.Select(chapter => $"## {chapter.Title}\n\n{string.Join("\n", chapter.Recipes.Select(Section))}"))}
            """;
        if (Rewrites)
            File.WriteAllText(path, page);

        Assert.True(File.ReadAllText(path) == page, Remedy);
        Assert.Equal(
            Chapters.SelectMany(chapter => chapter.Recipes).Order(),
            Directory.GetFiles(Folder, "*.plot").Select(Path.GetFileNameWithoutExtension).Order());
    }

    [Theory]
    [MemberData(nameof(Recipes))]
    public void A_recipe_draws_its_picture_without_a_note(string name)
    {
        using Shell shell = new();
        string stored = Path.Combine(Folder, "pictures", name + ".webp"), drawn = shell.PathOf("drawn.png");
        Outcome outcome = Shell.Run("render", Path.Combine(Folder, name + ".plot"), "--size", Side, "-o", drawn);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));

        using SKBitmap picture = SKBitmap.Decode(drawn);
        if (Rewrites)
            StoredPictures.Store(picture, stored);

        Assert.True(StoredPictures.Shows(stored, picture), Remedy);
    }

    private static string Section(string name)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Folder, name + ".plot"));
        return $"""
            ### {lines[0][2..]}

            {lines[1][2..]} The file is [{name}.plot]({name}.plot).

            ```text
            {string.Join('\n', lines[2..])}
            ```

            <img src="pictures/{name}.webp" width="480" alt="{lines[0][2..]}">

            """;
    }
}
