using System.CommandLine;
using Vitrine.App.Cli.Options;
using Vitrine.Galleries;

namespace Vitrine.App.Cli.Verbs;

internal sealed class ListVerb : Verb
{
    private readonly Option<string> gallery = Values.Single("--gallery", "ID", "Just this gallery");
    private readonly Option<bool> json = Values.Flag("--json", "An array of {id, title, gallery}");

    public ListVerb()
        : base("list", "List the exhibits")
    {
        Add(gallery);
        Add(json);
    }

    public override void Run(Invocation call)
    {
        string? chosen = call.Get(gallery) is { } id ? Spelling.Match(id, Catalog.Galleries.Select(known => known.Id), "gallery") : null;
        CatalogEntry[] entries = [.. Catalog.Entries.Where(entry => chosen is null || entry.Gallery == chosen)];
        TextWriter output = call.Terminal.Output;
        if (call.Get(json))
        {
            Json.Write(output, Json.Array(
                entries.Select(entry => Json.Object(("id", entry.Id), ("title", entry.Title), ("gallery", entry.Gallery)))));
            return;
        }

        int width = entries.Max(entry => entry.Id.Length);
        foreach (var (index, room) in entries.GroupBy(entry => (entry.Gallery, entry.Room)).Index())
        {
            output.WriteLine($"{(index == 0 ? "" : output.NewLine)}{room.Key.Room} ({room.Key.Gallery})");
            foreach (CatalogEntry entry in room)
                output.WriteLine($"  {entry.Id.PadRight(width)}  {entry.Title}");
        }
    }
}
