using System.Text;
using Vitrine.Files.Settings;
using Vitrine.Galleries.Implicit;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Files.Settings.Import.Legacy;

namespace Vitrine.Tests.Files.Settings;

/// <summary>Files as editors and other systems leave them, and damaged ones.</summary>
public class UntidyFileTests
{
    private const string Start = "<exhibit-info version=\"1\">\n", Cube = Start + "<exhibit class=\"cube\"/>\n", End = "\n</exhibit-info>";

    public static TheoryData<string> Clean =>
    [
        Saving.Text(new ImplicitSurface("x < 0 && y > 0 ? z : x²") { Title = "Fläche – 1 €" }),
        File("surface.implicit.UserSurfaceImplicit", UserData(UserParameter("é", "2"), Function("Height", "x<0 & y>0 ? é : z"))),
        "#Café\nsurface_equation=x^2+\\\n  y^2-z\nsurface_title=Fläche\n",
    ];

    [Theory]
    [MemberData(nameof(Clean))]
    public void Encoding_and_line_ends_change_nothing(string clean)
    {
        static byte[] Marked(Encoding encoding, string text) => [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        string expected = Saving.Text(Saving.Read(clean).Exhibit), windows = clean.ReplaceLineEndings("\r\n");
        byte[][] forms =
        [
            Marked(Encoding.UTF8, windows), Marked(Encoding.Unicode, windows), Marked(Encoding.BigEndianUnicode, clean),
            Marked(Encoding.UTF32, clean), Encoding.Unicode.GetBytes(clean), Encoding.BigEndianUnicode.GetBytes(clean),
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(windows), Encoding.UTF8.GetBytes(clean.ReplaceLineEndings("\r")),
            Marked(Encoding.UTF8, "\r\n\n  " + clean + "\n\n\u001A"),
        ];
        Assert.All(forms, bytes => Assert.Equal(expected, Saving.Text(Saving.Read(bytes).Exhibit)));
    }

    [Theory]
    [InlineData(" \n", "a.vitrine: The file is empty")]
    [InlineData("\u0089PNG\r\n\u001A\n\0\0\0\rIHDR", "not text")]
    [InlineData("Dear reader", "not a settings file")]
    [InlineData("<svg/>", "line 1: This is not a settings file: it starts with <svg>")]
    [InlineData("\n\n<?xml version=\"1.0\"?>\n" + Cube + "<view>" + End, "line 7: ")]
    [InlineData("<exhibit-info version=\"3\"><new/></exhibit-info>", "format version 3")]
    [InlineData("<exhibit-info version=\"1.1.0\"><new/></exhibit-info>", "1.1.0")]
    [InlineData("<!DOCTYPE a [<!ENTITY b \"cube\">]>\n" + Start + "<exhibit class=\"&b;\"/>" + End, "line 1: A DOCTYPE")]
    [InlineData(Start + End, "has no <exhibit>")]
    [InlineData(Cube + "<exhibit class=\"cube\"/>" + End, "line 3: <exhibit-info> can have only one <exhibit>")]
    [InlineData(Start + "<exhibit class=\"cubee\"/>" + End, "line 2: There is no exhibit 'cubee'. Did you mean 'cube'?")]
    [InlineData(Start + "<exhibit class=\"System.Text.StringBuilder\"/>" + End, "line 2: There is no exhibit")]
    [InlineData(Start + "<exhibit class=\"vmm.polyhedron.Cubes\"/>" + End, "Did you mean 'vmm.polyhedron.Cube'?")]
    [InlineData(Start + "<exhibit class=\"vmm.surface.implicit.UserSurfaceImplicit\"/>" + End, "line 2: <exhibit> has no <userdata>")]
    [InlineData(Cube + "<view>\n<property name=\"transparency\" value=\"0,5\"/></view>" + End, "line 4: transparency: '0,5'")]
    [InlineData(Cube + "<view><transform>\n<window limits=\"1 1 0 1\"/></transform></view>" + End, "line 4: limits: The window")]
    [InlineData(Cube + "<view>\n<transform class=\"flat\"/></view>" + End, "line 4: The camera of a figure in space cannot be flat")]
    public void A_fault_is_named_with_its_line(string text, string expected) =>
        Assert.Contains(expected, Assert.ThrowsAny<InputException>(() => Saving.Read(text)).Message);

    [Fact]
    public void What_is_unknown_is_ignored_with_a_warning()
    {
        SettingsFile file = Saving.Read(Cube + """
            <view><property name="fog" value="1"/>
            <mirror><deep/></mirror>
            <decoration class="System.Object"/><property name="style" value="wireframe"/></view>
            """ + End);
        Assert.Equal("wireframe", file.FirstView.Style);
        Assert.Collection(
            file.Warnings.Order(StringComparer.Ordinal),
            warning => Assert.Equal("a.vitrine, line 3: The unknown property 'fog' is ignored.", warning),
            warning => Assert.Equal("a.vitrine, line 4: The unknown element <mirror> is ignored.", warning),
            warning => Assert.Contains("line 5: The decoration of the unknown class 'System.Object'", warning));
    }

    [Fact]
    public void The_limits_are_exact()
    {
        static string Nested(int levels) =>
            Cube + string.Concat(Enumerable.Repeat("<a>", levels - 1).Concat(Enumerable.Repeat("</a>", levels - 1))) + End;
        Assert.Single(Saving.Read(Nested(64)).Warnings);
        Assert.Contains("64 levels", Assert.ThrowsAny<InputException>(() => Saving.Read(Nested(65))).Message);
        Assert.Equal("cube", Saving.Read((Cube + End).PadRight(16 << 20)).Exhibit.Name);
        Assert.Contains("16 MB", Assert.ThrowsAny<InputException>(() => Saving.Read(new byte[(16 << 20) + 1])).Message);
    }

    [Fact]
    public void A_missing_file_or_a_folder_is_explained()
    {
        using Shell shell = new();
        System.IO.File.WriteAllText(shell.PathOf("cube.vitrine.txt"), Cube + End);
        Assert.Contains("Did you mean 'cube.vitrine.txt'?", Shell.Run("info", shell.PathOf("cube.vitrine")).Error);
        Assert.Contains("it is a folder", Shell.Run("info", shell.Folder).Error);
    }
}
