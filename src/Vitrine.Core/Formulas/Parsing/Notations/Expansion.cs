namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>The tokens of our language that stand for those from the parser's place up to the index <paramref name="End"/>.</summary>
internal sealed record Expansion(List<Token> Tokens, int End);
