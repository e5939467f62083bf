using Vitrine.Exhibits.Geometry;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>An exhibit as it was between two changes.</summary>
internal readonly record struct ExhibitRevision(Exhibit Exhibit, long Number);

/// <summary>A view at one moment: its scene, and what is needed to judge its picture. Any thread may use it.</summary>
/// <param name="Scene">The scene.</param>
/// <param name="Revision">What it shows.</param>
/// <param name="EmptinessTest">Tells why its picture is empty.</param>
/// <param name="Warnings">What the user must be told about it.</param>
internal sealed record PictureRequest(
    Deferred<Scene> Scene, ExhibitRevision Revision, EmptinessTest EmptinessTest, Deferred<string[]> Warnings);

/// <summary>A finished picture.</summary>
/// <param name="Revision">What it shows.</param>
/// <param name="Picture">The pixels.</param>
/// <param name="IsDraft">Whether a better one is to follow.</param>
internal sealed record RenderedPicture(ExhibitRevision Revision, Picture Picture, bool IsDraft)
{
    /// <summary>Whether nothing has changed since the snapshot.</summary>
    public bool IsCurrent { get; init; } = true;

    /// <summary>If nothing of the exhibit shows in a full picture, why.</summary>
    public string? EmptinessCause { get; init; }

    /// <summary>For a full picture, the exhibit's first warning.</summary>
    public string? Warning { get; init; }
}
