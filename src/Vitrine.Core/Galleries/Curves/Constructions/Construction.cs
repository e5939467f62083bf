using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>How a construction is animated: which parameter of the view moves, and what else is shown meanwhile.</summary>
internal sealed record ConstructionMotion(params string[] AlsoShown)
{
    public string Parameter { get; init; } = Curve.MarkName;

    /// <summary>The value that the parameter goes to from 0, or null if it runs through the range of t.</summary>
    public Func<Curve, double>? End { get; init; }
}

/// <summary>A figure that belongs to a curve, such as its tangent or the wheel that draws it.</summary>
/// <param name="Name">The name of its toggle and of its animation.</param>
/// <param name="Elements">The figure, from the bottom up.</param>
internal sealed record Construction(string Name, Func<MarkedCurve, IEnumerable<ConstructionElement>> Elements)
{
    public bool IsOnAtFirst { get; init; }

    /// <summary>Whether it lies under the curve in a flat picture.</summary>
    public bool IsBeneath { get; init; }

    /// <summary>Whether it shows the curve's point at the mark, which can then be dragged.</summary>
    public bool ShowsPen { get; init; } = true;

    /// <summary>The view parameters that are the coordinates of a point that can be dragged, if it has one.</summary>
    public (string X, string Y)? FreePoint { get; init; }

    /// <summary>Its animation, or null if it stands still.</summary>
    public ConstructionMotion? Motion { get; init; } = new();

    /// <summary>Makes the parameters that it adds to a view.</summary>
    public Func<Curve, Parameter[]> ViewParameters { get; init; } = _ => [];

    public Toggle Toggle => new(Name, () => new ConstructionDecoration(this) { Layer = Layer }, IsOnAtFirst);

    // What a curve opens with lies next to it, in whichever order the toggles were shown.
    private int Layer => (IsBeneath ? -1 : 1) * (IsOnAtFirst ? 1 : 2);

    /// <summary>The machine that draws a curve. The curve opens with it, and is traced as it runs.</summary>
    public static Construction Mechanism(Func<MarkedCurve, IEnumerable<ConstructionElement>> elements) =>
        new("mechanism", elements) { IsOnAtFirst = true, Motion = new(Curve.TraceToggle) };

    /// <summary>What ties a conic to its foci. The conic opens with it.</summary>
    public static Construction Foci(Func<MarkedCurve, IEnumerable<ConstructionElement>> elements) =>
        new("foci", elements) { IsOnAtFirst = true };

    private sealed class ConstructionDecoration(Construction construction) : Decoration
    {
        protected override IEnumerable<Primitive> Describe(SceneContext context) =>
            MarkedCurve.Describe(context, (marked, pad) => construction.Elements(marked).SelectMany(element => element.Draw(pad)));
    }
}
