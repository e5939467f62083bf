using System.Collections.Immutable;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>A view as it was at one moment. Any thread can build its scene, however the view has changed since.</summary>
/// <param name="Scene">The scene.</param>
/// <param name="Subject">The exhibit's own part of it, without decorations and second pane.</param>
internal sealed record CapturedScene(Deferred<Scene> Scene, Deferred<ImmutableArray<Primitive>> Subject)
{
    /// <summary>Captures a view with any auxiliary view, for any thread to build. A window that is left to fit is not fitted.</summary>
    public static CapturedScene Of(View view, int width, int height, bool isHurried = false)
    {
        CapturedScene captured = Of(view, width, height, (pane, picture) => Alone(pane, pane.FitState.HeldViewport(picture), isHurried));
        return captured with { Scene = view.ForAnyThread(captured.Scene) };
    }

    /// <summary>Captures a view with any auxiliary view, with a given way to capture each pane.</summary>
    /// <remarks>The density is the pixels to a true point, for a picture that has a size on paper.</remarks>
    public static CapturedScene Of(
        View view, int width, int height, Func<View, Viewport, CapturedScene> capturePane, double? density = null)
    {
        PointScale? printed = density is null ? null : PointScale.Of(Math.Min(width, height), density);
        Viewport whole = new(view.Camera, width, height) { PointSize = printed };
        if (view.AuxiliaryIn(width, height) is not { } auxiliary || auxiliary.Split(whole) is not var (mainArea, otherArea))
            return capturePane(view, whole);

        // Lines and text keep the size that they have in the whole picture.
        CapturedScene Place(View pane, System.Drawing.Rectangle area) =>
            capturePane(pane, new(pane.Camera, area.Width, area.Height) { PointSize = whole.Points });

        CapturedScene main = Place(view, mainArea), other = Place(auxiliary.View, otherArea);
        Color divider = AuxiliaryView.DividerColor(view.Appearance);
        return main with
        {
            Scene = main.Scene.Then((scene, cancellation) =>
            {
                Pane otherPane = new(other.Scene.Get(cancellation), otherArea.Left, otherArea.Top);
                return scene with { Layout = new(width, height, new(scene, mainArea.Left, mainArea.Top), otherPane, divider) };
            }),
        };
    }

    /// <summary>Captures a view without its auxiliary view.</summary>
    public static CapturedScene Alone(View view, Viewport viewport, bool isHurried = false)
    {
        view.Exhibit.RunningMorph?.NoteOutOfDate(view);
        SceneContext context = new(view, viewport) { IsHurried = isHurried };
        Deferred<ImmutableArray<Primitive>> subject = view.CaptureSubject(context);
        Decoration[] decorations = [.. view.Exhibit.Decorations.Concat(view.Decorations).OrderBy(decoration => decoration.Layer)];
        List<Deferred<ImmutableArray<Primitive>>> layers = [.. decorations.Select(decoration => decoration.CaptureGeometry(context))];
        layers.Insert(decorations.Count(decoration => decoration.Layer < 0), subject);

        if (view.PictureTitle is { } title)
            layers.Add(Deferred.Of<ImmutableArray<Primitive>>([new Heading(title)]));

        Scene empty = new([], viewport, view.Appearance) { Sizing = context.Sizing, HasSpareStrips = view.FitState.HasFittedWindow };
        return new(
            subject.Then((_, cancellation) => empty with { Primitives = [.. layers.SelectMany(layer => layer.Get(cancellation))] }),
            subject);
    }
}
