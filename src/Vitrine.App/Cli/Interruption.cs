using System.Runtime.InteropServices;
using Vitrine.Files;

namespace Vitrine.App.Cli;

/// <summary>Turns Ctrl+C and SIGTERM into cancellation, and ends the program if the work does not stop in time.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(2);

    // Never disposed, since a signal may come while the program ends.
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
    ];

    public CancellationToken Token => source.Token;

    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private static void EndAfter(TimeSpan wait)
    {
        Thread.Sleep(wait);
        AtomicFile.AbandonAll();
        Environment.Exit(CommandLine.Interrupted);
    }

    // Some work cannot be cancelled, such as a write to a full pipe. A second signal ends the program at once.
    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = true;
        TimeSpan wait = source.IsCancellationRequested ? TimeSpan.Zero : TimeToStop;
        new Thread(() => EndAfter(wait)) { IsBackground = true }.Start();
        source.Cancel();
    }
}
