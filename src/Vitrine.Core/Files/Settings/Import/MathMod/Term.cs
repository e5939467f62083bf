using System.Collections.Immutable;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>How tightly the outermost operator of a text binds, from the loosest.</summary>
internal enum Binding
{
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

/// <summary>What a term depends on, or does.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>It may jump, so that MathMod would draw a wall.</summary>
    Jumps = 1,

    /// <summary>It uses a coordinate or a parameter of the surface.</summary>
    Varies = 2,

    /// <summary>It uses a function's last argument, which is called t.</summary>
    LastArgument = 4,

    /// <summary>It uses the number of the piece.</summary>
    Piece = 8,

    /// <summary>It uses a slider of the file, so that its value is only the first one.</summary>
    Slider = 16,
}

/// <summary>A row that defines a name.</summary>
/// <param name="Order">Its place among the rows. It comes after all that it uses.</param>
/// <param name="Row">The text of the row.</param>
/// <param name="Warning">What the user must be told if it is used.</param>
internal sealed record DefiningRow(int Order, string Row, string? Warning = null);

/// <summary>A part of a MathMod formula, written in Vitrine's language.</summary>
internal sealed record Term(string Text, Binding Binding = Binding.Atom)
{
    /// <summary>Whether Vitrine takes it as true or false. In MathMod that is a number too.</summary>
    public bool IsCondition => Binding <= Binding.Comparison;

    /// <summary>Its value, if that is constant and known.</summary>
    public double? Value { get; init; }

    public bool IsNeverNegative { get; init; }

    public Traits Traits { get; init; }

    /// <summary>Its numbers, names and signs, with every call written out.</summary>
    public double Size { get; init; } = 1;

    /// <summary>All the rows that it needs, directly or not.</summary>
    public ImmutableHashSet<DefiningRow> Needs { get; init; } = [];

    public Term AsNumber => IsCondition ? Of("if({0}, 1, 0)", Binding.Atom, this).With(Traits.Jumps) with { IsNeverNegative = true } : this;

    public Term AsCondition => IsCondition ? this : Of("abs({0}) >= 0.5", Binding.Comparison, this);

    public static Term Number(double value) =>
        new(NumberText.Format(value), value < 0 ? Binding.Sum : Binding.Atom) { Value = value, IsNeverNegative = value >= 0 };

    /// <summary>A term made of others, whose texts take the places {0}, {1} and so on.</summary>
    /// <exception cref="InputException">It is longer than a formula may be.</exception>
    public static Term Of(string pattern, Binding binding, params Term[] parts)
    {
        string text = string.Format(null, pattern, Array.ConvertAll(parts, part => (object)part.Text));
        return text.Length > Limits.Characters
            ? throw new InputException(FormattableString.Invariant($"The formula is longer than {Limits.Characters:N0} characters."))
            : new(text, binding)
            {
                Traits = parts.Aggregate(Traits.None, (all, part) => all | part.Traits),
                Size = 1 + parts.Sum(part => part.Size),
                Needs = parts.Aggregate(ImmutableHashSet<DefiningRow>.Empty, (all, part) => all.Union(part.Needs)),
            };
    }

    /// <summary>A call of a function of numbers.</summary>
    public static Term Call(string name, params Term[] arguments) => Of(
        $"{name}({string.Join(", ", arguments.Select((_, index) => $"{{{index}}}"))})",
        Binding.Atom,
        Array.ConvertAll(arguments, argument => argument.AsNumber));

    /// <summary>A call of a defined function, which this term names and whose needs it has.</summary>
    public Term Calling(params Term[] arguments)
    {
        Term call = Call(Text, arguments).With(Traits & (Traits.Jumps | Traits.Slider));
        return call with { Size = call.Size + Size, Needs = Needs.Union(call.Needs) };
    }

    public Term With(Traits more) => this with { Traits = Traits | more };

    public bool Has(Traits any) => (Traits & any) != 0;

    /// <summary>The term, in brackets unless it binds at least so tightly.</summary>
    public Term AtLeast(Binding least) => Binding >= least ? this : this with { Text = $"({Text})" };
}
