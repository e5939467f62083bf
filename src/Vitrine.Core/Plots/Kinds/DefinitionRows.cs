using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Writing;
using Vitrine.Plots.Reading;

namespace Vitrine.Plots.Kinds;

/// <summary>Reads a row that defines a name. A function of one variable, a point, a curve and a surface are drawn too.</summary>
internal static class DefinitionRows
{
    public static RowContent Read(RowParser parser, SharedDefinition[] all, SharedDefinition last, bool isInSpace)
    {
        // A definition is parsed whenever it is mentioned, so a function that returns the name checks it without computing it.
        void Check(SharedDefinition definition) => parser.Parse(Mention(definition), new() { Variables = Coordinates.Cartesian });
        Array.ForEach(all[..^1], Check);

        if (last.SliderText is not null)
        {
            return parser.FamilyNames.Count == 0 && parser.Row.Conditions.Count == 0
                ? RowContent.Slider
                : throw parser.Text.Error(last.Head[0].Place, "A slider takes no where or for. Give its ends as in @ range=0..5.");
        }

        bool isUsed = parser.Names.IsUsed(last.Name);
        try
        {
            return last.Arguments is [] ? ReadValue(parser, last, isUsed, isInSpace) : ReadFunction(parser, last, isUsed, isInSpace);
        }
        catch (FormulaException) when (isUsed && parser.Row.Conditions.Count == 0)
        {
            // It may take tuples or complex numbers, or be a condition. Any other fault of its values shows where it is used.
            Check(last);
            return NotDrawn(parser);
        }
    }

    private static List<Token> Mention(SharedDefinition definition)
    {
        TextRange place = definition.Head[0].Place;
        List<Token> use = definition.Arguments is [] ? [definition.Head[0]] : Call(definition.Head[0], definition.Head[1..]);
        return TokenLists.Fill(
            "#1 = #2 ; 0", place, Call(ReservedName("check", place), [ReservedName("unused", place), .. definition.Head[1..]]), use);
    }

    private static RowContent NotDrawn(RowParser parser)
    {
        // Whether t is a variable or a slider is for the rows that use the definition to say.
        parser.TakeAsVariables(parser.FreeLetters);
        return RowContent.Definition;
    }

    private static RowContent ReadValue(RowParser parser, SharedDefinition definition, bool isUsed, bool isInSpace)
    {
        if (!isUsed && ComplexRows.IsComplex(parser, definition.Body))
            return ComplexRows.Read(parser, [definition.Head[0]], isInSpace);

        Expression[] values = parser.Values([definition.Head[0]]);
        bool hasCoordinates = Coordinates.SymbolsIn(values).Overlaps(Coordinates.Cartesian);
        if (values.Length == 1 && !hasCoordinates)
            return isUsed ? NotDrawn(parser) : RowContent.Definition;

        if (isUsed && (hasCoordinates || values.Length > 3))
            return NotDrawn(parser);

        RowContent content = new ValueRows(parser, RowClassifier.ReadRestriction(parser), isInSpace).Read(values);
        return content.Kind == RowKinds.Point ? content with { UsualLabel = $"${LatexNames.Symbol(definition.Name)}$" } : content;
    }

    private static RowContent ReadFunction(RowParser parser, SharedDefinition function, bool isUsed, bool isInSpace)
    {
        TextRange place = function.Head[0].Place;
        if (!isUsed && function.Arguments is ["z"] && !function.IsTuple)
            return ComplexRows.Read(parser, Call(function.Head[0], function.Head[1..]), isInSpace);

        // The arguments get symbols of their own, since a slider may have the name of one.
        Token[] arguments = [.. function.Arguments.Select((_, index) => ReservedName($"{index}", place))];
        string[] symbols = Array.ConvertAll(arguments, argument => argument.Text);
        Expression[] values = parser.Values(Call(function.Head[0], arguments), symbols);
        string[]? variables = (symbols.Length, values.Length) switch
        {
            (1, 1) when function.Arguments is ["z"] => null,
            (1, 1) => function.Name == "r" && function.Arguments is [Coordinates.Theta] ? [Coordinates.Theta] : ["x"],
            (1, 2 or 3) => ["t"],
            (2, 3) => ["u", "v"],
            (2, 1 or 2) when !isUsed => ["x", "y"],
            (3, 1 or 3) when !isUsed => ["x", "y", "z"],
            _ => null,
        };
        if (variables is null || Coordinates.SymbolsIn(values).Overlaps(Coordinates.Cartesian))
        {
            return isUsed || variables is null ? NotDrawn(parser) : throw parser.Text.Error(
                place, $"'{function.Name}' uses x, y or z without having it as an argument, so it cannot be drawn.");
        }

        Restriction where = Restriction.None;
        foreach (List<Token> condition in parser.Row.Conditions)
        {
            Token name = ReservedName("condition", place);
            List<Token> defined = TokenLists.Fill("#1 = #2 ;", place, Call(name, function.Head[1..]), RowParser.WithComparisons(condition));
            where = where.And(Restriction.Of(parser.Condition(defined, Call(name, arguments), symbols)));
        }

        bool isOnOwnSymbols = variables is ["t"] or ["u", "v"] or [Coordinates.Theta];
        foreach (var (index, name) in function.Arguments.Index().Where(argument => !Coordinates.Cartesian.Contains(argument.Item)))
            parser.ArgumentSymbols[name] = Expression.Symbol(isOnOwnSymbols ? symbols[index] : variables[index]);

        parser.TakeAsVariables(function.Arguments.Except(parser.Sliders));
        ValueRows rows = new(parser, where, isInSpace);
        RowContent content = rows.ReadFunction(values, symbols, variables, function.Arguments);
        return variables is ["x"] && function.Arguments is ["t" or "x"]
            ? content with { AxisNames = [function.Arguments[0], "y", "z"] }
            : content;
    }

    // No formula can have such a name.
    private static Token ReservedName(string name, TextRange place) =>
        new(TokenKind.Word, $"({name})", place) { Style = TokenStyle.Upright };

    private static List<Token> Call(Token function, Token[] arguments) =>
        TokenLists.Fill("#1 ( #2 )", function.Place, [function], SharedDefinition.ArgumentList(arguments));
}
