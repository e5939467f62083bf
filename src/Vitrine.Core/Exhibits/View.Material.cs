using System.Collections.Immutable;
using Vitrine.Exhibits.Geometry;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

public partial class View
{
    private ViewMaterial material = ViewMaterial.None;
    private CapturedViewMaterial? capturedMaterial;

    /// <summary>The cut-away, the colouring by formula and the level curves. They leave decorations, such as axes, alone.</summary>
    /// <exception cref="InputException">A text cannot be read, or uses a name that is no parameter.</exception>
    public ViewMaterial Material
    {
        get => material;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (ReferenceEquals(value, material))
                return;

            CapturedViewMaterial.Read(value, this);
            Set(ref material, value == ViewMaterial.None ? ViewMaterial.None : value);
        }
    }

    /// <summary>The exhibit's own primitives, with this view's <see cref="Material"/> laid on them.</summary>
    internal Deferred<ImmutableArray<Primitive>> CaptureSubject(SceneContext context)
    {
        Deferred<ImmutableArray<Primitive>> own = Exhibit.CaptureGeometry(context);
        if (ReferenceEquals(material, ViewMaterial.None))
            return own;

        CapturedViewMaterial now = capturedMaterial = CapturedViewMaterial.For(this, capturedMaterial);
        return own.Then((primitives, _) => now.Apply(primitives));
    }

    private Deferred<string> CaptureEmptinessCause() => material.Where is { } condition
        ? Deferred.Of($"Nothing of it in the window lies where {condition}. Change the condition.")
        : CaptureEmptinessCauseUnderScales();
}
