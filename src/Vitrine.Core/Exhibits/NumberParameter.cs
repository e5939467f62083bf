namespace Vitrine.Exhibits;

/// <summary>The values between which a parameter moves in a morph, as typed.</summary>
/// <param name="Start">The value in the first frame.</param>
/// <param name="End">The value in the last frame.</param>
public sealed record MorphRange(string Start, string End);

/// <summary>A parameter that can move in a morph.</summary>
public interface IMorphable
{
    /// <summary>The range. Both ends are the first value until it is set.</summary>
    /// <exception cref="InputException">An end is no value for this parameter.</exception>
    MorphRange Morph { get; set; }

    /// <summary>The range that <see cref="Parameter.RestoreDefault"/> goes back to.</summary>
    /// <exception cref="InputException">An end is no value for this parameter.</exception>
    MorphRange DefaultMorph { get; set; }

    /// <summary>Whether the two ends differ.</summary>
    bool Moves { get; }

    /// <summary>Takes the value at a fraction of the way through the range.</summary>
    void MorphTo(double fraction);
}

/// <summary>A parameter with a morph range. For a kind of your own, also override <see cref="Between"/>.</summary>
/// <typeparam name="T">The type of the value: a number, or anything else with values in between, such as a point.</typeparam>
public abstract class NumberParameter<T> : Parameter<T>, IMorphable
    where T : struct, IEquatable<T>
{
    private MorphRange morph, defaultMorph;

    /// <inheritdoc cref="Parameter{T}(string, string)"/>
    protected NumberParameter(string name, string text)
        : base(name, text)
    {
        morph = defaultMorph = new(text, text);
        MorphStart = MorphEnd = Value;
    }

    private protected NumberParameter(string name, T value, string text)
        : base(name, value, text)
    {
        morph = defaultMorph = new(text, text);
        MorphStart = MorphEnd = value;
    }

    /// <inheritdoc/>
    public MorphRange Morph
    {
        get => morph;
        set
        {
            (MorphStart, MorphEnd) = ReadEnds(value);
            morph = value;
        }
    }

    /// <inheritdoc/>
    public MorphRange DefaultMorph
    {
        get => defaultMorph;
        set
        {
            _ = ReadEnds(value);
            defaultMorph = value;
        }
    }

    /// <summary>The value in a morph's first frame.</summary>
    public T MorphStart { get; private set; }

    /// <summary>The value in a morph's last frame.</summary>
    public T MorphEnd { get; private set; }

    /// <inheritdoc/>
    public bool Moves => !MorphStart.Equals(MorphEnd);

    /// <inheritdoc/>
    public void MorphTo(double fraction) => MorphBetween(MorphStart, MorphEnd, fraction);

    /// <inheritdoc/>
    public override void Reset(string text)
    {
        Morph = DefaultMorph = new(text, text);
        base.Reset(text);
    }

    /// <inheritdoc/>
    public override void RestoreDefault()
    {
        Morph = DefaultMorph;
        base.RestoreDefault();
    }

    internal override object ValueInMorph(double fraction) => Between(MorphStart, MorphEnd, fraction);

    internal void MorphBetween(T start, T end, double fraction) => Value = Between(start, end, Math.Clamp(fraction, 0, 1));

    /// <summary>The value at a fraction of the way, from 0 at the first to 1 at the last. It must be an allowed value.</summary>
    protected abstract T Between(T first, T last, double fraction);

    private (T Start, T End) ReadEnds(MorphRange range) => (Read(range.Start), Read(range.End));
}
