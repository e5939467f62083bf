namespace Vitrine.Exhibits;

/// <summary>Something that each view of an exhibit can show or hide by name, such as <c>axes</c>.</summary>
/// <param name="Name">The name, as for <c>--show</c>.</param>
/// <param name="CreateDecoration">
/// Makes the decoration that a view then holds. Without it, the exhibit asks <see cref="SceneContext.IsShown"/>.
/// </param>
/// <param name="IsOnAtFirst">Whether a new view shows it.</param>
public sealed record Toggle(string Name, Func<Decoration>? CreateDecoration = null, bool IsOnAtFirst = false)
{
    /// <summary>Whether it is newer than version 1 of the file format. It is then saved only if it is on.</summary>
    internal bool IsSinceVersion2 { get; init; }
}
