using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Surfaces;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Minimal;

/// <summary>A minimal surface integrated from its Weierstrass data, and continued by its symmetries.</summary>
internal sealed class WeierstrassSurface : Surface
{
    public const string PiecesName = "numberOfPieces", ThetaName = "theta";

    private readonly WeierstrassDeclaration declaration;
    private readonly WindowRefitter window;
    private CompiledData data;
    private bool showsWholeFamily;

    public WeierstrassSurface(WeierstrassDeclaration declaration, Parameter[] declared)
    {
        this.declaration = declaration;
        Pieces = new(PiecesName, 1) { Minimum = 1, Maximum = declaration.PieceOptions };
        Parameter[] common = declaration.PieceOptions > 1 ? [Theta, Pieces] : [Theta];
        Parameter[] own = [.. declared.Where(parameter => Parameters.Find(parameter.Name) is null && parameter.Name != Theta.Name)];
        foreach (var (place, parameter) in own.Concat(common).Index())
            Parameters.Insert(place, parameter);

        data = Compile(declaration.Data);
        window = new(this, () => declaration.TypedText is null && (Pieces.Value > 1 || Current.IsConjugate));
        Pieces.Changed += (_, _) => window.Update();
        Array.ForEach(declaration.DependentDefaults, dependent => dependent.Attach(this));
        MorphSteps = 20;
        DefaultGridSpacing = declaration.GridSpacing;
        DefaultOrientation = declaration.Orientation;
        Refinement = declaration.Refinement;
    }

    /// <summary>The angle in the associate family.</summary>
    public RealParameter Theta { get; } = new(ThetaName);

    public IntegerParameter Pieces { get; }

    public override IReadOnlyDictionary<string, Formula> Formulas => data.Formulas;

    /// <summary>The surface as it is now.</summary>
    public CapturedMinimalSurface Current => Capture(Parameters.Symbols());

    internal override (string Kind, string Text)? TypedFormula =>
        (TypedWeierstrass.Kind.Name, declaration.TypedText ?? TypedWeierstrass.TextOf(declaration.Data));

    /// <summary>Other data would not have the symmetries, so a copy is the first piece alone.</summary>
    internal override (string Name, double Value)[]? RangesOfTypedPart =>
        declaration.TypedText is null && Current.CreatePiece() is { U: var u, V: var v }
            ? [("umin", u.Min), ("umax", u.Max), ("vmin", v.Min), ("vmax", v.Max)] : null;

    private protected override bool CanCaptureGrid => true;

    /// <summary>An animation of theta that shows only the copies that fit at every angle, with the axes.</summary>
    public Animation SweepFamily(View view, string name, double from, double to) =>
        AnimationFraming.Framed(view, new(name, MinimalGallery.FamilySteps, () =>
        {
            Action restore = Theta.Remember();
            bool hadAxes = view.IsShown(Axes.ToggleName);
            Show(wholeFamily: true, axes: true);
            return new(progress => Theta.Value = double.Lerp(from, to, progress), () => Show(wholeFamily: false, hadAxes));

            void Show(bool wholeFamily, bool axes)
            {
                showsWholeFamily = wholeFamily;
                restore();
                view.Show(Axes.ToggleName, axes);
                Invalidate();
            }
        }));

    /// <summary>An animation of one parameter with other data in force.</summary>
    public Animation SweepVariant(View view, string name, WeierstrassData variant, string parameter, double from, double to) =>
        AnimationFraming.Framed(view, new(name, MorphSteps + 1, () =>
        {
            var moving = (RealParameter)Parameters[parameter];
            CompiledData usual = data;
            Action restore = moving.Remember();
            data = Compile(variant);
            Invalidate();
            return new(progress => moving.Value = RealParameter.Interpolate(from, to, progress), () =>
            {
                data = usual;
                restore();
                Invalidate();
            });
        }));

    protected internal override IEnumerable<ExhibitCommand> GetCommands(View view) =>
        declaration.OffersConjugate ? [.. base.GetCommands(view), new("conjugate", ToggleConjugate)] : base.GetCommands(view);

    internal override IEnumerable<Animation> GetAnimations(View view) =>
    [
        .. base.GetAnimations(view).Select(usual => AnimationFraming.Uncut(view, usual)),
        SweepFamily(view, MinimalGallery.AssociateFamily, 0, Math.Tau) with { IsCyclic = true },
        .. declaration.OwnAnimation is { } own ? [own(this, view) with { Oscillates = true }] : Array.Empty<Animation>(),
    ];

    /// <summary>The first piece at even steps of u and v, where the picture has its mesh fitted to the branch points.</summary>
    internal override Table Tabulate(View view) =>
        Tabulate(Current.Integrate(Patches, (side, patches) => side.EvenNodes(patches), CancellationToken.None));

    protected override SurfaceGrid CreateGrid() => CaptureOwnGrid().Get().Grid;

    private protected override void FitToContent(CancellationToken cancellation)
    {
        if (declaration.TypedText is null)
            window.Update();
        else
            base.FitToContent(cancellation);
    }

    private protected override Deferred<SampledSurface> CaptureGrid(Dictionary<string, double> values, (int U, int V) patches)
    {
        CapturedMinimalSurface captured = Capture(values);
        return new(cancellation => captured.Sample(patches, cancellation));
    }

    private CapturedMinimalSurface Capture(Dictionary<string, double> values)
    {
        values.TryAdd(PiecesName, Pieces.Value);
        return new(declaration, data, values, showsWholeFamily);
    }

    private CompiledData Compile(WeierstrassData text) => new(text, [.. Parameters.Select(parameter => parameter.Name)]);

    private void ToggleConjugate()
    {
        string angle = Current.IsConjugate ? "0" : "pi/2";
        Theta.Morph = new(angle, angle);
        Theta.Text = angle;
        window.Update();
    }
}
