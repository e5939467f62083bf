using Avalonia.Controls;
using Avalonia.VisualTree;
using RaTeX;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas.Writing;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Numerics;
using Vitrine.Rendering;

namespace Vitrine.Desktop.Tests;

public class FormulaTests
{
    [AvaloniaFact]
    public async Task A_bad_formula_is_underlined_over_the_last_picture_and_a_good_one_gets_its_slider()
    {
        using AppDriver app = await AppDriver.Open("--implicit", "x^2 + y^2 + z^2 = 1");
        Picture sphere = await app.Settled();
        TextBox box = app.Find<TextBox>("Formula");
        int RedInside() => box.Screenshot() is var photo
            ? Enumerable.Range(6, photo.Height - 9).Sum(y => photo.Row(y)[6..^6].ToArray().Count(pixel => pixel.R > pixel.G + 90)) : 0;

        app.Type("Formula", "x^2 + sinn(y) = z");
        await Screen.Until(() => app.Shows("Did you mean 'sin'?"));
        Assert.Equal((6, 4), (app.Model.Editor.Error!.Start, app.Model.Editor.Error.Length));
        Assert.True(RedInside() > 15);
        Assert.True((await app.Settled()).Matches(sphere));

        app.Type("Formula", "x^2 + k sin(y) = z");
        await Screen.Until(() => app.View.Exhibit.Parameters.Find("k") is not null);
        Assert.False((await app.Settled()).Matches(sphere));
        Assert.False(app.Shows("Did you mean"));
        Assert.Equal(0.5, app.Find<Slider>("k").Value);
        Assert.True(box.IsFocused);
    }

    [AvaloniaFact]
    public async Task A_letter_keeps_its_value_through_typing()
    {
        using AppDriver app = await AppDriver.Open("--curve", "a cos(t); sin(t)", "--set", "a=3", "--set", "tmax=pi");
        foreach (string formula in new[] { "cos(t); sin(t)", "cos(t); a sin(t)" })
        {
            app.Type("Formula", formula);
            await Screen.Until(() => app.View.Exhibit.TypedFormula?.Text == formula);
        }

        Assert.Equal((3, Math.PI), (app.ValueOf("a"), app.ValueOf("tmax")));
    }

    [AvaloniaFact]
    public async Task A_figure_in_a_map_outlasts_its_formula()
    {
        using AppDriver app = await AppDriver.Open("--map", "z", "--figure", "circle:1+i,0.5");
        app.Type("Formula", "z^2");
        await Screen.Until(() => !app.Model.Editor.HasPendingText);
        Galleries.Maps.CircleFigure circle = Assert.Single(app.View.Decorations.OfType<Galleries.Maps.CircleFigure>());
        Assert.Equal((new(1, 1), 0.5), (circle.Center, circle.Radius));
    }

    [AvaloniaFact]
    public async Task An_exhibit_that_takes_too_long_is_abandoned_by_typing_on()
    {
        using AppDriver app = await AppDriver.Open("--curve", "cos(t); sin(t)");
        using ManualResetEventSlim finish = new();
        Task<bool> slow = app.Model.Workspace.Open(_ =>
        {
            // Work that ignores its cancellation.
            finish.Wait(CancellationToken.None);
            return new(Catalog.Create("cube").CreateView());
        });

        app.Type("Formula", "t; t^2");
        await Screen.Until(() => app.View.Exhibit.TypedFormula?.Text == "t; t^2");
        finish.Set();
        Assert.False(await slow);
        Assert.Equal("t; t^2", app.View.Exhibit.TypedFormula?.Text);
    }

    [AvaloniaFact]
    public async Task Each_kind_of_formula_opens_with_its_example()
    {
        using AppDriver app = await AppDriver.Open("cube");
        Assert.NotEmpty(FormulaEditor.Kinds);
        foreach (FormulaKind kind in FormulaEditor.Kinds)
        {
            await app.Model.Editor.OpenExample(kind);
            Assert.Equal(kind.Example, app.Find<TextBox>("Formula").Text);
        }
    }

    [AvaloniaFact]
    public async Task Edit_a_copy_opens_the_typeset_formula_for_typing()
    {
        using AppDriver app = await AppDriver.Open("heart");
        string formula = app.View.Exhibit.Formulas["f"].Text;
        await Screen.Until(() => app.Window.FindDescendantOfType<RaTeX.Avalonia.FormulaControl>() is not null);

        app.Click("Edit a copy");
        await Screen.Until(() => app.Window.FocusManager?.GetFocusedElement() is TextBox box && box.Text == formula);
        Assert.Null(app.View.Exhibit.CatalogId);
    }

    [Fact]
    public void The_formula_of_every_built_in_can_be_typed_and_brings_no_new_letter()
    {
        Exhibit[] originals =
        [
            .. Catalog.Entries.Select(entry => Catalog.Create(entry.Id)).Where(exhibit => exhibit.TypedFormula is not null),
        ];
        Assert.True(originals.Length > 150);
        Assert.All(originals, original =>
        {
            var (kind, text) = original.TypedFormula!.Value;
            Parameter[] offered = [.. original.Parameters.Where(own => own is IMorphable).Select(own => ParameterState.Of(own).Create())];
            Assert.Empty(CatalogOrigins.FormulaKind(kind).Create(text, offered).IntroducedParameters);
        });
    }

    [Fact]
    public void A_copy_has_the_parameters_and_the_shape_of_its_built_in()
    {
        // The first of every room.
        IEnumerable<Exhibit> originals = Catalog.Entries.DistinctBy(entry => entry.Room).Select(entry => Catalog.Create(entry.Id))
            .Where(exhibit => exhibit.TypedFormula is not null);
        Assert.All(originals, original =>
        {
            View view = original.CreateView();
            var (kind, text) = original.TypedFormula!.Value;
            View copy = new ViewSettings(view).Show(CatalogOrigins.FormulaKind(kind), text, TestContext.Current.CancellationToken);
            if (original.RangesOfTypedPart is not null)
            {
                AssertCongruent(original.Tabulate(view)!, copy.Exhibit.Tabulate(copy)!);
                return;
            }

            Assert.Equal(view.Camera, copy.Camera);
            Assert.All(copy.Exhibit.Parameters, parameter => Assert.Equal(original.Parameters[parameter.Name].Text, parameter.Text));

            // A built-in may add a mechanism, but all that the copy draws lies on it.
            static Picture Draw(View view) => Renderer.Render(view.SnapshotAlone(new(view.Camera, 48, 48)), 1);
            Picture whole = Draw(view), drawn = Draw(copy);
            var background = view.Appearance.Background;
            int inked = drawn.Count(pixel => pixel != background);
            int astray = drawn.Pixels.ToArray().Zip(whole.Pixels.ToArray())
                .Count(pair => pair.First != background && pair.Second == background);
            Assert.True(inked > 0 && astray <= inked / 10, $"{original.Name}: {astray} of {inked} pixels lie off the original.");
        });
    }

    [Theory]
    [InlineData(@"\frac{a}{b} x", @"\frac{a}{b} x")]
    [InlineData(@"\frac{a^{2} + b + c + d + e}{2} x", @"\frac{1}{2} \left(a^{2} + b + c + d + e\right) x")]
    [InlineData(@"\frac{1 - x}{a + b + c + d + e + f}", @"\left(1 - x\right) \left(a + b + c + d + e + f\right)^{-1}")]
    public void A_fraction_too_wide_becomes_a_product(string latex, string product) =>
        Assert.Equal(product, LatexLines.Unstack(latex, line => line.Length < 20));

    [Fact]
    public void A_line_ends_between_factors_and_never_before_an_argument()
    {
        static bool HasOneFactor(string line) => line.Count(letter => letter == '(') < 2;
        Assert.Equal(["(a b)^{2}", @"\quad{}\cdot (c d)"], LatexLines.Break("(a b)^{2}(c d)", HasOneFactor));
        Assert.Single(LatexLines.Break(@"\sin^{2}(c d)", _ => false));
    }

    [Fact]
    public void Every_built_in_formula_breaks_into_lines_that_typeset_and_lose_nothing()
    {
        static string Bare(string latex) =>
            System.Text.RegularExpressions.Regex.Replace(latex, @"\\quad\{\}|\\(cdot|left|right|big[lr])|\s", "");
        static bool Fits(string line) => Ratex.ParseAndLayout(line).Width <= 16;
        string[] statements =
        [
            .. Catalog.Entries.SelectMany(entry => Catalog.Create(entry.Id).Formulas.Values)
                .SelectMany(formula => LatexLines.Statements(formula.ToLatex())).Select(statement => LatexLines.Unstack(statement, Fits)),
        ];
        Assert.All(statements, statement =>
        {
            List<string> lines = LatexLines.Break(statement, Fits);
            Assert.Equal(Bare(statement), Bare(string.Concat(lines)));
            Assert.All(lines, line => Assert.InRange(Ratex.ParseAndLayout(line).Width, 0.1, 27));
        });
    }

    // Rows of u, v, x, y, z that differ by one translation.
    private static void AssertCongruent(Table original, Table copy)
    {
        static Vector3D[] Points(Table table) => [.. table.Rows.Select(row => new Vector3D(row[2], row[3], row[4]))];
        Vector3D[] shifts = [.. Points(original).Zip(Points(copy), (from, to) => to - from)];
        Vector3D middle = shifts[shifts.Length / 2];
        Assert.True(shifts.Count(shift => (shift - middle).Length < 1e-4) > 0.99 * shifts.Length);
    }
}
