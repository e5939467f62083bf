using System.Runtime.InteropServices;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Minimal;

/// <summary>A <see cref="WeierstrassSurface"/> with values for its parameters. Any thread may integrate it.</summary>
/// <param name="Declaration">Gives the rectangle and the symmetries.</param>
/// <param name="Data">The Weierstrass data in force.</param>
/// <param name="Values">The values of the parameters.</param>
/// <param name="ShowsWholeFamily">Whether only the copies that fit at every angle are made.</param>
internal sealed record CapturedMinimalSurface(
    WeierstrassDeclaration Declaration, CompiledData Data, IReadOnlyDictionary<string, double> Values, bool ShowsWholeFamily)
{
    // An angle this near a multiple of π/2, such as 1.571, is taken for it.
    private const double AngleTolerance = 0.001;

    /// <summary>The angle in the associate family in quarter turns, if that is a whole number.</summary>
    public double? QuarterTurns =>
        Math.Round(Theta / (Math.PI / 2)) is var turns && Math.Abs(Theta - (turns * Math.PI / 2)) < AngleTolerance ? turns : null;

    public bool IsConjugate => QuarterTurns % 2 is 1 or -1;

    private double Theta => Values[WeierstrassSurface.ThetaName];

    private double Angle => QuarterTurns * Math.PI / 2 ?? Theta;

    /// <exception cref="InputException">The parameters do not describe a surface.</exception>
    public Piece CreatePiece(CancellationToken cancellation = default)
    {
        var (u, v) = Declaration.Rectangle(Values);
        return new(Data, Values, u, v, cancellation);
    }

    /// <summary>The piece in its place, with the motions that make its copies.</summary>
    public Tiling Assemble(Piece piece)
    {
        Tiling tiling = new(piece, Angle);
        if (ShowsWholeFamily && Declaration.AssociateCopies is null)
            return tiling;

        // Half a turn of theta reflects the surface in the origin, which commutes with the linear part of every symmetry.
        Action<Tiling>? special = ShowsWholeFamily || QuarterTurns is null ? null
            : IsConjugate ? Declaration.ConjugateCopies : Declaration.Copies;
        tiling.MoveOrigin(Declaration.Origin(tiling));
        (special ?? Declaration.AssociateCopies)?.Invoke(tiling);
        return tiling;
    }

    /// <summary>The surface on a mesh that is fitted to the branch points.</summary>
    public SampledSurface Sample((int U, int V) patches, CancellationToken cancellation)
    {
        SurfaceGrid grid = Integrate(patches, (side, count) => side.FittedNodes(count), cancellation);
        return new(grid) { SparseOutline = _ => Rims(grid) };
    }

    /// <param name="patches">The size of the grid.</param>
    /// <param name="nodes">Places the nodes on a side that has so many patches.</param>
    /// <param name="cancellation">Stops it.</param>
    public SurfaceGrid Integrate((int U, int V) patches, Func<Side, int, double[]> nodes, CancellationToken cancellation)
    {
        SurfaceGrid.CountPoints(patches.U, patches.V);
        Piece piece = CreatePiece(cancellation);
        Tiling tiling = Assemble(piece);
        double[] us = nodes(piece.U, patches.U), vs = nodes(piece.V, patches.V);
        Vector3D[] points = piece.Points(us, vs, Angle, tiling.Origin);
        if (!Array.Exists(points, point => point.IsFinite) || tiling.Copies.Any(copy => !copy.Translation.IsFinite))
            throw new InputException("The surface is undefined with these parameters. Move them nearer to their defaults.");

        return new(patches.U, patches.V, ImmutableCollectionsMarshal.AsImmutableArray(points))
        {
            Normals = ImmutableCollectionsMarshal.AsImmutableArray(piece.Normals(us, vs)),
            ExactCurvature = (kind, stop) =>
                kind == Coloring.GaussCurvature ? piece.GaussCurvature(us, vs, stop) : new float[points.Length],
            Copies = [.. tiling.Copies.Skip(1)],
            URange = (piece.U.Min, piece.U.Max),
            VRange = (piece.V.Min, piece.V.Max),
        };
    }

    /// <summary>The rims of the copies. A minimal surface lies within the convex hull of its boundary.</summary>
    private static Vector3D[] Rims(SurfaceGrid grid)
    {
        Vector3D[] rim =
        [
            .. Enumerable.Range(0, grid.UCount).SelectMany(u => new[] { grid[u, 0], grid[u, grid.VCount - 1] }),
            .. Enumerable.Range(0, grid.VCount).SelectMany(v => new[] { grid[0, v], grid[grid.UCount - 1, v] }),
        ];
        return [.. grid.Placements.SelectMany(copy => rim.Select(copy.Apply))];
    }
}
