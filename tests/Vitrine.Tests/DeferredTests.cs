namespace Vitrine.Tests;

public class DeferredTests
{
    private static CancellationToken Running => TestContext.Current.CancellationToken;

    [Fact]
    public void A_value_is_built_once_however_many_threads_ask()
    {
        int builds = 0;
        Deferred<int> value = new(_ => Interlocked.Increment(ref builds) + 6);
        Assert.False(value.IsDone);
        Parallel.For(0, 64, _ => Assert.Equal(7, value.Get(Running)));
        Assert.True(value.IsDone);
        Assert.Equal(1, builds);
    }

    [Fact]
    public void A_cancelled_build_leaves_nothing_behind()
    {
        using CancellationTokenSource source = new();
        Deferred<string> value = new(cancellation =>
        {
            source.Cancel();
            cancellation.ThrowIfCancellationRequested();
            return "whole";
        });
        Assert.Throws<OperationCanceledException>(() => value.Get(source.Token));
        Assert.False(value.IsDone);
        Assert.Equal("whole", value.Get(Running));
    }

    [Fact]
    public async Task One_who_waits_for_another_thread_can_cancel()
    {
        using ManualResetEventSlim started = new(), mayEnd = new();
        using CancellationTokenSource source = new();
        Deferred<int> value = new(cancellation =>
        {
            started.Set();
            mayEnd.Wait(cancellation);
            return 7;
        });
        Task<int> first = Task.Run(() => value.Get(Running));
        started.Wait(Running);
        source.CancelAfter(20);
        Assert.Throws<OperationCanceledException>(() => value.Get(source.Token));
        mayEnd.Set();
        Assert.Equal(7, await first);
    }

    [Fact]
    public void Bad_input_is_reported_each_time_but_found_once()
    {
        int builds = 0;
        Deferred<int> value = new(_ => throw new InputException($"fault {++builds}"));
        Assert.Equal("fault 1", Assert.Throws<InputException>(() => value.Get(Running)).Message);
        Assert.Equal("fault 1", Assert.Throws<InputException>(() => value.Get(Running)).Message);
    }
}
