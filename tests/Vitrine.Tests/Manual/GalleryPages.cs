using System.Net;
using System.Text.RegularExpressions;
using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Implicit;

namespace Vitrine.Tests.Manual;

/// <summary>Writes the catalog as Markdown: an index, and a page for each gallery.</summary>
internal static partial class GalleryPages
{
    private const string Banner = "<!-- Generated from the catalog: see \"Adding an exhibit\" in docs/architecture.md. -->";
    private const int CodeColumns = 110;

    /// <summary>The text of each page, by its file's name.</summary>
    public static Dictionary<string, string> Write() =>
        Catalog.Galleries.Select(gallery => (Name: $"{gallery.Id}.md", Lines: PageOf(gallery))).Append((Name: "README.md", Lines: Index()))
            .ToDictionary(page => page.Name, page => string.Join("\n\n", page.Lines) + "\n");

    public static string ThumbnailOf(string id) => $"images/{id}.webp";

    private static IEnumerable<string> Index()
    {
        yield return Banner;
        yield return "# The galleries";
        yield return $"{Catalog.Entries.Count()} exhibits. Each picture leads to its formula, its wall text and the command that draws it.";
        foreach (Gallery gallery in Catalog.Galleries)
        {
            yield return $"## [{gallery.Title}]({gallery.Id}.md)";
            yield return string.Join('\n',
                from exhibit in gallery.Declare()
                select $"<a href=\"{gallery.Id}.md#{exhibit.Id}\">{Image(exhibit, 96)}</a>");
        }
    }

    private static IEnumerable<string> PageOf(Gallery gallery)
    {
        yield return Banner;
        yield return $"# {gallery.Title}";
        yield return "One of [the galleries](README.md). In place of `render`, `open` explores an exhibit and `info` lists its parameters.";
        var rooms = gallery.Declare().GroupBy(exhibit => exhibit.Room ?? gallery.Title).ToList();
        foreach (var room in rooms)
        {
            if (rooms.Count > 1)
                yield return $"## {Escape(room.Key)}";

            foreach (string paragraph in room.SelectMany(exhibit => Entry(exhibit, rooms.Count > 1 ? "###" : "##")))
                yield return paragraph;
        }
    }

    private static IEnumerable<string> Entry(ExhibitDeclaration declaration, string level)
    {
        Exhibit exhibit = declaration.Create();
        yield return $"<a id=\"{declaration.Id}\"></a>";
        yield return $"{level} {Escape(declaration.Title)}";
        yield return Image(declaration, 320);
        yield return Escape(exhibit.WallText);
        if (exhibit.Formulas.Count > 0)
            yield return $"```text\n{string.Join('\n', FormulaLines(exhibit))}\n```";

        yield return $"```sh\nvitrine render {declaration.Id}\n```";
    }

    private static IEnumerable<string> FormulaLines(Exhibit exhibit)
    {
        foreach (var (name, formula) in exhibit.Formulas)
        {
            string text = exhibit switch
            {
                ImplicitSurface surface when !formula.Text.Split(';')[^1].Contains('=') => $"{formula.Text} = {surface.Level.Text}",
                { Formulas.Count: > 1 } => $"{name}: {formula.Text}",
                _ => formula.Text,
            };
            foreach (string line in text.Length <= CodeColumns ? [text] : Statements().Split(text).SelectMany(Wrap))
                yield return line;
        }

        string[] values =
        [
            .. from name in exhibit.Formulas.Values.SelectMany(formula => formula.Parameters).Distinct()
               let parameter = exhibit.Parameters.Find(name)
               where parameter is not null
               select $"{name} = {parameter.Text}",
        ];
        if (values.Length > 0)
            yield return $"with {string.Join(", ", values)}";
    }

    private static IEnumerable<string> Wrap(string statement) =>
        Regex.Matches(statement, $@"\S.{{0,{CodeColumns}}}(?=\s|$)|\S+")
            .Select((line, index) => index == 0 ? line.Value : "    " + line.Value);

    private static string Image(ExhibitDeclaration exhibit, int width)
    {
        string title = WebUtility.HtmlEncode(exhibit.Title);
        return $"<img src=\"{ThumbnailOf(exhibit.Id)}\" width=\"{width}\" alt=\"{title}\" title=\"{title}\">";
    }

    private static string Escape(string text) => Markup().Replace(text, @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>&$~]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"(?<=;)\s+|\s*\n\s*")]
    private static partial Regex Statements();
}
