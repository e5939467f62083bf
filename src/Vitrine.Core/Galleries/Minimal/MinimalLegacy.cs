using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries.Legacy;
using Vitrine.Galleries.Surfaces;

namespace Vitrine.Galleries.Minimal;

/// <summary>Minimal surfaces in the files of 3D-XplorMath-J.</summary>
internal static class MinimalLegacy
{
    public static LegacyMapping Mapping() => new(
        "vmm.surface.parametric.",
        new("Enneper_Cartesian", "enneper-cartesian"),
        new("Enneper_Polar", "enneper-polar"),
        new("Scherk", "scherk-graph"),
        new("Henneberg", "henneberg"),
        new("Catalan", "catalan-minimal"),
        new("Catenoid_Helicoid", "catenoid-helicoid"),
        new("InvertedBoys", "inverted-boy"),
        new("Kusner_Dihedral_Symmetric", "kusner-dihedral"),
        new("Helicoid_Weierstrass", "helicoid-weierstrass"),
        new("WavyEnneper_Weierstrass", "wavy-enneper", ("MainEx", "m"), ("HighP", "n"), ("CoeffA", "b"), ("CoeffP", "c")),
        new("CatenoidEnneper", "catenoid-enneper", ("MainEx", "n"), ("CoeffA", "a")),
        new("PlanarEnneper", "planar-enneper", ("MainEx", "m"), ("Only3", "d")),
        new("DoubleEnneper", "double-enneper", ("MainEx", "n")),
        new("Scherk_Weierstrass", "scherk-saddle-tower", ("MainEx", "n")),
        new("Skew_K_noid", "skew-k-noid", ("MainEx", "n")),
        new("Symmetric_K_Noid", "symmetric-k-noid", ("MainEx", "k")),
        new("LopezRosNoGo", "lopez-ros-no-go", ("pos", "a")),
        new("Riemann", "riemann-minimal"),
        new("DoublyPeriodicJD", "karcher-jd"),
        new("DoublyPeriodicJE", "karcher-je"),
        new("CatenoidFence", "catenoid-fence"),
        new("CostaHoffmanMeeks", "costa-hoffman-meeks", ("exponent", "n")),
        new("ChenGackstatter", "chen-gackstatter", ("exponent", "n")),
        new("SchwarzPDsurface", "schwarz-p-d"),
        new("SchoenCLPsurface", "schwarz-clp"),
        new("SchoenGyroid", "gyroid-weierstrass"),
        new("SchwarzHsurface", "schwarz-h"),
        new("LidinoidHfamily", "lidinoid"),
        new("OtherTriangCatenoid", "twisted-triangular-catenoids"))
    {
        Renames = [("AssocFamParam", "theta")],
        IgnoredParameters = ["pieces"],
        ReadExhibit = ReadExhibit,
        ReadView = SurfaceLegacy.ReadView,
    };

    // The original ignores a number of pieces that the surface does not offer.
    private static void ReadExhibit(Tag tag, Exhibit exhibit)
    {
        SurfaceLegacy.ReadColoring(tag, exhibit);
        int count = tag.Property(WeierstrassSurface.PiecesName, 1);
        if (exhibit is WeierstrassSurface { Pieces: var pieces } && count >= pieces.Minimum && count <= pieces.Maximum)
            pieces.Value = count;
    }
}
