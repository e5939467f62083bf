using System.CommandLine;
using Vitrine.Exhibits.Options;

namespace Vitrine.App.Cli.Options;

/// <summary>Declares options and reads their values, the same in every locale and with errors that name the option.</summary>
internal static class Values
{
    public static Option<string> Single(string name, string form, string description) =>
        new(name) { HelpName = form, Description = description };

    public static Option<string[]> Repeated(string name, string form, string description) =>
        new(name) { HelpName = form, Description = description + "; repeatable" };

    public static Option<string> Output(string description, bool isRequired = false) =>
        new("--output", "-o") { HelpName = "FILE", Description = description, Required = isRequired };

    public static Option<string[]> Settings() => Repeated("--set", "NAME=VALUE", "A parameter's value, such as a=2pi");

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>The option's value as read from its text, or the fallback if it was not given.</summary>
    public static T Read<T>(this Invocation call, Option<string> option, Func<string, T> read, T fallback) =>
        call.Get(option) is { } text ? OptionText.Named(option.Name, () => read(text)) : fallback;

    public static T[] ReadAll<T>(this Invocation call, Option<string[]> option, Func<string, T> read) =>
        Array.ConvertAll(call.Get(option) ?? [], text => OptionText.Named(option.Name, () => read(text)));

    public static bool LooksLikeFile(string text) => Path.GetExtension(text) is (".js" or ['.', _, _, _, ..]) and var extension
        && extension.Skip(1).All(char.IsAsciiLetterOrDigit) && extension.Count(char.IsAsciiLetter) > 1;

    /// <summary>A name that may come from a file, made fit to name a file in the present folder.</summary>
    public static string FileStem(string name) =>
        string.Concat(name.Take(80).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-') is [_, ..] stem
            ? stem
            : "exhibit";
}
