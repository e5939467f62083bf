using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Curves;

/// <summary>Turns a curve into the points of a <see cref="Polyline"/> that looks exact in one picture.</summary>
/// <remarks>
/// Spans of the parameter are halved until they look straight. One that never does, down to neighbouring numbers, holds a pole or a
/// jump, and becomes a gap. Halving goes level by level, so a curve that reaches the ceiling loses its finest detail and nothing else.
/// </remarks>
internal sealed partial class CurveSampler
{
    /// <summary>The most evaluations spent on one curve, unless a caller sets another ceiling.</summary>
    public const int Ceiling = 60_000;

    // In pixels. The point that tested a span is kept too, so the line that is drawn is off by a quarter of this.
    private const double Tolerance = 0.3;

    // A little off centre, so that neither a symmetry nor a period of the curve can hide it from the samples.
    private const double Split = 0.4871;

    // Only spans next to 0 get this deep: elsewhere the numbers run out first.
    private const int DeepestLevel = 200;

    // Down to this level, spans with no defined point are still searched.
    private const int SearchedLevels = 2;

    private readonly Func<double, Vector3D> curve;
    private readonly Screen screen;
    private readonly List<Node> nodes = [];
    private readonly Queue<Span> open = [];

    private CurveSampler(Func<double, Vector3D> curve, Viewport viewport)
    {
        this.curve = curve;
        screen = new(viewport);
    }

    /// <summary>Points along the curve in order, with one undefined point between two pieces and none at either end.</summary>
    /// <param name="curve">The curve. Where it is not finite, or too large to draw, it counts as undefined.</param>
    /// <param name="from">The first value of the parameter.</param>
    /// <param name="to">The last.</param>
    /// <param name="viewport">The picture. What lies outside it may be left out.</param>
    /// <param name="spans">How many spans to begin with. Each is sampled at least four times; a narrower feature may be missed.</param>
    /// <param name="ceiling">The most evaluations. What is still unresolved then is left out, never joined.</param>
    public static ImmutableArray<Vector3D> Sample(
        Func<double, Vector3D> curve, double from, double to, Viewport viewport, int spans = 32, int ceiling = Ceiling) =>
        [.. Run(curve, from, to, viewport, spans, ceiling).Select(node => node.Point)];

    /// <summary>The values of the parameter at which <see cref="Sample"/> takes its points, with NaN between two pieces.</summary>
    public static double[] Places(Func<double, Vector3D> curve, double from, double to, Viewport viewport, int spans, int ceiling) =>
        [.. Run(curve, from, to, viewport, spans, ceiling).Select(node => node.T)];

    private static List<Node> Run(Func<double, Vector3D> curve, double from, double to, Viewport viewport, int spans, int ceiling)
    {
        CurveSampler sampler = new(curve, viewport);
        sampler.Begin(from, to, Math.Clamp(spans, 1, Math.Max(1, ceiling / 8)));
        while (sampler.nodes.Count < ceiling && sampler.open.TryDequeue(out Span span))
            sampler.Refine(span);

        foreach (Span span in sampler.open)
            sampler.Settle(span.Start, joins: span.ParentError <= 4 * Tolerance || sampler.IsTiny(span.Start));

        return sampler.Collect();
    }

    private void Begin(double from, double to, int spans)
    {
        for (int i = 0; i <= spans; i++)
        {
            // Uneven steps, by the golden ratio, cannot keep time with a periodic curve.
            double shift = i == 0 || i == spans ? 0 : 0.4 * ((i * 0.6180339887498949 % 1) - 0.5);
            Add(double.Lerp(from, to, (i + shift) / spans), next: i < spans ? i + 1 : -1);
            if (i < spans)
                open.Enqueue(new(i, 0, double.PositiveInfinity, Vector3D.Undefined));
        }
    }

    private int Add(double t, int next)
    {
        Vector3D point = curve(t);
        bool isDefined = Math.Abs(point.X) + Math.Abs(point.Y) + Math.Abs(point.Z) <= 1e3 * Limit.Length;
        nodes.Add(new(t, isDefined ? point : Vector3D.Undefined, next));
        return nodes.Count - 1;
    }

    private void Refine(Span span)
    {
        Node start = nodes[span.Start], end = nodes[start.Next];
        double t = start.T + (Split * (end.T - start.T));
        if (t == start.T || t == end.T || span.Level == DeepestLevel)
        {
            Settle(span.Start, joins: IsTiny(span.Start));
            return;
        }

        int middle = Add(t, start.Next);
        nodes[span.Start] = start with { Next = middle };
        Vector3D a = start.Point, m = nodes[middle].Point, b = end.Point;
        if (!a.IsFinite && !m.IsFinite && !b.IsFinite && span.Level >= SearchedLevels)
            return;

        // With an undefined point all these measures are NaN, and fail every test: the search goes on to the edge of the domain.
        Vector3D bulge = m - Vector3D.Lerp(a, b, Split), pixelA = screen.Pixel(a), pixelB = screen.Pixel(b);
        double error = (screen.Pixel(m) - screen.Pixel(Vector3D.Lerp(a, b, Split))).Length;

        // At an inflection the middle lies on the chord by chance, so the span's parent must have been nearly straight as well.
        bool isStraight = error <= Tolerance && (span.ParentError <= 8 * Tolerance || (span.Level > 0 && (pixelB - pixelA).Length < 2));
        bool isUnseen = screen.Misses(a, m, b, bulge, span.ParentBulge);
        if (isStraight || isUnseen)
        {
            // Out of sight the search for a pole is given up, so a span that is not yet straight may hold one.
            Settle(span.Start, joins: isStraight, isUnseen);
            Settle(middle, joins: isStraight, isUnseen);
            return;
        }

        open.Enqueue(new(span.Start, span.Level + 1, error, bulge));
        open.Enqueue(new(middle, span.Level + 1, error, bulge));
    }

    private bool IsTiny(int start) => (screen.Pixel(nodes[nodes[start].Next].Point) - screen.Pixel(nodes[start].Point)).Length <= 1;

    private void Settle(int start, bool joins, bool isUnseen = false) =>
        nodes[start] = nodes[start] with { JoinsNext = joins, IsSeen = joins && !isUnseen };

    private List<Node> Collect()
    {
        List<Node> kept = new(nodes.Count);
        Vector3D lastPixel = default;
        bool isInPiece = false, isSeen = false;
        int pieceStart = 0;
        for (int i = 0; i >= 0; i = nodes[i].Next)
        {
            Node node = nodes[i];
            if (!isInPiece && !node.JoinsNext)
                continue;

            if (!isInPiece)
            {
                pieceStart = kept.Count;
                isSeen = false;
                if (pieceStart > 0)
                    kept.Add(new(double.NaN, Vector3D.Undefined, -1));
            }

            // The search for a break heaps up points that the picture cannot tell apart.
            Vector3D pixel = screen.Pixel(node.Point);
            if (!isInPiece || !node.JoinsNext || (pixel - lastPixel).Length > Tolerance / 4)
            {
                kept.Add(node);
                lastPixel = pixel;
            }

            isInPiece = node.JoinsNext;
            isSeen = isSeen || node.IsSeen;
            if (!isInPiece && !isSeen)
                kept.RemoveRange(pieceStart, kept.Count - pieceStart);
        }

        return kept;
    }

    private readonly record struct Node(double T, Vector3D Point, int Next, bool JoinsNext = false, bool IsSeen = false);

    /// <summary>The stretch from a node to the next, with how far the span that it is half of strayed from its chord.</summary>
    private readonly record struct Span(int Start, int Level, double ParentError, Vector3D ParentBulge);
}
