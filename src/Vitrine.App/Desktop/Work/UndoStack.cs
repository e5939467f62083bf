namespace Vitrine.App.Desktop.Work;

/// <summary>The steps that undo and redo move through. The oldest are dropped when there are too many.</summary>
internal sealed class UndoStack
{
    private const int MostSteps = 500, MostBytes = 32 << 20;

    private readonly List<UndoSnapshot> steps = [];
    private int current = -1;

    public bool CanUndo => current > 0;

    public bool CanRedo => current < steps.Count - 1;

    /// <summary>Adds a step in place of any that were undone, unless it changes nothing.</summary>
    /// <returns>Whether it was added.</returns>
    public bool Push(UndoSnapshot step)
    {
        if (current >= 0 && steps[current].Bytes.AsSpan().SequenceEqual(step.Bytes))
        {
            ReplaceCurrent(step);
            return false;
        }

        steps.RemoveRange(current + 1, steps.Count - current - 1);
        steps.Add(step);
        while (steps.Count > 2 && (steps.Count > MostSteps || steps.Sum(kept => (long)kept.Bytes.Length) > MostBytes))
            steps.RemoveAt(0);

        current = steps.Count - 1;
        return true;
    }

    public void ReplaceCurrent(UndoSnapshot step) => steps[current] = step;

    /// <summary>Goes back (−1) or forward (1), and gives the step there; null at the end.</summary>
    public UndoSnapshot? Move(int direction) => (direction < 0 ? CanUndo : CanRedo) ? steps[current += direction] : null;
}
