using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Parametric.Rooms;
using Vitrine.Galleries.Surfaces;

namespace Vitrine.Galleries.Parametric;

internal static class ParametricGallery
{
    public static Gallery Gallery { get; } = new("parametric-surfaces", "Parametric surfaces", () =>
    [
        .. ParametricQuadrics.All,
        .. ClassicSurfaces.All,
        .. Tori.All,
        .. Graphs.All,
        .. InRoom("Surfaces of curvature K = 1", SphericalSurfaces.All),
        .. InRoom("Pseudospherical surfaces", [.. PseudosphericalSurfaces.All, .. SolitonSurfaces.All]),
        .. InRoom("Non-orientable surfaces", OneSidedSurfaces.All),
    ])
    {
        Legacy = ParametricLegacy.Mapping,
        FormulaKinds =
        [
            new("surface", "x, y and z in terms of u and v", "cos(u); sin(u); v", (text, offered) => new ParametricSurface(text, offered))
            {
                Classes = [typeof(ParametricSurface)],
            },
        ],
    };

    private static IEnumerable<ParametricDeclaration> InRoom(string room, ParametricDeclaration[] surfaces) =>
        surfaces.Select(surface => surface with { Room = room });
}
