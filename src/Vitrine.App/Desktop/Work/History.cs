namespace Vitrine.App.Desktop.Work;

/// <summary>The steps that undo and redo move through.</summary>
internal sealed class History
{
    private const int MostSteps = 500, MostBytes = 32 << 20;

    private readonly List<UndoSnapshot> steps = [];
    private int place = -1;

    public bool CanUndo => place > 0;

    public bool CanRedo => place < steps.Count - 1;

    /// <summary>Adds a step in place of any that were undone, unless it changes nothing.</summary>
    /// <returns>Whether it was added.</returns>
    public bool Record(UndoSnapshot step)
    {
        if (place >= 0 && steps[place].Bytes.AsSpan().SequenceEqual(step.Bytes))
        {
            Amend(step);
            return false;
        }

        steps.RemoveRange(place + 1, steps.Count - place - 1);
        steps.Add(step);
        while (steps.Count > 2 && (steps.Count > MostSteps || steps.Sum(kept => (long)kept.Bytes.Length) > MostBytes))
            steps.RemoveAt(0);
        place = steps.Count - 1;
        return true;
    }

    public void Amend(UndoSnapshot step) => steps[place] = step;

    /// <summary>Goes back (−1) or forward (1), and gives the step there; null at the end.</summary>
    public UndoSnapshot? Move(int direction) => (direction < 0 ? CanUndo : CanRedo) ? steps[place += direction] : null;
}
