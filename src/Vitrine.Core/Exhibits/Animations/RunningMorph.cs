namespace Vitrine.Exhibits.Animations;

/// <summary>
/// A morph while it runs in one view. The exhibit's other views hear of no change until it ends, and then only if their
/// picture is out of date: because they drew it from the moving values, or because something else changed meanwhile.
/// </summary>
internal sealed class RunningMorph
{
    private readonly Action<double> seek;
    private readonly Action[] restorers;
    private readonly HashSet<View> outOfDate = [];
    private bool isMoving;

    /// <summary>Takes charge of the parameters. An exhibit has one morph at a time, so any other ends first.</summary>
    public RunningMorph(View view, IReadOnlyList<Parameter> parameters, Action<double> seek)
    {
        if (view.Exhibit.RunningMorph?.View is { } other && other != view)
            other.Display?.Stop();

        view.Exhibit.RunningMorph?.End();
        View = view;
        this.seek = seek;
        restorers = [.. parameters.Select(parameter => parameter.Remember())];
        view.Exhibit.RunningMorph = this;
    }

    public View View { get; }

    public void Seek(double progress) => Move(() => seek(progress));

    /// <summary>Puts back the values as they were typed. Ending twice does nothing.</summary>
    public void End()
    {
        if (View.Exhibit.RunningMorph != this)
            return;

        try
        {
            Move(() => Array.ForEach(restorers, restore => restore()));
        }
        finally
        {
            View.Exhibit.RunningMorph = null;
        }

        foreach (View other in View.Exhibit.Views.Where(outOfDate.Contains).ToArray())
            other.OnChanged();
    }

    /// <summary>Whether a change of the exhibit is kept from a view.</summary>
    public bool Withholds(View view)
    {
        if (!isMoving)
            NoteOutOfDate(view);

        return view != View;
    }

    public void NoteOutOfDate(View view)
    {
        if (view != View)
            outOfDate.Add(view);
    }

    private void Move(Action change)
    {
        if (View.Exhibit.RunningMorph != this)
            return;

        isMoving = true;
        try
        {
            change();
        }
        finally
        {
            isMoving = false;
        }
    }
}
