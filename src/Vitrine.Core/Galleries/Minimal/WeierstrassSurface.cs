using System.Runtime.InteropServices;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Minimal;

/// <summary>A minimal surface integrated from its Weierstrass data, and continued by its symmetries.</summary>
internal sealed class WeierstrassSurface : Surface
{
    public const string PiecesName = "numberOfPieces";

    // An angle this near a multiple of π/2, such as 1.571, is taken for it.
    private const double AngleTolerance = 0.001;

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
        window = new(this, () => declaration.TypedText is null && (Pieces.Value > 1 || QuarterTurns % 2 is 1 or -1));
        Pieces.Changed += (_, _) => window.Update();
        Array.ForEach(declaration.Followers, dependent => dependent.Attach(this));
        (MorphSteps, DefaultGridSpacing, DefaultOrientation) = (20, declaration.GridSpacing, declaration.Orientation);
        Refinement = declaration.Refinement;
    }

    /// <summary>The angle in the associate family.</summary>
    public RealParameter Theta { get; } = new("theta");

    public IntegerParameter Pieces { get; }

    public override IReadOnlyDictionary<string, Formula> Formulas => data.Formulas;

    /// <summary>The piece for the present parameters.</summary>
    /// <exception cref="InputException">They do not describe a surface.</exception>
    public Piece Piece
    {
        get
        {
            Dictionary<string, double> symbols = Parameters.Symbols();
            symbols[PiecesName] = Pieces.Value;
            var (u, v) = declaration.Rectangle(symbols);
            return new(data, symbols, u, v);
        }
    }

    internal override (string Kind, string Text)? TypedFormula =>
        (TypedWeierstrass.Kind.Name, declaration.TypedText ?? TypedWeierstrass.TextOf(declaration.Data));

    /// <summary>Other data would not have the symmetries, so a copy is the first piece alone.</summary>
    internal override (string Name, double Value)[]? RangesOfTypedPart =>
        declaration.TypedText is null && Piece is { U: var u, V: var v }
            ? [("umin", u.Min), ("umax", u.Max), ("vmin", v.Min), ("vmax", v.Max)] : null;

    private double? QuarterTurns =>
        Math.Round(Theta.Value / (Math.PI / 2)) is var turns
            && Math.Abs(Theta.Value - (turns * Math.PI / 2)) < AngleTolerance ? turns : null;

    private double Angle => QuarterTurns * Math.PI / 2 ?? Theta.Value;

    /// <summary>The piece in its place, with the motions that make its copies.</summary>
    public Tiling Assemble(Piece piece)
    {
        Tiling tiling = new(piece, Angle);
        if (showsWholeFamily && declaration.AssociateCopies is null)
            return tiling;

        // Half a turn of theta reflects the surface in the origin, which commutes with the linear part of every symmetry.
        Action<Tiling>? special = showsWholeFamily || QuarterTurns is null ? null
            : QuarterTurns % 2 == 0 ? declaration.Copies : declaration.ConjugateCopies;
        tiling.MoveOrigin(declaration.Origin(tiling));
        (special ?? declaration.AssociateCopies)?.Invoke(tiling);
        return tiling;
    }

    /// <summary>An animation of theta that shows only the copies that fit at every angle, with the axes.</summary>
    public Animation SweepFamily(View view, string name, double from, double to) =>
        AnimationFraming.Framed(view, new(name, MinimalGallery.FamilySteps, () =>
    {
        var (restore, hadAxes) = (Theta.Remember(), view.IsShown(Axes.ToggleName));
        Show(true, true);
        return new(progress => Theta.Value = double.Lerp(from, to, progress), () => Show(false, hadAxes));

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
            var (usual, restore) = (data, moving.Remember());
            data = Compile(variant);
            Invalidate();
            return new(progress => moving.Value = RealParameter.Interpolate(from, to, progress), () =>
            {
                data = usual;
                restore();
                Invalidate();
            });
        }));

    internal override IEnumerable<ExhibitCommand> GetCommands(View view) =>
        declaration.OffersConjugate ? [.. base.GetCommands(view), new("conjugate", ToggleConjugate)] : base.GetCommands(view);

    internal override IEnumerable<Animation> GetAnimations(View view) =>
    [
        .. base.GetAnimations(view).Select(usual => AnimationFraming.Uncut(view, usual)),
        SweepFamily(view, MinimalGallery.AssociateFamily, 0, Math.Tau) with { IsCyclic = true },
        .. declaration.OwnAnimation is { } own ? [own(this, view) with { Oscillates = true }] : Array.Empty<Animation>(),
    ];

    /// <summary>The first piece at even steps of u and v, where the picture has its mesh fitted to the branch points.</summary>
    internal override Table Tabulate(View view) => Tabulate(Integrate(Patches, (side, patches) => side.EvenNodes(patches)));

    internal override void FitToContent()
    {
        if (declaration.TypedText is null)
            window.Update();
        else
            base.FitToContent();
    }

    /// <summary>The rims of the copies, since a minimal surface lies within the convex hull of its boundary.</summary>
    internal override Vector3D[] SparseOutline()
    {
        SurfaceGrid grid = Grid;
        Vector3D[] rim =
        [
            .. Enumerable.Range(0, grid.UCount).SelectMany(u => new[] { grid[u, 0], grid[u, grid.VCount - 1] }),
            .. Enumerable.Range(0, grid.VCount).SelectMany(v => new[] { grid[0, v], grid[grid.UCount - 1, v] }),
        ];
        return [.. grid.Placements.SelectMany(copy => rim.Select(copy.Apply))];
    }

    protected override SurfaceGrid CreateGrid() => CreateGrid(RefinedPatches);

    private protected override SurfaceGrid CreateGrid((int U, int V) patches) =>
        Integrate(patches, (side, count) => side.FittedNodes(count));

    private CompiledData Compile(WeierstrassData text) => new(text, [.. Parameters.Select(parameter => parameter.Name)]);

    private void ToggleConjugate()
    {
        string angle = QuarterTurns % 2 is 1 or -1 ? "0" : "pi/2";
        (Theta.Morph, Theta.Text) = (new(angle, angle), angle);
        window.Update();
    }

    private SurfaceGrid Integrate((int U, int V) patches, Func<Side, int, double[]> nodes)
    {
        SurfaceGrid.CountPoints(patches.U, patches.V);
        Piece piece = Piece;
        Tiling tiling = Assemble(piece);
        double[] us = nodes(piece.U, patches.U), vs = nodes(piece.V, patches.V);
        Vector3D[] points = piece.Points(us, vs, Angle, tiling.Origin);
        if (!Array.Exists(points, point => point.IsFinite) || tiling.Copies.Any(copy => !copy.Translation.IsFinite))
            throw new InputException("The surface is undefined with these parameters. Move them nearer to their defaults.");

        return new(patches.U, patches.V, ImmutableCollectionsMarshal.AsImmutableArray(points))
        {
            Normals = ImmutableCollectionsMarshal.AsImmutableArray(piece.Normals(us, vs)),
            ExactCurvature = kind => kind == Coloring.GaussCurvature ? piece.GaussCurvature(us, vs) : new float[points.Length],
            Copies = [.. tiling.Copies.Skip(1)],
            URange = (piece.U.Min, piece.U.Max),
            VRange = (piece.V.Min, piece.V.Max),
        };
    }
}
