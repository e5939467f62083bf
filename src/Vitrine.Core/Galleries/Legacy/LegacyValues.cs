using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Legacy;

/// <summary>Reads values as the files of 3D-XplorMath-J spell and mean them.</summary>
internal static class LegacyValues
{
    /// <summary>A property that is true if it says so in any letter case, and false if it says anything else.</summary>
    public static bool Flag(this Tag tag, string name, bool fallback) =>
        tag.Property(name, fallback, text => text.Trim().Equals("true", StringComparison.OrdinalIgnoreCase));

    /// <summary>A property that numbers its choices from 0.</summary>
    public static T Code<T>(this Tag tag, string name, T fallback, params IReadOnlyList<T> choices) =>
        tag.Property(name, fallback, text => ValueText.Parse<int>(text) is >= 0 and int code && code < choices.Count
            ? choices[code]
            : throw new InputException(FormattableString.Invariant($"'{text}' is not a code from 0 to {choices.Count - 1}.")));

    /// <summary>A property that is a colour, or null.</summary>
    public static Color? OptionalColor(this Tag tag, string name, Color? fallback) =>
        tag.Property(name, fallback, text => text.Trim() == "##NULL##" ? null : ValueText.Parse<Color>(text));

    /// <summary>Shows or hides a toggle as a property says, if the exhibit has that toggle.</summary>
    public static void ReadToggle(this Tag tag, string name, View view, string toggle, bool fallback) =>
        view.ShowIfOffered(toggle, tag.Flag(name, fallback));

    public static void ShowIfOffered(this View view, string toggle, bool isShown)
    {
        if (view.Exhibit.Toggles.Any(known => known.Name == toggle))
            view.Show(toggle, isShown);
    }

    /// <summary>Whether a lit view draws lines in place of faces.</summary>
    public static bool IsWireframe(this Tag view) => view.Code("renderingStyle", false, true, false);

    public static Orientation ReadOrientation(this Tag tag, string name, Orientation fallback) =>
        tag.Code(name, fallback, Orientation.Normal, Orientation.Reversed, Orientation.None);

    /// <summary>The camera in a <c>transform</c> element. If the usual camera is flat, only the window is read.</summary>
    public static Camera ReadCamera(this Tag tag, Camera usual, double scale = 1) => tag.Read(() =>
    {
        ViewWindow? window = tag.Child("window")?.Attribute<ViewWindow>("limits").Times(scale) ?? usual.Window;
        Vector3D viewpoint = scale * tag.Property("viewPoint", usual.Viewpoint / scale);
        Vector3D up = tag.Property("imagePlaneYDirection", usual.Up);
        double? clip = CameraXml.CheckedClip(scale * tag.Property<double?>("clipDistance", null));
        bool isOrthographic = tag.Flag("orthographicProjection", false);
        return usual.Projection == Projection.Flat ? usual with { Window = window } : usual with
        {
            Window = window,
            Viewpoint = viewpoint,
            Up = up.Length > 0 ? up : Vector3D.UnitZ,
            Projection = isOrthographic ? Projection.Orthographic : Projection.Perspective,

            // In perspective, null means a quarter of the distance, and follows a new viewpoint. In an orthographic view it means no cut.
            ClipDistance = isOrthographic ? clip ?? (viewpoint.Length / 4)
                : Math.Abs((4 * clip / viewpoint.Length) - 1 ?? 0) < 1e-9 ? null
                : clip,
        };
    });

    public static ViewWindow Times(this ViewWindow window, double scale) =>
        new(scale * window.XMin, scale * window.XMax, scale * window.YMin, scale * window.YMax);
}
