using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Plots.Reading;

/// <summary>
/// Decides which rows of the form <c>name = …</c> are definitions, and which are equations such as <c>xy = 1</c>, <c>sin(x) = y</c> or
/// <c>r = 2</c>. That depends on the other rows, so all are looked at together.
/// </summary>
internal sealed class DefinitionFinder
{
    private readonly IReadOnlyList<RowStatements> rows;
    private readonly HashSet<string> outerNames, heads;
    private readonly ILookup<string, RowStatements> rowsByLastHead;
    private readonly NameFinder finder, coordinatesOnly = new([]);
    private readonly Dictionary<RowStatements, HashSet<string>> mentions = [];

    /// <param name="rows">The rows that could be cut into tokens.</param>
    /// <param name="outerNames">Parameters that are there whatever the rows say.</param>
    public DefinitionFinder(IReadOnlyList<RowStatements> rows, IEnumerable<string> outerNames)
    {
        this.rows = rows;
        this.outerNames = [.. outerNames];
        heads = [.. rows.Where(HasFormOfDefinition).SelectMany(row => row.All).Select(statement => statement.Head![0].Text)];
        rowsByLastHead = rows.Where(HasFormOfDefinition).ToLookup(row => row.All[^1].Head![0].Text);
        finder = new([.. heads, .. this.outerNames]);
    }

    /// <summary>The definitions by name, in the order of the rows.</summary>
    /// <param name="report">Is told of a row that defines a name again.</param>
    public OrderedDictionary<string, SharedDefinition> Find(Action<RowStatements, FormulaException> report)
    {
        SharedDefinition[] candidates =
        [
            .. rows.Where(HasFormOfDefinition).Select(DefinitionsIn).Where(all => IsDefinition(all[^1])).SelectMany(all => all),
        ];

        // Beside q = x^2 + y^2, the row q = 4 is an equation.
        Dictionary<string, SharedDefinition> chosen = candidates.GroupBy(definition => definition.Name)
            .ToDictionary(same => same.Key, same => same.FirstOrDefault(Varies) ?? same.First());
        bool IsEquationFor(SharedDefinition defined, SharedDefinition again) =>
            Varies(defined) && (!Varies(again) || finder.In(again.Body).Any(chosen.ContainsKey));
        OrderedDictionary<string, SharedDefinition> definitions = [];
        NameFinder names = new([.. chosen.Keys, .. outerNames]);
        foreach (SharedDefinition candidate in candidates)
        {
            SharedDefinition first = chosen[candidate.Name];
            if (ReferenceEquals(candidate, first))
                definitions[candidate.Name] = AsSliderIfConstant(candidate, names);
            else if (!IsEquationFor(first, candidate))
                report(candidate.Row, DefinedTwice(candidate));
        }

        return definitions;
    }

    private static FormulaException DefinedTwice(SharedDefinition again) =>
        again.Row.Row.Error(again.Head[0].Place, $"'{again.Name}' is defined in another row too. Give one of them another name"
            + (again.Row.Conditions.Count == 0 ? "." : $", or put the pieces in one row, as in {again.Name}(x) = {{x < 0: -x, x^2}}."));

    private static bool HasFormOfDefinition(RowStatements row) => row.All.Count > 0 && row.All.TrueForAll(HasFormOfDefinition);

    private static bool HasFormOfDefinition(StatementTokens statement) =>
        statement.Head is [var name, ..] && !Coordinates.Cartesian.Contains(name.Text)
        && statement.Right[..^1] is [_, ..] body && !RowStatements.IsRelation(body) && !ShapeNames.IsCall(body);

    // Conditions in braces are part of a function, as they are in any formula, but only bound the drawing of a curve or a surface.
    private static SharedDefinition[] DefinitionsIn(RowStatements row)
    {
        SharedDefinition[] all = [.. row.All.Select(statement => new SharedDefinition(row, statement.Head!, statement.Right[..^1]))];
        List<Token> braces = row.Unrestricted.FindAll(token => token.Place.Start >= row.FormulaEnd);
        SharedDefinition last = all[^1];
        bool isFunctionOfOneVariable = last.Arguments is [_] && !last.IsTuple;
        bool hasPlainCondition = braces is [{ Text: "{" }, ..] && !braces.Exists(token => token.Text is "," or "=");
        if (isFunctionOfOneVariable && hasPlainCondition)
            all[^1] = new(row, last.Head, TokenLists.Fill("( #1 ) #2", RowStatements.PlaceOf(last.Body), last.Body, braces));

        return all;
    }

    private static SharedDefinition AsSliderIfConstant(SharedDefinition definition, NameFinder names)
    {
        bool usesNames = definition.Body.Exists(token => token.Kind == TokenKind.Word && !names.IsBuiltIn(token.Text));
        if (definition.Arguments.Length > 0 || definition.IsTuple || usesNames)
            return definition;

        RowText row = definition.Row.Row;
        StatementTokens statement = definition.Row.All.First(statement => statement.Head![0] == definition.Head[0]);
        int end = statement == definition.Row.All[^1] ? definition.Row.FormulaEnd : statement.Place.End;
        string text = row[row.Trimmed(new(statement.Left![^1].Place.End, end))];
        try
        {
            bool isComplex = definition.Body.Exists(token => token.Text is "i" or "I") && Formula.ComplexConstant(text).Imaginary != 0;
            if (!isComplex)
                Formula.RealConstant(text);

            return definition with { SliderText = text, IsComplexSlider = isComplex };
        }
        catch (FormulaException)
        {
            // Any true fault is reported when the row is read as a definition.
            return definition;
        }
    }

    private HashSet<string> Mentions(RowStatements row)
    {
        if (mentions.TryGetValue(row, out HashSet<string>? known))
            return known;

        IEnumerable<List<Token>> bodies = row.All.Select(one => one.Head is null ? RowStatements.Whole(one) : one.Right);
        HashSet<string> names = finder.In(bodies.Concat(row.Conditions).SelectMany(tokens => tokens));

        // A function's arguments are its own.
        if (HasFormOfDefinition(row))
            names.ExceptWith(row.All[^1].Head!.Skip(1).Select(argument => argument.Text));

        return mentions[row] = names;
    }

    // Which of x, y and z some tokens use, directly or through what may be definitions.
    private string[] CoordinatesBehind(List<Token> tokens)
    {
        HashSet<string> reached = finder.In(tokens);
        Stack<string> pending = new(reached);
        while (pending.TryPop(out string? name))
        {
            foreach (string next in rowsByLastHead[name].SelectMany(Mentions).Where(reached.Add))
                pending.Push(next);
        }

        return [.. Coordinates.Cartesian.Intersect(reached)];
    }

    private bool Varies(SharedDefinition definition) =>
        finder.In(definition.Body).Overlaps([.. Coordinates.Cartesian, .. definition.Arguments]);

    private bool IsDefinition(SharedDefinition candidate)
    {
        string name = candidate.Name;
        HashSet<string> inBody = finder.In(candidate.Body);
        IEnumerable<RowStatements> users = rows.Where(other => other != candidate.Row && Mentions(other).Contains(name));

        // A' = 2A is a point if A is defined, and otherwise a differential equation.
        if (name.EndsWith('\''))
            return heads.Contains(name.TrimEnd('\'')) && candidate.Arguments is [] && candidate.Row.All.Count == 1;

        if (candidate.Row.All.Exists(statement => statement.Head![0].Text.EndsWith('\'') || Primes.IsDotted(statement.Head[0].Text)))
            return false;

        // r = 2 is a circle, unless another row needs a value for r. r = sqrt(x^2 + y^2) and r = (1, 2) are definitions.
        if (Coordinates.Curved.Contains(name) && !outerNames.Contains(name) && candidate.Arguments.All(Coordinates.Curved.Contains))
            return inBody.Overlaps(["x", "y"]) || candidate.IsTuple || users.Any(user => !IsInCurvedCoordinates(user, name));

        // w = z^2 is a complex function, unless another row uses w.
        if (name == "w" && candidate.Arguments is [] or ["z"] && CoordinatesBehind(candidate.Body) is ["z"])
            return users.Any();

        if (candidate.Arguments is [_, ..])
            return !IsCallOfBuiltIn(candidate, inBody);

        // ax = y is a definition after all if another row uses ax and none defines a.
        return !IsProductWithCoordinate(name, inBody) || (!heads.Contains(name[..1]) && name.Any(IsNoCoordinate) && users.Any());
    }

    // sin(x) = y is an equation. But a user may well write sinc(x) = sin(x)/x, since older versions had no sinc.
    private bool IsCallOfBuiltIn(SharedDefinition candidate, HashSet<string> inBody)
    {
        if (!coordinatesOnly.IsBuiltIn(candidate.Name) || !candidate.Arguments.All(Coordinates.Cartesian.Contains))
            return false;

        bool usesJustItsArguments = inBody.Intersect(Coordinates.Cartesian).ToHashSet().SetEquals(candidate.Arguments);
        return ReleasedNames.Contains(candidate.Name) || !usesJustItsArguments;
    }

    private static bool IsNoCoordinate(char letter) => letter is not ('x' or 'y' or 'z');

    // xy = 1 and ax = y are equations, but dx = 0.1 is a slider.
    private bool IsProductWithCoordinate(string name, HashSet<string> inBody) => name.Length > 1 && !name[1..].Any(IsNoCoordinate)
        && (!IsNoCoordinate(name[0]) || inBody.Overlaps(Coordinates.Cartesian) || heads.Contains(name[..1]));

    // In z = r^2 cos 2θ, r is a coordinate. In x^2 + y^2 = r^2 or (r cos θ, r sin θ) it is a number that must come from somewhere.
    private bool IsInCurvedCoordinates(RowStatements row, string name)
    {
        if (row.All is not [.., var last] || !RowStatements.IsRelation(RowStatements.Whole(last)))
            return false;

        if (HasFormOfDefinition(row) && !Coordinates.Curved.Contains(last.Head![0].Text))
            return false;

        HashSet<string> all = finder.In(RowStatements.Whole(last));
        bool hasRadius = all.Contains("r") || all.Contains(Coordinates.Rho);
        bool hasAngle = all.Contains(Coordinates.Theta) || all.Contains(Coordinates.Phi);
        bool isPolar = !all.Contains("z") && all.Contains(name);
        return !all.Overlaps(["x", "y"]) && (isPolar || (hasRadius && hasAngle));
    }
}
