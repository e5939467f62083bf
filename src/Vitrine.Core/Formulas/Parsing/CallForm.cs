namespace Vitrine.Formulas.Parsing;

/// <summary>A call that is no function of numbers: it names a variable, as sum does, or takes tuples, as dot does.</summary>
/// <param name="least">The fewest arguments.</param>
/// <param name="most">The most arguments.</param>
/// <param name="example">A call to show in a message.</param>
internal abstract class CallForm(int least, int most, string example)
{
    private static readonly Dictionary<string, CallForm> ByName = new()
    {
        ["sum"] = new BinderForm(BinderKind.Sum, "sum(1/k^2, k, 1, 100)"),
        ["prod"] = new BinderForm(BinderKind.Product, "prod(1 + 1/k, k, 1, 100)"),
        ["integral"] = new BinderForm(BinderKind.Integral, "integral(s^2, s, 0, 1)"),
        ["iterate"] = new BinderForm(BinderKind.Iterate, "iterate(z^2 + c, z, 0, 10)"),
        ["diff"] = new DerivativeForm(),
        ["dot"] = new TupleProductForm(isCross: false, "dot((1, 2), (3, 4))"),
        ["cross"] = new TupleProductForm(isCross: true, "cross((1, 0, 0), (0, 1, 0))"),
        ["component"] = new ComponentForm(),
    };

    public static IEnumerable<string> Names => ByName.Keys;

    private string Example => example;

    /// <summary>The form with this name, in lower case.</summary>
    public static CallForm? Find(string name) => ByName.GetValueOrDefault(name);

    /// <summary>The name of the variable that a call binds. It is looked for ahead of the parser, since the body comes first.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="word">The name of the call.</param>
    /// <param name="tokens">The statement.</param>
    /// <param name="open">The index of the call's opening bracket.</param>
    /// <returns>Null if the form binds nothing, or if the statement ends too soon to tell.</returns>
    public virtual string? BoundName(string text, Token word, List<Token> tokens, int open) => null;

    /// <summary>The syntax of a call whose arguments have been read.</summary>
    public Syntax Build(string text, Token word, TextRange place, List<Syntax> arguments)
    {
        RequireCount(text, word, place, arguments.Count);
        return Create(text, word, place, arguments);
    }

    protected abstract Syntax Create(string text, Token word, TextRange place, List<Syntax> arguments);

    private void RequireCount(string text, Token word, TextRange place, int count)
    {
        if (count < least || count > most)
        {
            string wanted = least == most ? $"{least}" : $"{least} or {most}";
            throw place.Error(text, $"'{word.Text}' takes {wanted} arguments, not {count}, as in {Example}.");
        }
    }

    private Meaning Variable(string text, Token word, Syntax argument) =>
        argument is Syntax.Name { Meaning: not (Meaning.Constant or Meaning.Defined) and var meaning }
            ? meaning
            : throw NoVariable(text, word, argument.Place);

    private FormulaException NoVariable(string text, Token word, TextRange place) =>
        place.Error(text, $"The second argument of '{word.Text}' is the name of a variable, as in {Example}.");

    private sealed class BinderForm(BinderKind kind, string example) : CallForm(4, 4, example)
    {
        public override string? BoundName(string text, Token word, List<Token> tokens, int open)
        {
            Range[] arguments = [.. tokens.ArgumentRanges(open)];
            if (tokens[arguments[^1].End] is { Closes: true } close)
                RequireCount(text, word, word.Place.To(close.Place), arguments.Length);

            return arguments.Length < 3 ? null
                : tokens[arguments[1]] is [{ Kind: TokenKind.Word } name] ? name.Text
                : throw NoVariable(text, word, tokens[arguments[1].Start].Place);
        }

        protected override Syntax Create(string text, Token word, TextRange place, List<Syntax> arguments) =>
            new Syntax.Binder(place, kind, arguments[0], Variable(text, word, arguments[1]).Name, arguments[2], arguments[3]);
    }

    private sealed class DerivativeForm() : CallForm(2, 3, "diff(x^3, x) or diff(x^3, x, 2)")
    {
        protected override Syntax Create(string text, Token word, TextRange place, List<Syntax> arguments) =>
            new Syntax.Derivative(place, arguments[0], Variable(text, word, arguments[1]), arguments.ElementAtOrDefault(2));
    }

    private sealed class TupleProductForm(bool isCross, string example) : CallForm(2, 2, example)
    {
        protected override Syntax Create(string text, Token word, TextRange place, List<Syntax> arguments) =>
            new Syntax.TupleProduct(place, isCross, arguments[0], arguments[1]);
    }

    private sealed class ComponentForm() : CallForm(2, 2, "component((4, 5, 6), 2)")
    {
        protected override Syntax Create(string text, Token word, TextRange place, List<Syntax> arguments) =>
            arguments[1] is Syntax.Number { Value: >= 1 and <= int.MaxValue and var number } && double.IsInteger(number)
                ? new Syntax.Component(place, arguments[0], (int)number - 1)
                : throw arguments[1].Place.Error(text, $"Components are numbered from 1, as in {Example}.");
    }
}
