using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations;

/// <summary>What a picture of a relation should show.</summary>
/// <param name="Points">The extreme points of a bounded set, or the points of interest of another. None if none was found.</param>
/// <param name="IsBounded">Whether the points span the whole set.</param>
internal sealed record RelationExtent(Vector3D[] Points, bool IsBounded);
