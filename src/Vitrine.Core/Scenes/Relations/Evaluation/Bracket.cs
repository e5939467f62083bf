using System.Runtime.CompilerServices;

namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>
/// Closes in on the place where a function passes from at most 0 to positive or undefined, by the method of Anderson and Björck and then
/// by halving. Unlike <see cref="Numerics.Roots.Between"/> it allows jumps and gaps, and its caller computes the values, many at once.
/// </summary>
internal struct Bracket(double from, double atFrom, double to, double atTo)
{
    private const int SecantSteps = 12;

    private readonly double tolerance = (2.3e-16 * double.MaxNative(Math.Abs(from), Math.Abs(to))) + 1e-305;
    private double older = from, atOlder = atFrom, newer = to, atNewer = atTo, proposed;
    private bool isNewerInside = atTo <= 0;
    private int steps;

    public readonly bool IsClosed => !(Math.Abs(newer - older) > 2 * tolerance);

    /// <summary>The end at which the function is at most 0.</summary>
    public readonly double Inside => isNewerInside ? newer : older;

    public readonly double Outside => isNewerInside ? older : newer;

    /// <summary>The best estimate. It is exactly 0 if that lies between the ends.</summary>
    public readonly double Root => older <= 0 != newer <= 0 ? 0 : Inside;

    /// <summary>Closes a bracket, one value at a time.</summary>
    public static Bracket Close(Func<double, double> function, double from, double atFrom, double to, double atTo)
    {
        Bracket bracket = new(from, atFrom, to, atTo);
        while (!bracket.IsClosed)
            bracket.Narrow(function(bracket.Propose()));

        return bracket;
    }

    /// <summary>Chooses the place whose value is to be given to <see cref="Narrow"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Propose()
    {
        double rise = atNewer - atOlder, width = older - newer;
        if (steps >= SecantSteps || !double.IsFinite(rise) || rise == 0 || IsClosed)
            return proposed = newer + (width / 2);

        // A step of at least the tolerance lands beyond a root that is already found, which closes the bracket.
        double step = double.MinNative(double.MaxNative(Math.Abs(width * (atNewer / rise)), tolerance), Math.Abs(width) - tolerance);
        return proposed = newer + Math.CopySign(step, width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Narrow(double value)
    {
        if (value <= 0 == isNewerInside)
        {
            double share = 1 - (value / atNewer);
            atOlder *= share > 0 ? share : 0.5;
        }
        else
        {
            older = newer;
            atOlder = atNewer;
            isNewerInside = !isNewerInside;
        }

        newer = proposed;
        atNewer = value;
        steps++;
    }
}
