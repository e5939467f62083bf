using System.CommandLine;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;

namespace Vitrine.App.Cli.Options;

/// <summary>The options that say what is shown: an exhibit, a file or a formula, and its parameters.</summary>
internal sealed class SourceOptions
{
    private readonly Argument<string?> id = new("SOURCE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "An exhibit's id from 'vitrine list', or a .vitrine, .png, .3dxmj or .jsurf file",
    };

    private readonly Option<string> viewNumber = Values.Single("--view", "N", "Which view, if the source has several [default: 1]");
    private readonly Option<string[]> set = Setting.CreateOption();
    private readonly (FormulaKind Kind, Option<string> Option)[] formulas =
    [
        .. Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds)
            .Select(kind => (kind, Values.Single("--" + kind.Name, "FORMULA", $"{kind.Description}, such as \"{kind.Example}\""))),
    ];

    private readonly GalleryOptions galleryOptions;

    public SourceOptions(Command command)
    {
        command.Add(id);
        Array.ForEach(formulas, formula => command.Add(formula.Option));
        command.Add(set);
        command.Add(viewNumber);
        galleryOptions = new(command);
    }

    /// <summary>How many views the source that was opened has to choose from.</summary>
    public int ViewCount { get; private set; }

    public bool ChoosesView(Invocation call) => call.Get(viewNumber) is not null;

    /// <summary>A view of the source, with its parameters set.</summary>
    /// <param name="call">The command line.</param>
    /// <param name="ranges">Morph ranges to set. A user's formula may use these names too.</param>
    public View Open(Invocation call, params (string Name, MorphRange Range)[] ranges)
    {
        Setting[] settings = call.ReadAll(set, Setting.Parse);
        Setting[] named = [.. settings, .. ranges.SelectMany(Ends)];
        Exhibit exhibit = Create(call, named);
        void Apply(Func<string, Parameter?> find)
        {
            // Choices are set first, since a choice may swap the values of other parameters.
            foreach (Setting setting in settings.OrderBy(setting => find(setting.Name) is not ChoiceParameter))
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
        ViewCount = exhibit.Views.Count > 0 ? exhibit.Views.Count : 1 + exhibit.AlternativeViews.Count;
        int number = call.Read(viewNumber, text => OptionText.Count(text, ViewCount, "The view's number"), 1);
        View view = exhibit.Views.Count > 0 ? exhibit.Views[number - 1]
            : number == 1 ? exhibit.CreateView()
            : exhibit.CreateView(exhibit.AlternativeViews[number - 2].Name);
        Apply(name => exhibit.Parameters.Find(name) is null ? Find(view, name) : null);

        galleryOptions.Apply(call, view, () => GalleryOf(exhibit));
        foreach (string name in exhibit.IntroducedParameters.Except(named.Select(setting => setting.Name)))
            new Setting(name, exhibit.Parameters[name].Text).NoteDefault(call);

        return view;
    }

    /// <summary>The gallery that an opened source belongs to.</summary>
    public static Gallery GalleryOf(Exhibit exhibit) => exhibit.FindGallery()!;

    /// <exception cref="InputException">Neither the exhibit nor the view has such a parameter.</exception>
    public static Parameter Find(View view, string name) => view.Exhibit.Parameters.Find(name) ?? view.Parameters.Find(name)
        ?? view.Exhibit.Parameters.FindSpeltOtherwise(name)
        ?? throw ParameterCollection.Unknown(name, view.Exhibit.Parameters.Concat(view.Parameters));

    private static Setting[] Ends((string Name, MorphRange Range) morph) =>
        [new(morph.Name, morph.Range.Start), new(morph.Name, morph.Range.End)];

    // A name stands for a complex number if any of its values is one.
    private static Parameter[] Offer(Setting[] named) =>
        [.. named.Select(Offer).OrderBy(parameter => parameter is not ComplexParameter).DistinctBy(parameter => parameter.Name)];

    // A value that is no number may be a choice. If it is just wrong, that is reported when it is set.
    private static Parameter Offer(Setting setting)
    {
        try
        {
            return setting.ToParameter();
        }
        catch (InputException)
        {
            return new RealParameter(setting.Name);
        }
    }

    private Exhibit Create(Invocation call, Setting[] named)
    {
        var given = formulas.Where(formula => call.Get(formula.Option) is not null).ToArray();
        return (call.Typed.GetValue(id), given) switch
        {
            (string name, []) => CreateNamed(call, name),
            (null, [var (kind, option)]) => kind.Create(call.Get(option)!, Offer(named)),
            (null, []) => throw new InputException(
                "Say what to show: an exhibit such as barth-sextic (see 'vitrine list'), " +
                $"or a formula such as {formulas[0].Option.Name} \"{formulas[0].Kind.Example}\"."),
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
                $"'{name}' looks like a formula. Say which kind: {string.Join(", ", formulas.Select(formula => formula.Option.Name))}.");
        }

        if (!isFile && !name.Contains(Path.DirectorySeparatorChar, StringComparison.Ordinal))
            return Catalog.Create(name);

        SettingsFile file = SettingsFile.Open(name);
        foreach (string warning in file.Warnings)
            call.Warn(warning);

        return file.Exhibit;
    }
}
