using System.CommandLine;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Files.Settings;

namespace Vitrine.App.Cli.Verbs;

internal sealed class SaveVerb : Verb
{
    private const string Format = "vitrine";

    private readonly OutputOptions output;
    private readonly Option<string[]> morph = Values.Repeated("--morph", "NAME=FROM..TO", "The range through which a parameter morphs");
    private readonly Option<string>[] pictureOptions = [new("--size") { Hidden = true }, new("--samples") { Hidden = true }];
    private readonly SourceOptions source;
    private readonly ViewingOptions viewOptions;

    public SaveVerb()
        : base("save", "Write a settings file with everything that the options change")
    {
        output = new(this, "A .vitrine file, or - for standard output [default: ID.vitrine]", [Format]);
        Array.ForEach<Option>([morph, .. pictureOptions], Add);
        source = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        View view = source.Open(call, call.ReadAll(morph, ParameterSetting.ParseRange));
        viewOptions.Apply(call, view);
        string path = output.PathIn(call) ?? Values.FileStem(view.Exhibit.Name) + SettingsFile.Extension;
        if (output.FormatIn(call, ofPipe: Format) is null && Path.GetExtension(path).ToUpperInvariant() is not (".VITRINE" or ".XML"))
            throw new InputException($"Cannot save settings as '{path}'. Give a name that ends in {SettingsFile.Extension}.");

        foreach (Option<string> ignored in pictureOptions.Where(option => call.Get(option) is not null))
            call.Note($"{ignored.Name} is not kept in a settings file. Give it when you draw the picture.");

        OutputOptions.Open(call, path, Format)
            .Write(stream => SettingsFile.Write(view.Exhibit, stream, source.ChoosesView(call) ? [view] : null));
        if (output.PathIn(call) is null)
            call.Note($"Wrote {path}.");
    }
}
