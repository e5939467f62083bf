using Avalonia.Media.Imaging;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>An exhibit in the browser. Its thumbnail is asked for when it is first seen.</summary>
internal sealed partial class ExhibitTile(Gallery gallery, ExhibitDeclaration exhibit, Thumbnails thumbnails, IRelayCommand open)
    : ObservableObject
{
    private Bitmap? thumbnail;
    private Task? loading;

    public string Id => exhibit.Id;

    public string Gallery => gallery.Id;

    public string Title => field ??= Texts.Find(Id) ?? exhibit.Title;

    public string GalleryTitle => field ??= Texts.Find("gallery." + gallery.Id) ?? gallery.Title;

    public string Room => field ??= exhibit.Room is { } room ? Texts.Find("room." + room) ?? room : GalleryTitle;

    public IRelayCommand Open => open;

    /// <summary>Three texts to search: its names; those and its room and gallery; all those and its wall text.</summary>
    public string[] SearchTexts => field ??= Accumulate($"{Title} {exhibit.Title} {Id}", $"{Room} {GalleryTitle}", exhibit.WallText);

    [ObservableProperty]
    public partial bool IsCurrent { get; set; }

    public Bitmap? Thumbnail
    {
        get
        {
            loading ??= Load();
            return thumbnail;
        }
    }

    private static string[] Accumulate(params string[] parts) => [.. parts.Select((_, last) => string.Join(' ', parts[..(last + 1)]))];

    private async Task Load()
    {
        await Task.Yield();
        SetProperty(ref thumbnail, await thumbnails.Get(Id), nameof(Thumbnail));
    }
}

/// <summary>A line of tiles.</summary>
internal sealed record TilePair(ExhibitTile First, ExhibitTile? Second);

/// <summary>A gallery in the list of galleries.</summary>
internal sealed record GalleryCard(string Title, ExhibitTile[] Tiles, ExhibitTile Cover, IRelayCommand Enter)
{
    public string Count => Strings.Get("exhibitCount", Tiles.Length);
}
