using System.Numerics;
using System.Text.RegularExpressions;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas;
using Vitrine.Formulas.Writing;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Original;
using Vitrine.Tests.Files.Settings.Import;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings;

/// <summary>Damaged files and formulas either work throughout or get our own error.</summary>
public partial class MutationTests
{
    private static readonly string[] Values =
    [
        "", " ", "0", "-0", "1", "-1", "2", "3", "0.5", "1e-320", "1e-20", "1e20", "1e308", "-1e308", "NaN", "+INF", "EPSILON",
        "2147483647", "-2147483648", "1/0", "i", "x", "t", "true", "##NULL##", "(0,0,0)", "(NaN,1,1)", "(1e40,0,0)", "0 0",
        "1e40 0", "0 0 0", "0 0 0 0", "-1e308 1e308 0 1", "0 1e-30 0 1e30", "1 1 1 1 0 0",
        "flat", "fit", "choice", "complex", "integer", "formula", "_xD800_", "\\u0000",
    ];

    private static readonly string[] Marks =
    [
        "", "", "<", ">", "/", "&", "\"", "'", "=", "\\", "\n", "\0", "\uD800", "<!--", "&#0;", "é", ":",
    ];

    private static readonly string[] Terms =
    [
        .. "()^-+*/;,=|<?:0129eiaxyztuv".Select(sign => sign.ToString()), "", "", "^2", "^-1", "^(1/3)", "/0", "1e300", "+1e-300", "*a",
        "+sqrt(-a)", "+tan(2)", "sqrt", "log", "tan", "floor", "round", "abs", "acosh", "cubert", "gamma",
    ];

    [Fact]
    public void A_mutated_file_opens_draws_and_saves_or_is_refused()
    {
        string[] fixtures = TextsIn(VersionOneTests.Folder), ids = [.. Catalog.Entries.Select(entry => entry.Id)];
        string Sample(Random random) =>
            random.Next(4) > 0 ? random.Pick(fixtures) : Saving.Text(Catalog.Create(random.Pick(ids)).CreateView().Exhibit);
        Mutation.Try(200, random => Mutate(random, Sample(random)), UseFile);
    }

    [Fact]
    public void A_mutated_file_of_the_original_opens_draws_and_saves_or_is_refused()
    {
        string[] texts = [.. OriginalExhibit.All.Select(LegacyFile.TextOf)];
        Mutation.Try(60, random => Mutate(random, random.Pick(texts)), UseFile);
    }

    [Fact]
    public void A_mutated_formula_draws_or_is_refused()
    {
        FormulaKind[] kinds = [.. Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds)];
        Mutation.Try(
            200,
            random => random.Pick(kinds) is var kind ? $"{kind.Name} {Spliced(random, kind.Example)}" : "",
            text => Draw(CatalogOrigins.FormulaKind(text.Split(' ')[0]).Create(text.Split(' ', 2)[1], []).CreateView()));
    }

    // The parser's own account of the original's language is the judge. The point lies on no branch cut, and no number is huge.
    [Theory]
    [InlineData(false, "x<0 | ~(a=1) ? -x^2^a/round(1/x) : cubert(a x)^(2/3) - 2^a x")]
    [InlineData(true, "acosh(x)^2^a / (x + sqrt(re(x)+a)) - cubert(a) log(i x)")]
    public void A_translated_formula_has_the_value_that_it_had(bool isComplex, string seed)
    {
        FormulaOptions options = isComplex
            ? new() { ComplexVariables = ["x"], Parameters = ["a"], Arithmetic = Arithmetic.Complex }
            : new() { Variables = ["x"], Parameters = ["a"] };
        Dictionary<string, double> point = new() { ["x"] = 0.7, ["x.re"] = 0.7, ["x.im"] = -0.4, ["a"] = -0.3 };
        Complex Value(string text, Dialect dialect) =>
            Formula.Parse(text, options with { Dialect = dialect }).Components[0].Value.Evaluate(point);

        Mutation.Try(1500, random => Spliced(random, seed).Replace("300", "3"), text =>
        {
            LegacyTranslator translator = new(options, new Dictionary<string, string>());
            string body = translator.Translate(text), translation = translator.Definitions + body;
            Complex expected = Value(text, Dialect.Legacy), actual = default;
            Assert.Null(Record.Exception(() => actual = Value(translation, Dialect.Vitrine)));
            Assert.True(
                Complex.IsFinite(expected) ? (actual - expected).Magnitude <= 1e-9 * (1 + expected.Magnitude) : !Complex.IsFinite(actual),
                $"{translation} is {actual}, not {expected}.");
        });
    }

    private static string[] TextsIn(string folder) =>
    [
        .. Directory.GetFiles(folder).Where(path => Path.GetExtension(path) != ".png").Order(StringComparer.Ordinal)
            .Select(File.ReadAllText),
    ];

    private static void UseFile(string text)
    {
        SettingsFile file = Saving.Read(text);
        byte[] saved = Saving.Bytes(file.Exhibit);
        Assert.Null(Record.Exception(() => Saving.Read(saved)));
        Draw(file.FirstView);
    }

    private static void Draw(View view) => view.Render(8, 8, 1, TestContext.Current.CancellationToken);

    private static string Spliced(Random random, string text) =>
        Enumerable.Range(0, random.Next(1, 3)).Aggregate(text, (mutant, _) => random.Splice(mutant, Terms));

    private static string Mutate(Random random, string text)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            List<string> lines = [.. text.Split('\n')];
            Match[] values = [.. Value().Matches(text).Cast<Match>()];
            Match? value = values.Length > 0 ? random.Pick(values) : null;
            string With(string other) => text[..value!.Index] + other + text[(value.Index + value.Length)..];
            text = random.Next(10) switch
            {
                0 => string.Join('\n', lines.Where(_ => random.Next(lines.Count) > 0)),
                1 => string.Join('\n', lines.Select(line => random.Next(lines.Count) > 0 ? line : $"{line}\n{random.Pick(lines)}")),
                var choice when choice == 2 || value is null => random.Splice(text, Marks),
                3 or 4 => With(random.Pick(values).Value),
                5 => With(Spliced(random, value.Value)),
                _ => With(random.Pick(Values)),
            };
        }

        return text;
    }

    // The value of an attribute, or of a key in a properties file.
    [GeneratedRegex("""(?<==")[^"\n]*|(?<=^\w+=).*""", RegexOptions.Multiline)]
    private static partial Regex Value();
}
