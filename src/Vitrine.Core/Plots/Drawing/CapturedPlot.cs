using System.Collections.Immutable;
using Vitrine.Numerics;
using Vitrine.Plots.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>The captured geometry of one part of a row.</summary>
internal sealed record CapturedPart(PlotRow Row, DrawnPart Drawn, Deferred<ImmutableArray<Primitive>> Primitives);

/// <summary>The rows of a plot as they were at one moment. Any thread can build their primitives.</summary>
internal sealed class CapturedPlot
{
    private readonly CapturedPart[] parts;
    private readonly Deferred<ImmutableArray<Primitive>> under;
    private readonly LegendEntry[] legend;
    private readonly Dictionary<PlotRow, int> numbers;
    private readonly bool skipsBadRows;
    private volatile string[] warnings = [];

    /// <param name="parts">In the order of drawing.</param>
    /// <param name="under">The primitives of the exhibit that the rows were added to.</param>
    /// <param name="legend">The legend's entries.</param>
    /// <param name="skipsBadRows">Whether a row that cannot be built is left out with a warning.</param>
    public CapturedPlot(CapturedPart[] parts, Deferred<ImmutableArray<Primitive>> under, LegendEntry[] legend, bool skipsBadRows)
    {
        this.parts = parts;
        this.under = under;
        this.legend = legend;
        this.skipsBadRows = skipsBadRows;
        numbers = parts.Select(part => part.Row).Distinct().ToDictionary(row => row, row => row.Number);
        Primitives = new(Build);
    }

    public Deferred<ImmutableArray<Primitive>> Primitives { get; }

    public IReadOnlyList<CapturedPart> Parts => parts;

    /// <summary>What the user must be told, once the primitives are built.</summary>
    public string[] Warnings => warnings;

    /// <summary>Whether another would build the very same, so that whatever was derived from this one can be kept.</summary>
    public bool IsLike(CapturedPlot other) => under == other.under && skipsBadRows == other.skipsBadRows
        && legend.SequenceEqual(other.legend, LegendEntry.SameLook)
        && parts.Select(part => part.Primitives).SequenceEqual(other.parts.Select(part => part.Primitives));

    private static bool ShowsNothing(Primitive primitive) => primitive switch
    {
        Polyline line => !line.Points.Any(point => point.IsFinite),
        PointCloud dots => dots.Points.IsEmpty,
        _ => false,
    };

    private ImmutableArray<Primitive> Build(CancellationToken cancellation)
    {
        var built = new ImmutableArray<Primitive>[parts.Length];
        var faults = new InputException?[parts.Length];
        void BuildPart(int index)
        {
            try
            {
                built[index] = parts[index].Primitives.Get(cancellation);
            }
            catch (InputException error)
            {
                built[index] = [];
                faults[index] = error;
            }
        }

        Cores.Share(parts.Length, BuildPart, cancellation);
        List<string> found = [];
        foreach (var row in Enumerable.Range(0, parts.Length).GroupBy(index => parts[index].Row).OrderBy(row => numbers[row.Key]))
        {
            InputException? fault = row.Select(index => faults[index]).FirstOrDefault(error => error is not null);
            bool isEmpty = row.All(index => built[index].All(ShowsNothing));
            if (fault is not null && isEmpty && !skipsBadRows)
                throw PlotRow.Numbered(numbers[row.Key], fault);

            string? warning = fault?.Message
                ?? row.Select(index => (parts[index].Drawn.Exhibit as RowExhibit)?.Warning).FirstOrDefault(text => text is not null)
                ?? (isEmpty && numbers.Count > 1 ? "Nothing of it lies in the picture." : null);
            if (warning is not null)
                found.Add($"Row {numbers[row.Key]}: {warning}");
        }

        warnings = [.. found];
        Primitive[] key = legend is [] ? [] : [new Legend([.. legend])];
        return [.. under.Get(cancellation), .. built.SelectMany(primitives => primitives), .. key];
    }
}
