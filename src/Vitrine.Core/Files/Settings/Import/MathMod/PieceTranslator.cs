using Vitrine.Formulas;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>Writes the row for one piece of a geometry.</summary>
internal sealed class PieceTranslator
{
    /// <summary>The samples along a side where the file gives none: of a box, and of a parametric surface.</summary>
    private const int UsualLattice = WalledSurface.UsualCells, UsualGrid = 109;

    private const int MostGrid = 1200;

    /// <summary>An implicit surface whose formula is larger than this is drawn faster from a lattice than by rays.</summary>
    private const int LargestForRays = 400;

    private readonly JsonFields geometry;
    private readonly ModelNames names;
    private readonly int piece;
    private readonly (Term Low, Term High)[] ranges;
    private readonly int?[] grid;

    /// <exception cref="InputException">A limit is missing or cannot be translated.</exception>
    public PieceTranslator(JsonFields geometry, ModelNames names, int piece)
    {
        this.geometry = geometry;
        this.names = names;
        this.piece = piece;
        ranges = Array.ConvertAll(Kind.Variables, ReadRange);
        grid = [.. Kind.Variables.Select((_, axis) => ReadGrid(Kind.IsImplicit ? piece : (2 * piece) + axis))];
    }

    private ModelKind Kind => names.Kind;

    /// <summary>The row in two parts, between which a <c>for</c> may stand: its formula with its conditions, and its options.</summary>
    /// <exception cref="InputException">A formula is missing or cannot be translated.</exception>
    public (Term Formula, Term Options) Translate(ColorTranslator colors)
    {
        // A range with no length leaves a curve, whose variable a plot calls t.
        int[] axes = [.. Enumerable.Range(0, ranges.Length).Where(axis => !IsPoint(ranges[axis]))];
        bool isCurve = axes.Length < ranges.Length;
        if (isCurve && (Kind.IsImplicit || axes is []))
            throw new InputException($"The least and greatest {Kind.Variables[Array.FindIndex(ranges, IsPoint)]} must differ.");

        Term VariableOf(int axis) => axes.Contains(axis) ? FormulaScope.Variable(isCurve ? "t" : Kind.Variables[axis]) : ranges[axis].Low;
        Dictionary<string, Term> own = Kind.Variables.Index().ToDictionary(entry => entry.Item, entry => VariableOf(entry.Index));
        Dictionary<string, Term> everywhere = new([.. own, .. Indices()]);
        FormulaScope scope = names.ScopeWith(Kind.IsImplicit ? everywhere : own);
        Term[] values = Array.ConvertAll(Kind.Formulas, key => names.Operations.Real(Read(key, scope)));
        Term formula = values switch
        {
            [var f] => Term.Of("{0} = 0", Binding.Atom, f),
            [_, _, _] => Term.Of("({0}, {1}, {2})", Binding.Atom, values),
            _ => Term.Of("({0}, {1}, {2})/({3} - 2)", Binding.Atom, values),
        };

        Array.ForEach(["x", "y", "z"], name => everywhere[name] = FormulaScope.Variable(name));
        everywhere["cmpId"] = FormulaScope.Piece;
        Term? condition = ReadCondition(names.ScopeWith(everywhere));
        List<Term> conditions =
            [.. axes.Select(axis => Term.Of("{0} < {1} < {2}", Binding.And, ranges[axis].Low, VariableOf(axis), ranges[axis].High))];
        if (condition is not null)
            conditions.Add(Term.Of("({1} <= 0 or {0}) and ({1} >= 0 or not ({0}))", Binding.And, condition, names.Rows.Side));

        List<Term> options = isCurve
            ? []
            : [.. colors.OptionsFor(everywhere, condition), .. OptionsForFineness(formula).Select(text => new Term(text))];
        return (Term.Of("{0} where {1}", Binding.Atom, formula, Join(" and ", conditions)), Join(" ", options));
    }

    private static bool IsPoint((Term Low, Term High) range) => range.High.Value - range.Low.Value == 0;

    private static Term Join(string separator, List<Term> terms) =>
        Term.Of(string.Join(separator, terms.Select((_, index) => $"{{{index}}}")), Binding.Atom, [.. terms]);

    private string? EntryOf(string key, int index) => geometry.Entries(key).ElementAtOrDefault(index) is [_, ..] entry ? entry : null;

    private Term Read(string key, FormulaScope scope)
    {
        string place = geometry.Entries(Kind.Formulas[0]).Length > 1 ? FormattableString.Invariant($"{key} of piece {piece + 1}") : key;
        return scope.Parse(EntryOf(key, piece) ?? throw new InputException($"{place} is missing."), place);
    }

    private (Term Low, Term High) ReadRange(string variable)
    {
        string key = variable.ToUpperInvariant();
        Term End(string end) => names.Operations.Real(Read(key + end, names.ScopeWith([])));
        Term from = End("min"), to = End("max");
        return (to.Value - from.Value) switch
        {
            null => (Term.Call("min", from, to), Term.Call("max", from, to)),
            < 0 => (to, from),
            _ => (from, to),
        };
    }

    private int? ReadGrid(int index) => EntryOf("Grid", index) is not { } text ? null
        : names.ScopeWith([]).Parse(text, "Grid").Value is >= 2 and var count ? (int)Math.Min(count, MostGrid)
        : throw new InputException($"Grid must hold numbers from 2 up, but has '{text}'.");

    // A condition that is constant parts nothing.
    private Term? ReadCondition(FormulaScope scope) =>
        EntryOf("Cnd", piece) is not null && Read("Cnd", scope) is var condition && condition.Has(Traits.Varies)
            ? condition.AsCondition
            : null;

    /// <summary>The names for the place in MathMod's grid, as the index of the nearest sample.</summary>
    private IEnumerable<KeyValuePair<string, Term>> Indices()
    {
        foreach (var (axis, variable) in Kind.Variables.Index())
        {
            int count = grid[axis] ?? (Kind.IsImplicit ? UsualLattice : UsualGrid);
            Term[] parts = [FormulaScope.Variable(variable), ranges[axis].Low, ranges[axis].High, Term.Number(count - 1)];
            Term index = Term.Of("round({3}*({0} - ({1}))/({2} - ({1})))", Binding.Atom, parts);
            yield return new($"{"ijk"[axis]}_indx", index.With(Traits.Jumps));
            yield return new($"max_{"ijk"[axis]}", Term.Number(count));
            if (axis == 0)
                yield return new("max_ijk", Term.Number(count));
        }
    }

    private IEnumerable<string> OptionsForFineness(Term formula)
    {
        if (Kind.IsImplicit)
        {
            if (formula.Has(Traits.Jumps) || formula.Size > LargestForRays)
                yield return "mesh=" + NumberText.Format(Math.Clamp(grid[0] ?? 0, UsualLattice, WalledSurface.MostCells));

            yield break;
        }

        yield return formula.Has(Traits.Jumps) ? "mesh hide=grid" : "hide=grid";
        foreach (var (variable, count) in Kind.Variables.Zip(grid).Where(pair => pair.Second is not null))
            yield return $"{variable}PatchCount={NumberText.Format(Math.Ceiling((count!.Value - 1.0) / SurfaceGrid.UsualSubpatches))}";
    }
}
