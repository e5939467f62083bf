using Vitrine.Scenes;

namespace Vitrine.Exhibits.Options;

/// <summary>The options that set a view's <see cref="ViewMaterial"/>. The value <c>none</c> takes one off again.</summary>
internal static class MaterialOptions
{
    /// <summary>One text of a <see cref="ViewMaterial"/>, under its name in commands and in files.</summary>
    public sealed record Part(
        string Name, string Form, string Description, Func<ViewMaterial, string?> Get, Func<ViewMaterial, string?, ViewMaterial> With);

    public static Part[] Parts { get; } =
    [
        new("where", "CONDITION", "Cut away all but the part where this holds, such as 'x < 0 or y > 0'",
            own => own.Where, (own, text) => own with { Where = text }),
        new("color-by", "FORMULA", "Colour by a formula in x, y, z, u and v, with a colour bar",
            own => own.ColorBy, (own, text) => own with { ColorBy = text }),
        new("colormap", "NAME", "viridis, magma, coolwarm, twilight, gray or blue-red",
            own => own.ColorMap, (own, text) => own with { ColorMap = text }),
        new("color-range", "A..B", "The values at the ends of the colour map",
            own => own.ColorRange, (own, text) => own with { ColorRange = text }),
        new("contours", "N|LIST", "Level curves of --color-by, or of z: about N at round levels, or at levels such as -1,0,1",
            own => own.Contours, (own, text) => own with { Contours = text }),
    ];

    public static ViewOption[] All { get; } = Array.ConvertAll(Parts, part => ViewOption.Single(
        part.Name, part.Form, part.Description, (view, text) => view.Material = part.With(view.Material, NullIfNone(text))) with
    {
        WhyIgnored = view => part.Name == "contours" && view.Camera.Projection == Projection.Flat
            ? "draws on surfaces in space. For level curves in the plane, plot 'f(x, y) @ style=contour'."
            : null,
    });

    /// <summary>Gives a view those texts that can be read with its parameters, and tells the cause for each of the others.</summary>
    public static void ApplyReadable(ViewMaterial texts, View view, Action<Part, InputException> refuse)
    {
        foreach (Part part in ReferenceEquals(texts, ViewMaterial.None) ? [] : Parts)
        {
            try
            {
                view.Material = part.With(view.Material, part.Get(texts));
            }
            catch (InputException error)
            {
                refuse(part, error);
            }
        }
    }

    private static string? NullIfNone(string text) => text.Trim().Equals("none", StringComparison.OrdinalIgnoreCase) ? null : text;
}
