namespace Vitrine;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;
    private const int MostListed = 24;

    /// <summary>The candidate that takes the fewest edits, ignoring case; one that contains the name ranks as one edit away.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string typed = name[..Math.Min(name.Length, LongestCompared)].ToUpperInvariant();
        return candidates.MinBy(candidate => Rank(typed, candidate.ToUpperInvariant()));
    }

    /// <summary>" Did you mean 'x'?" for the nearest candidate, or nothing when there are none.</summary>
    public static string Suggest(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The same, but nothing unless the name is the start of that candidate or differs from it by a slip or two.</summary>
    public static string SuggestIfClose(string name, IEnumerable<string> candidates)
    {
        string typed = name.ToUpperInvariant();
        bool IsClose(string candidate) => typed.Length is > 2 and <= LongestCompared
            && (candidate.StartsWith(typed, StringComparison.Ordinal) || Edits(typed, candidate) <= (typed.Length < 7 ? 1 : 2));
        return Suggest(name, candidates.Where(candidate => IsClose(candidate.ToUpperInvariant())));
    }

    /// <summary>The candidate that the name spells, in any letter case.</summary>
    /// <exception cref="InputException">There is none; the message gives the nearest and, if they are few, all.</exception>
    public static string Match(string name, IEnumerable<string> candidates, string kind)
    {
        string[] known = [.. candidates];
        string typed = name.Trim();
        return Array.Find(known, candidate => candidate == typed)
            ?? Array.Find(known, candidate => candidate.Equals(typed, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"There is no {kind} '{name}'.{Suggest(typed, known)}" +
                (known.Length is > 1 and <= MostListed ? $" The choices are: {string.Join(", ", known)}." : ""));
    }

    // Among equals, a name with something added ('sinn', 'sinx') means that name, not its neighbour ('sinh').
    private static (int Tier, int Edits, bool IsNoStem, int LengthGap) Rank(string typed, string candidate)
    {
        int edits = Edits(typed, candidate);
        bool isPart = typed.Length >= 3 && candidate.Contains(typed, StringComparison.Ordinal);
        bool isStem = typed.StartsWith(candidate, StringComparison.Ordinal);
        return (isPart ? Math.Min(edits, 1) : edits, edits, !isStem, Math.Abs(typed.Length - candidate.Length));
    }

    // Optimal string alignment: insertions, deletions, replacements and swaps of neighbours.
    private static int Edits(string a, string b)
    {
        int[] beforeLast = new int[b.Length + 1], last = new int[b.Length + 1], row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            (beforeLast, last, row) = (last, row, beforeLast);
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], beforeLast[j - 2] + 1);
            }
        }

        return row[b.Length];
    }
}
