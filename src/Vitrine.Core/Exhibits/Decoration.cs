using System.Collections.Immutable;
using Vitrine.Exhibits.Geometry;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>Something shown with an exhibit, such as axes or a tangent line: in all its views, or in one. Not thread-safe.</summary>
public abstract partial class Decoration
{
    private readonly GeometryCache cache = new();

    /// <summary>Raised when the decoration needs to be drawn again.</summary>
    public event EventHandler? Changed;

    /// <summary>
    /// The order of drawing in a flat figure: the exhibit is layer 0, and higher layers lie over it. 1 unless set.
    /// In space, depth decides what is seen.
    /// </summary>
    [Saved("layer")]
    public int Layer
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            Changed?.Invoke(this, EventArgs.Empty);
        }
    } = 1;

    /// <summary>Drops the cached geometry and raises <see cref="Changed"/>. Call it when the description would differ.</summary>
    public void Invalidate()
    {
        cache.Clear();
        Changed?.Invoke(this, EventArgs.Empty);
    }

    internal Deferred<ImmutableArray<Primitive>> CaptureGeometry(SceneContext context) => cache.Capture(context, Describe);

    internal ImmutableArray<Primitive> GetGeometry(SceneContext context) => CaptureGeometry(context).Get();

    /// <summary>
    /// Says what to draw. It is called again only after <see cref="Invalidate"/>, a change of the exhibit, or a change of
    /// something that it read from the context. Give slow work to <c>SceneContext.Defer</c>.
    /// </summary>
    protected abstract IEnumerable<Primitive> Describe(SceneContext context);

    /// <summary>Sets the field behind a property, and calls <see cref="Invalidate"/> if that changes it.</summary>
    protected void Set<T>(ref T field, T value)
    {
        if (EqualityComparer<T>.Default.Equals(field, value))
            return;

        field = value;
        Invalidate();
    }
}
