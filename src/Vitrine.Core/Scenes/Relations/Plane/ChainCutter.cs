using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Conditions;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>A point of one function's curve, with the signs there of all functions of a condition.</summary>
internal readonly record struct SignedPoint(CurvePoint Point, Sign[] Signs);

/// <summary>Adds to one function's chain the points where the other functions cross or touch zero, or break. For one thread.</summary>
/// <param name="probes">All functions of the condition.</param>
/// <param name="own">The place among them of the chain's function.</param>
/// <param name="refiner">Finds points of its curve.</param>
/// <param name="window">The window.</param>
internal sealed class ChainCutter(FunctionProbe[] probes, int own, ChainRefiner refiner, PlaneWindow window)
{
    /// <summary>In pixels: a curve that is this near a point passes through it.</summary>
    public const double Blur = 1e-10;

    // In units: segments near another curve are made this short, and a stretch shorter than that is a point of contact.
    private const double ShortSegment = 0.5, LongestContact = 32;

    // Fractions of a segment are counted from here, so that a bracket closes at about the rounding of the coordinates.
    private const double Origin = 256;

    private List<(CurvePoint Point, int ZeroOf)> cut = [];

    public SignedPoint[] Cut(List<CurvePoint> chain)
    {
        cut = chain.ConvertAll(point => (point, -1));
        for (int other = 0; other < probes.Length; other++)
        {
            if (other == own)
                continue;

            var before = cut;
            cut = [before[0]];
            for (int i = 1; i < before.Count; i++)
            {
                Search(other, before[i - 1].Point, before[i].Point);
                cut.Add(before[i]);
            }
        }

        SignedPoint[] signed = [.. cut.Select(entry => new SignedPoint(entry.Point, SignsAt(entry.Point.Place, entry.ZeroOf)))];
        for (int other = 0; other < probes.Length; other++)
        {
            if (other != own && !probes[other].Function.IsPiecewise && !probes[own].Function.IsPiecewise)
                ShrinkContacts(signed, other);
        }

        return signed;
    }

    /// <summary>The signs at a point of the curve, where one more function may be known to vanish.</summary>
    public Sign[] SignsAt(Vector3D place, int zeroOf = -1)
    {
        var signs = new Sign[probes.Length];
        for (int function = 0; function < signs.Length; function++)
            signs[function] = function == own || function == zeroOf ? Sign.Zero : SignAt(function, place).Sign;

        return signs;
    }

    private (Sign Sign, double Value, Vector3D Gradient) SignAt(int function, Vector3D place)
    {
        var (value, gradient) = probes[function].WithGradient(place);
        double allowance = window.Scaled(gradient, place).Length is var slope && double.IsFinite(slope) ? Blur * slope : 0;

        // Beside a pole the slope and the error are as huge as the value.
        bool isZero = probes[function].Vanishes(place, allowance)
            && double.IsFinite(probes[function].Bounds(place, place, 1e-9 * window.StepAt(place)).Magnitude);
        return (isZero ? Sign.Zero : SignArithmetic.SignOf(value), value, gradient);
    }

    private void Search(int other, CurvePoint from, CurvePoint to)
    {
        var bounds = probes[other].Bounds(from.Place, to.Place, 2 * window.Tolerance * window.StepAt(from.Place));
        if (bounds.IsEmpty || (!bounds.Contains(0) && (bounds.IsContinuous || probes[other].Function.IsTotal)))
            return;

        if (window.Distance(from.Place, to.Place) > ShortSegment * window.Unit && refiner.Beside(from, to, 0.5) is { } middle
            && window.Distance(from.Place, middle.Place) < 0.8 * window.Distance(from.Place, to.Place))
        {
            Search(other, from, middle);
            cut.Add((middle, -1));
            Search(other, middle, to);
        }
        else
        {
            Solve(other, from, to, looksForTurn: true);
        }
    }

    private void Solve(int other, CurvePoint from, CurvePoint to, bool looksForTurn)
    {
        var (start, atStart, _) = SignAt(other, from.Place);
        var (end, atEnd, _) = SignAt(other, to.Place);
        if (start == Sign.Zero || end == Sign.Zero || (start == end && (start == Sign.Undefined || !looksForTurn)))
            return;

        CurvePoint At(double t) => refiner.Beside(from, to, t - Origin) ?? new(window.Between(from.Place, to.Place, t - Origin), default);
        Bracket Close(Func<Vector3D, double> f) => Bracket.Close(t => f(At(t).Place), Origin, f(from.Place), Origin + 1, f(to.Place));
        if (start == end)
        {
            Vector3D chord = to.Place - from.Place;
            double Growth(Vector3D at) => Math.Sign(atStart) * probes[other].WithGradient(at).Gradient.Dot(Tangent(at, chord, from));
            if (!(Growth(from.Place) < 0 && Growth(to.Place) > 0))
                return;

            CurvePoint turn = At(Close(Growth).Inside);
            Solve(other, from, turn, looksForTurn: false);
            cut.Add((turn, -1));
            Solve(other, turn, to, looksForTurn: false);
        }
        else if (start == Sign.Undefined || end == Sign.Undefined)
        {
            // The sign may change once more on the way to the end of the domain.
            Bracket edge = Close(place => double.IsNaN(probes[other].At(place)) ? double.NaN : -1);
            CurvePoint last = At(edge.Inside), beyond = At(edge.Outside);
            if (end == Sign.Undefined && SignAt(other, last.Place).Sign != Sign.Undefined)
                Solve(other, from, last, looksForTurn: false);

            cut.AddRange(end == Sign.Undefined ? [(last, -1), (beyond, -1)] : [(beyond, -1), (last, -1)]);
            if (start == Sign.Undefined && SignAt(other, last.Place).Sign != Sign.Undefined)
                Solve(other, last, to, looksForTurn: false);
        }
        else
        {
            Bracket change = Close(probes[other].At);
            CurvePoint first = At(Math.Min(change.Inside, change.Outside)), second = At(Math.Max(change.Inside, change.Outside));
            bool isZero = Math.Abs(probes[other].At(first.Place) - probes[other].At(second.Place)) <= 1e-3 * Math.Abs(atEnd - atStart);
            cut.AddRange(isZero ? [(first, other)] : [(first, -1), (second, -1)]);
        }
    }

    private Vector3D Tangent(Vector3D place, Vector3D chord, CurvePoint near)
    {
        Vector3D gradient = probes[own].WithGradient(place).Gradient, tangent = new Vector3D(-gradient.Y, gradient.X).Normalized();
        return near.Is(PointTraits.Touch) || !tangent.IsFinite ? chord.Normalized() : Math.CopySign(1, tangent.Dot(chord)) * tangent;
    }

    // Curves that touch closely, as y = x⁸ and y = 0 do, agree to the last digit for a while. Analytic curves that part share no arc.
    private void ShrinkContacts(SignedPoint[] points, int other)
    {
        for (int first = 1, end; first < points.Length; first = end + 1)
        {
            for (end = first; end < points.Length && points[end].Signs[other] == Sign.Zero;)
                end++;

            if (end - first < 2 || end == points.Length || points[first - 1].Signs[other] == Sign.Zero
                || window.Distance(points[first].Point.Place, points[end - 1].Point.Place) > LongestContact * window.Unit)
            {
                continue;
            }

            double middle = (first + end - 1) / 2.0;
            int contact = Enumerable.Range(first, end - first)
                .MinBy(i => (Math.Abs(probes[other].At(points[i].Point.Place)), Math.Abs(i - middle)));
            for (int i = first; i < end; i++)
                points[i].Signs[other] = i == contact ? Sign.Zero : points[i < contact ? first - 1 : end].Signs[other];
        }
    }
}
