namespace Vitrine;

/// <summary>
/// The cancellation of the work that this thread is doing. One value of a formula can take long, and the samplers that ask for values
/// pass no token, so a formula's loops look here.
/// </summary>
internal readonly struct AmbientCancellation : IDisposable
{
    [ThreadStatic]
    private static CancellationToken current;

    private readonly CancellationToken outer;

    private AmbientCancellation(CancellationToken outer) => this.outer = outer;

    public static CancellationToken Token => current;

    /// <summary>Makes a token the thread's until the result is disposed. One that cannot be cancelled leaves the outer one.</summary>
    public static AmbientCancellation Enter(CancellationToken cancellation)
    {
        AmbientCancellation scope = new(current);
        if (cancellation.CanBeCanceled)
            current = cancellation;

        return scope;
    }

    public void Dispose() => current = outer;
}
