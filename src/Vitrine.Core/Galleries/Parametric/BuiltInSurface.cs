using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Parametric;

/// <summary>
/// A parametric surface with what its declaration adds: copies, further animations, and a range of u that follows its parameters.
/// </summary>
internal sealed class BuiltInSurface : ParametricSurface
{
    private readonly ParametricDeclaration declaration;
    private readonly Expression? uLimit;
    private double followedLimit;

    public BuiltInSurface(ParametricDeclaration declaration, Parameter[] declared)
        : base(surface => declaration.CreateDefinition(Adopting(surface, declared)))
    {
        this.declaration = declaration;
        DefaultOrientation = declaration.Orientation;
        DefaultGridSpacing = declaration.GridSpacing;
        Refinement = declaration.Refinement;
        uLimit = declaration.ULimit is null ? null : this.Read(declaration.ULimit, new(), []).Components[0].Value.Re;
        FollowLimit();
    }

    internal override bool OpensWithMorph => declaration.OpensWithMorph;

    private protected override ImmutableArray<AffineTransform> Copies => declaration.Copies;

    public override void OnParameterChanged(ParameterChangedEventArgs change)
    {
        if (change.Parameter != UMin && change.Parameter != UMax)
            FollowLimit();

        base.OnParameterChanged(change);
    }

    internal override IEnumerable<Animation> GetAnimations(View view) =>
    [
        .. base.GetAnimations(view).Select(usual =>
            usual.Name == Animation.MorphName && declaration.MorphIsUnbounded ? usual : AnimationFraming.Uncut(view, usual)),
        .. declaration.Motions.Select(motion => Animate(motion, view)),
    ];

    private protected override (double Min, double Max) URangeIn(Dictionary<string, double> values)
    {
        var (min, max) = base.URangeIn(values);
        return uLimit is null ? (min, max)
            : uLimit.Evaluate(values) is > 0 and var limit ? (Math.Max(min, -limit), Math.Min(max, limit))
            : throw new InputException(
                "With these parameters the surface has shrunk to a curve. " +
                $"Change {string.Join(" or ", Parameters.TakeWhile(own => own != UMin).Select(own => own.Name))}.");
    }

    // In the order declared, and whether or not the formula uses them: an animation may.
    private static ParametricSurface Adopting(ParametricSurface surface, Parameter[] declared)
    {
        foreach (var (place, parameter) in declared.Where(parameter => surface.Parameters.Find(parameter.Name) is null).ToArray().Index())
            surface.Parameters.Insert(place, parameter);

        return surface;
    }

    // An end that is at the limit moves with it. One that the user has put well inside stays.
    private void FollowLimit()
    {
        if (uLimit is null)
            return;

        double before = followedLimit, limit = uLimit.Evaluate(Parameters.Symbols());
        followedLimit = limit > 0 ? limit : 0;
        if (followedLimit == before)
            return;

        if (UMin.Value <= 1e-4 - before && !UMin.Moves)
            UMin.Reset(-followedLimit);

        if (UMax.Value >= before - 1e-4 && !UMax.Moves)
            UMax.Reset(followedLimit);
    }

    private Animation Animate(SurfaceMotion motion, View view)
    {
        Animation animation = new(motion.Name, (motion.Steps ?? MorphSteps) + (motion.IsCyclic ? 0 : 1), () => Start(motion, view))
        {
            IsCyclic = motion.IsCyclic,
            Oscillates = !motion.IsCyclic,
        };
        return motion.IsUnbounded ? animation : AnimationFraming.Framed(view, animation, onlyIfCut: true);
    }

    private Playback Start(SurfaceMotion motion, View view)
    {
        SurfaceDefinition usual = Definition;
        var ranges = Array.ConvertAll(motion.Moving, moving => (
            Parameter: (RealParameter)Parameters[moving.Name],
            From: Formula.RealConstant(moving.From),
            To: Formula.RealConstant(moving.To)));

        var ends = Array.ConvertAll([UMin, UMax], end => (Parameter: end, end.Morph, end.DefaultMorph));
        RunningMorph morph = new(view, [.. Parameters], Seek);
        Definition = motion.Formula is null ? usual : ReadDefinition(motion.Formula, [], declaration.Integrals);
        Seek(0);
        foreach (var (name, value) in motion.Fixed)
            Parameters[name].Text = value;

        return new(morph.Seek, Restore);

        void Seek(double progress)
        {
            foreach (var (parameter, from, to) in ranges)
                parameter.Value = RealParameter.Interpolate(from, to, progress);
        }

        void Restore()
        {
            Definition = usual;
            morph.End();

            // An end that has followed the limit has started afresh.
            foreach (var end in ends)
            {
                end.Parameter.Morph = end.Morph;
                end.Parameter.DefaultMorph = end.DefaultMorph;
            }
        }
    }
}
