using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries.Authoring;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots;

/// <summary>What a command adds to its source: rows, a dimension, and parameters that the rows may use.</summary>
internal sealed record PlotAdditions
{
    // What each kind of formula may turn out to be, if it is not what the kind's own exhibit reads.
    private static readonly Dictionary<string, string[]> FittingRows = new()
    {
        ["curve"] = [RowKinds.Graph, RowKinds.ImplicitCurve, RowKinds.PolarCurve, RowKinds.Curve, RowKinds.Region, RowKinds.Intersection],
        ["surface"] = [RowKinds.SurfaceGraph, RowKinds.Surface, RowKinds.ImplicitSurface, RowKinds.Solid],
        ["implicit"] = [RowKinds.Solid, RowKinds.Intersection, RowKinds.ImplicitSurface, RowKinds.SurfaceGraph],
        ["ode"] = [RowKinds.DifferentialEquation],
    };

    public string[] Rows { get; init; } = [];

    public int? Dimension { get; init; }

    public Parameter[] Offered { get; init; } = [];

    public static int ReadDimension(string text) => OptionText.Choice(text.Trim(), "dimension", ("2", 2), ("3", 3));

    /// <summary>The exhibit of a typed formula. A text that the kind refuses, but that is a fitting row, becomes a plot.</summary>
    /// <exception cref="InputException">It is neither. The message is that of the kind.</exception>
    public Exhibit Create(FormulaKind kind, string text)
    {
        try
        {
            return kind.Create(text, Offered);
        }
        catch (InputException) when (FittingRows.ContainsKey(kind.Name))
        {
            Plot plot = new() { Dimension = kind.Name is "surface" or "implicit" ? 3 : null };
            plot.Rows.AddRange([text], Offered);
            if (!FittingRows[kind.Name].Contains(plot.Rows[0].Kind) || LacksComponent(kind, plot.Rows[0]))
                throw;

            return plot;
        }
    }

    /// <summary>A plot of the rows alone.</summary>
    /// <exception cref="InputException">A row cannot be read.</exception>
    public Exhibit Create() => AddTo(new Plot());

    /// <summary>The exhibit with the rows added. A flat one becomes a row of a new plot if the rest is in space.</summary>
    /// <exception cref="InputException">A row cannot be read.</exception>
    public Exhibit AddTo(Exhibit exhibit)
    {
        if (exhibit is Plot own && Dimension is not null)
            own.Dimension = Dimension;

        bool isFlat = exhibit.DefaultCamera.Projection == Projection.Flat;
        if (exhibit is not Plot && Dimension == 2 && !isFlat)
            throw new InputException($"{exhibit.Name} is in space, so it cannot have the dimension 2.");

        if (exhibit is not Plot && isFlat && (Dimension == 3 || (Dimension is null && Rows.Length > 0 && AreInSpace(exhibit))))
        {
            Plot plot = new() { Name = exhibit.Name, Dimension = 3 };
            plot.Add(exhibit);
            exhibit = plot;
        }

        if (Rows.Length > 0)
            PlotRowCollection.Of(exhibit).AddRange(Rows, Offered);

        PlotRowCollection.Find(exhibit)?.ThrowIfFaulty();
        return exhibit;
    }

    // As a curve, sin(t) is more likely half of a pair than a graph, and so is "u; v" two thirds of a surface.
    private static bool LacksComponent(FormulaKind kind, PlotRow row)
    {
        RowStatements statements = new(new(row.Text));
        return row.Kind == RowKinds.Surface
            ? statements.All.Sum(statement => statement.Right[..^1].Items()?.Count ?? 1) == 2 && statements.All[0].Left is null
            : kind.Name == "curve" && row.Kind is not (RowKinds.Curve or RowKinds.PolarCurve)
                && new NameFinder([]).In(statements.Unrestricted).Contains("t");
    }

    private bool AreInSpace(Exhibit exhibit)
    {
        Plot trial = new();
        trial.Rows.AddRange(
            Rows, [.. exhibit.Parameters.Where(parameter => parameter.IsReal).Select(parameter => new RealParameter(parameter.Name, 1))]);
        return trial.IsInSpace;
    }
}
