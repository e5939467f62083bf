namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>Finds the poles, jumps and ends of the domain on a short stretch, by halving whatever intervals do not clear.</summary>
/// <param name="mayBreak">Whether bounds leave a break possible between two places.</param>
internal sealed class BreakSearch(Func<double, double, bool> mayBreak)
{
    private const int MostBreaks = 4, MostTests = 400, PlainHalvings = 6, Deepest = 80;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 300).Select(power => Math.Pow(10, power))];

    private readonly List<(double Low, double High)> breaks = [];
    private double reach;

    /// <summary>How often the last search asked for bounds.</summary>
    public int Tests { get; private set; }

    /// <summary>Whether the last search found all that there is.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>The number between two others that has the fewest digits.</summary>
    public static double Roundest(double low, double high)
    {
        if (low <= 0 && high >= 0)
            return 0;

        double middle = (low / 2) + (high / 2);
        if (!double.IsFinite(middle))
            return middle;

        int first = -(int)Math.Floor(Math.Log10(Math.Abs(middle)));
        for (int digits = first; digits < first + 16 && Math.Abs(digits) < PowersOfTen.Length; digits++)
        {
            double power = PowersOfTen[Math.Abs(digits)];
            double round = digits < 0 ? Math.Round(middle / power) * power : Math.Round(middle * power) / power;
            if (round >= low && round <= high)
                return round;
        }

        return middle;
    }

    /// <summary>The breaks in rising order, each between numbers about as close as numbers get. Valid until the next call.</summary>
    /// <param name="low">One end.</param>
    /// <param name="high">The other.</param>
    /// <param name="likely">Where a like stretch had its only break.</param>
    public List<(double Low, double High)> Between(double low, double high, (double Low, double High)? likely = null)
    {
        breaks.Clear();
        Tests = 0;
        IsComplete = true;
        reach = 1e-9 * (high - low);
        if (likely is var (from, to) && mayBreak(from, to) && !mayBreak(low, from) && !mayBreak(to, high))
            breaks.Add((from, to));
        else
            Search(low, high, depth: 0);

        return breaks;
    }

    private void Search(double low, double high, int depth)
    {
        if (Tests >= MostTests || (breaks.Count >= MostBreaks && low - breaks[^1].High > reach))
        {
            IsComplete = false;
            return;
        }

        Tests++;
        if (!mayBreak(low, high))
            return;

        // Numbers crowd at 0, and a logarithm needs them all to get far down.
        double middle = depth < PlainHalvings ? (low / 2) + (high / 2)
            : low < 0 && high > 0 ? 0
            : low == 0 || high == 0 ? (low + high) * 1e-20
            : (low / 2) + (high / 2);
        if (depth < Deepest && middle > low && middle < high && high - low > 1e-280)
        {
            Search(low, middle, depth + 1);
            Search(middle, high, depth + 1);
        }
        else if (breaks is [.., var last] && low - last.High <= reach)
        {
            breaks[^1] = (last.Low, high);
        }
        else
        {
            breaks.Add((low, high));
        }
    }
}
