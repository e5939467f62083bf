namespace Vitrine.Exhibits.Geometry;

/// <summary>Measures an exhibit at some moments of its morph, so that a fit can hold throughout.</summary>
internal static class MorphMoments
{
    private const int Steps = 4;

    /// <summary>For an exhibit that follows from its formulas, which is left alone. There are no moments if nothing moves.</summary>
    /// <param name="exhibit">The exhibit.</param>
    /// <param name="measure">Measures it for other values of its parameters, given by their symbols.</param>
    public static IEnumerable<double> Measure(Exhibit exhibit, Func<Dictionary<string, double>, double> measure)
    {
        Parameter[] moving = MovingIn(exhibit);
        return Fractions(moving).Select(fraction =>
        {
            Dictionary<string, double> symbols = exhibit.Parameters.Symbols();
            foreach (Parameter parameter in moving)
                parameter.Bind(symbols, parameter.ValueInMorph(fraction));

            return measure(symbols);
        });
    }

    /// <summary>For an exhibit given as a user's code. That reads the parameters themselves, so they are moved and put back.</summary>
    public static List<double> MeasureByMoving(Exhibit exhibit, Func<double> measure)
    {
        Parameter[] moving = MovingIn(exhibit);
        Action[] restorers = Array.ConvertAll(moving, parameter => parameter.Remember());
        try
        {
            return [.. Fractions(moving).Select(fraction =>
            {
                Array.ForEach(moving, parameter => ((IMorphable)parameter).MorphTo(fraction));
                return measure();
            })];
        }
        finally
        {
            Array.ForEach(restorers, restore => restore());
        }
    }

    private static Parameter[] MovingIn(Exhibit exhibit) =>
        [.. exhibit.Parameters.Where(parameter => parameter is IMorphable { Moves: true })];

    private static IEnumerable<double> Fractions(Parameter[] moving) =>
        Enumerable.Range(0, moving.Length == 0 ? 0 : Steps + 1).Select(step => (double)step / Steps);
}
