namespace Vitrine.Exhibits.Geometry;

/// <summary>
/// Reads an exhibit for a change of cameras that needs its geometry. The result measures on any thread, and gives the change to make on
/// the exhibit's thread. That change must leave alone a camera that somebody has set meanwhile.
/// </summary>
internal delegate Deferred<Action> CameraFit();

/// <summary>
/// The camera fits of an exhibit, such as a wider window for more copies of a surface. While a display shows the exhibit they wait here,
/// and the display works them out in the background before its next picture.
/// </summary>
internal sealed class CameraFits(Exhibit exhibit)
{
    private readonly List<Waiting> waiting = [];

    public bool AreWaiting => waiting.Count > 0;

    /// <summary>Makes a fit now, or leaves it to a display.</summary>
    /// <param name="key">Says what it is for. It takes the place of a waiting fit with an equal key.</param>
    /// <param name="fit">The fit.</param>
    public void Request(object key, CameraFit fit)
    {
        Withdraw(key);
        waiting.Add(new(key, fit));
        if (!exhibit.IsInDisplay)
            ApplyAll(CancellationToken.None);
    }

    /// <summary>Drops a fit that still waits.</summary>
    public void Withdraw(object key) => waiting.RemoveAll(other => other.Key.Equals(key));

    /// <summary>The fits that wait. Each stays until its change is made.</summary>
    public Deferred<Action>[] CaptureAll() => [.. waiting.ToArray().Select(Capture)];

    public void ApplyAll(CancellationToken cancellation)
    {
        foreach (Deferred<Action> fit in CaptureAll())
            fit.Get(cancellation)();
    }

    /// <summary>A fit that changes nothing if the exhibit cannot be drawn. Drawing then reports the fault.</summary>
    public static Deferred<Action> UnlessFaulty(CameraFit fit)
    {
        Deferred<Action> measure = Deferred.Attempt(fit.Invoke);
        return new(cancellation => measure.TryGet(cancellation, out Action? change) ? change : () => { });
    }

    private Deferred<Action> Capture(Waiting entry) => UnlessFaulty(entry.Fit).Then<Action>((change, _) => () =>
    {
        if (waiting.Remove(entry))
            change();
    });

    private sealed class Waiting(object key, CameraFit fit)
    {
        public object Key => key;

        public CameraFit Fit => fit;
    }
}
