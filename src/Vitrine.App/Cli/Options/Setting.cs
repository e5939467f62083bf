using System.CommandLine;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.App.Cli.Options;

/// <summary>A parameter's name, with a text for its value.</summary>
internal sealed record Setting(string Name, string Text)
{
    public static Option<string[]> CreateOption() => Values.Repeated("--set", "NAME=VALUE", "A parameter's value, such as a=2pi");

    public static Setting Parse(string text)
    {
        var (name, value) = OptionText.Pair(text, "=", "NAME=VALUE");
        return HoldsAnotherSetting(value)
            ? throw new InputException($"'{text}' holds more than one setting. Give each parameter its own --set.")
            : new(name, value);
    }

    public static (string Name, MorphRange Range) ParseRange(string text)
    {
        var (name, range) = OptionText.Pair(text, "=", "NAME=FROM..TO");
        var (start, end) = OptionText.Range(range, "FROM..TO");
        return (name, new(start, end));
    }

    /// <summary>A parameter that a user's formula could use under this name: real if the value is, and otherwise complex.</summary>
    /// <exception cref="InputException">The value is no number.</exception>
    public Parameter ToParameter()
    {
        try
        {
            return new RealParameter(Name, Text);
        }
        catch (FormulaException)
        {
            return new ComplexParameter(Name) { Text = Text };
        }
    }

    public void NoteDefault(Invocation call) =>
        call.Note($"{Name} is a parameter with the value {Text}. Change it with --set {Name}=VALUE.");

    // As the "1,b=2" of --set a=1,b=2 does. After a bracket, the comma may belong to a function.
    private static bool HoldsAnotherSetting(string value) =>
        value.Split('=') is [string first, [_, ..], ..] && !first.Contains('(', StringComparison.Ordinal)
        && first.Split(',') is [_, .., string next] && Tokenizer.IsName(next.Trim());
}
