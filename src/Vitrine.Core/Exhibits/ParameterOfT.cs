using Vitrine.Formulas;

namespace Vitrine.Exhibits;

/// <summary>
/// A parameter with a value of a known type. For a kind of your own, override <see cref="Parse"/> and <see cref="Format"/>, and perhaps
/// <see cref="UnmetRequirement"/>. For one that morphs, derive from <see cref="NumberParameter{T}"/>.
/// </summary>
/// <typeparam name="T">
/// The type of the value, which should be immutable. Formulas can use a <see cref="double"/>, an <see cref="int"/> or a complex number.
/// </typeparam>
public abstract class Parameter<T> : Parameter
    where T : notnull
{
    private (T Value, string Text) current, initial;

    /// <summary>
    /// Creates the parameter with a text as its value and its default. <see cref="Parse"/> and <see cref="UnmetRequirement"/> are called
    /// here: after your field initialisers, but before the body of your constructor.
    /// </summary>
    /// <exception cref="InputException">The text is no value for this parameter.</exception>
    protected Parameter(string name, string text)
        : base(name) => current = initial = (Read(text), text);

    private protected Parameter(string name, T value, string text)
        : base(name) => current = initial = (value, text);

    /// <summary>The value. Setting it replaces the typed text with the value written out.</summary>
    /// <exception cref="InputException">The value is out of range.</exception>
    public T Value
    {
        get => current.Value;
        set => Change(WithText(value));
    }

    /// <summary>The value that <see cref="Parameter.RestoreDefault"/> goes back to; at first, the first value.</summary>
    /// <exception cref="InputException">The value is out of range.</exception>
    public T DefaultValue
    {
        get => initial.Value;
        set => initial = WithText(value);
    }

    /// <inheritdoc/>
    public override string Text
    {
        get => current.Text;
        set => Change((Read(value), value));
    }

    /// <inheritdoc/>
    public override string DefaultText
    {
        get => initial.Text;
        set => initial = (Read(value), value);
    }

    /// <summary>Whether its owner reads more digits from the text than the value holds, so that every new text is a change.</summary>
    internal bool KeepsDigits { get; init; }

    internal override object BoxedValue => Value;

    /// <summary>Starts afresh, as if created with this value. A string is read as text.</summary>
    /// <exception cref="InputException">The value is out of range.</exception>
    public void Reset(T value) => Reset(value as string ?? WithText(value).Text);

    internal override Action Remember()
    {
        var savedCurrent = current;
        var savedInitial = initial;
        bool wasSet = WasSet;
        return () =>
        {
            initial = savedInitial;
            Change(savedCurrent, wasSet);
        };
    }

    /// <summary>The value that a text stands for. Files hold the text, so read it the same way in every culture.</summary>
    /// <exception cref="InputException">The text is no value. The message is shown as it is.</exception>
    /// <exception cref="FormatException">
    /// The text is no value. This, an <see cref="OverflowException"/> or an <see cref="ArgumentException"/> becomes an
    /// <see cref="InputException"/> that names the parameter.
    /// </exception>
    protected abstract T Parse(string text);

    /// <summary>A text from which <see cref="Parse"/> gives this value again.</summary>
    protected abstract string Format(T value);

    /// <summary>
    /// Null if the value is allowed, as all are unless this is overridden. Otherwise the words that complete "it must be", such as
    /// "at least 1".
    /// </summary>
    protected virtual string? UnmetRequirement(T value) => null;

    private protected T Read(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return Checked(Parse(text));
        }
        catch (Exception error) when (error is FormulaException or FormatException or OverflowException or ArgumentException)
        {
            throw new InputException($"The value of {Name} cannot be read. {error.Message}", error);
        }
    }

    private (T Value, string Text) WithText(T value) => (Checked(value), Format(value));

    private T Checked(T value) => UnmetRequirement(value) is { } requirement
        ? throw new InputException($"{Name} must be {requirement}, but is {Format(value)}.")
        : value;

    private void Change((T Value, string Text) next, bool isGiven = true)
    {
        var (old, oldText) = current;
        current = next;
        WasSet = isGiven;
        if (!EqualityComparer<T>.Default.Equals(old, next.Value) || (KeepsDigits && oldText != next.Text))
            RaiseChanged(old, next.Value);
    }
}
