using Vitrine.Exhibits;
using Vitrine.Plots.Reading;

namespace Vitrine.Plots;

/// <summary>One row of a plot: a formula with its options, or an exhibit that was added. Not thread-safe.</summary>
public sealed class PlotRow
{
    private string text;

    internal PlotRow(PlotRowCollection rows, string text, Exhibit? exhibit)
    {
        Rows = rows;
        this.text = text;
        Exhibit = exhibit;
    }

    /// <summary>The row as it was typed. A new text is kept even if it has an <see cref="Error"/>.</summary>
    /// <exception cref="InvalidOperationException">The row is an <see cref="Exhibit"/>, which has no text to change.</exception>
    public string Text
    {
        get => text;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value == text)
                return;

            text = Exhibit is null ? value : throw new InvalidOperationException("This row is an exhibit. Remove it, and add another row.");
            Rows?.Update();
        }
    }

    /// <summary>
    /// What the row was read as, such as <c>slider</c>, <c>graph</c>, <c>implicit-curve</c> or <c>surface</c>. The manual lists them all.
    /// </summary>
    public string Kind => Reading.Content.Kind;

    /// <summary>Why it cannot be drawn, or null. A <see cref="Formulas.FormulaException"/> marks the place in <see cref="Text"/>.</summary>
    public InputException? Error => Reading.Error ?? Fault;

    /// <summary>The exhibit that <see cref="Plot.Add(Exhibit)"/> was given, or null.</summary>
    public Exhibit? Exhibit { get; }

    /// <summary>Its place in the plot, from 1.</summary>
    internal int Number { get; set; }

    /// <summary>Null once it is removed.</summary>
    internal PlotRowCollection? Rows { get; set; }

    internal RowReading Reading
    {
        get;
        set
        {
            Fault = value == field ? Fault : null;
            field = value;
        }
    } = RowReading.Blank;

    /// <summary>What is wrong with it for the present values of the sliders.</summary>
    internal InputException? Fault { get; set; }

    /// <summary>Says where a row came from, such as a line of a file, for the start of a message.</summary>
    internal string? Origin { get; set; }

    /// <inheritdoc cref="Text"/>
    public override string ToString() => Text;

    internal static InputException Numbered(int number, InputException error) => new($"Row {number}: {error.Message}", error);

    /// <summary>An error with the row's number before it, and with its <see cref="Origin"/> if it has one.</summary>
    internal InputException WithPlace(InputException error) =>
        Origin is null ? Numbered(Number, error) : new($"{Origin}, row {Number}: {error.Message}", error);
}
