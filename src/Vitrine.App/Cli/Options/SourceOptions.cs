using System.CommandLine;
using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Plots;

namespace Vitrine.App.Cli.Options;

/// <summary>The options that say what is shown: an exhibit, a file or a formula, and its parameters.</summary>
internal sealed class SourceOptions
{
    private const string SourceName = "SOURCE", StandardInput = "-";

    private readonly Argument<string?> id = new(SourceName)
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "An exhibit's id from 'vitrine list', a .plot, .vitrine, .png, .3dxmj, .jsurf or .js file, or - for a piped plot",
    };

    private readonly Option<string[]> plot = Values.Repeated("--plot", "ROW", "Any formula, such as \"y = sin(x)\", alone or over SOURCE");
    private readonly Option<string> dimension = Values.Single("--dimension", "2|3", "3 puts a plot in space, whatever its rows");
    private readonly Option<string> viewNumber = Values.Single("--view", "N", "Which view or MathMod model, of several [default: 1]");
    private readonly Option<string[]> set = Values.Settings();
    private readonly FormulaOption[] formulas =
    [
        .. Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds)
            .Select(kind => new FormulaOption(
                kind, Values.Single("--" + kind.Name, "FORMULA", $"{kind.Description}, such as \"{kind.Example}\""))),
    ];

    private readonly GalleryOptions galleryOptions;

    public SourceOptions(Command command)
    {
        command.Add(id);
        command.Add(plot);
        command.Add(dimension);
        Array.ForEach(formulas, formula => command.Add(formula.Option));
        command.Add(set);
        command.Add(viewNumber);
        galleryOptions = new(command);
    }

    /// <summary>How many views the source that was opened has to choose from.</summary>
    public int ViewCount { get; private set; }

    /// <summary>The models of the source, if it is a file of MathMod. They count as its views.</summary>
    public IReadOnlyList<string> ModelNames { get; private set; } = [];

    /// <summary>Reads the source if it is a plot's text, since that may hold options of the command.</summary>
    public static Invocation WithPlotFile(Invocation call)
    {
        var source = (Argument<string?>?)call.Typed.CommandResult.Command.Arguments.FirstOrDefault(argument => argument.Name == SourceName);
        return (source is null ? null : call.Typed.GetValue(source)) switch
        {
            StandardInput => call with { PlotFile = new(TextFile.Read(call.Terminal.OpenInput(), "standard input"), "standard input") },
            { } path when PlotFile.HasExtension(path) => call with { PlotFile = new(TextFile.Read(path), path) },
            _ => call,
        };
    }

    public bool ChoosesView(Invocation call) => call.Get(viewNumber) is not null;

    /// <summary>A view of the source, with its parameters set.</summary>
    /// <param name="call">The command line.</param>
    /// <param name="ranges">Morph ranges to set. A user's formula may use these names too.</param>
    public View Open(Invocation call, params (string Name, MorphRange Range)[] ranges)
    {
        ParameterSetting[] settings = call.ReadAll(set, ParameterSetting.Parse);
        ParameterSetting[] named = [.. settings, .. ranges.SelectMany(ParameterSetting.EndsOf)];
        PlotAdditions additions = new()
        {
            Rows = call.Get(plot) ?? [],
            Dimension = call.Read<int?>(dimension, text => PlotAdditions.ReadDimension(text), null),
            Offered = ParameterSetting.OfferAll(named),
        };
        Exhibit exhibit = Create(call, additions);
        void Apply(Func<string, Parameter?> find)
        {
            // Choices are set first, since a choice may swap the values of other parameters.
            foreach (ParameterSetting setting in settings.OrderBy(setting => find(setting.Name) is not ChoiceParameter))
                find(setting.Name)?.Text = setting.Text;

            foreach (var (name, range) in ranges)
            {
                if (find(name) is IMorphable morphable)
                    morphable.Morph = range;
                else if (find(name) is { } other)
                    throw new InputException($"{name} is {(other is ChoiceParameter ? "a choice" : "not a number")}, so it cannot morph.");
            }
        }

        // The exhibit's parameters are set before the view's, since a view is fitted to the exhibit as it opens.
        Apply(exhibit.Parameters.Find);
        ViewCount = ModelNames.Count > 0 ? ModelNames.Count
            : exhibit.Views.Count > 0 ? exhibit.Views.Count
            : 1 + exhibit.AlternativeViews.Count;
        int number = call.Read(viewNumber, text => OptionText.Count(text, ViewCount, "The view's number"), 1);
        View view = exhibit.Views.Count > 0 ? exhibit.Views[ModelNames.Count > 0 ? 0 : number - 1]
            : number == 1 ? exhibit.CreateView()
            : exhibit.CreateView(exhibit.AlternativeViews[number - 2].Name);
        Apply(name => exhibit.Parameters.Find(name) is null ? Find(view, name) : null);

        galleryOptions.Apply(call, view, exhibit.FindGallery);
        PlotRowCollection.Find(exhibit)?.Drawn.Prepare();
        foreach (string name in exhibit.IntroducedParameters.Except(named.Select(setting => setting.Name)))
            call.NoteDefault(new(name, exhibit.Parameters[name].Text));

        return view;
    }

    /// <exception cref="InputException">Neither the exhibit nor the view has such a parameter.</exception>
    public static Parameter Find(View view, string name) => view.Exhibit.Parameters.Find(name) ?? view.Parameters.Find(name)
        ?? view.Exhibit.Parameters.FindSpeltOtherwise(name)
        ?? throw ParameterCollection.Unknown(name, view.Exhibit.Parameters.Concat(view.Parameters));

    private Exhibit Create(Invocation call, PlotAdditions additions)
    {
        var given = formulas.Where(formula => call.Get(formula.Option) is not null).ToArray();
        return (call.Typed.GetValue(id), given) switch
        {
            (_, []) when call.PlotFile is { } file => file.Open((line, text) => call.Warn($"Line {line}: {text}"), additions).Exhibit,
            (string name, []) => additions.AddTo(CreateNamed(call, name)),
            (null, [var (kind, option)]) => additions.AddTo(additions.Create(kind, call.Get(option)!)),
            (null, []) when additions.Rows.Length > 0 => additions.Create(),
            (null, []) => throw new InputException(
                "Say what to show: an exhibit such as barth-sextic (see 'vitrine list'), " +
                "or a formula such as --plot \"y = sin(x)\"."),
            (string name, _) when Values.LooksLikeFile(name) => throw new InputException(
                $"'{name}' was not expected here. Put -o before the name of the file to write."),
            (string name, _) => throw new InputException(
                $"Give one source, not both '{name}' and {given[0].Option.Name}. Put quotes round a formula that has spaces in it."),
            _ => throw new InputException($"Give one source, not both {given[0].Option.Name} and {given[1].Option.Name}."),
        };
    }

    private Exhibit CreateNamed(Invocation call, string name)
    {
        if (Catalog.Galleries.Select(gallery => gallery.Find(name)).FirstOrDefault(found => found is not null) is { } declared)
            return declared.Create();

        bool isFile = Path.Exists(name) || Values.LooksLikeFile(name);
        if (!isFile && name.Any("^=+*(²".Contains))
        {
            throw new InputException(
                $"'{name}' looks like a formula. Put --plot before it, or a kind such as --implicit, "
                + "and quotes round a formula that has spaces in it.");
        }

        if (!isFile && !name.Contains(Path.DirectorySeparatorChar, StringComparison.Ordinal))
            return Catalog.Create(name);

        SettingsFile file = int.TryParse(call.Get(viewNumber), CultureInfo.InvariantCulture, out int number)
            ? SettingsFile.OpenModel(name, number)
            : SettingsFile.Open(name);
        ModelNames = file.ModelNames;
        foreach (string warning in file.Warnings)
            call.Warn(warning);

        return file.Exhibit;
    }

    private sealed record FormulaOption(FormulaKind Kind, Option<string> Option);
}
