using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Odes.Rooms;

namespace Vitrine.Galleries.Odes;

internal static class OdeGallery
{
    public static Gallery Gallery { get; } = new("odes", "Differential equations", () =>
    [
        .. In("First-order equations on the line", OnTheLine.FirstOrder),
        .. In("Second-order equations on the line", OnTheLine.SecondOrder),
        .. In("First-order systems in the plane", PlaneFlows.All),
        .. In("Second-order systems in the plane", PlaneMotions.All),
        .. In("First-order systems in space", SpaceFlows.All),
        .. In("Second-order systems in space", SpaceMotions.All),
        .. In("Central forces", CentralForces.All),
        .. In("Charged particles", ChargedParticles.All),
    ])
    {
        FormulaKinds =
        [
            new("ode", "Rates of x, y and z, or x'' = ..., or F = ... in r, or Bx, By and Bz", "y; -sin(x)",
                (text, offered) => new DifferentialEquation(text, offered))
            {
                Classes = [typeof(DifferentialEquation)],
            },
        ],
        Legacy = OdeLegacy.Mapping,
        Options = [OrbitOptions.Orbits, OrbitOptions.Time],
        Decorations = [DecorationKind.Of("orbit", () => new Orbit(0))],
    };

    private static IEnumerable<OdeDeclaration> In(string room, OdeDeclaration[] exhibits) =>
        exhibits.Select(exhibit => exhibit with { Room = room });
}
