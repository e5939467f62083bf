using System.Text;
using System.Text.Json;
using CsCheck;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Numerics;
using Vitrine.Plots;
using Vitrine.Scenes;
using Vitrine.Tests.Files.Meshes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings.Import;

public class MathModTests
{
    private const string Box = """
        "Xmin": ["-2"], "Xmax": ["2"], "Ymin": ["-2"], "Ymax": ["2"], "Zmin": ["-2"], "Zmax": ["2"]
        """;

    private const string Square = """
        "Umin": ["0"], "Umax": ["1"], "Vmin": ["0"], "Vmax": ["1"], "Grid": ["7", "7"]
        """;

    private const string Collection = $$$"""
        {"MathModels": [
          {"Param3D": {"Name": ["Flat_sheet"], "Description ": ["A square
        "], "Fx": ["u"], "Fy": ["v"], "Fz": ["1DOTSYMBOL5"], {{{Square}}} }},
          {"Iso3D": {"Name": ["Bulb"], "Fxyz": ["mandelbulb(x,y,z,8)"], {{{Box}}} }},
          {"Name": "Both", "ParIso": [
            {"Param3D": {"Const": ["a=3"], "Fx": ["u"], "Fy": ["v"], "Fz": ["a"], {{{Square}}} }},
            {"Param3D": {"Const": ["a=4"], "Fx": ["u"], "Fy": ["v"], "Fz": ["a"], {{{Square}}} }},
          ]}
        ]}
        """;

    [Theory]
    [InlineData("2^3^2 - -2^2 + 2^-1", 516.5)]
    [InlineData("8/4/2 - (3 - 2) * -(1 + 1)", 3)]
    [InlineData("(-8)^(2/3) + (-2)^3", -12)]
    [InlineData("-7 % 3 + 10 * (7 % -3) + 5 % 0", 9)]
    [InlineData("int(-2.5) + 10 * int(0.5)", 7)]
    [InlineData("(3 > 2 > 1) + 2 * (1 = 1 + 1e-13) + 4 * (1 != 1)", 2)]
    [InlineData("(1 | 0 & 0) + 2 * !0.4 + 4 * !-0.5 + if(0.49, 8, 16)", 19)]
    [InlineData("exp2(3) + hypot(3, 4) + ceil(0.1) + log(exp(1)) + cos(pi)", 14)]
    [InlineData("psh(0, 3) * psh(1, get(0) + 1) * csd(1)", 4)]
    [InlineData("MandelFractal(0, 0, 9) + MandelFractal(1, 0, 9)", 12)]
    public void A_formula_has_the_value_that_MathMods_grammar_gives_it(string formula, double value) =>
        Assert.Equal(value, HeightOf(Sheet(formula)), 1e-6);

    [Fact]
    public void A_definition_sees_its_earlier_self_and_a_slider_overrides_a_constant_except_in_constants()
    {
        string file = Sheet(
            "F(u, v, 5) + b + a",
            """ "Const": ["a=1", "a=a+1", "b=10*a"], "Funct": ["F=100*t", "F=F(u,v,t)*a", "Unused=fmesh(1)"], """,
            """, "Sliders": {"Name": ["a"], "Position": ["3", "9"], "Min": ["0"], "Max": ["5"], "Step": ["0.5"]}""");
        SettingsFile opened = Read(file);

        Assert.Equal(1523, HeightOf(file), 1e-3);
        Assert.Empty(opened.Warnings);
        opened.Exhibit.Parameters["a"].Text = "1";
        Assert.Equal(521, opened.FirstView.ToStl().Points[0].Z, 1e-3);
    }

    [Fact]
    public void Any_names_may_be_given_to_constants_and_functions()
    {
        string[] names =
        [
            .. "e E i I r R w W x z X U L Lx xy Lxy a_1 a1 _a a_ a__b theta phi rho sigma mu Gamma gamma beta Pi PI D N J".Split(' '),
            .. "Sin If Sum ß for where and or not mod time side piece level line Point text normal Infinity nan degree".Split(' '),
            .. "min sign d dx dt umin uPatchCount".Split(' '),
        ];
        Gen.Shuffle(names, 12).Sample(chosen =>
        {
            string constants = JsonSerializer.Serialize(chosen[..8].Select((name, index) => $"{name}={1 << index}"));
            string functions = JsonSerializer.Serialize(chosen[8..].Select(name => $"{name}=u*256"));
            string formula = string.Join('+', [.. chosen[..8], .. chosen[8..].Select(name => $"{name}(1,v,t)")]);

            Assert.Equal(255 + 1024, HeightOf(Sheet(formula, $""" "Const": {constants}, "Funct": {functions}, """)), 1e-3);

            // The same names in an implicit surface, whose functions have other arguments. It is the plane x = 1.
            string plane = formula.Replace("(1,v,t)", "(x,y,z,t)", StringComparison.Ordinal) + "-1279";
            functions = functions.Replace("u*", "x*", StringComparison.Ordinal);
            string fields = $""" "Const": {constants}, "Funct": {functions}, "Fxyz": "{plane}" """;
            if (!chosen[..8].Any(name => name is "x" or "z"))
                Assert.Equal(1, Read($$$"""{"Iso3D": { {{{fields}}}, {{{Box}}} }}""").FirstView.ToStl(4).Points[0].X, 1e-5);
        }, seed: "0N0XIzNsQ0O2", iter: 30, threads: 1);
    }

    [Theory]
    [InlineData("if(abs(z) < 0.5, x^2 + y^2 - 1, 1)")]
    [InlineData("(1 - x^2 - y^2) * (abs(z) < 0.5)")]
    public void A_jump_across_zero_or_down_to_it_is_a_wall_that_closes_a_solid(string formula)
    {
        View view = Read($$$"""{"Iso3D": {"Fxyz": ["{{{formula}}}"], {{{Box}}} }}""").FirstView;

        Assert.Equal(Math.PI, view.ToStl().AssertSolid().Volume, 0.02);
    }

    [Fact]
    public void A_range_of_no_length_leaves_a_curve()
    {
        Plot plot = (Plot)Read(Sheet("u*v").Replace("\"Vmin\": [\"0\"]", "\"Vmin\": [\"1\"]", StringComparison.Ordinal)).Exhibit;

        Assert.Equal("(t, 1, t*1) where 0 < t < 1", Assert.Single(plot.Rows).Text);
    }

    [Fact]
    public void A_step_in_a_parametric_surface_is_joined_by_a_wall() =>
        Assert.Equal((5.0 / 6) + double.Hypot(1.0 / 6, 1), Read(Sheet("u > 0.4")).FirstView.ToStl().Area, 1e-5);

    [Fact]
    public void Each_piece_has_its_own_box()
    {
        View view = Read("""
            {"Iso3D": {"Fxyz": ["x^2+y^2+z^2-1", "x^2+y^2+z^2-4"], "Xmin": [-2, -3], "Xmax": [2, 3], "Ymin": "-2;0", "Ymax": "2;3",
                       "Zmin": ["2", "-3"], "Zmax": ["-2", "3"]}}
            """).FirstView;

        Assert.Equal((4 * Math.PI) + (8 * Math.PI), view.ToStl(48).Area, 0.2);
    }

    [Fact]
    public void Pieces_that_differ_only_in_their_number_are_one_family()
    {
        SettingsFile file = Read("""
            {"Param3D": {"Funct": ["H=CmpId(0)^2"], "Fx": "u;u;u", "Fy": "v;v;v", "Fz": "H(u,v,t);H(u,v,t);H(u,v,t)",
                         "Umin": "0;0;0", "Umax": "1;1;1", "Vmin": "0;0;0", "Vmax": "1;1;1", "Grid": "7;7;7;7;7;7"}}
            """);

        Assert.Equal(2, ((Plot)file.Exhibit).Rows.Count);
        Assert.Equal([0, 1, 4], file.FirstView.ToStl().Points.Select(point => Math.Round(point.Z, 4)).Distinct().Order());
    }

    [Theory]
    [InlineData("0", 1)]
    [InlineData("1", 0.25)]
    [InlineData("-1", 0.75)]
    public void A_slider_chooses_the_side_of_a_condition(string side, double area)
    {
        SettingsFile file = Read(Sheet("0", """ "Cnd": ["x < 1/2 & y < 1/2"], """));
        file.Exhibit.Parameters["side"].Text = side;

        Assert.Equal(area, file.FirstView.ToStl().Area, 1e-4);
    }

    [Fact]
    public void Four_dimensions_are_divided_by_w_minus_two_and_complex_models_know_Z()
    {
        View view = Read($$$"""
            {"Param4D_C": {"Fx": ["real(Z*Z)"], "Fy": ["imag(Z*Z)"], "Fz": ["imag(sqrt(-4)) * abs(Z)^2"], "Fw": ["4"], {{{Square}}} }}
            """).FirstView;

        // |Z²| = |Z|², so the points lie on a cone; and |Z|² reaches 2.
        Vector3D[] points = view.ToStl().Points;
        Assert.All(points, point => Assert.Equal(2 * double.Hypot(point.X, point.Y), point.Z, 1e-5));
        Assert.Equal(2, points.Max(point => point.Z), 1e-5);
    }

    [Theory]
    [InlineData(""" "Texture": {"Colors": ["R=x", "G=(j_indx > 3) * k", "B=0", "T=1"]}""")]
    [InlineData("""
         "Pigment": {"Gradient": "x", "Colors": [{"Color": {"Vrgba": ["V=1", "R=1", "G=(v > 0.6) * k", "B=0", "A=1"]}},
                                                 {"Color": {"Vrgba": ["V=0", "R=0", "G=(v > 0.6) * k", "B=0", "A=1"]}}]}
        """)]
    public void Colours_reach_the_vertices(string coloring)
    {
        string[] lines = Read(Sheet("0", """ "Const": ["k=0.2"], """, "," + coloring)).Exhibit.ToObj();

        Assert.All(ReadMesh.Rows(lines, "v"), row =>
        {
            var (point, color) = (ReadMesh.Vector(row), ReadMesh.Vector(row[3..]));
            Assert.Equal(0, (color - new Vector3D(point.X, point.Y > 0.6 ? 0.2 : 0, 0)).Length, 0.005);
        });
    }

    [Fact]
    public void A_collection_is_listed_and_each_model_opens_by_its_number_whatever_the_others_hold()
    {
        using Shell shell = new();
        string path = shell.PathOf("models.js");
        File.WriteAllText(path, Collection.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        using JsonDocument info = JsonDocument.Parse(Shell.Run("info", path, "--json").Output);
        Outcome refused = Shell.Run("info", path, "--view", "2");

        Assert.Equal(["Flat_sheet", "Bulb", "Both"], info.RootElement.GetProperty("models").Deserialize<string[]>()!);
        Assert.Equal((3, "A square"), (info.RootElement.GetProperty("views").GetInt32(), info.RootElement.GetProperty("text").GetString()));
        Assert.Equal(1.5, Exports.Stl(path).Points[0].Z, 1e-6);
        Assert.Equal([3, 4], Exports.Stl(path, "--view", "3").Points.Select(point => Math.Round(point.Z, 4)).Distinct().Order());
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("'mandelbulb' is not supported", refused.Error, StringComparison.Ordinal);
        Assert.Contains("from 1 to 3", Shell.Run("info", path, "--view", "4").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_saves_as_an_ordinary_plot_with_the_same_picture()
    {
        View view = Read(Sheet("u*v", beside: """, "Texture": {"Colors": ["R=u", "G=v", "B=0"]}""")).FirstView;

        View again = SettingsFile.FromXml(SettingsFile.ToXml(view.Exhibit)).FirstView;

        Color[] pixels = view.Render(96, 96, 1, Exports.Cancellation).Pixels.ToArray();
        Assert.Equal(pixels, again.Render(96, 96, 1, Exports.Cancellation).Pixels.ToArray());
        Assert.True(pixels.Distinct().Count() > 20);
    }

    [Theory]
    [InlineData("NoiseW(u,v,0,1,2,0)", "", "'NoiseW'")]
    [InlineData("NoiseP(u,v,0,2,2,0.5)", "", "'NoiseP'")]
    [InlineData("0", """, "Texture": {"Colors": ["R=MarbleP(x,y,z,1)", "G=0", "B=0"]}""", "'MarbleP'")]
    [InlineData("0", """, "Texture": {"Colors": ["R=1", "G=0", "B=0", "T=u"]}""", "opacity")]
    [InlineData("0", """, "Lights": []""", "'Lights'")]
    public void What_is_drawn_otherwise_is_warned_of_by_name(string formula, string beside, string name)
    {
        SettingsFile file = Read(Sheet(formula, beside: beside));

        Assert.Contains(name, Assert.Single(file.Warnings), StringComparison.Ordinal);
        Assert.InRange(file.FirstView.ToStl().Area, 0.999, 10);
    }

    [Theory]
    [InlineData("2u", "Fz: At position 2: An operator is missing")]
    [InlineData("(u", "')' is missing")]
    [InlineData("U", "'U' is not defined")]
    [InlineData("sin(u,v)", "no function 'sin' with 2 arguments")]
    [InlineData("get(0)", "'get' is supported only")]
    [InlineData("", "Fz is missing")]
    [InlineData("\"", "line 1: This MathMod file is not valid JSON")]
    public void A_fault_is_named_with_its_place(string formula, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<InputException>(() => Read(Sheet(formula))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("""{"\ud800": 1}""")]
    [InlineData("""{"Iso3D": {"Fxyz": ["x"], "\ud800": 1}}""")]
    [InlineData("""{"Iso3D": {"Fxyz": ["\ud800"]}}""")]
    public void Half_a_character_in_a_key_or_a_value_is_refused(string file) =>
        Assert.Matches(@"model\.js.*escape that is no character", Assert.ThrowsAny<InputException>(() => Read(file)).Message);

    [Fact]
    public void Formulas_that_nest_or_grow_without_bound_are_refused()
    {
        static string Functions(string step, int count) =>
            $""" "Funct": {JsonSerializer.Serialize(Enumerable.Repeat(step, count).Prepend("F=u"))}, """;

        Assert.ThrowsAny<InputException>(() => Read(Sheet(new string('(', 50_000))));
        Assert.ThrowsAny<InputException>(() => Read(Sheet("F(u,v,t)", Functions("F=F(u,v,t)", 5000))));
        Assert.ThrowsAny<InputException>(() => Read(Sheet("F(u,v,t)", Functions("F=F(u,v,t)+F(v,u,t)", 60))));
        Assert.ThrowsAny<InputException>(() => Read(Sheet("psh(0,u)" + string.Concat(Enumerable.Repeat("*psh(0,get(0)+get(0))", 60)))));
    }

    private static string Sheet(string height, string fields = "", string beside = "") =>
        $$$"""{"Param3D": { {{{fields}}} "Fx": ["u"], "Fy": ["v"], "Fz": ["{{{height}}}"], {{{Square}}} }{{{beside}}} }""";

    private static SettingsFile Read(string text) => SettingsFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "model.js");

    private static double HeightOf(string file) => ReadMesh.Vector(ReadMesh.Rows(Read(file).Exhibit.ToObj(), "v").First()).Z;
}
