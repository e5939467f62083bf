using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings;

/// <summary>A library user's own exhibits, views and decorations in settings files.</summary>
public class OwnClassTests
{
    private static SettingsTypes Types => new SettingsTypes()
        .AddExhibit("polygon", () => new Polygon())
        .AddView("noted", exhibit => new NotedView(exhibit))
        .AddDecoration("pin", () => new Pin());

    [Fact]
    public void Properties_parameters_and_extra_XML_come_back()
    {
        Polygon polygon = new() { Ink = new(200, 0, 0), Corners = { new(0, 0), new(4, 1e-7), new(1 / 3.0, 3) } };
        polygon.Width.Text = "2 pi";
        polygon.Decorations.Add(new Pin { Place = new(-1, -2), Layer = -3 });
        NotedView view = new(polygon) { Note = null, Day = DayOfWeek.Friday, Weights = [0.1, -1 / 0.0], Link = new("urn:a") };
        view.Decorations.Add(new Pin { Place = new(2, -2) });
        view.Parameters.Add(new ComplexParameter("c", "1 + 2i"));

        SettingsFile file = Saving.AssertRoundTrip(view, Types);
        Polygon exhibit = Assert.IsType<Polygon>(file.Exhibit);
        NotedView read = Assert.IsType<NotedView>(file.FirstView);
        Assert.Equal(polygon.Corners, exhibit.Corners);
        Assert.Equal((polygon.Ink, "2 pi", -3), (exhibit.Ink, exhibit.Width.Text, Assert.Single(exhibit.Decorations).Layer));
        Assert.Equal((null, DayOfWeek.Friday, view.Link, "1 + 2i"), (read.Note, read.Day, read.Link, read.Parameters["c"].Text));
        Assert.Equal(view.Weights, read.Weights);
    }

    [Fact]
    public void Alternative_and_auxiliary_views_come_back()
    {
        View view = new Polygon { Corners = { new(0, 0), new(4, 1) } }.CreateView("noted");
        view.Auxiliary = new(Catalog.Create("cube").CreateView(), PaneSide.Bottom, 0.4);
        View read = Saving.AssertRoundTrip(view, new SettingsTypes().AddExhibit("polygon", () => new Polygon())).FirstView;
        Assert.IsType<NotedView>(read);
        Assert.Equal(("cube", PaneSide.Bottom), (read.Auxiliary!.View.Exhibit.Name, read.Auxiliary.Side));
    }

    [Fact]
    public void Only_registered_classes_are_written_or_made()
    {
        Assert.Contains("SettingsTypes", Assert.Throws<InputException>(() => Saving.Bytes(new Polygon())).Message);
        Assert.Throws<InputException>(() => Saving.Bytes(new PlaneCurve(t => (t, t))));
        Assert.Throws<InputException>(() => Saving.Bytes(new Parabola()));

        string saved = Saving.Text(new Polygon(), Types);
        Assert.Contains("custom:polygon", Assert.ThrowsAny<InputException>(() => Saving.Read(saved)).Message);
        Assert.ThrowsAny<InputException>(() => Saving.Read(saved.Replace("custom:polygon", typeof(Polygon).AssemblyQualifiedName), Types));
        Assert.Throws<ArgumentException>(() => Types.AddDecoration("another", () => new Pin()));
    }

    [Fact]
    public void A_fault_in_extra_XML_is_placed()
    {
        string saved = Saving.Text(new Polygon { Corners = { new(1, 2) } }, Types).Replace("x=\"1\"", "x=\"one\"");
        Assert.Matches(@"^a\.vitrine, line \d+: .*one", Assert.ThrowsAny<InputException>(() => Saving.Read(saved, Types)).Message);
    }

    [Fact]
    public void Paths_and_documents_hold_all_views_or_the_chosen()
    {
        Exhibit cube = Catalog.Create("cube");
        View[] views = [cube.CreateView(), cube.CreateView()];
        views[1].Style = "wireframe";
        Assert.Equal(2, SettingsFile.FromXml(SettingsFile.ToXml(cube)).Views.Count);
        Assert.Empty(SettingsFile.FromXml(SettingsFile.ToXml(cube, [])).Views);
        Assert.Throws<ArgumentException>(() => SettingsFile.ToXml(cube, [Catalog.Create("cube").CreateView()]));

        using Shell shell = new();
        SettingsFile.Save(cube, shell.PathOf("Würfel 1.JSURF"), [views[1]]);
        Assert.Equal("wireframe", Assert.Single(SettingsFile.Open(shell.PathOf("Würfel 1.JSURF")).Views).Style);
    }

    private sealed class Polygon : Exhibit
    {
        public Polygon() => Parameters.Add(Width);

        public RealParameter Width { get; } = new("width", 1);

        [Saved]
        public Color? Ink { get; set; }

        public List<Vector3D> Corners { get; } = [];

        public override IReadOnlyList<AlternativeView> AlternativeViews => [new("noted", () => new NotedView(this))];

        protected override IEnumerable<Primitive> Describe(SceneContext context) =>
            [new Polyline([.. Corners]) { Color = Ink, Width = Width.Value }];

        protected override void WriteExtraXml(XElement extra) =>
            extra.Add(Corners.Select(corner => new XElement("corner", new XAttribute("x", corner.X), SettingsXml.Element("y", corner.Y))));

        protected override void ReadExtraXml(XElement extra) => Corners.AddRange(
            extra.Elements("corner").Select(corner => new Vector3D((double)corner.Attribute("x")!, SettingsXml.Read(corner, "y", 0.0))));
    }

    private sealed class Parabola() : PlaneCurve("t; t^2");

    private sealed class NotedView(Exhibit exhibit) : View(exhibit)
    {
        [Saved]
        public string? Note { get; set; } = "none";

        [Saved("style")]
        public DayOfWeek Day { get; set; }

        [Saved]
        public double[] Weights { get; set; } = [];

        [Saved]
        public Uri? Link { get; set; }
    }

    private sealed class Pin : Decoration
    {
        [Saved]
        public Vector3D Place { get; set; }

        protected override IEnumerable<Primitive> Describe(SceneContext context) => [new Polyline([Vector3D.Zero, Place]) { Width = 5 }];
    }
}
