using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Vitrine;

/// <summary>
/// A value that is built when first asked for, on the thread that asks, and then kept. Unlike with <see cref="Lazy{T}"/>, the
/// asker can cancel: nothing is kept then, and the next one starts afresh. Thread-safe.
/// </summary>
/// <param name="build">Builds the value. If it throws an <see cref="InputException"/>, every later call throws that too.</param>
internal sealed class Deferred<T>(Func<CancellationToken, T> build)
{
    private const int MillisecondsBetweenChecks = 5;

    private readonly Lock building = new();
    private volatile Func<CancellationToken, T>? build = build;
    private ExceptionDispatchInfo? failure;
    private T? value;

    /// <summary>Whether <see cref="Get"/> will answer at once.</summary>
    public bool IsDone => build is null;

    /// <summary>The value. If another thread is building it, this one waits.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled before the value was there.</exception>
    public T Get(CancellationToken cancellation = default)
    {
        if (!IsDone)
            Build(cancellation);

        failure?.Throw();
        return value!;
    }

    /// <summary>Gives the value, or false where <see cref="Get"/> would throw an <see cref="InputException"/>.</summary>
    public bool TryGet(CancellationToken cancellation, [MaybeNullWhen(false)] out T result)
    {
        if (!IsDone)
            Build(cancellation);

        result = value;
        return failure is null;
    }

    /// <summary>A value that follows from this one.</summary>
    public Deferred<TNext> Then<TNext>(Func<T, CancellationToken, TNext> next) =>
        new(cancellation => next(Get(cancellation), cancellation));

    private void Build(CancellationToken cancellation)
    {
        do
            cancellation.ThrowIfCancellationRequested();
        while (!building.TryEnter(MillisecondsBetweenChecks));

        try
        {
            using AmbientCancellation scope = AmbientCancellation.Enter(cancellation);
            if (build is { } pending)
                value = pending(cancellation);

            build = null;
        }
        catch (InputException error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
            build = null;
        }
        finally
        {
            building.Exit();
        }
    }
}

internal static class Deferred
{
    /// <summary>A value that is there already.</summary>
    public static Deferred<T> Of<T>(T value)
    {
        Deferred<T> done = new(_ => value);
        done.Get();
        return done;
    }

    /// <summary>Runs a capture. If that throws an <see cref="InputException"/>, the result throws it when it is asked for.</summary>
    public static Deferred<T> Attempt<T>(Func<Deferred<T>> capture)
    {
        try
        {
            return capture();
        }
        catch (InputException error)
        {
            return new(_ => throw error);
        }
    }

    /// <summary>The same items, but going through them stops with an exception once cancellation is asked for.</summary>
    public static IEnumerable<T> Cancellable<T>(this IEnumerable<T> items, CancellationToken cancellation)
    {
        return cancellation.CanBeCanceled ? Checked() : items;

        IEnumerable<T> Checked()
        {
            foreach (T item in items)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return item;
            }
        }
    }
}
