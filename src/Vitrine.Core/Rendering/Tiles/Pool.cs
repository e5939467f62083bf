using System.Collections.Concurrent;

namespace Vitrine.Rendering.Tiles;

/// <summary>
/// Keeps large working buffers from one picture to the next, so that an animation makes no work for the garbage collector.
/// </summary>
internal static class Pool<T>
    where T : class, new()
{
    private static readonly ConcurrentStack<T> Idle = [];

    public static T Rent() => Idle.TryPop(out T? item) ? item : new();

    public static void Return(T item) => Idle.Push(item);
}
