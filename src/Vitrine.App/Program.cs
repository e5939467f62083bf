using Vitrine.App.Cli;
using Vitrine.Rendering;

namespace Vitrine.App;

internal static class Program
{
    // The clipboard and dropped files need a single-threaded apartment on Windows.
    [STAThread]
    private static int Main(string[] arguments)
    {
        if (arguments is ["render" or "animate", ..])
            JitWarmup.Start();

        using Interruption interruption = new();
        return CommandLine.Run(arguments, new SystemTerminal(), interruption.Token);
    }
}
