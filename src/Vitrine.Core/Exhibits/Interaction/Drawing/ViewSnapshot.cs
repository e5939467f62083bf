using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>An exhibit as it was between two changes.</summary>
internal readonly record struct ExhibitRevision(Exhibit Exhibit, long Number);

/// <summary>The scene of a view, and what is needed to judge its picture.</summary>
/// <param name="Scene">The scene.</param>
/// <param name="Revision">What it shows.</param>
/// <param name="TestForEmptiness">See <see cref="View.PrepareEmptinessTest"/>.</param>
internal sealed record ViewSnapshot(
    Scene Scene, ExhibitRevision Revision, Func<Picture, CancellationToken, Func<string>?> TestForEmptiness);

/// <summary>A finished picture.</summary>
/// <param name="Snapshot">What it shows.</param>
/// <param name="Picture">The pixels.</param>
/// <param name="IsDraft">Whether a better one is to follow.</param>
/// <param name="IsCurrent">Whether nothing has changed since the snapshot.</param>
/// <param name="ExplainEmptiness">If nothing of the exhibit shows in a full picture, says why.</param>
internal sealed record RenderedPicture(
    ViewSnapshot Snapshot, Picture Picture, bool IsDraft, bool IsCurrent, Func<string>? ExplainEmptiness);
