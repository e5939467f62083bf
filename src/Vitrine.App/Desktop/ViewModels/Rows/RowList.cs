using System.Collections.ObjectModel;

namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>A row that a panel should have, with a key that changes when the row must be made anew.</summary>
internal sealed record RowPlan(string Key, Func<Row> Create);

/// <summary>The rows of a panel. Those that are still wanted stay, so that focus and scrolling survive undo and typing.</summary>
internal sealed class RowList : ObservableCollection<Row>
{
    private readonly List<string> keys = [];

    /// <summary>Adds and removes rows to match the plans, and refreshes those that stay.</summary>
    public void Follow(IEnumerable<RowPlan> wanted)
    {
        RowPlan[] plans = [.. wanted];
        HashSet<string> staying = [.. plans.Select(plan => plan.Key)];
        for (int index = Count - 1; index >= 0; index--)
        {
            if (!staying.Contains(keys[index]))
                RemoveRow(index);
        }

        foreach (var (index, plan) in plans.Index())
        {
            if (index < Count && keys[index] == plan.Key)
            {
                this[index].Refresh();
                continue;
            }

            if (keys.IndexOf(plan.Key, index) is >= 0 and int later)
                RemoveRow(later);

            keys.Insert(index, plan.Key);
            Insert(index, plan.Create());
        }
    }

    private void RemoveRow(int index)
    {
        keys.RemoveAt(index);
        RemoveAt(index);
    }
}
