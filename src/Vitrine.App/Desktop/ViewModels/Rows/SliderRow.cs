using System.Globalization;

namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>The numbers that a slider runs through, in round steps.</summary>
internal sealed record SliderRange(double Low, double High, bool IsWhole = false)
{
    public double? ChosenStep { get; init; }

    /// <summary>Unless one was chosen, a power of ten that gives from 100 to 1,000 steps.</summary>
    public double Step => ChosenStep ?? Math.Max(IsWhole ? 1 : 0, Math.Pow(10, Math.Floor(Math.Log10(High - Low)) - 2));

    /// <summary>A range about the values that are known to be of interest, within a parameter's limits.</summary>
    public static SliderRange Around(double[] values, double minimum, double maximum, bool isWhole)
    {
        double low = values.Min(), high = values.Max(), size = Math.Max(Math.Abs(low), Math.Abs(high));
        double margin = high > low ? (high - low) / 2 : size > 0 ? 2 * size : 2;
        margin = isWhole ? Math.Max(4, Math.Ceiling(margin)) : margin;
        return maximum - minimum <= 8 * (high - low + margin)
            ? new(minimum, maximum, isWhole)
            : new(Math.Max(minimum, low - margin), Math.Min(maximum, high + margin), isWhole);
    }

    public double PositionOf(double value) => (value - Low) / (High - Low) is var position && double.IsFinite(position) ? position : 0;

    public double ValueAt(double position)
    {
        double rounded = Math.Round(double.Lerp(Low, High, position) / Step) * Step;
        if (!double.IsFinite(rounded))
            return Low;

        // Through decimal digits, so that three steps of 0.1 are 0.3.
        rounded = double.Parse(rounded.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0;

        // A parameter that must be positive has a tiny minimum, such as 1e-30. The slider stops at its first step instead.
        return Math.Clamp(rounded, Low > 0 && Low < Step / 1000 ? Step : Low, High);
    }
}

/// <summary>A slider. Its range holds still while it moves, and is chosen anew when the value leaves it.</summary>
internal sealed class SliderRow(string title, Func<double> read, Action<double> write, Func<SliderRange> findRange) : Row(title)
{
    private double known = read();

    public SliderRange Range { get; private set; } = findRange();

    /// <summary>From 0 to 1.</summary>
    public double Position
    {
        get => Range.PositionOf(known);
        set
        {
            if (value == Position || Range.ValueAt(value) == known)
                return;

            write(Range.ValueAt(value));
            Refresh();
        }
    }

    /// <summary>How far an arrow key moves it.</summary>
    public double SmallChange => Math.Max(0.01, Range.PositionOf(Range.Low + Range.Step));

    public override void Refresh()
    {
        double value = read();
        if (value < Range.Low || value > Range.High)
            Refit();
        else
            SetProperty(ref known, value, nameof(Position));
    }

    public void Refit()
    {
        known = read();
        Range = findRange();
        OnPropertyChanged(nameof(Position));
        OnPropertyChanged(nameof(SmallChange));
    }
}
