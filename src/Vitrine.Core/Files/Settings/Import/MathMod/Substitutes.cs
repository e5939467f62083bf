namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>A function that a plot needs in order to do what MathMod does.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Definition">Its arguments and its value, as they follow the name in a row.</param>
/// <param name="Uses">Another that it calls.</param>
/// <param name="Warning">How it differs from MathMod's.</param>
internal sealed record Substitute(string Name, string Definition, Substitute? Uses = null, string? Warning = null);

/// <summary>The definitions that stand for those of MathMod's operators and functions that Vitrine lacks.</summary>
internal static class Substitutes
{
    public static Substitute Remainder { get; } = new("signedRemainder", "(a, b) = if(b == 0, 0, a - b*trunc(a/b))");

    public static Substitute Nearest { get; } = new("nearestWhole", "(a) = sign(a)*floor(abs(a) + 0.5)");

    public static Substitute SignedPower { get; } = new("signedPower", "(a, p) = if(a < 0 and 16*p != floor(16*p), -abs(a)^p, a^p)");

    /// <summary>A number from 0 to 1 that looks random, for a point of the lattice of whole numbers.</summary>
    public static Substitute Random { get; } = new("latticeRandom", "(a, b, c) = mod(4375.85*sin(12.9898*a + 78.233*b + 37.719*c + 1), 1)");

    /// <summary>The distance to the point that belongs to a lattice point. It lies within a quarter of it along each axis.</summary>
    public static Substitute CellDistance { get; } = new(
        "cellDistance",
        "(x, y, z, a, b, c) = hypot(x - a - latticeRandom(a, b, c)/2 + 1/4, y - b - mod(61*latticeRandom(a, b, c), 1)/2 + 1/4, " +
        "z - c - mod(997*latticeRandom(a, b, c), 1)/2 + 1/4)",
        Random);

    public static Substitute CellNoise { get; } = new(
        "cellNoise",
        $"(x, y, z) = min({AtCorners(", ", (a, b, c) => $"cellDistance(x, y, z, {Corner(a, b, c)})")})",
        CellDistance,
        "'NoiseW' is drawn with Vitrine's own cell noise, so its pattern and its size differ from MathMod's.");

    /// <summary>Random values from −1 to 1 on the lattice, smoothly joined.</summary>
    public static Substitute SmoothNoise { get; } = new(
        "smoothNoise",
        "(x, y, z) = 2*(" +
        AtCorners(" + ", (a, b, c) => $"{Weight("x", a)}*{Weight("y", b)}*{Weight("z", c)}*latticeRandom({Corner(a, b, c)})") + ") - 1",
        Random);

    public static Substitute LayeredNoise { get; } = new(
        "layeredNoise",
        "(x, y, z, layers, finer, weaker) = sum(weaker^k*smoothNoise(finer^k*x, finer^k*y, finer^k*z), k, 0, min(layers, 4) - 1)",
        SmoothNoise,
        "'NoiseP' is drawn with Vitrine's own smooth noise, so its pattern and its size differ from MathMod's.");

    /// <summary>The steps that z² + c takes from 0 to leave the disc of radius 2, as the third part of the iterated tuple.</summary>
    public static Substitute EscapeCount { get; } = new(
        "escapeCount",
        "(a, b, most) = iterate(if(P.x^2 + P.y^2 <= 4, (P.x^2 - P.y^2 + a, 2*P.x*P.y + b, P.z + 1), P), P, (0, 0, 0), most).z",
        Warning: "'MandelFractal' is taken as the count of steps before an orbit escapes, which may differ from MathMod's value.");

    public static string[] Names =>
        [.. new[] { Remainder, Nearest, SignedPower, Random, CellDistance, CellNoise, SmoothNoise, LayeredNoise, EscapeCount }
            .Select(function => function.Name)];

    private static string AtCorners(string separator, Func<bool, bool, bool, string> write) =>
        string.Join(separator, Enumerable.Range(0, 8).Select(corner => write((corner & 1) != 0, (corner & 2) != 0, (corner & 4) != 0)));

    private static string Corner(bool a, bool b, bool c) =>
        $"floor(x){(a ? " + 1" : "")}, floor(y){(b ? " + 1" : "")}, floor(z){(c ? " + 1" : "")}";

    private static string Weight(string axis, bool isUpper) => $"{(isUpper ? "sin" : "cos")}(pi/2*({axis} - floor({axis})))^2";
}
