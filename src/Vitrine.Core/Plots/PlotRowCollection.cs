using System.Collections;
using Vitrine.Exhibits;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots;

/// <summary>
/// The rows of a <see cref="Plot"/>, or those added to another exhibit. Their sliders are among its parameters. A row with a mistake is
/// kept, since a later row may supply what it lacks, and has its <see cref="PlotRow.Error"/>. Not thread-safe.
/// </summary>
public sealed class PlotRowCollection : IReadOnlyList<PlotRow>
{
    internal const int MostRows = 1000;

    private readonly List<PlotRow> rows = [];
    private readonly PlotSliders sliders;

    private PlotRowCollection(Exhibit owner)
    {
        Owner = owner;
        sliders = new(owner);
        Drawn = new(this);
        IsInSpace = owner.DefaultCamera.Projection != Projection.Flat;
    }

    /// <inheritdoc/>
    public int Count => rows.Count;

    /// <summary>Whether drawing leaves out the rows that have an error, as an editor wants. If not, it throws the first error.</summary>
    public bool SkipsBadRows
    {
        get;
        set
        {
            field = value;
            Owner.Invalidate();
        }
    }

    internal Exhibit Owner { get; }

    internal DrawnRows Drawn { get; }

    internal PlotReader Reader { get; } = new();

    internal bool IsInSpace { get; private set; }

    /// <summary>The parameters that the rows have given the exhibit.</summary>
    internal IEnumerable<Parameter> Sliders => sliders.Own;

    /// <inheritdoc/>
    public PlotRow this[int index] => rows[index];

    /// <summary>The rows that are drawn with an exhibit. They may use its parameters. At first only a plot has any.</summary>
    public static PlotRowCollection Of(Exhibit exhibit)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        if (Find(exhibit) is { } present)
            return present;

        PlotRowCollection rows = new(exhibit);
        exhibit.AddedRows = rows.Drawn;
        foreach (View view in exhibit.Views)
            view.Show(DrawnRows.LegendToggle);

        return rows;
    }

    /// <summary>Adds a row at the end.</summary>
    /// <exception cref="InputException">There are 1,000 rows already.</exception>
    public PlotRow Add(string text) => Insert(Count, text);

    /// <summary>Adds any exhibit as a row. It stays live, and other rows may use its parameters.</summary>
    /// <exception cref="InputException">There are 1,000 rows already, or the exhibit holds this very plot.</exception>
    public PlotRow Add(Exhibit exhibit)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        return Insert(Count, [RowFor(exhibit)], [])[0];
    }

    /// <summary>Adds several rows, which is quicker than one by one.</summary>
    /// <exception cref="InputException">There would be more than 1,000 rows.</exception>
    public void AddRange(params IEnumerable<string> texts) => AddRange(texts, []);

    /// <summary>Puts a row before the one at an index.</summary>
    /// <exception cref="InputException">There are 1,000 rows already.</exception>
    public PlotRow Insert(int index, string text) => Insert(index, [RowFor(text)], [])[0];

    /// <summary>Removes a row, and the sliders that no other row uses. Tells whether it was there.</summary>
    public bool Remove(PlotRow row)
    {
        if (!rows.Remove(row))
            return false;

        Release(row);
        Update();
        return true;
    }

    /// <summary>Removes the row at an index.</summary>
    public void RemoveAt(int index) => Remove(rows[index]);

    /// <summary>Removes all rows.</summary>
    public void Clear()
    {
        rows.ForEach(Release);
        rows.Clear();
        Update();
    }

    /// <inheritdoc/>
    public IEnumerator<PlotRow> GetEnumerator() => rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static PlotRowCollection? Find(Exhibit exhibit) => (exhibit.AddedRows as DrawnRows)?.Rows;

    internal void AddRange(IEnumerable<string> texts, Parameter[] offered) => Insert(Count, [.. texts.Select(RowFor)], offered);

    internal PlotRow RowFor(string text) => new(this, text ?? throw new ArgumentNullException(nameof(text)), null);

    internal PlotRow RowFor(Exhibit exhibit) => !Holds(exhibit, Owner)
        ? new(this, $"exhibit {exhibit.Name}", exhibit)
        : throw new InputException("A plot cannot hold itself.");

    /// <param name="index">Where the rows go.</param>
    /// <param name="added">The rows.</param>
    /// <param name="offered">Parameters that become sliders if a row uses their names, which may then be longer than a letter.</param>
    internal PlotRow[] Insert(int index, PlotRow[] added, Parameter[] offered)
    {
        Limit.Require(Math.Max(1, Count + added.Length), MostRows, "The number of rows");
        rows.InsertRange(index, added);
        Array.ForEach(added, row => row.Exhibit?.Changed += OnExhibitChanged);
        sliders.Offer(offered);
        Update();
        return added;
    }

    /// <summary>Reads the rows again after a change.</summary>
    internal void Update()
    {
        for (int index = 0; index < rows.Count; index++)
            rows[index].Number = index + 1;

        int? dimension = Owner is Plot plot ? plot.Dimension : IsInSpace ? 3 : 2;
        IsInSpace = Reader.Read(rows, sliders.ListOuter(rows), dimension);
        sliders.Update(rows);
        (Owner as Plot)?.FollowRows();
        Owner.Invalidate();
    }

    /// <exception cref="InputException">A row cannot be read, or the families are too large.</exception>
    internal void ThrowIfFaulty()
    {
        // The definition that is at fault says more than a row that uses it.
        if (rows.Where(row => row.Reading.Error is not null).OrderBy(row => row.Reading.IsErrorBorrowed).FirstOrDefault() is { } first)
            throw first.WithPlace(first.Reading.Error!);

        double members = 0;
        foreach (PlotRow row in rows.Where(row => row.Reading.IsDrawn))
        {
            try
            {
                members = DrawnRow.CountMembers(row.Reading, Owner.Parameters, members);
            }
            catch (InputException error)
            {
                throw row.WithPlace(error);
            }
        }
    }

    private static bool Holds(Exhibit outer, Exhibit inner) =>
        outer == inner || Find(outer)?.Any(row => row.Exhibit is { } held && Holds(held, inner)) == true;

    private void Release(PlotRow row)
    {
        row.Rows = null;
        row.Exhibit?.Changed -= OnExhibitChanged;
    }

    private void OnExhibitChanged(object? sender, EventArgs e)
    {
        if (rows.Exists(row => row.Exhibit == sender && Reader.IsOutOfDate(row)))
            Update();
        else
            Owner.Invalidate();
    }
}
