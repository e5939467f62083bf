using System.Numerics;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Rendering.Lines;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures;

/// <summary>
/// Draws what can be seen of the lines and dots in space. Each line is walked in short steps, and cut wherever its look changes: where
/// it is hidden, goes behind a transparent sheet, or passes into another slab of depth. Slabs are drawn from the back.
/// </summary>
internal sealed class SpaceLines
{
    private const int Slabs = 48, Bisections = 7;

    // In grains: the length of a step where something may hide a line, and where nothing can.
    private const double ShortStep = 0.75, LongStep = 6;

    // In pixels. A line that dips no deeper is exactly on the surface.
    private const double OnSurface = 0.02;

    // From this width on, seams between faint slabs would show, so the line is opaque and has the background mixed in.
    private const float Broad = 3;

    private readonly Scene scene;
    private readonly Viewport viewport;
    private readonly Func<Vector3D, double, Cover>? coverAt;
    private readonly FigureJob job;
    private readonly List<(LineStyle Style, LinePoint[] Points)> runs = [];
    private readonly Dictionary<(Look Look, LineStyle Style, Ending Ending), List<Vector2[]>> drawn = [];
    private readonly Halos halos;
    private readonly Interval slabbed;

    /// <summary>Prepares the lines, given what covers a point with some allowance; null if nothing does.</summary>
    public SpaceLines(Scene scene, Func<Vector3D, double, Cover>? coverAt, FigureJob job)
    {
        this.scene = scene;
        viewport = scene.Viewport;
        this.coverAt = coverAt;
        this.job = job;
        Interval fading = Depths(scene.Primitives.OfType<Polyline>().Where(line => line.DepthFade > 0).SelectMany(line => line.Points));
        List<(LinePoint, LinePoint, double)> margins = [];
        DashCutter dashes = new(viewport, job.Cancellation);
        double along = 0;
        foreach (Primitive primitive in scene.Primitives)
        {
            if (primitive is Polyline line)
            {
                LineStyle ink = new(scene.Appearance.Ink(line.Color), viewport.WidthOf(line.Width), line.DepthFade, fading, IsDots: false);
                double reach = (ink.Width / 2) + viewport.WidthOf(line.Halo);
                foreach (List<Vector3D> run in viewport.RunsOf(dashes.Cut(line), reach + 2))
                {
                    var points = new LinePoint[run.Count];
                    for (int i = 0; i < run.Count; i++)
                    {
                        along += new PictureSegment(run[Math.Max(0, i - 1)], run[i]).Length;
                        points[i] = new(run[i], along);
                    }

                    margins.AddRange(line.Halo > 0 ? points.Zip(points.Skip(1), (from, to) => (from, to, reach)) : []);
                    runs.Add((ink, points));
                    along += 8 * (reach + 1);
                }
            }
            else if (primitive is PointCloud cloud)
            {
                float diameter = viewport.WidthOf(cloud.Diameter);
                Interval depths = Depths(cloud.FadeEnds ?? cloud.Points);
                LineStyle ink = new(scene.Appearance.Ink(cloud.Color), diameter, Strokes.DotFade, depths, IsDots: true);
                runs.Add((ink, [.. viewport.PointsOf(cloud, ink.Width).Select(point => new LinePoint(point, double.NegativeInfinity))]));
            }
        }

        // Lines of one plain colour look the same in any order, so they stay whole.
        halos = new(margins);
        slabbed = runs.TrueForAll(run => run.Style.Fade <= 0 && run.Style.Color == runs[0].Style.Color) ? Interval.Empty
            : runs.SelectMany(run => run.Points).Aggregate(Interval.Empty, (range, point) => Interval.Hull(range, point.Point.Z));
    }

    private enum Ending
    {
        /// <summary>Both ends are the line's own.</summary>
        Whole,

        /// <summary>The line goes on in sight.</summary>
        Continued,

        /// <summary>The line goes out of sight, or behind a transparent sheet.</summary>
        Cut,

        /// <summary>Just the other end of a run that is cut at one.</summary>
        Cap,
    }

    public List<(int Layer, Shape Shape)> Draw()
    {
        foreach (var (index, (ink, points)) in runs.Index())
        {
            job.Report((double)index / runs.Count);
            if (ink.IsDots)
                AddDots(ink, points);
            else
                AddLine(ink, points);
        }

        // The sort is stable, so within a slab the scene's order holds.
        return
        [
            .. from part in drawn
               orderby part.Key.Look.Slab descending
               from trace in ToTraces(part.Key.Look, part.Key.Style, part.Key.Ending, part.Value)
               select (part.Key.Look.Layer, (Shape)trace),
        ];
    }

    // A line on a curved surface may dip into the facets that stand for it.
    private double Allowance(LineStyle ink) => Math.Max(1, viewport.Grain) + (ink.Width / 2);

    private Interval Depths(IEnumerable<Vector3D> points) => points.Where(point => point.IsFinite)
        .Aggregate(Interval.Empty, (range, point) => Interval.Hull(range, point.Dot(viewport.Forward) / viewport.PixelSize));

    private Cover CoverOf(LinePoint point, double allowance)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        return halos.Hide(point) ? Cover.Hidden : coverAt?.Invoke(point.Point, allowance) ?? Cover.None;
    }

    private Look? LookOf(LinePoint point, Cover cover) => cover.IsHidden ? null : new(
        cover.Layer,
        slabbed.High > slabbed.Low ? Math.Min(Slabs - 1, (int)(Slabs * (point.Point.Z - slabbed.Low) / (slabbed.High - slabbed.Low))) : 0,
        cover.Layer == Cover.OnTop ? cover.Clearness : 1);

    private void AddDots(LineStyle ink, LinePoint[] dots)
    {
        foreach (LinePoint dot in dots)
        {
            if (LookOf(dot, CoverOf(dot, Allowance(ink))) is { } look)
                Keep(look, ink, Ending.Whole, [dot.Point.Flat()]);
        }
    }

    private void AddLine(LineStyle ink, LinePoint[] corners)
    {
        LinePoint[] steps = [.. Steps(corners)];
        Cover[] covers = Array.ConvertAll(steps, step => CoverOf(step, Allowance(ink)));
        bool[] isSinking = FindSinking(covers);
        Look?[] looks = [.. steps.Select((step, i) => LookOf(step, isSinking[i] ? CoverOf(step, OnSurface) : covers[i]))];
        List<Vector2> run = [steps[0].Point.Flat()];
        Ending start = Ending.Whole;
        for (int i = 1; i < steps.Length; i++)
        {
            if (looks[i - 1] != looks[i])
            {
                // The change is sought from the clearer side, with just the allowance that the line has there.
                var (near, far) = isSinking[i] || covers[i].Clearness < covers[i - 1].Clearness ? (i - 1, i) : (i, i - 1);
                bool goesOn = looks[i - 1] is { } before && looks[i] is { } after && before with { Slab = after.Slab } == after;
                double allowance = goesOn ? Allowance(ink) : OnSurface + (isSinking[near] ? 0 : covers[near].Dip);
                Ending end = goesOn ? Ending.Continued : Ending.Cut;
                run.Add(EndOf(looks[near], steps[near], steps[far], allowance));
                Finish(looks[i - 1], ink, run, start, end);
                (run, start) = ([run[^1]], end);
            }

            run.Add(steps[i].Point.Flat());
        }

        Finish(looks[^1], ink, run, start, Ending.Whole);
    }

    // A line that dips ever deeper until it is behind a surface does not lie on that surface, and gets no allowance.
    private static bool[] FindSinking(Cover[] covers)
    {
        bool[] isSinking = new bool[covers.Length];
        bool Sinks(int step, int next) => covers[step].Dip > OnSurface
            && (covers[next].Clearness < covers[step].Clearness || (isSinking[next] && covers[step].Dip < covers[next].Dip - OnSurface));
        for (int i = 1; i < covers.Length; i++)
            isSinking[i] = Sinks(i, i - 1);

        for (int i = covers.Length - 2; i >= 0; i--)
            isSinking[i] |= Sinks(i, i + 1);

        return isSinking;
    }

    private IEnumerable<LinePoint> Steps(LinePoint[] corners)
    {
        double step = viewport.Grain * (coverAt is null && halos.IsEmpty ? LongStep : ShortStep);
        yield return corners[0];
        for (int i = 1; i < corners.Length; i++)
        {
            int count = Math.Max(1, (int)Math.Ceiling((corners[i].Along - corners[i - 1].Along) / step));
            for (int part = 1; part <= count; part++)
                yield return corners[i - 1].Toward(corners[i], (double)part / count);
        }
    }

    // Where a look ends, on the way from a point that has it to one that has not.
    private Vector2 EndOf(Look? look, LinePoint inside, LinePoint outside, double allowance)
    {
        for (int i = 0; i < Bisections; i++)
        {
            LinePoint middle = inside.Toward(outside, 0.5);
            (inside, outside) = LookOf(middle, CoverOf(middle, allowance)) == look ? (middle, outside) : (inside, middle);
        }

        return inside.Toward(outside, 0.5).Point.Flat();
    }

    private void Finish(Look? seen, LineStyle ink, List<Vector2> run, Ending start, Ending end)
    {
        if (seen is not { } look)
            return;

        Ending ending = start > end ? start : end;
        Keep(look, ink, ending, Simplification.Simplified(CollectionsMarshal.AsSpan(run), Simplification.Exact * (float)viewport.Grain));
        if (ending == Ending.Cut && start != end)
            Keep(look, ink, Ending.Cap, [start == Ending.Cut ? run[^1] : run[0]]);
    }

    private void Keep(Look look, LineStyle ink, Ending ending, Vector2[] run) =>
        (CollectionsMarshal.GetValueRefOrAddDefault(drawn, (look, ink, ending), out _) ??= []).Add(run);

    // Round ends close the seams of an opaque line, but would show as beads on a faint one, and reach over what hides either.
    private IEnumerable<StrokedPath> ToTraces(Look look, LineStyle ink, Ending ending, List<Vector2[]> parts)
    {
        double share = look.Clearness;
        if (ink.Fade > 0 && ink.Depths.High > ink.Depths.Low)
        {
            double depth = viewport.Unwarped(double.Lerp(slabbed.Low, slabbed.High, (look.Slab + 0.5) / Slabs));
            double back = (depth - ink.Depths.Low) / (ink.Depths.High - ink.Depths.Low);
            share *= Math.Pow(Math.Max(1e-3, 1 - ink.Fade), Math.Clamp(back, 0, 1));
        }

        bool mayMixIn = coverAt is null && !ink.IsDots && ink.Width >= Broad;
        Color color = TransparentLayer.Thinned(ink.Color, share, scene.Appearance.Background, mayMixIn);
        bool isOpaque = color.A == 255, isRound = ending is Ending.Whole or Ending.Cap || (ending == Ending.Continued && isOpaque);
        return ink.IsDots ? FlatLines.Dots(parts.Select(part => part[0]), color, ink.Width)
            : ending == Ending.Cap && !isOpaque ? []
            : FlatLines.Lines(parts, new([], color, ink.Width, isRound));
    }

    /// <summary>How a primitive is drawn. It fades across a range of depths.</summary>
    private readonly record struct LineStyle(Color Color, float Width, double Fade, Interval Depths, bool IsDots);

    /// <summary>What may change along a line that stays in sight.</summary>
    private readonly record struct Look(int Layer, int Slab, double Clearness);
}
