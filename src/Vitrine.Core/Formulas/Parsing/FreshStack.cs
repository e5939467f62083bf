using System.Runtime.ExceptionServices;

namespace Vitrine.Formulas.Parsing;

/// <summary>Lets a recursion go on when its thread has little stack left.</summary>
internal static class FreshStack
{
    private const int Bytes = 8 << 20;

    /// <summary>Does the work on a new thread while this one waits, and returns or throws what it does.</summary>
    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        Thread thread = new(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
            },
            Bytes);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
