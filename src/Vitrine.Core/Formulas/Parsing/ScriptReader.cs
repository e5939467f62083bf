using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Formulas.Parsing;

/// <summary>Parses the statements of a formula, and decides which are definitions, components or the equation.</summary>
internal sealed class ScriptReader(string text, FormulaOptions options, int maxSize)
{
    private readonly Scope scope = new(text, options);
    private readonly HashSet<string> defined = [];
    private readonly List<Statement> statements = [];
    private int size;

    public static Script Read(string text, FormulaOptions options, int maxSize = Limits.ExpandedSize) => Read(text, null, options, maxSize);

    /// <summary>Reads the tokens given, whose places are in the text, or else those of the whole text.</summary>
    public static Script Read(string text, List<Token>? tokens, FormulaOptions options, int maxSize = Limits.ExpandedSize)
    {
        Script script = new ScriptReader(text, options, maxSize).Read(tokens ?? Notation.Read(text, options));

        // A letter that is a parameter in one place is one everywhere: 2j is not imaginary in j + 2j.
        return script.Reinterpreted.Count > 0 && script.Reinterpreted.Intersect(script.NewParameters).ToArray() is [_, ..] letters
            ? Read(text, tokens, options with { PlainLetters = [.. options.PlainLetters, .. letters] }, maxSize)
            : script;
    }

    private Script Read(List<Token> tokens)
    {
        List<StatementTokens> all = StatementTokens.Split(tokens);
        if (all.Count == 0)
            throw new TextRange(0, 0).Error(text, "The formula is empty.");

        RenameVariables(all);
        foreach (StatementTokens sides in all)
        {
            if (sides.Head is [var name, ..] && !IsEquationOfSystem(sides)
                && (sides != all[^1] || Label(name.Text, isLast: true) is not null))
            {
                scope.Upcoming.Add(name.Text);
            }
        }

        foreach (StatementTokens sides in all)
            statements.Add(ReadStatement(sides, isLast: sides == all[^1]));

        scope.CheckLostPowers();
        scope.CheckLaterProducts();
        scope.CheckDerivatives();
        scope.CheckUnitVectors();
        CheckPrimedDefinitions(all);
        if (statements.Exists(statement => statement is { IsComponent: true, Label: null }))
            TurnLabelsIntoDefinitions(all);

        return new(text, statements, scope.Parameters, scope.NewParameters, scope.HasComplex, scope.Reinterpreted, scope.Warnings);
    }

    // In x(s, t) = ...; y(s, t) = ...; z(s, t) = ... the arguments stand for the variables.
    private void RenameVariables(List<StatementTokens> all)
    {
        if (all[^1].Head is not [_, _, ..] head || head.Length - 1 != options.RenamableVariables.Count)
            return;

        string[] names = [.. head.Skip(1).Select(argument => argument.Text).Distinct()];
        if (names.Length < head.Length - 1 || Array.TrueForAll(names, IsVariable))
            return;

        foreach (Token word in all.SelectMany(sides => sides.Right))
        {
            if (options.RenamableVariables.Contains(word.Text) && !names.Contains(word.Text))
            {
                throw word.Place.Error(
                    text, $"Here the formula is in {string.Join(" and ", names)}, so '{word.Text}' cannot be used. Choose another letter.");
            }
        }

        foreach (var (variable, name) in options.RenamableVariables.Zip(names))
            scope.Rename(variable, name);
    }

    // H' = ... says nothing about H, unless the exhibit makes H its integral.
    private void CheckPrimedDefinitions(List<StatementTokens> all)
    {
        foreach (var (statement, sides) in statements.Zip(all))
        {
            if (statement is { IsComponent: false, Definition.Name: [.., '\''] name } && name.TrimEnd('\'') is var stem
                && !scope.WasUsed(name) && scope.NewParameters.Contains(stem))
            {
                throw sides.Head![0].Place.Error(
                    text, $"Here {name} = … does not define {stem}. Write {stem} = integral(f, s, 0, x), with f in terms of s.");
            }
        }
    }

    private bool IsEquationOfSystem(StatementTokens sides) =>
        options.IsSystem && (sides.Head is not [var name, ..] || IsVariable(name.Text) || name.Text.EndsWith('\'')
            || sides.Right.Exists(IsHighestDerivative));

    private bool IsHighestDerivative(Token token) =>
        token.Text.EndsWith('\'') && options.Variables.Contains(token.Text) && !options.Variables.Contains(token.Text + "'");

    private Statement ReadStatement(StatementTokens sides, bool isLast)
    {
        scope.Enter(null, []);
        if (sides.Left is not null && IsEquationOfSystem(sides))
            return ReadEquation(sides.Left, sides.Right);

        if (sides.Left is null)
        {
            Syntax value = Parse(sides.Right).Syntax;
            return (options.IsSystem || (isLast && options.AllowsEquation && !scope.IsLegacy))
                && value is Syntax.Comparison { Sign: "==" } equation
                ? new(equation.Right) { Left = equation.Left, IsComponent = true }
                : new(value) { IsComponent = true };
        }

        if (sides.Head is [var name, .. var arguments])
        {
            string[] head = [.. sides.Head.Select(token => token.Text)];
            bool isOfVariables = Array.TrueForAll(arguments, argument => IsVariable(argument.Text));
            if (isOfVariables && options.RenamableVariables.Count > 0 && (isLast || Label(name.Text, isLast) is not null))
                head = [name.Text, .. arguments.Select(argument => scope.Find(argument.Text)!.Name)];

            // r(t) = (cos t, sin t) names the whole curve.
            if (isLast && isOfVariables && options.ComponentNames.Count > 1 && sides.Right[..^1].Items() is { Count: > 1 })
                return new(Parse(sides.Right).Syntax) { Head = head, IsComponent = true };

            if (isOfVariables && Label(name.Text, isLast) is { } label)
                return ReadComponent(name, label, sides.Right) with { Head = head };

            if (!isLast)
            {
                Statement statement = ReadDefinition(name, arguments, sides.Right, isSquare: sides.Left[1].Is("["));
                return statement with { Head = [name.Text, .. statement.Definition!.Arguments] };
            }

            // A formula that ends in f(x, y) = ... with a new name f is that function.
            if (arguments.Length > 0 && isOfVariables && scope.Find(name.Text) is null && scope.Split(name.Text) is null)
                return new(Parse(sides.Right).Syntax) { Head = head, IsComponent = true };
        }

        if (isLast && options.AllowsEquation)
            return ReadEquation(sides.Left, sides.Right);

        if (options.IsDifferential && sides.Left.Concat(sides.Right).Count(token => token.Text is "dx" or "dy" or "dt") > 1)
            throw sides.Left[^1].Place.Error(text, "Divide by one of the differentials: write M dx + N dy = 0 as M + N y' = 0.");

        string labels = options.ComponentNames.Count > 0 ? $" Components may be named {string.Join(", ", options.ComponentNames)}." : "";
        throw sides.Left[^1].Place.Error(text,
            options.AllowsEquation ? "Only the last statement can be an equation. A definition has a name before '=', as in r = 2."
            : sides.Head is null ? $"An equation cannot be used here: give the values to compute.{labels}"
            : $"The formula ends with a definition of '{sides.Head[0].Text}'. Add ';' and the value to compute.{labels}");
    }

    private Statement ReadEquation(List<Token> leftSide, List<Token> rightSide)
    {
        Syntax left = Parse(leftSide).Syntax;
        return new(Parse(rightSide).Syntax) { Left = left, IsComponent = true };
    }

    private Statement ReadComponent(Token name, string label, List<Token> body)
    {
        if (statements.Exists(statement => statement.Label == label))
            throw name.Place.Error(text, $"The component '{label}' is given twice.");

        Statement statement = IsVariable(name.Text) ? new(Parse(body).Syntax) : ReadDefinition(name, [], body);
        return statement with { IsComponent = true, Label = label };
    }

    private Statement ReadDefinition(Token name, Token[] arguments, List<Token> body, bool isSquare = false)
    {
        if (scope.Find(name.Text) is Meaning.Symbol { IsVariable: true } variable && variable.Name == name.Text)
        {
            throw name.Place.Error(text, $"'{name.Text}' is a variable, so it cannot be defined."
                + (options.ComponentNames.Count > 0 ? $" Components may be named {string.Join(", ", options.ComponentNames)}."
                : options.AllowsEquation ? " Only the last statement can be an equation." : ""));
        }

        if (!defined.Add(name.Text))
            throw name.Place.Error(text, $"'{name.Text}' is defined twice.");

        HashSet<string> seen = [];
        if (Array.FindIndex(arguments, argument => !seen.Add(argument.Text)) is >= 0 and int repeat)
            throw arguments[repeat].Place.Error(text, $"'{name.Text}' has two arguments called '{arguments[repeat].Text}'.");

        // Mathematica has square brackets, and marks an argument with an underscore: f[x_] := x^2.
        string[] argumentNames = Array.ConvertAll(arguments, argument =>
            isSquare && argument.Text is [_, .., '_']
            && !body.Exists(token => token.Text.Contains(argument.Text, StringComparison.Ordinal))
                ? argument.Text[..^1] : argument.Text);
        scope.Enter(name.Text, argumentNames);
        var (syntax, nesting, bodySize) = Parse(body, isComputed: arguments.Length == 0);
        Definition definition = new(name.Text, argumentNames, syntax, nesting, bodySize);
        scope.Define(definition);
        return new(syntax) { Definition = definition, Integral = DefineIntegral(definition) };
    }

    // A file that was saved with a parameter H keeps it.
    private Definition? DefineIntegral(Definition slope)
    {
        if (options.IntegralVariable is null || slope is not { Name: [.., not '\'', '\''], Arguments: [] })
            return null;

        string name = slope.Name[..^1];
        if (scope.Find(name) is not null || scope.IsTaken(name) || scope.NewParameters.Contains(name))
            return null;

        Definition integral = new(name, [], slope.Body, slope.Nesting, slope.Size);
        scope.Define(integral);
        return integral;
    }

    private (Syntax Syntax, int Nesting, int Size) Parse(List<Token> tokens, bool isComputed = true)
    {
        Parser parser = new(text, tokens, scope, maxSize - size);
        Syntax syntax = parser.ReadAll();
        size += isComputed ? parser.Size : 0;
        return (syntax, parser.Nesting, parser.Size);
    }

    private bool IsVariable(string name) => scope.Find(name) is Meaning.Symbol { IsVariable: true };

    private string? Label(string name, bool isLast)
    {
        // A name in another case is a label only if no statement has the proper spelling. In "Z = 2; z = Z t", Z is a definition.
        string? label = options.ComponentNames.FirstOrDefault(candidate => candidate == name)
            ?? options.ComponentNames.FirstOrDefault(candidate =>
                candidate.Equals(name, StringComparison.OrdinalIgnoreCase) && !scope.Upcoming.Contains(candidate));
        return label is not null && (isLast || !options.SoleComponentNames.Contains(label)) ? label : null;
    }

    // Beside unnamed components, z = exp(it) is a definition, provided that something uses it.
    private void TurnLabelsIntoDefinitions(List<StatementTokens> all)
    {
        for (int index = 0; index < statements.Count; index++)
        {
            if (statements[index].Label is null)
                continue;

            if (statements[index].Definition is not { } definition || !scope.WasUsed(definition.Name))
                throw all[index].Head![0].Place.Error(text, "Name all the components or none of them.");

            statements[index] = statements[index] with { IsComponent = false, Label = null };
        }
    }
}
