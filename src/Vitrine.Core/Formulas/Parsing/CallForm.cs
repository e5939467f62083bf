namespace Vitrine.Formulas.Parsing;

/// <summary>A call that is no function of numbers: it names a variable, as sum does, or takes tuples, as dot does.</summary>
/// <param name="Least">The fewest arguments.</param>
/// <param name="Most">The most arguments.</param>
/// <param name="Example">A call to show in a message.</param>
/// <param name="Binder">What it does with the variable that is its second argument, if it binds one in its first.</param>
internal sealed record CallForm(int Least, int Most, string Example, BinderKind? Binder = null)
{
    private static readonly Dictionary<string, CallForm> ByName = new()
    {
        ["sum"] = new(4, 4, "sum(1/k^2, k, 1, 100)", BinderKind.Sum),
        ["prod"] = new(4, 4, "prod(1 + 1/k, k, 1, 100)", BinderKind.Product),
        ["integral"] = new(4, 4, "integral(s^2, s, 0, 1)", BinderKind.Integral),
        ["iterate"] = new(4, 4, "iterate(z^2 + c, z, 0, 10)", BinderKind.Iterate),
        ["diff"] = new(2, 3, "diff(x^3, x) or diff(x^3, x, 2)"),
        ["dot"] = new(2, 2, "dot((1, 2), (3, 4))"),
        ["cross"] = new(2, 2, "cross((1, 0, 0), (0, 1, 0))"),
        ["component"] = new(2, 2, "component((4, 5, 6), 2)"),
    };

    public static IEnumerable<string> Names => ByName.Keys;

    /// <summary>The form with this name, in lower case.</summary>
    public static CallForm? Find(string name) => ByName.GetValueOrDefault(name);

    /// <summary>The name of the variable that a call binds. It is looked for ahead of the parser, since the body comes first.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="word">The name of the call.</param>
    /// <param name="tokens">The statement.</param>
    /// <param name="open">The index of the call's opening bracket.</param>
    /// <returns>Null if the form binds nothing, or if its brackets are never closed.</returns>
    public string? BoundName(string text, Token word, List<Token> tokens, int open)
    {
        if (Binder is null)
            return null;

        List<int> commas = [];
        int close = open + 1;
        for (int level = 1; close < tokens.Count && (level += tokens[close].DepthChange) > 0; close++)
        {
            if (level == 1 && tokens[close].Is(","))
                commas.Add(close);
        }

        if (close < tokens.Count)
            RequireCount(text, word, word.Place.To(tokens[close].Place), commas.Count + 1);

        if (commas.Count < 2)
            return null;

        Token name = tokens[commas[0] + 1];
        return name.Kind == TokenKind.Word && commas[1] == commas[0] + 2 ? name.Text : throw NoVariable(text, word, name.Place);
    }

    /// <summary>The syntax of a call whose arguments have been read.</summary>
    public Syntax Build(string text, Token word, TextRange place, List<Syntax> arguments)
    {
        RequireCount(text, word, place, arguments.Count);
        if (this == ByName["component"])
        {
            return arguments[1] is Syntax.Number { Value: >= 1 and <= int.MaxValue and var number } && double.IsInteger(number)
                ? new Syntax.Component(place, arguments[0], (int)number - 1)
                : throw arguments[1].Place.Error(text, $"Components are numbered from 1, as in {Example}.");
        }

        if (Binder is null && Most == 2)
            return new Syntax.TupleProduct(place, IsCross: this == ByName["cross"], arguments[0], arguments[1]);

        if (arguments[1] is not Syntax.Name name || name.Meaning is Meaning.Constant or Meaning.Defined)
            throw NoVariable(text, word, arguments[1].Place);

        return Binder is { } kind
            ? new Syntax.Binder(place, kind, arguments[0], name.Meaning.Name, arguments[2], arguments[3])
            : new Syntax.Derivative(place, arguments[0], name.Meaning, arguments.ElementAtOrDefault(2));
    }

    private void RequireCount(string text, Token word, TextRange place, int count)
    {
        if (count < Least || count > Most)
        {
            string wanted = Least == Most ? $"{Least}" : $"{Least} or {Most}";
            throw place.Error(text, $"'{word.Text}' takes {wanted} arguments, not {count}, as in {Example}.");
        }
    }

    private FormulaException NoVariable(string text, Token word, TextRange place) =>
        place.Error(text, $"The second argument of '{word.Text}' is the name of a variable, as in {Example}.");
}
