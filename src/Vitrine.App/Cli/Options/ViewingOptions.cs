using System.CommandLine;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;

namespace Vitrine.App.Cli.Options;

/// <summary>Puts the library's <see cref="ViewOptions"/> on a command.</summary>
internal sealed class ViewingOptions
{
    private readonly Dictionary<string, Option> options = [];

    public ViewingOptions(Command command)
    {
        foreach (ViewOption offer in ViewOptions.All)
        {
            string name = "--" + offer.Name;
            command.Add(options[offer.Name] = offer.Form is null ? Values.Flag(name, offer.Description)
                : offer.IsRepeatable ? Values.Repeated(name, offer.Form, offer.Description)
                : Values.Single(name, offer.Form, offer.Description));
        }
    }

    public void Apply(Invocation call, View view) => ViewOptions.Apply(view, offer => call.GetAll(options[offer.Name]), "--", call.Warn);
}
