namespace Vitrine.Benchmarks.Processes;

/// <summary>A level set, as a formula that Vitrine and its peers all read.</summary>
internal sealed record Workload(string Name, string Formula, double Radius)
{
    public static Workload Barth { get; } = new(
        "Barth sextic", "4*(2.618034*x^2-y^2)*(2.618034*y^2-z^2)*(2.618034*z^2-x^2)-4.236068*(x^2+y^2+z^2-1)^2", 2);

    public static Workload Kummer { get; } = new("Kummer quartic", "(x^2+y^2+z^2-1.69)^2-3.10687*((1-z)^2-2*x^2)*((1+z)^2-2*y^2)", 3);

    public static Workload Gyroid { get; } = new("gyroid", "sin(x)*cos(y)+sin(y)*cos(z)+sin(z)*cos(x)", 7);

    public static Workload Tangle { get; } = new("tangle cube", "x^4-5*x^2+y^4-5*y^2+z^4-5*z^2+11.8", 4);

    public object[] Source => ["--implicit", Formula, "--set", FormattableString.Invariant($"searchRadius={Radius}")];

    /// <summary>The sum of a Chebyshev polynomial in each of x, y and z, multiplied out, plus 1.</summary>
    public static Workload Chmutov(int degree)
    {
        long[] before = [1], current = [0, 1];
        for (int n = 1; n < degree; n++)
            (before, current) = (current, [.. current.Prepend(0).Select((term, i) => (2 * term) - before.ElementAtOrDefault(i))]);

        IEnumerable<string> terms =
            from variable in "xyz"
            from term in current.Index()
            where term.Item != 0
            select $"({term.Item})*{variable}^{term.Index}";
        return new($"Chmutov, degree {degree}", string.Join('+', terms) + "+1", 1.8);
    }

    /// <summary>A torus of 72 × patches² triangles.</summary>
    public static object[] Torus(int patches, int side = 1024, int samples = 1) =>
    [
        "--surface", "(1.4+0.5cos(v))cos(u); 0.5sin(v); (1.4+0.5cos(v))sin(u)", "--hide", "grid",
        "--set", $"uPatchCount={patches}", "--set", $"vPatchCount={patches}", .. View(2, side, samples),
    ];

    public object[] Scene(int side = 1024, int samples = 1) => [.. Source, .. View(Radius, side, samples)];

    // Tilted by half a radian, as the peers' cameras are.
    private static object[] View(double half, int side, int samples) =>
    [
        "--size", $"{side}x{side}", "--samples", samples, "--projection", "orthographic", "--up", "0,1,0",
        "--viewpoint", "0,20sin(0.5),20cos(0.5)", "--window", FormattableString.Invariant($"{-half},{half},{-half},{half}"),
    ];
}
