namespace Vitrine.Galleries;

/// <summary>The exhibits that the app shows first: at its start, and on the covers of the galleries.</summary>
internal static class Showpieces
{
    private static readonly string[] Ids =
    [
        "barth-sextic", "epicycloid", "torus-knot", "breather-surface", "costa-hoffman-meeks", "icosahedron", "hyperbolic-isometry",
        "lorenz-attractor", "mandelbrot-set",
    ];

    /// <summary>The id of the exhibit that opens at the first start.</summary>
    public static string Opening => Ids[0];

    /// <summary>The id that stands for the exhibits of a gallery: a showpiece among them, or else the first.</summary>
    public static string Among(IReadOnlyList<string> ids) => Array.Find(Ids, ids.Contains) ?? ids[0];
}
