using System.Globalization;
using Avalonia.Controls;
using Vitrine.Exhibits;
using Vitrine.Galleries;

namespace Vitrine.Desktop.Tests;

/// <summary>The rows for a library user's own kinds of parameter.</summary>
public class OwnParameterTests
{
    [AvaloniaFact]
    public async Task A_parameter_of_another_kind_has_a_text_field_that_is_checked_and_can_be_undone()
    {
        using AppDriver app = await Show(new WordParameter("word", "abc"));
        app.Type("word", "a1");
        Assert.True(app.Shows("word must be letters"));
        Assert.Equal("abc", app.View.Exhibit.Parameters["word"].Text);

        app.Type("word", "xyz");
        Assert.Equal("xyz", app.View.Exhibit.Parameters["word"].Text);
        await app.Undo();
        Assert.Equal(("abc", "abc"), (app.View.Exhibit.Parameters["word"].Text, app.Find<TextBox>("word").Text));
        await app.Undo(back: false);
        Assert.Equal("xyz", app.Find<TextBox>("word").Text);
    }

    [AvaloniaFact]
    public async Task One_that_morphs_has_a_field_too()
    {
        TenthsParameter tenths = new("tenths", "1");
        using AppDriver app = await Show(tenths);
        app.Type("tenths", "2.5");
        Assert.Equal(2.5m, tenths.Value);
    }

    private static async Task<AppDriver> Show(Parameter parameter)
    {
        AppDriver app = await AppDriver.Open("cube");
        Exhibit exhibit = Catalog.Create("octahedron");
        exhibit.Parameters.Add(parameter);
        await app.Model.Workspace.Open(cancellation => new(exhibit.OpenView(cancellation: cancellation)));
        await app.Settled();
        return app;
    }

    private sealed class WordParameter(string name, string text) : Parameter<string>(name, text)
    {
        protected override string Parse(string text) => text;

        protected override string Format(string value) => value;

        protected override string? UnmetRequirement(string value) => value.All(char.IsLetter) ? null : "letters";
    }

    private sealed class TenthsParameter(string name, string text) : NumberParameter<decimal>(name, text)
    {
        protected override decimal Parse(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

        protected override string Format(decimal value) => value.ToString(CultureInfo.InvariantCulture);

        protected override decimal Between(decimal first, decimal last, double fraction) =>
            Math.Round(first + ((decimal)fraction * (last - first)), 1);
    }
}
