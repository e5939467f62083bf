using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves.Constructions;

namespace Vitrine.Galleries.Curves;

/// <summary>A built-in curve. Its formula is in any form that a user may type.</summary>
internal abstract record CurveDeclaration(string Id, string Title, string Formula) : ExhibitDeclaration(Id, Title)
{
    /// <summary>The defaults of tmin, tmax and tResolution.</summary>
    public required (string From, string To, int Steps) Range { get; init; }

    /// <summary>The t at which the constructions tell most.</summary>
    public double? Mark { get; init; }

    public Construction[] Constructions { get; init; } = [];

    protected Curve WithDeclaredParts(Curve curve)
    {
        curve.TMin.Reset(Range.From);
        curve.TMax.Reset(Range.To);
        curve.TResolution.Reset(Range.Steps);
        curve.UsualMark = Mark;
        curve.OwnConstructions = Constructions;
        return curve;
    }
}

internal sealed record PlaneCurveDeclaration(string Id, string Title, string Formula) : CurveDeclaration(Id, Title, Formula)
{
    public bool HasOppositeBranch { get; init; }

    protected override Exhibit Build(Parameter[] declared) =>
        WithDeclaredParts(new PlaneCurve(Formula, declared) { HasOppositeBranch = HasOppositeBranch });
}

internal sealed record SpaceCurveDeclaration(string Id, string Title, string Formula) : CurveDeclaration(Id, Title, Formula)
{
    public required double TubeSize { get; init; }

    public bool IsThickAtFirst { get; init; }

    public Preset[] Presets { get; init; } = [];

    protected override Exhibit Build(Parameter[] declared)
    {
        SpaceCurve curve = new(Formula, declared) { IsThickAtFirst = IsThickAtFirst };
        curve.TubeSize.Reset(TubeSize);
        Preset.Offer(Presets, curve);
        return WithDeclaredParts(curve);
    }
}
