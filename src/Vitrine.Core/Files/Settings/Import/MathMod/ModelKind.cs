namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>A kind of geometry in a MathMod file.</summary>
/// <param name="Key">Its key in a model.</param>
/// <param name="Formulas">The keys of its formulas.</param>
/// <param name="IsComplex">Whether they are computed with complex numbers.</param>
internal sealed record ModelKind(string Key, string[] Formulas, bool IsComplex = false)
{
    public static ModelKind[] All { get; } =
    [
        new("Iso3D", ["Fxyz"]),
        new("Param3D", ["Fx", "Fy", "Fz"]),
        new("Param4D", ["Fx", "Fy", "Fz", "Fw"]),
        new("Param3D_C", ["Fx", "Fy", "Fz"], IsComplex: true),
        new("Param4D_C", ["Fx", "Fy", "Fz", "Fw"], IsComplex: true),
    ];

    public bool IsImplicit => Formulas.Length == 1;

    /// <summary>What its formulas are functions of, besides the time.</summary>
    public string[] Variables => IsImplicit ? ["x", "y", "z"] : ["u", "v"];
}
