using System.CommandLine;
using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;

namespace Vitrine.App.Cli.Options;

/// <summary>The options that galleries offer for their own exhibits.</summary>
internal sealed class GalleryOptions
{
    private readonly Entry[] options =
    [
        .. from gallery in Catalog.Galleries
           from offer in gallery.Options
           select new Entry(gallery, offer, Values.Repeated("--" + offer.Name, offer.Form, offer.Description)),
    ];

    public GalleryOptions(Command command) => Array.ForEach(options, entry => command.Add(entry.Option));

    public void Apply(Invocation call, View view, Func<Gallery?> findGallery)
    {
        foreach (var (gallery, offer, option) in options)
        {
            if (call.Get(option) is not { Length: > 0 } values)
                continue;

            if (findGallery() is null)
                throw new InputException($"{option.Name} is not for a plot. Put it after a row, as in @ {offer.Name}={values[0]}.");

            if (findGallery() != gallery)
                throw new InputException($"{option.Name} is for the gallery {gallery.Id}, and {view.Exhibit.Name} is not in it.");

            try
            {
                offer.Apply(view, values);
            }
            catch (InputException error)
            {
                throw new InputException($"{option.Name}: {error.Message}", error);
            }
        }
    }

    private sealed record Entry(Gallery Gallery, GalleryOption Offer, Option<string[]> Option);
}
