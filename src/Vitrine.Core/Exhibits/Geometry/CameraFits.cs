namespace Vitrine.Exhibits.Geometry;

/// <summary>
/// Changes of an exhibit's cameras that need its geometry, such as a wider window for more copies of a surface. While a display
/// shows the exhibit they wait here, and the display works them out in the background before its next picture.
/// </summary>
internal sealed class CameraFits(Exhibit exhibit)
{
    private readonly List<Waiting> waiting = [];

    /// <summary>Makes a fit now or leaves it to a display. Asking again for one that still waits makes it once.</summary>
    /// <param name="capture">Reads the exhibit. Its result measures on any thread, and gives the change to make on the exhibit's.</param>
    public void Request(Func<Deferred<Action>> capture)
    {
        waiting.RemoveAll(fit => fit.Capture == capture);
        waiting.Add(new(capture));
        if (!exhibit.IsInDisplay)
            ApplyAll(CancellationToken.None);
    }

    /// <summary>Drops a fit that still waits.</summary>
    public void Withdraw(Func<Deferred<Action>> capture) => waiting.RemoveAll(fit => fit.Capture == capture);

    /// <summary>The fits that wait. Each stays until its change is made.</summary>
    public Deferred<Action>[] CaptureAll() => [.. waiting.ToArray().Select(Capture)];

    public void ApplyAll(CancellationToken cancellation)
    {
        foreach (Deferred<Action> fit in CaptureAll())
            fit.Get(cancellation)();
    }

    /// <summary>A fit that changes nothing if the exhibit cannot be drawn. Drawing then reports the fault.</summary>
    public static Deferred<Action> UnlessFaulty(Func<Deferred<Action>> capture)
    {
        Deferred<Action> fit = Deferred.Attempt(capture);
        return new(cancellation => fit.TryGet(cancellation, out Action? change) ? change : () => { });
    }

    private Deferred<Action> Capture(Waiting fit) => UnlessFaulty(fit.Capture).Then<Action>((change, _) => () =>
    {
        // While a slider moves, a fit is asked for again before it is done. It is then still better than none.
        if (waiting.Remove(fit) || waiting.Exists(later => later.Capture == fit.Capture))
            change();
    });

    private sealed class Waiting(Func<Deferred<Action>> capture)
    {
        public Func<Deferred<Action>> Capture => capture;
    }
}
