using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;
using Vitrine.Galleries.Odes;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;

namespace Vitrine.Plots.Kinds;

/// <summary>The state from which a solution starts, and when, in terms of the sliders.</summary>
internal sealed record StartingValues(Expression Time, Expression[] State)
{
    public double[] StateAt(Dictionary<string, double> values) => Array.ConvertAll(State, part => part.Evaluate(values));

    public Orbit OrbitAt(Dictionary<string, double> values, double duration) =>
        new(StateAt(values)) { StartTime = Time.Evaluate(values), Duration = duration };
}

/// <summary>Reads a differential equation with any starting values, as in <c>y'' + y = 0; y(0) = 1; y'(0) = 0</c>.</summary>
internal static class DifferentialRows
{
    private const string PhaseStyle = "phase", GraphStyle = "graph";

    public static string[] OrbitOptions { get; } = ["orbit", "time"];

    /// <summary>Whether the row has an equation with a derivative of something that no row defines.</summary>
    public static bool HasEquation(RowParser parser)
    {
        IEnumerable<StatementTokens> equations = parser.Row.All.Where(statement => !IsStart(statement));
        List<Token> tokens = RowStatements.Ended(TokenLists.Join(";", parser.Text.Formula, equations.Select(RowStatements.Whole)));
        bool IsDefined(string name) => parser.Names.Find(name) is { SliderText: null }
            || equations.Any(statement => statement.Head is [var function, _, ..] && function.Text == name);

        // In af'(x) the primed name is f, the last letter.
        bool IsUnknown(Token word) => word is { Kind: TokenKind.Word, Text: [.., '\''] } && word.Text.TrimEnd('\'') is var name
            && !IsDefined(word.Text) && !IsDefined(name) && !IsDefined(name[^1..]);
        if (!tokens.Exists(token => token.Text is "=" or "=="))
            return false;

        try
        {
            return tokens.Exists(IsUnknown) || Primes.Rewrite(parser.Text.Text, tokens, NotationOf(parser), out _).Exists(IsUnknown);
        }
        catch (FormulaException)
        {
            // It differentiates something that is no unknown, as y = diff(x^3, x) does.
            return false;
        }
    }

    /// <summary>Whether the row has nothing but starting values, as <c>y(0) = 1</c>, which would else be read as a product.</summary>
    public static bool HasOnlyStarts(RowStatements row) => row.All.TrueForAll(statement => IsStart(statement)
        && statement.Left is [{ Text: "x" or "y" or "z" or [.., '\''] }, _, { Kind: TokenKind.Number }, _, _]
        && !statement.Right.Exists(token => Coordinates.Cartesian.Contains(token.Text)));

    public static RowContent Read(RowParser parser, bool isInSpace)
    {
        RowText row = parser.Text;
        string text = WithoutStarts(parser.Row);
        Formula Parse(FormulaOptions options) => parser.Parse(RowStatements.Tidy(Notation.Read(text, options)), options);
        if (parser.Row.All is [{ Head: [{ Text: "x'" }, ..] } only] && parser.Names.In(only.Right).Contains("y") && !parser.Names.Has("y"))
            throw row.Error(row.Formula, "There is no equation for y here. A system goes in one row, as in x' = y; y' = -x.");

        OdeSystem read = row.At(row.Formula, () => OdeFormula.Read(text, NotationOf(parser), Parse, []).System);
        OdeSystem system = new(read.Names, Array.ConvertAll(read.Rates, parser.WithSymbols)) { TimeLabel = read.TimeLabel };
        StartingValues[] starts = [.. ReadStarts(parser, system), .. ReadOrbitOptions(parser, system)];
        Expression? duration = ReadDuration(parser), clip = RowClassifier.ReadRestriction(parser).Joined;
        string? style = row.StyleAmong(PhaseStyle, GraphStyle);

        // Where the axes are x and y, an equation for y alone is about the graph of y.
        bool prefersGraph = style is null ? system.Names is ["y"] : style == GraphStyle;
        bool isGraph = system.IsGraph || (system.Dimension == 1 && starts.Length > 0 && prefersGraph);
        bool variesInFamily = Coordinates.SymbolsIn(system.Rates).Overlaps(parser.FamilyNames.Select(RowParser.SymbolOf));
        bool showsSlopes = system.IsGraph && !variesInFamily && !isInSpace;
        RowPart[] Create()
        {
            RowPart portrait = Portrait(system, isGraph ? [] : starts, duration, clip) with { IsSharedByFamily = isGraph };
            RowPart Solutions() => new(new SolutionExhibit(system, starts, duration)) { Clip = clip, MayStretch = true, FillsBox = true };
            return !isGraph || starts.Length == 0 ? [portrait] : showsSlopes ? [Solutions(), portrait] : [Solutions()];
        }

        return new(RowKinds.DifferentialEquation, Create)
        {
            NeedsSpace = system.IsInSpace,
            AxisNames = isGraph ? [system.TimeLabel, system.Names[0], "z"] : [.. system.PlottedNames.Append("z").Take(3)],
            TakenOptions = style is null ? OrbitOptions : [.. OrbitOptions, "style"],
        };
    }

    /// <summary>Makes the flow lines that the options of a field ask for; null if they ask for none.</summary>
    public static Func<RowPart>? FlowLines(RowParser parser, Expression[] field, Restriction where)
    {
        Dictionary<string, Expression> state = Coordinates.Cartesian.Zip(OdeSystem.State).ToDictionary();
        OdeSystem system = new(Coordinates.Cartesian[..field.Length], Array.ConvertAll(field, rate => rate.Substitute(state)));
        StartingValues[] starts = ReadOrbitOptions(parser, system);
        Expression? duration = ReadDuration(parser);
        return starts.Length == 0 ? null : () => Portrait(system, starts, duration, where.Joined);
    }

    private static FormulaOptions NotationOf(RowParser parser) => OdeFormula.Language with
    {
        DefinedElsewhere = [.. parser.Names.MentionedBy(parser.Row).Where(name => parser.Names.Find(name) is { SliderText: null })],
    };

    private static RowPart Portrait(OdeSystem system, StartingValues[] starts, Expression? duration, Expression? clip)
    {
        DifferentialEquation equation = new(system);
        return new(equation)
        {
            Clip = clip,
            Layer = starts.Length == 0 ? RowLayer.Area : RowLayer.Line,
            MayStretch = system.IsGraph,
            HasOrbits = starts.Length > 0,
            Follow = (values, _) =>
            {
                double span = duration?.Evaluate(values) ?? equation.UsualDuration;
                equation.Decorations.Clear();
                foreach (StartingValues start in starts)
                    equation.Decorations.Add(start.OrbitAt(values, span));

                if (starts.Length == 0 && !system.HasPortrait && FirstOrbit.For(equation.Flow, span) is { } first)
                    equation.Decorations.Add(first);
            },
        };
    }

    // y(0) = 1 and y'(a) = 0, but not y'(x) = y.
    private static bool IsStart(StatementTokens statement)
    {
        // The left side ends in its '='.
        if (statement.Left is not [{ Kind: TokenKind.Word } name, { Opens: true }, _, .., { Closes: true }, _] left
            || left.Closer(1) != left.Count - 2)
        {
            return false;
        }

        List<Token> time = left[2..^2];
        bool definesFunction = statement.Head is [_, var argument] && statement.Right.Exists(token => token.Text == argument.Text)
            && !Coordinates.Cartesian.Contains(name.Text.TrimEnd('\''));
        return time is not [{ Text: "t" or "x" }] && !time.HasOutsideBrackets(",") && !definesFunction;
    }

    // The equations keep their places in the row, so that errors point to them.
    private static string WithoutStarts(RowStatements row)
    {
        if (!row.All.Exists(IsStart))
            return row.Row.Text[..row.FormulaEnd];

        char[] text = [.. new string(' ', row.FormulaEnd + 1)];
        foreach (StatementTokens statement in row.All.Where(statement => !IsStart(statement)))
        {
            TextRange tokens = RowStatements.PlaceOf(RowStatements.Whole(statement));
            var (start, end) = text.AsSpan().Contains(';') || statement == row.All[0] ? statement.Place : tokens;
            end = Math.Min(end, row.FormulaEnd);
            row.Row.Text.CopyTo(start, text, start, end - start);
            text[end] = ';';
        }

        return new string(text).TrimEnd().TrimEnd(';');
    }

    // Giving a value a second time begins another solution.
    private static List<StartingValues> ReadStarts(RowParser parser, OdeSystem system)
    {
        RowText row = parser.Text;
        string[] names = [.. system.Names, .. system.IsSecondOrder ? system.Names.Select(name => name + "'") : []];
        List<(Expression Time, string TimeText, Expression?[] State, TextRange Place)> groups = [];
        foreach (StatementTokens statement in parser.Row.All.Where(IsStart))
        {
            List<Token> when = statement.Left![2..^2], value = statement.Right[..^1];
            TextRange place = RowStatements.PlaceOf(statement.Left[..^1]);
            int index = Array.IndexOf(names, statement.Left[0].Text);
            if (index < 0)
                throw row.Error(place, $"The starting values of this equation are those of {string.Join(", ", names)}.");

            string timeText = string.Concat(when.Select(token => token.Text));
            bool isBoundaryValue = groups is [.., var last] && timeText != last.TimeText && last.State.Contains(null);
            if (isBoundaryValue)
                throw row.Error(place, $"Give all starting values at the same {system.TimeLabel}. Boundary values are not solved for.");

            if (groups is [] || groups[^1].State[index] is not null)
                groups.Add((parser.Number(when, place), timeText, new Expression?[names.Length], place));

            groups[^1].State[index] = parser.Number(value, place);
        }

        return groups.ConvertAll(group => Array.IndexOf(group.State, null) is >= 0 and int missing
            ? throw row.Error(group.Place, $"A starting value is missing. Add '; {names[missing]}({group.TimeText}) = 0' or the like.")
            : new StartingValues(group.Time, group.State!));
    }

    private static StartingValues[] ReadOrbitOptions(RowParser parser, OdeSystem system)
    {
        RowText row = parser.Text;
        StartingValues Read(OptionWord option)
        {
            // Cut first, since in a formula 1,0 would be taken for a decimal comma.
            Expression[] state = option.Value is null
                ? []
                : [.. row.SplitAtCommas(row.Trimmed(option.ValuePlace)).SelectMany(item => parser.Values(parser.Row.TokensOf(item)))];
            return !Coordinates.SymbolsIn(state).Overlaps(Coordinates.Cartesian) && state.Length == system.Size
                ? new(0, state)
                : throw row.Error(option.ValuePlace, $"An orbit starts from numbers for {string.Join(',', system.StateNames)}.");
        }

        return [.. row.Options.Where(option => option.Is("orbit")).Select(Read)];
    }

    private static Expression? ReadDuration(RowParser parser) =>
        parser.Text.Option("time") is { } time ? parser.Number(time.ValuePlace) : null;
}
