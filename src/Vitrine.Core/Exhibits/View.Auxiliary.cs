namespace Vitrine.Exhibits;

public partial class View
{
    /// <summary>
    /// A second view in this one's picture, or null. This view takes it over: it is no longer among its exhibit's
    /// <see cref="Exhibit.Views"/>, its changes are changes of this view, and it closes with this view.
    /// </summary>
    internal AuxiliaryView? Auxiliary
    {
        get;
        set
        {
            if (field == value)
                return;

            field?.View.Changed -= OnAuxiliaryChanged;
            field?.View.Host = null;
            field = value;
            if (value?.View is { } view)
            {
                view.Host = this;
                view.Changed += OnAuxiliaryChanged;

                // Of its own exhibit this view hears already.
                if (view.Exhibit == Exhibit)
                    view.Close();
                else
                    view.Exhibit.Detach(view);
            }

            OnChanged();
        }
    }

    /// <summary>The view whose auxiliary view this is, or null.</summary>
    internal View? Host { get; private set; }

    /// <summary>This view, and then its auxiliary view if it has one.</summary>
    internal View[] WithAuxiliary => Auxiliary is null ? [this] : [this, Auxiliary.View];

    /// <summary>The width over the height of what each pane shows, if the view can tell.</summary>
    internal virtual (double Main, double Auxiliary)? PaneAspects => null;

    /// <summary>The auxiliary view as it lies in a picture. <see cref="PaneAspects"/> improve on an even split.</summary>
    /// <remarks>A title is at the top of the main pane, so the other pane does not move above that.</remarks>
    internal AuxiliaryView? AuxiliaryIn(int width, int height) =>
        Auxiliary is { Share: AuxiliaryView.Even } even && PaneAspects is var (main, own)
            && even.Fitted(main, own, (double)width / height) is var fitted && (PictureTitle is null || fitted.Side != PaneSide.Top)
            ? fitted
            : Auxiliary;

    /// <summary>Makes work on this view safe for any thread: if it calls code that must stay on this one, it is done now.</summary>
    internal Deferred<T> ForAnyThread<T>(Deferred<T> work) =>
        Array.Exists(WithAuxiliary, view => view.Exhibit.BuildsOnOwnerThread) ? Deferred.Of(work.Get()) : work;

    private void OnAuxiliaryChanged(object? sender, EventArgs e) => OnChanged();
}
