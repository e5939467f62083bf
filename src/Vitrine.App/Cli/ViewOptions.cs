using System.CommandLine;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Scenes;

namespace Vitrine.App.Cli;

/// <summary>The options that say how a source is seen.</summary>
internal sealed class ViewOptions
{
    private readonly Option<string> viewpoint = Values.Single("--viewpoint", "x,y,z", "Where the camera stands, facing the origin");
    private readonly Option<string> up = Values.Single("--up", "x,y,z", "The direction that points up in the picture");
    private readonly Option<string> window = Values.Single(
        "--window", "xmin,xmax,ymin,ymax", "The part of the image plane shown, or 'fit'");
    private readonly Option<string> projection = Values.Single("--projection", "perspective|orthographic", "The projection");
    private readonly Option<string> stereo = Values.Single("--stereo", "anaglyph|parallel|cross-eye", "A picture for two eyes");
    private readonly Option<string> style = Values.Single("--style", "NAME", "A way of drawing; 'vitrine info' lists them");
    private readonly Option<string> color = Values.Single(
        "--color", "NAME", "two-sided, normal, gauss-curvature, mean-curvature, a colour or FRONT,BACK");
    private readonly Option<string[]> show = Values.Repeated("--show", "NAME", "A decoration to show, such as axes");
    private readonly Option<string[]> hide = Values.Repeated("--hide", "NAME", "A decoration to hide");
    private readonly Option<string> background = Values.Single("--background", "COLOR", "A colour's name, #rrggbb or transparent");
    private readonly Option<string> lighting = Values.Single(
        "--lighting", "NAME", "studio, classic, high-specularity, white, distinct-sides or unlit");
    private readonly Option<string[]> light = Values.Repeated(
        "--light", "x,y,z:COLOR", "A light travelling this way in camera axes, in place of the preset's");
    private readonly Option<string> orientation = Values.Single(
        "--orientation", "normal|reversed|none", "Which side of a surface is its front");
    private readonly Option<string> transparency = Values.Single("--transparency", "T", "From 0, opaque, to 1");
    private readonly Option<bool> grayscale = Values.Flag("--grayscale", "Shades of grey only");

    public ViewOptions(Command command) => Array.ForEach<Option>(
        [
            viewpoint, up, window, projection, stereo, style, color, show, hide,
            background, lighting, light, orientation, transparency, grayscale,
        ],
        command.Add);

    public void Apply(Invocation call, View view)
    {
        view.Style = call.Get(style) ?? view.Style;
        if (view.Camera.Projection == Projection.Flat
            && Array.Find([viewpoint, up, projection, stereo], option => call.Get(option) is not null) is { } ignored)
        {
            call.Warn($"{ignored.Name} has no effect on a flat figure.");
        }

        view.Camera = ReadCamera(call, view.Camera);
        view.Appearance = ReadAppearance(call, view.Appearance);
        Array.ForEach(call.Get(show) ?? [], name => view.Show(name));
        Array.ForEach(call.Get(hide) ?? [], name => view.Show(name, false));
    }

    private static ViewWindow? ReadWindow(string text)
    {
        if (text.Equals("fit", StringComparison.OrdinalIgnoreCase))
            return null;

        double[] edges = Values.Numbers(text, "xmin,xmax,ymin,ymax");
        return new(edges[0], edges[1], edges[2], edges[3]);
    }

    private static Projection ReadProjection(string text) =>
        Values.Choice(text, "projection", ("perspective", Projection.Perspective), ("orthographic", Projection.Orthographic));

    private static Stereo ReadStereo(string text) => Values.Choice(
        text,
        "kind of stereo",
        ("anaglyph", Stereo.Anaglyph), ("parallel", Stereo.Parallel), ("cross-eye", Stereo.CrossEye), ("mono", Stereo.Mono));

    private static Orientation ReadOrientation(string text) =>
        Values.Choice(text, "orientation", ("normal", Orientation.Normal), ("reversed", Orientation.Reversed), ("none", Orientation.None));

    private static Light ReadLight(string text)
    {
        var (direction, shade) = Values.Pair(text, ":", "x,y,z:COLOR");
        return Values.Vector(direction) is { Length: > 0 } heading
            ? new(heading, Color.Parse(shade))
            : throw new InputException($"A light cannot travel in the direction {direction}. Try 0,0,-1.");
    }

    private Camera ReadCamera(Invocation call, Camera camera)
    {
        Projection chosen = call.Read(projection, ReadProjection, camera.Projection);
        return camera with
        {
            Viewpoint = call.Read(viewpoint, Values.Vector, camera.Viewpoint),
            Up = call.Read(up, Values.Vector, camera.Up),
            Window = call.Read(window, ReadWindow, camera.Window),
            Projection = camera.Projection == Projection.Flat ? Projection.Flat : chosen,
        };
    }

    private Appearance ReadAppearance(Invocation call, Appearance appearance)
    {
        Lighting lights = call.Read(lighting, Lighting.Preset, appearance.Lighting);
        return appearance with
        {
            Background = call.Read(background, Color.Parse, appearance.Background),
            Coloring = call.Read(color, Coloring.Parse, appearance.Coloring),
            Lighting = call.ReadAll(light, ReadLight) is { Length: > 0 } own ? lights with { Lights = [.. own] } : lights,
            Stereo = call.Read(stereo, ReadStereo, appearance.Stereo),
            Orientation = call.Read(orientation, ReadOrientation, appearance.Orientation),
            Transparency = call.Read(transparency, text => Formula.RealConstant(text), appearance.Transparency),
            IsGrayscale = call.Get(grayscale) || appearance.IsGrayscale,
        };
    }
}
