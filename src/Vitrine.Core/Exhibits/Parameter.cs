using System.Numerics;

namespace Vitrine.Exhibits;

/// <summary>Something that parameters belong to: an exhibit or a view.</summary>
public interface IParameterOwner
{
    /// <summary>The name under which the titles of its parameters are looked up.</summary>
    string Name { get; }

    /// <summary>Called after the value of one of its parameters has really changed.</summary>
    void OnParameterChanged(ParameterChangedEventArgs change);
}

/// <summary>Tells of a parameter's new value.</summary>
/// <param name="parameter">The parameter.</param>
/// <param name="oldValue">Its value before.</param>
/// <param name="newValue">Its value now.</param>
public sealed class ParameterChangedEventArgs(Parameter parameter, object oldValue, object newValue) : EventArgs
{
    /// <summary>The parameter.</summary>
    public Parameter Parameter { get; } = parameter;

    /// <summary>Its value before.</summary>
    public object OldValue { get; } = oldValue;

    /// <summary>Its value now.</summary>
    public object NewValue { get; } = newValue;
}

/// <summary>
/// A setting of an exhibit or a view that remembers the text it was typed as, such as <c>2*pi</c>. For a kind of your own, derive from
/// <see cref="Parameter{T}"/>. Not thread-safe.
/// </summary>
public abstract class Parameter
{
    private readonly string? title, hint;

    private protected Parameter(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
    }

    /// <summary>Raised after the value has really changed, and the owner has been told.</summary>
    public event EventHandler<ParameterChangedEventArgs>? Changed;

    /// <summary>The name in formulas and on the command line.</summary>
    public string Name { get; }

    /// <summary>What the parameter belongs to. The latest <see cref="ParameterCollection"/> that it was added to sets this.</summary>
    public IParameterOwner? Owner { get; set; }

    /// <summary>A name for people: from <see cref="Texts"/>, or as given, or else <see cref="Name"/>.</summary>
    public string Title
    {
        get => FindText("", title) ?? Name;
        init => title = value;
    }

    /// <summary>What the parameter does: from <see cref="Texts"/>, or as given, or else null.</summary>
    public string? Hint
    {
        get => FindText(".hint", hint);
        init => hint = value;
    }

    /// <summary>The value as it was typed. Setting a text that is bad or out of range changes nothing.</summary>
    /// <exception cref="InputException">The text is no value for this parameter.</exception>
    public abstract string Text { get; set; }

    /// <summary>The default value as it was typed.</summary>
    /// <exception cref="InputException">The text is no value for this parameter.</exception>
    public abstract string DefaultText { get; set; }

    /// <summary>The title and the hint as they were given, untranslated.</summary>
    internal (string? Title, string? Hint) GivenTexts => (title, hint);

    internal abstract object BoxedValue { get; }

    /// <summary>Whether it exists only while an animation runs, so that settings files leave it out.</summary>
    internal bool IsTransient { get; init; }

    /// <summary>Whether a value has been given since the parameter was created or reset.</summary>
    internal bool WasSet { get; set; }

    /// <summary>Whether a formula can use it as a real number.</summary>
    internal bool IsReal => this is Parameter<double> or Parameter<int>;

    /// <summary>Whether a formula can use it as a complex number.</summary>
    internal bool IsComplex => this is Parameter<Complex>;

    /// <summary>Whether a formula can use it.</summary>
    internal bool IsNumber => IsReal || IsComplex;

    /// <summary>Starts afresh, as if created with this text: it becomes the value, the default and both ends of any morph range.</summary>
    /// <exception cref="InputException">The text is no value for this parameter.</exception>
    public virtual void Reset(string text)
    {
        DefaultText = text;
        Text = text;
        WasSet = false;
    }

    /// <summary>Goes back to the default value and the default morph range.</summary>
    public virtual void RestoreDefault() => Text = DefaultText;

    /// <summary>The title, with the value in brackets.</summary>
    public override string ToString() => $"{Title}({Text})";

    /// <summary>Enters its own value or another, if that is a number, under the symbols that stand for it in a formula.</summary>
    internal void Bind(Dictionary<string, double> symbols, object? value = null)
    {
        switch (value ?? BoxedValue)
        {
            case double real:
                symbols[Name] = real;
                break;
            case int whole:
                symbols[Name] = whole;
                break;
            case Complex complex:
                symbols[Name + ".re"] = complex.Real;
                symbols[Name + ".im"] = complex.Imaginary;
                break;
        }
    }

    /// <summary>The value at a fraction of the way through its morph.</summary>
    internal virtual object ValueInMorph(double fraction) => BoxedValue;

    /// <summary>Returns an action that restores the present value, text and default.</summary>
    internal abstract Action Remember();

    private protected void RaiseChanged(object oldValue, object newValue)
    {
        ParameterChangedEventArgs change = new(this, oldValue, newValue);
        Owner?.OnParameterChanged(change);
        Changed?.Invoke(this, change);
    }

    private string? FindText(string suffix, string? given)
    {
        string? found = (Owner is null ? null : Texts.Find($"{Owner.Name}.{Name}{suffix}")) ?? given;
        for (Type? type = Owner?.GetType(); found is null && type is not null; type = type.BaseType)
            found = Texts.Find($"{type.Name}.{Name}{suffix}");

        return found ?? Texts.Find(Name + suffix);
    }
}
