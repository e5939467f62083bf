using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries.Maps.Drawing;

namespace Vitrine.Galleries.Maps;

/// <summary>What the pointer can do with a map: peek at the domain, and draw figures in it.</summary>
internal static class MapTools
{
    public static IEnumerable<MouseTool> For(MapView view) =>
    [
        new("peek", () => new PeekTask(view)) { IsDefault = true },
        Drawing(view, "draw-segment", (from, to) => new SegmentFigure(from, to)),
        Drawing(view, "draw-line", (from, to) => new LineFigure(from, to)),
        Drawing(view, "draw-circle", (from, to) => new CircleFigure(from, (to - from).Magnitude)),
    ];

    /// <summary>Removes the figures of a view and its map, except one that a toggle shows.</summary>
    public static void RemoveFigures(View view)
    {
        string[] shown = [.. view.Exhibit.Toggles.Select(toggle => toggle.Name).Where(view.IsShown)];
        foreach (DecorationCollection decorations in new[] { view.Decorations, view.Exhibit.Decorations })
            Array.ForEach(decorations.OfType<MapFigure>().ToArray(), figure => decorations.Remove(figure));

        Array.ForEach(shown, toggle => view.Show(toggle));
    }

    private static MouseTool Drawing(MapView view, string name, Func<Complex, Complex, MapFigure> figure) =>
        new(name, () => new FigureTask(view, figure, Texts.Find($"tool.{name}.hint")!))
        {
            IsAuxiliary = PaneContent.Of(view).IsImage,
            PreparePane = () =>
            {
                if (view.ShowsImageAlone)
                    view.Panes.Value = PaneContent.Both;

                return PaneContent.Of(view).IsImage;
            },
        };

    /// <summary>Shows the domain in place of a lone image, while Shift and the right button are down.</summary>
    private sealed class PeekTask(MapView view) : MouseTask
    {
        private Action? restore;

        public override DisplayCursor Cursor => DisplayCursor.Arrow;

        internal override string? Hint => view.ShowsImageAlone ? Texts.Find("tool.peek.hint") : null;

        public override bool OnPress(PointerInput input)
        {
            if (input.Button != PointerButton.Right || !input.Keys.HasFlag(HeldKeys.Shift) || !view.ShowsImageAlone)
                return false;

            restore = view.Panes.Remember();
            view.Panes.Value = PaneContent.Domain;
            return true;
        }

        public override void OnRelease(PointerInput input) => OnCancel();

        public override void OnCancel()
        {
            Action? back = restore;
            restore = null;
            back?.Invoke();
        }
    }
}
