using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>A statement that gives a name its meaning in all rows.</summary>
/// <param name="Row">The row that it stands in.</param>
/// <param name="Head">The name, followed by its arguments.</param>
/// <param name="Body">The right side.</param>
internal sealed record SharedDefinition(RowStatements Row, Token[] Head, List<Token> Body)
{
    public string Name => Head[0].Text;

    public string[] Arguments { get; } = [.. Head.Skip(1).Select(argument => argument.Text)];

    /// <summary>The text of its value, if that is a plain number such as <c>2pi</c>, so that it is a slider.</summary>
    public string? SliderText { get; init; }

    public bool IsComplexSlider { get; init; }

    public bool IsTuple => Body.Items() is { Count: > 1 };

    /// <summary>The whole statement. It is kept, since every row that needs the definition asks for it.</summary>
    public List<Token> Tokens => field ??= Head.Length == 1
        ? TokenLists.Fill("#1 = #2", Head[0].Place, [Head[0]], Body)
        : TokenLists.Fill("#1 ( #2 ) = #3", Head[0].Place, [Head[0]], ArgumentList(Head[1..]), Body);

    /// <summary>Names with commas between them.</summary>
    public static List<Token> ArgumentList(Token[] names) =>
        TokenLists.Join(",", names[0].Place, names.Select(name => new List<Token> { name }));
}
