namespace Vitrine.Scenes.Relations;

/// <summary>The largest kind of part that a condition has, if each of its equations takes away one dimension.</summary>
internal enum RelationKind
{
    Points,
    Curve,

    /// <summary>A surface in space, or a region of the plane.</summary>
    Surface,
    Solid,
}
