using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Formulas;
using Vitrine.Galleries.Legacy;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Galleries.Maps.Rooms;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>Conformal maps in the files of 3D-XplorMath-J.</summary>
internal static class MapLegacy
{
    private const string FigureClass = "vmm.conformalmap.ConformalMapFigure";

    private static readonly LegacyFormula Typed = new((text, offered) => new ConformalMap(text, offered), ["z"], "f") { IsComplex = true };

    public static LegacyMapping Mapping() => new(
        "vmm.conformalmap.",
        new("Squaring", "power-map", ("exponent", "a")),
        new("Inverse", "inversion-map", ("preTranslate", "a")),
        new("Sine", "sine-map"),
        new("NonConformal", "nonconformal-map", ("coeffOfSquare", "a")),
        new("ZedPlus1OverZed", "joukowski-map"),
        new("HyperbolicIsometry", "hyperbolic-isometry"),
        new("CubicPolynomial", "polynomial-map", ("coeffOfzexp", "a"), ("exponent", "b")),
        new("Exponentialfct", "exponential-map", ("factor", "a")),
        new("Weierstrass_p", "weierstrass-p-map", ("branchPoint", "P")),
        new("UserConformalMap", "user-conformal-map") { Formula = Typed })
    {
        ReadExhibit = (tag, exhibit) => ReadMap(tag, (ConformalMap)exhibit),
        ReadView = ReadView,
        FinishView = PlaceOtherPanes,
    };

    private static void ReadMap(Tag tag, ConformalMap map)
    {
        string grid = tag.Code("gridType", map.Grid.Value, map.Grid.Choices);
        string pre = tag.Code("preCompFunction", map.Pre.Value, map.Pre.Choices);
        string post = tag.Code("postCompFunction", map.Post.Value, map.Post.Choices);
        if (map is not WeierstrassMap)
        {
            map.SetGridKeepingLimits(grid);
            map.Pre.Value = pre;
            map.Post.Value = post;
        }
        else if ((pre, post) != (map.Pre.Value, map.Post.Value))
        {
            tag.Warn("The functions composed with this map are left out, since in 3D-XplorMath-J they did not act on its grid.");
        }

        if (tag.Child("gridLimits") is { } limits)
            limits.Do(() => ReadLimits(limits, map));
    }

    // The row of the present grid outranks the parameters. Where the two agree, the text as typed stays.
    private static void ReadLimits(Tag tag, ConformalMap map)
    {
        foreach (string grid in map.Grid.Choices)
        {
            double[] row = tag.Attribute(grid, text => ValueText.Numbers(text, 6));
            string TextOf(Parameter setting, int place) => Formula.RealConstant(setting.Text) == row[place]
                ? setting.Text
                : NumberText.Format(row[place]);

            map.RememberLimits(grid, TextOf);
            foreach (var (place, setting) in map.GridSettings.Index().Where(_ => grid == map.Grid.Value))
                setting.Text = TextOf(setting, place);
        }
    }

    private static void ReadView(Tag tag, View view)
    {
        view.Style = tag.Flag("use3D", false) ? PaneContent.Sphere : PaneContent.Plane;
        view.Parameters[PaneContent.Panes].Text = PaneContent.Image;
        tag.ReadToggle("useColor", view, ConformalMap.ColorCoding, true);
        foreach (Tag decoration in tag.Children("decoration"))
        {
            if (decoration["class"] == FigureClass)
            {
                view.Decorations.Add(decoration.Read(() => ReadFigure(decoration)));
                continue;
            }

            decoration.Warn($"The decoration of the unknown class '{decoration["class"]}' is ignored.");
            decoration.IgnoreContent();
        }
    }

    private static MapFigure ReadFigure(Tag tag)
    {
        tag.IgnoreProperties("pointCount");
        Complex first = tag.Property("p1", Complex.Zero), second = tag.Property("p2", Complex.Zero);
        MapFigure figure = tag.Code("shape", "segment", "segment", "line", "circle") switch
        {
            "circle" when first != second => new CircleFigure(first, (second - first).Magnitude),
            "line" => new LineFigure(first, second),
            _ => new SegmentFigure(first, second),
        };
        figure.Color = tag.OptionalColor("color", null);
        figure.Layer = tag.Property("layer", figure.Layer);
        return figure;
    }

    // The savedtransform is that of the style not on show. The domain has the window of the image in the plane.
    private static void PlaceOtherPanes(Tag tag, View view)
    {
        string style = view.Style;
        view.Style = style == PaneContent.Plane ? PaneContent.Sphere : PaneContent.Plane;
        view.Camera = tag.Child("savedtransform")?.ReadCamera(view.Camera) ?? view.Camera;
        view.Style = PaneContent.Plane;

        Camera plane = view.Camera;
        Parameter panes = view.Parameters[PaneContent.Panes];
        panes.Text = PaneContent.Domain;
        view.Camera = plane;
        panes.Text = PaneContent.Both;
        view.Auxiliary!.View.Camera = plane;

        // The original's panes are equal and abreast. Exactly a half would leave their places to be fitted.
        view.Auxiliary = view.Auxiliary with { Share = Math.BitDecrement(AuxiliaryView.Even) };
        panes.Text = tag.Flag("showBothArgAndValue", false) ? PaneContent.Both : PaneContent.Image;
        view.Style = style;
    }
}
