using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings.Import;

/// <summary>The files that 3D-XplorMath-J itself saved, held against the reference catalog's account of them.</summary>
public class LegacyReferenceTests
{
    public static TheoryData<string> Galleries => [.. Catalog.Galleries.Select(gallery => gallery.Id)];

    [Theory]
    [MemberData(nameof(Galleries))]
    public void Every_file_opens_without_a_warning_and_with_its_camera(string gallery) => Assert.All(FilesOf(gallery), entry =>
    {
        SettingsFile file = SettingsFile.Open(entry.Path);
        Assert.Empty(file.Warnings);
        Assert.Equal(entry.Facts.GetProperty("id").GetString(), file.Exhibit.Name);

        double scale = entry.Facts.TryGetProperty("scale", out JsonElement factor) ? factor.GetDouble() : 1;
        bool isFlat = file.FirstView.Camera.Projection == Projection.Flat;
        Vector3D point = new(0.3, -0.2, isFlat ? 0 : 0.4);
        PixelPoint drawn = new Viewport(file.FirstView.Camera, 800, 600).Project(scale * point);
        var (x, y) = Project(XDocument.Load(entry.Path).Root!.Element("view")!.Element("transform")!, point, isFlat);
        Assert.Equal(x, drawn.X, 1e-6);
        Assert.Equal(y, drawn.Y, 1e-6);
    });

    [Theory]
    [MemberData(nameof(Galleries))]
    public void Every_parameter_reaches_the_one_that_the_catalog_names(string gallery) => Assert.All(FilesOf(gallery), entry =>
    {
        JsonElement common = Repository.ReferenceCatalog(gallery).GetProperty("common");
        ILookup<string?, string> names = Parameters(entry.Facts).Concat(Parameters(common))
            .ToLookup(fact => fact.GetProperty("legacyName").GetString(), fact => fact.GetProperty("name").GetString()!);

        // Each value gets its own run of trailing spaces, by which it can be followed.
        XDocument document = XDocument.Load(entry.Path);
        document.Descendants("gridLimits").Remove();
        var marked = document.Root!.Element("exhibit")!.Elements("parameter")
            .Select((item, place) => (Name: (string?)item.Attribute("name"), Value: item.Element("value")!.Attribute("value")!, place))
            .ToArray();
        Array.ForEach(marked, item => item.Value.Value = item.Value.Value.Trim() + new string(' ', item.place + 1));

        ParameterCollection ours = SettingsFile.FromXml(document).Exhibit.Parameters;
        foreach (var (name, value, _) in marked.Where(item => names[item.Name].Count() == 1))
        {
            if (ours.Find(names[name].Single()) is { } parameter)
                Assert.Equal((name, value.Value), (name, parameter.Text));
        }
    });

    [Fact]
    public void The_samples_open_and_keep_their_pixels_as_our_files() =>
        Assert.All(Directory.GetFiles(Repository.ReferencePath("formats", "samples")), path =>
        {
            SettingsFile file = SettingsFile.Open(path);
            Assert.Empty(file.Warnings);
            Assert.False(file.FirstView.Thumbnail().IsBlank);
            Saving.AssertRoundTrip(file.FirstView);
        });

    private static IEnumerable<JsonElement> Parameters(JsonElement facts) => facts.TryGetProperty("parameters", out JsonElement list)
        && list.ValueKind == JsonValueKind.Array ? list.EnumerateArray().Where(fact => fact.TryGetProperty("legacyName", out _)) : [];

    private static (JsonElement Facts, string Path)[] FilesOf(string gallery)
    {
        Assert.SkipUnless(File.Exists(Repository.ReferencePath("catalog", gallery + ".json")), "The original has no such gallery.");
        (JsonElement, string)[] files =
        [
            .. from facts in Repository.ReferenceCatalog(gallery).GetProperty("exhibits").EnumerateArray()
               let id = facts.GetProperty("id").GetString()!
               let path = Repository.ReferencePath("original", "settings", id + ".3dxmj")
               where File.Exists(path) && Catalog.Galleries.Any(ours => ours.Find(id) is not null)
               select (facts, path),
        ];
        Assert.SkipWhen(files.Length == 0, "The original saves no exhibit of this gallery.");
        return files;
    }

    // The original's rule for a picture of 800 by 600 pixels.
    private static (double X, double Y) Project(XElement transform, Vector3D point, bool isFlat)
    {
        static double[] Numbers(string text) =>
            [.. text.Trim('(', ')').Split(' ', ',').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        string Text(string name) =>
            transform.Elements("property").Single(item => (string?)item.Attribute("name") == name).Attribute("value")!.Value;
        Vector3D Vector(string name) => Numbers(Text(name)) is var c ? new(c[0], c[1], c[2]) : default;

        var (x, y) = (point.X, point.Y);
        if (!isFlat)
        {
            Vector3D eye = Vector("viewPoint"), ahead = -eye.Normalized(), given = Vector("imagePlaneYDirection");
            Vector3D up = (given - (given.Dot(ahead) * ahead)).Normalized();
            double shrink = Text("orthographicProjection") == "true" ? 1 : eye.Length / (eye.Length + point.Dot(ahead));
            (x, y) = (shrink * point.Dot(ahead.Cross(up)), shrink * point.Dot(up));
        }

        double[] edges = Numbers(transform.Element("window")!.Attribute("limits")!.Value);
        double perUnit = Math.Min(800 / (edges[1] - edges[0]), 600 / (edges[3] - edges[2]));
        return (400 + (perUnit * (x - ((edges[0] + edges[1]) / 2))), 300 - (perUnit * (y - ((edges[2] + edges[3]) / 2))));
    }
}
