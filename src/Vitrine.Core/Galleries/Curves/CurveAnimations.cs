using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Constructions;

namespace Vitrine.Galleries.Curves;

/// <summary>The animations of a curve: <c>create</c>, and one for each construction that moves.</summary>
internal static class CurveAnimations
{
    public static IEnumerable<Animation> For(Curve curve, View view)
    {
        if (view.Parameters.Find(Curve.MarkName) is not RealParameter mark
            || view.Parameters.Find(Curve.TracedName) is not RealParameter traced)
        {
            yield break;
        }

        Slide alongCurve = new(mark, curve.TMin.Value, curve.TMax.Value);
        yield return new(Animation.CreateName, curve is PlaneCurve ? 51 : 76, () => Start(view, [], [], alongCurve, new(traced, 0, 1)))
        {
            FrameTime = TimeSpan.FromMilliseconds(20),
        };

        // What a curve opens with would clutter the constructions that all curves share.
        string[] machinery =
            [.. curve.OwnConstructions.Where(own => own is { IsOnAtFirst: true, Motion: not null }).Select(own => own.Name)];
        foreach (Construction construction in curve.Constructions)
        {
            if (construction.Motion is not { } motion || view.Parameters.Find(motion.Parameter) is not RealParameter moved)
                continue;

            string[] shown = [construction.Name, .. motion.AlsoShown];
            string[] hidden = curve.OwnConstructions.Contains(construction) ? [] : machinery;
            Slide CreateSlide() => motion.End is { } end ? new(moved, 0, end(curve)) : alongCurve;
            yield return new(construction.Name, 150, () => Start(view, shown, hidden, CreateSlide()))
            {
                FindIsCyclic = () => moved == mark && !shown.Contains(Curve.TraceToggle) && IsClosed(curve),
                FrameTime = TimeSpan.FromMilliseconds(40),
            };
        }
    }

    // A display's thread must not wait for a path that is still being built.
    private static bool IsClosed(Curve curve) =>
        (curve.IsInDisplay || curve.FindOutline() is not null) && curve.PathIfDrawn() is { IsClosed: true };

    private static Playback Start(View view, string[] shown, string[] hidden, params Slide[] slides)
    {
        string[] flipped = [.. shown.Where(name => !view.IsShown(name)), .. hidden.Where(view.IsShown)];
        Action[] restorers = Array.ConvertAll(slides, slide => slide.Parameter.Remember());
        Array.ForEach(flipped, name => view.Show(name, shown.Contains(name)));
        return new(Seek, Restore);

        void Seek(double progress)
        {
            foreach (var (parameter, from, to) in slides)
                parameter.Value = RealParameter.Interpolate(from, to, progress);
        }

        void Restore()
        {
            Array.ForEach(flipped, name => view.Show(name, hidden.Contains(name)));
            Array.ForEach(restorers, restore => restore());
        }
    }

    private sealed record Slide(RealParameter Parameter, double From, double To);
}
