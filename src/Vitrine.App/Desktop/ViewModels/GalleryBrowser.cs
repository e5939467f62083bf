using System.Globalization;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Galleries;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The list of galleries, the rooms of one of them, or what a search finds in all.</summary>
internal sealed partial class GalleryBrowser(Workspace workspace, Thumbnails thumbnails) : ObservableObject
{
    private const CompareOptions LooseMatch = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private ExhibitTile[] tiles = [];

    [ObservableProperty]
    public partial string Search { get; set; } = "";

    /// <summary>The gallery that is open, or null.</summary>
    [ObservableProperty]
    public partial GalleryCard? OpenGallery { get; private set; }

    /// <summary>Lines of a list: <see cref="GalleryCard"/>, <see cref="HeadingRow"/> or <see cref="TilePair"/>.</summary>
    [ObservableProperty]
    public partial IReadOnlyList<object> Lines { get; private set; } = [];

    public GalleryCard[] Galleries { get; private set; } = [];

    /// <summary>The exhibits in the lines.</summary>
    public ExhibitTile[] Listed { get; private set; } = [];

    public bool ShowsBackButton => OpenGallery is not null && !IsSearching;

    public bool FindsNothing => IsSearching && Listed.Length == 0;

    private bool IsSearching => !string.IsNullOrWhiteSpace(Search);

    public void Load()
    {
        tiles =
        [
            .. from gallery in Catalog.Galleries
               from exhibit in gallery.Declare()
               select new ExhibitTile(gallery, exhibit, thumbnails, new RelayCommand(() => _ = Open(exhibit.Id))),
        ];
        Galleries =
        [
            .. tiles.GroupBy(tile => tile.Gallery).Select((gallery, index) => new GalleryCard(
                gallery.First().GalleryTitle,
                [.. gallery],
                Array.Find(tiles, tile => tile.Id == Showpieces.Among([.. gallery.Select(member => member.Id)]))!,
                new RelayCommand(() => OpenGallery = Galleries[index]))),
        ];
        ShowLines();
        if (workspace.View is { } view)
            Refresh(view);
    }

    public void Refresh(View view)
    {
        foreach (ExhibitTile tile in tiles)
            tile.IsCurrent = tile.Id == view.Exhibit.CatalogId;
    }

    public Task<bool> Open(string id) =>
        workspace.Open(cancellation => new(Catalog.Create(id).OpenView(cancellation: cancellation)) { PlaysOpening = true });

    /// <summary>Opens the exhibit after (1) or before (−1) the current one, among those listed if it is one of them.</summary>
    public Task OpenNeighbor(int direction)
    {
        ExhibitTile[] order = Array.Exists(Listed, tile => tile.IsCurrent) ? Listed : tiles;
        int current = Math.Max(0, Array.FindIndex(order, tile => tile.IsCurrent));
        return Open(order[(current + direction + order.Length) % order.Length].Id);
    }

    // Any part of a name counts, but in prose only the start of a word.
    private static bool Contains(string text, string word, bool isProse) => isProse
        ? CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, " " + word, LooseMatch) >= 0
        : CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, word, LooseMatch | CompareOptions.IgnoreSymbols) >= 0;

    [RelayCommand]
    private void Leave() => OpenGallery = null;

    [RelayCommand]
    private Task OpenFirst() => IsSearching && Listed.Length > 0 ? Open(Listed[0].Id) : Task.CompletedTask;

    partial void OnSearchChanged(string value) => ShowLines();

    partial void OnOpenGalleryChanged(GalleryCard? value) => ShowLines();

    private void ShowLines()
    {
        IGrouping<string, ExhibitTile>[] groups = [.. IsSearching ? Find() : (OpenGallery?.Tiles ?? []).GroupBy(tile => tile.Room)];
        Listed = [.. groups.SelectMany(group => group)];
        Lines = !IsSearching && OpenGallery is null ? Galleries : [.. groups.SelectMany(LinesOf)];
        OnPropertyChanged(nameof(ShowsBackButton));
        OnPropertyChanged(nameof(FindsNothing));
    }

    private IEnumerable<object> LinesOf(IGrouping<string, ExhibitTile> group)
    {
        // The back button already shows the gallery's title.
        if (!ShowsBackButton || group.Key != OpenGallery!.Title)
            yield return new HeadingRow(group.Key);

        foreach (ExhibitTile[] pair in group.Chunk(2))
            yield return new TilePair(pair[0], pair.ElementAtOrDefault(1));
    }

    // Names come first, then rooms, and then what only a wall text mentions.
    private IEnumerable<IGrouping<string, ExhibitTile>> Find()
    {
        string[] words = Search.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        int Rank(ExhibitTile tile) => Array.FindIndex(tile.SearchTexts, text =>
            Array.TrueForAll(words, word => Contains(text, word, isProse: text == tile.SearchTexts[^1])));
        return from tile in tiles
               let rank = Rank(tile)
               where rank >= 0
               orderby rank, !tile.Title.StartsWith(Search.Trim(), StringComparison.CurrentCultureIgnoreCase)
               group tile by rank == tile.SearchTexts.Length - 1 ? Strings.Get("mentionedIn") : tile.GalleryTitle;
    }
}
