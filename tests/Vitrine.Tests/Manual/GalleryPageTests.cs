using SkiaSharp;
using Vitrine.Galleries;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Manual.StoredPictures;

namespace Vitrine.Tests.Manual;

/// <summary>Checks the gallery pages against the catalog. With VITRINE_WRITE_GALLERIES=1 it first rewrites whatever is stale.</summary>
public class GalleryPageTests
{
    private const string Remedy = "Run: dotnet test tests/Vitrine.Tests --filter GalleryPageTests -e VITRINE_WRITE_GALLERIES=1";
    private const int Side = 320;

    private static readonly string Folder = Path.Combine(Repository.Root, Page.GalleryFolder);
    private static readonly bool Rewrites = Environment.GetEnvironmentVariable("VITRINE_WRITE_GALLERIES") == "1";

    public static TheoryData<string> Galleries => [.. Catalog.Galleries.Select(gallery => gallery.Id)];

    [Fact]
    public void The_pages_say_what_the_catalog_says()
    {
        Dictionary<string, string> pages = GalleryPages.Write();
        string[] Strays() =>
        [
            .. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Except(
                from name in pages.Keys.Concat(Catalog.Entries.Select(entry => GalleryPages.ThumbnailOf(entry.Id)))
                select Path.GetFullPath(name, Folder)),
        ];

        if (Rewrites)
        {
            Directory.CreateDirectory(Folder);
            Array.ForEach(Strays(), File.Delete);
            foreach (var (name, text) in pages)
                File.WriteAllText(Path.Combine(Folder, name), text);
        }

        AssertNoneStale(pages.Keys.Where(name => Read(name) != pages[name]).Concat(Strays()));
    }

    [Theory]
    [MemberData(nameof(Galleries))]
    public void Each_thumbnail_shows_what_its_command_draws(string gallery)
    {
        using Shell shell = new();
        List<string> stale = [];
        foreach (CatalogEntry entry in Catalog.Entries.Where(entry => entry.Gallery == gallery))
        {
            string stored = Path.Combine(Folder, GalleryPages.ThumbnailOf(entry.Id)), drawn = shell.PathOf("drawn.png");
            Outcome outcome = Shell.Run("render", entry.Id, "--size", $"{Side}", "-o", drawn);
            Assert.True(outcome.ExitCode == 0, $"{entry.Id}: {outcome.Error}");

            using SKBitmap picture = SKBitmap.Decode(drawn);
            if (Rewrites && !Shows(stored, picture))
                Store(picture, stored);
            if (!Shows(stored, picture))
                stale.Add(entry.Id);
        }

        AssertNoneStale(stale);
    }

    [Fact]
    public void A_thumbnail_is_stale_when_it_is_missing_or_the_camera_has_moved_a_little()
    {
        using Shell shell = new();
        SKBitmap Draw(string viewpoint)
        {
            Shell.Run("render", "cube", "--size", $"{Side}", "--viewpoint", viewpoint, "-o", shell.PathOf("cube.png"));
            return SKBitmap.Decode(shell.PathOf("cube.png"));
        }

        using SKBitmap first = Draw("10,5,4"), moved = Draw("10,5.5,4");
        string stored = shell.PathOf("cube.webp");
        Assert.False(Shows(stored, first));
        Store(first, stored);
        Assert.Equal((true, false), (Shows(stored, first), Shows(stored, moved)));
    }

    private static void AssertNoneStale(IEnumerable<string> stale)
    {
        string names = string.Join(", ", stale);
        Assert.True(names.Length == 0, $"{Remedy}\nStale: {names}");
    }

    private static string? Read(string name) => new Page($"{Page.GalleryFolder}/{name}") is var page && File.Exists(page.FullPath)
        ? page.Text
        : null;
}
