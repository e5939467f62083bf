using System.CommandLine;
using System.CommandLine.Parsing;
using Vitrine.App.Cli.Options;
using Vitrine.App.Cli.Verbs;

namespace Vitrine.App.Cli;

/// <summary>Explains a command line that is put together wrongly, in terms of what the user probably meant.</summary>
internal static class Usage
{
    // Word processors turn two hyphens into a dash.
    private const string Dashes = "-–—−";

    /// <summary>The command that was asked for.</summary>
    /// <exception cref="InputException">The command line is malformed.</exception>
    public static Verb Check(ParseResult typed, string[] words)
    {
        Command command = typed.CommandResult.Command;
        if (command is not Verb verb)
        {
            string[] names = [.. command.Subcommands.Select(known => known.Name)];
            throw new InputException(
                $"There is no command '{words[0]}'.{Spelling.Suggest(words[0], names)} The commands are: {string.Join(", ", names)}.");
        }

        string? mistake = MisusedOption(typed, verb) ?? UnknownOption(typed, verb, words) ?? ExtraWord(typed)
            ?? (typed.Errors is [ParseError first, ..] ? $"{first.Message} See 'vitrine {verb.Name} --help'." : null);
        return mistake is null ? verb : throw new InputException(mistake);
    }

    private static string? MisusedOption(ParseResult typed, Verb verb)
    {
        foreach (OptionResult given in typed.CommandResult.Children.OfType<OptionResult>().Where(given => !given.Implicit))
        {
            Option option = given.Option;
            if (option.Arity.MaximumNumberOfValues == 0)
                continue;

            // The parser takes the next option for the missing value.
            if (given.Tokens.Count < given.IdentifierTokenCount || given.Tokens.Any(token => OptionNames(verb).Contains(token.Value)))
            {
                return $"{option.Name} needs a value: {option.Name} {option.HelpName}." +
                    (option.Name is "--color" or "--background" ? " Put quotes round a colour that starts with #." : "");
            }

            if (given.Tokens.Count > option.Arity.MaximumNumberOfValues)
                return $"{option.Name} is given more than once. Keep the one that you mean.";
        }

        return null;
    }

    // The parser takes an unknown option for the positional argument, and then complains of the word after it.
    private static string? UnknownOption(ParseResult typed, Verb verb, string[] words)
    {
        // For eval, -pi and --x are formulas, so an option needs two dashes and two letters.
        int least = verb is EvalVerb ? 2 : 1;
        bool LooksLikeOption(string word) => word.TakeWhile(Dashes.Contains).Count() >= least
            && word.SkipWhile(Dashes.Contains).TakeWhile(char.IsAsciiLetter).Count() >= least;

        string? unknown = typed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value).Concat(typed.UnmatchedTokens)
            .Except(words.SkipWhile(word => word != "--")).FirstOrDefault(LooksLikeOption)?.Split('=')[0];
        return unknown is null ? null : $"'{verb.Name}' has no option '{unknown}'.{Spelling.Suggest(unknown, OptionNames(verb))}";
    }

    private static string? ExtraWord(ParseResult typed)
    {
        if (typed.UnmatchedTokens is not [string extra, ..])
            return null;

        Command verb = typed.CommandResult.Command;
        bool Lacks(string option) => verb.Options.Any(known => known.Name == option && typed.GetResult(known) is null);
        return $"'{extra}' was not expected here. " + (
            Lacks("--output") && Values.LooksLikeFile(extra) ? "Put -o before the name of the file to write."
            : Lacks("--gallery") ? "Put --gallery before the id of a gallery."
            : extra.Split('=') is [[_, ..] name, [_, ..]] && name.All(char.IsLetterOrDigit) ? "Give each parameter its own --set."
            : "Put quotes round a formula or a path that has spaces in it.");
    }

    private static IEnumerable<string> OptionNames(Verb verb) => verb.Options.SelectMany(option => option.Aliases.Prepend(option.Name));
}
