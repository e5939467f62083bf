using Vitrine.Galleries.Curves.Paths;

namespace Vitrine.Galleries.Curves;

/// <summary>A <see cref="Curve"/> with values for its parameters. Any thread may open a path of it.</summary>
/// <param name="makePath">Makes its path.</param>
/// <param name="values">The values of its parameters.</param>
/// <param name="range">The values of t.</param>
/// <param name="rangeAsTyped">The range for messages.</param>
internal sealed class CapturedCurve(PathMaker makePath, IReadOnlyDictionary<string, double> values, TRange range, string rangeAsTyped)
{
    // Only ever copied, so that no two threads share an evaluator.
    private readonly Deferred<CurvePath> original = new(cancellation => makePath(values, range, cancellation));

    public IReadOnlyDictionary<string, double> Values => values;

    /// <summary>The spans with which the sampling of a line along it begins.</summary>
    public int Spans => Math.Max(96, range.Steps / 4);

    /// <summary>The path for the calling thread.</summary>
    public CurvePath Open(CancellationToken cancellation) => original.Get(cancellation).CopyFor(cancellation);

    /// <summary>The path, which has something to draw.</summary>
    /// <exception cref="InputException">It has no defined point.</exception>
    public CurvePath OpenDefined(CancellationToken cancellation) => Open(cancellation) is { Outline.Points.Length: > 0 } path
        ? path
        : throw new InputException(
            $"The curve has no defined point for t {rangeAsTyped}: its values there are undefined, infinite or beyond 1e30. " +
            "Check the formula and its parameters, or change tmin and tmax.");

    /// <summary>The path if it has been built and has something to draw, or else null. This never takes long.</summary>
    public CurvePath? OpenIfDrawn() =>
        original.IsDone && original.TryGet(default, out CurvePath? path) && path is { HasOutlineAtHand: true }
            && path.CopyFor(default) is { Outline.Points.Length: > 0 } copy
            ? copy
            : null;

    /// <summary>The path for another value of one parameter.</summary>
    public CurvePath OpenWith(string parameter, double value, CancellationToken cancellation) =>
        makePath(new Dictionary<string, double>(values) { [parameter] = value }, range, cancellation);
}
