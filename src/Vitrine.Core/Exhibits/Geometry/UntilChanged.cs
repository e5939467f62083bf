namespace Vitrine.Exhibits.Geometry;

/// <summary>Keeps something that follows from an exhibit's parameters until the exhibit changes. For the exhibit's thread.</summary>
internal sealed class UntilChanged<T>
    where T : class
{
    private T? kept;
    private long revision;

    /// <summary>The kept value, or else a new one.</summary>
    public T Get(Exhibit exhibit, Func<T> create)
    {
        if (Find(exhibit) is { } found)
            return found;

        kept = null;
        revision = exhibit.Revision;
        return kept = create();
    }

    /// <summary>The kept value, or null.</summary>
    public T? Find(Exhibit exhibit) => revision == exhibit.Revision ? kept : null;
}
