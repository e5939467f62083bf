using System.Diagnostics;
using System.Globalization;

namespace Vitrine.Tests.Support;

/// <summary>
/// Runs seeded trials of damaged input. For a long run, set VITRINE_FUZZ_SECONDS to the time that each such test may take,
/// and VITRINE_FUZZ_SEED to the first seed.
/// </summary>
internal static class Mutation
{
    // Far beyond any honest trial on any machine. It is here so that a hang names its seed.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <param name="count">The trials of an ordinary run.</param>
    /// <param name="mutate">Makes an input.</param>
    /// <param name="use">Uses it, and may throw only <see cref="InputException"/>.</param>
    public static void Try(int count, Func<Random, string> mutate, Action<string> use)
    {
        int first = Setting("VITRINE_FUZZ_SEED"), seconds = Setting("VITRINE_FUZZ_SECONDS"), trials = 0, accepted = 0;
        (TimeSpan Time, string Input) slowest = default;
        for (var clock = Stopwatch.StartNew(); trials < count || clock.Elapsed.TotalSeconds < seconds; trials++)
        {
            string input = mutate(new(first + trials));
            TimeSpan start = clock.Elapsed;
            Exception? error = null;
            Thread trial = new(() => error = Record.Exception(() => use(input))) { IsBackground = true };
            trial.Start();
            Assert.True(trial.Join(Patience), $"Seed {first + trials} does not end:\n{input}");
            if (error is not (null or InputException))
                Assert.Fail($"Seed {first + trials}: {error}\n{input}");

            accepted += error is null ? 1 : 0;
            slowest = clock.Elapsed - start > slowest.Time ? (clock.Elapsed - start, input) : slowest;
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{accepted} of {trials} accepted. Slowest, {slowest.Time}:\n{slowest.Input}");
        Assert.InRange(accepted, trials / 20, trials - (trials / 20));
    }

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>The text with a few characters somewhere replaced by one of some pieces.</summary>
    public static string Splice(this Random random, string text, IReadOnlyList<string> pieces)
    {
        int at = random.Next(text.Length + 1), cut = Math.Min(random.Next(8) == 0 ? 20 : random.Next(2), text.Length - at);
        return text[..at] + random.Pick(pieces) + text[(at + cut)..];
    }

    private static int Setting(string name) => int.Parse(Environment.GetEnvironmentVariable(name) ?? "0", CultureInfo.InvariantCulture);
}
