using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Implicit.Rooms;

namespace Vitrine.Galleries.Implicit;

internal static class ImplicitGallery
{
    public static Gallery Gallery { get; } = new("implicit-surfaces", "Implicit surfaces", Declare)
    {
        Legacy = ImplicitLegacy.Mapping,
        FormulaKinds =
        [
            new("implicit", "An equation in x, y and z", "x^2 + y^2 = z^2", (text, offered) => new ImplicitSurface(text, offered))
            {
                Classes = [typeof(ImplicitSurface)],
            },
        ],
    };

    private static ImplicitDeclaration[] Declare() =>
    [
        .. ImplicitQuadrics.All,
        .. CubicSurfaces.All,
        .. NodalSurfaces.All,
        .. SurfacesWithHandles.All,
        .. SelfCrossingSurfaces.All,
        .. PeriodicSurfaces.All,
        .. Sculptures.All,
    ];
}
