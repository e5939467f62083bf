using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Minimal.Rooms;

namespace Vitrine.Galleries.Minimal;

internal static class MinimalGallery
{
    /// <summary>The name of the animation that takes a surface once round its associate family.</summary>
    public const string AssociateFamily = "associate-family";

    public const int FamilySteps = 24;

    public static Gallery Gallery { get; } = new("minimal-surfaces", "Minimal surfaces", () =>
    [
        .. In("Closed forms", ClosedForms.All),
        .. In("Discs and annuli", DiscsAndAnnuli.All),
        .. In("Finitely many ends", FiniteSurfaces.All),
        .. In("Singly and doubly periodic", TowersAndLayers.All),
        .. In("Triply periodic", TriplyPeriodicSurfaces.All),
    ])
    {
        FormulaKinds = [TypedWeierstrass.Kind],
        Legacy = MinimalLegacy.Mapping,
    };

    private static IEnumerable<ExhibitDeclaration> In(string room, IEnumerable<ExhibitDeclaration> exhibits) =>
        exhibits.Select(exhibit => exhibit with { Room = room });
}
