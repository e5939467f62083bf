using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Files.Settings;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Files.Settings;

/// <summary>Properties and decorations that a class chooses to write in its extra XML. These tests use only the public API.</summary>
public class ExtraXmlTests
{
    private static SettingsTypes Types => new SettingsTypes()
        .AddExhibit("board", () => new Board())
        .AddView("board", exhibit => new BoardView(exhibit))
        .AddDecoration("pin", () => new Pin(), isSavedAutomatically: false);

    [Fact]
    public void Chosen_properties_come_back_and_others_keep_their_defaults()
    {
        Board board = new() { Note = "a\f<b> _x0041_", Ink = new(1, 2, 3), Weights = [0.1, -3], Link = new("urn:a"), Count = 5 };
        board.Write = extra => SettingsXml.AddProperties(extra, board, "Note", "Ink", "Weights", "Link");
        Board read = Reopen(board);
        Assert.Equal((board.Note, board.Ink, board.Link, 0), (read.Note, read.Ink, read.Link, read.Count));
        Assert.Equal(board.Weights, read.Weights);
    }

    [Theory]
    [InlineData("Missing")]
    [InlineData("ReadOnlyNote")]
    [InlineData("Log")]
    [InlineData("MorphSteps")]
    public void A_property_that_cannot_be_chosen_is_refused_in_code_and_skipped_in_a_file(string name)
    {
        Board board = new() { Count = 7 };
        Assert.Contains(name, Assert.Throws<ArgumentException>(() => SettingsXml.AddProperties(new("a"), board, name)).Message);

        board.Write = extra => SettingsXml.AddProperties(extra, board, "Count");
        SettingsFile file = Saving.Read(Saving.Text(board, Types).Replace("\"Count\"", $"\"{name}\""), Types);
        Assert.True(file.Exhibit is Board { Count: 0, ReadOnlyNote: null, Log: null, MorphSteps: 50 });
    }

    [Fact]
    public void A_file_cannot_set_a_property_that_the_class_does_not_ask_for()
    {
        Board board = new() { OutputPath = "elsewhere" };
        board.Write = extra => SettingsXml.AddProperties(extra, board, "OutputPath");
        Assert.Null(Reopen(board).OutputPath);
    }

    [Fact]
    public void Only_the_chosen_decorations_come_back_to_an_exhibit_and_to_a_view()
    {
        Board board = new() { Decorations = { new Pin { Place = new(1, 1) }, new Pin { Place = new(2, 2), Layer = -1 } } };
        board.Write = extra => SettingsXml.AddDecoration(extra, board.Decorations[1]);
        _ = new BoardView(board) { Decorations = { new Pin { Place = new(3, 3) }, new Pin { Place = new(4, 4) } } };
        Board read = Reopen(board);
        Assert.True(read.Decorations is [Pin { Place.X: 2, Layer: -1 }]);
        Assert.True(read.Views[0].Decorations is [Pin { Place.X: 3 }]);
        Assert.Same(read.Decorations[0], Assert.Single(SettingsXml.ReadDecorations(read.Extra!)));
    }

    [Fact]
    public void A_decoration_that_is_saved_anyway_does_not_come_twice()
    {
        Board board = new() { Decorations = { new Axes() } };
        board.Write = extra => SettingsXml.AddDecoration(extra, board.Decorations[0]);
        new BoardView(board).Show("axes");
        Board read = Reopen(board);
        Assert.IsType<Axes>(Assert.Single(read.Decorations));
        Assert.IsType<Axes>(Assert.Single(read.Views[0].Decorations));
    }

    [Fact]
    public void What_is_in_a_child_element_is_left_to_the_owner()
    {
        Board board = new();
        board.Write = extra =>
        {
            XElement spare = new("spare");
            SettingsXml.AddProperties(spare, new Board { Count = 9 }, "Count");
            SettingsXml.AddDecoration(spare, new Pin { Place = new(1, 0), Next = new() { Place = new(2, 0) } });
            extra.Add(spare);
        };
        Board read = Reopen(board), other = new();
        Assert.True(read is { Count: 0, Decorations: [] });
        SettingsXml.ReadProperties(read.Extra!.Element("spare")!, other, "Count");
        Assert.Equal(9, other.Count);
        Assert.True(SettingsXml.ReadDecorations(read.Extra.Element("spare")!) is [Pin { Place.X: 1, Next: { Place.X: 2, Next: null } }]);
    }

    [Fact]
    public void Elements_of_an_owners_own_are_not_taken_for_chosen_ones()
    {
        Board board = new();
        board.Write = extra => extra.Add(
            new XElement("property", new XAttribute("name", "Count"), new XAttribute("value", 3)), new XElement("decoration"));
        Assert.True(Reopen(board) is { Count: 0, Decorations: [] });
    }

    [Theory]
    [InlineData("value=\"77\"", "value=\"many\"")]
    [InlineData("value=\"77\"", "value=\"-1\"")]
    [InlineData("(5,6,0)", "(5,6)")]
    public void A_damaged_value_is_reported_once_with_its_own_line(string good, string bad)
    {
        Board board = new() { Count = 77 };
        board.Write = extra =>
        {
            SettingsXml.AddProperties(extra, board, "Count");
            SettingsXml.AddDecoration(extra, new Pin { Next = new() { Place = new(5, 6) } });
        };
        string saved = Saving.Text(board, Types);
        int line = saved.AsSpan(0, saved.IndexOf(good, StringComparison.Ordinal)).Count('\n') + 1;
        string message = Assert.ThrowsAny<InputException>(() => Saving.Read(saved.Replace(good, bad), Types)).Message;
        Assert.Matches($@"^a\.vitrine, line {line}: (?!.*vitrine)", message);
    }

    [Fact]
    public void An_unregistered_decoration_is_refused_when_saving_and_skipped_when_opening()
    {
        SettingsTypes withoutPin = new SettingsTypes().AddExhibit("board", () => new Board());
        Board board = new() { Write = extra => SettingsXml.AddDecoration(extra, new Pin()) };
        Assert.Contains("Pin", Assert.Throws<InputException>(() => Saving.Text(board, withoutPin)).Message);
        SettingsFile file = Saving.Read(Saving.Text(board, Types), withoutPin);
        Assert.Contains("'custom:pin'", Assert.Single(file.Warnings));
        Assert.Empty(file.Exhibit.Decorations);
    }

    [Fact]
    public void A_decoration_that_holds_itself_is_refused()
    {
        Pin pin = new();
        pin.Next = pin;
        Board board = new() { Write = extra => SettingsXml.AddDecoration(extra, pin) };
        Assert.Contains("64 levels", Assert.Throws<InputException>(() => Saving.Text(board, Types)).Message);
    }

    private static Board Reopen(Board board)
    {
        SettingsFile file = Saving.Read(Saving.Text(board, Types), Types);
        Assert.Empty(file.Warnings);
        return Assert.IsType<Board>(file.Exhibit);
    }

    private sealed class Board : Exhibit
    {
        public Action<XElement>? Write { get; set; }

        public XElement? Extra { get; private set; }

        public string? Note { get; set; }

        public string? ReadOnlyNote { get; private set; }

        public string? OutputPath { get; set; }

        public Color? Ink { get; set; }

        public double[] Weights { get; init; } = [];

        public Uri? Link { get; set; }

        /// <summary>Its type can be made from a string, but does not write itself as one.</summary>
        public StringReader? Log { get; set; }

        public int Count
        {
            get;
            set => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
        }

        protected override IEnumerable<Primitive> Describe(SceneContext context) => [];

        protected override void WriteExtraXml(XElement extra) => Write?.Invoke(extra);

        protected override void ReadExtraXml(XElement extra)
        {
            Extra = extra;
            SettingsXml.ReadProperties(extra, this, "Note", "Ink", "Weights", "Link", "Count");
        }
    }

    private sealed class BoardView(Exhibit exhibit) : View(exhibit)
    {
        protected override void WriteExtraXml(XElement extra) => SettingsXml.AddDecoration(extra, Decorations[0]);
    }

    private sealed class Pin : Decoration
    {
        [Saved]
        public Vector3D Place { get; set; }

        public Pin? Next { get; set; }

        protected override IEnumerable<Primitive> Describe(SceneContext context) => [new Polyline([Vector3D.Zero, Place])];

        protected override void WriteExtraXml(XElement extra)
        {
            if (Next is not null)
                SettingsXml.AddDecoration(extra, Next);
        }

        protected override void ReadExtraXml(XElement extra) => Next = SettingsXml.ReadDecorations(extra) is [Pin next] ? next : null;
    }
}
