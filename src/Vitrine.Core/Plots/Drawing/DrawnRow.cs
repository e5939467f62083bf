using Vitrine.Exhibits;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>What the rest of a plot means for the look of one row.</summary>
/// <param name="Number">The row's number, from 1.</param>
/// <param name="PaletteIndex">Its place among the rows that take their colour from the palette.</param>
/// <param name="Background">The view's background.</param>
internal sealed record RowSurroundings(int Number, int PaletteIndex, Color Background)
{
    public bool IsInSpace { get; init; }

    public bool IsOnlyFamily { get; init; }

    /// <summary>Whether other rows lie behind it, so that a plane should let them show.</summary>
    public bool HasOtherObjects { get; init; }

    /// <summary>Whether a field of arrows is drawn already.</summary>
    public bool HasField { get; init; }

    /// <summary>Whether the view has a colouring of its own for surfaces.</summary>
    public bool ViewPaintsSurfaces { get; init; }
}

/// <summary>The members of a row, kept in step with the sliders. A row that is no family has one. For the plot's thread.</summary>
internal sealed class DrawnRow(RowReading reading)
{
    private const double PlaneOpacity = 0.5;

    private readonly List<DrawnPart[]> members = [];
    private Dictionary<string, double>? sliders;
    private RowSurroundings? surroundings;
    private ColorMap? familyColors;

    public RowReading Reading => reading;

    public IReadOnlyList<DrawnPart[]> Members => members;

    /// <summary>What it adds to the legend. A point has its label beside it.</summary>
    public IEnumerable<LegendEntry> LegendEntries
    {
        get
        {
            bool isEach = reading.Options!.Look.LabelsEachMember;
            foreach (DrawnPart drawn in members.Take(isEach ? members.Count : 1).Select(parts => parts[0]))
            {
                if (drawn.Look is not { Label.Length: > 0 } look || drawn.Exhibit is PointExhibit)
                    continue;

                // The legend tints an area whose colour is opaque, so a surface gives its own opacity.
                double opacity = look.Opacity ?? 1;
                LegendEntry entry = IsSurface(drawn.Part) || (drawn.Part.Mark == LegendMark.Area && look.Opacity is not null)
                    ? new(look.Label, look.Color with { A = (byte)(254 * opacity) }, LegendMark.Area)
                    : new(look.Label, look.Color, drawn.Part.Mark);
                yield return entry with
                {
                    Width = look.Width ?? entry.Width,
                    HasSizeInPoints = look.Width is not null,
                    Dash = look.DashFor(look.Width ?? entry.Width) ?? [],
                    Colors = isEach ? null : familyColors,
                };
            }
        }
    }

    /// <summary>The values of the sliders that a row uses, by their symbols.</summary>
    public static Dictionary<string, double> ValuesFor(RowReading reading, ParameterCollection parameters)
    {
        Dictionary<string, double> plain = [];
        Array.ForEach(reading.Sliders, name => parameters.Find(name)?.Bind(plain));
        return plain.ToDictionary(pair => RowParser.SymbolOf(pair.Key), pair => pair.Value);
    }

    /// <summary>The number of members of a row's family, added to that of the rows before it.</summary>
    /// <exception cref="InputException">That is too many, or the family has values that are not finite.</exception>
    public static double CountMembers(RowReading reading, ParameterCollection parameters, double before)
    {
        double all = before + (reading.Families is [] ? 0 : Family.Count(reading.Families, ValuesFor(reading, parameters)));
        return all <= Family.MostMembers ? all : throw new InputException(Family.TooMany(all));
    }

    /// <summary>Brings the members up to date. Nothing is done unless a slider of this row, or its surroundings, have changed.</summary>
    /// <exception cref="InputException">A value is out of range.</exception>
    public void Update(Dictionary<string, double> values, RowSurroundings now)
    {
        if (now == surroundings && sliders is not null && !values.Except(sliders).Any())
            return;

        if (now.HasField != surroundings?.HasField)
            Close();

        sliders = null;
        List<Dictionary<string, double>> all = Family.Members(reading.Families, values);
        members.RemoveRange(Math.Min(all.Count, members.Count), Math.Max(0, members.Count - all.Count));
        while (members.Count < all.Count)
            members.Add(CreateMember(isFirst: members.Count == 0, now));

        surroundings = now;
        familyColors = null;
        foreach (var (index, own) in all.Index())
        {
            RowPart.AddSlidersUAndV(own);
            RowLook look = LookOf(own, all.Count > 1 ? (double)index / (all.Count - 1) : null, now);
            Array.ForEach(members[index], part => part.Update(own, look));
        }

        sliders = values;
    }

    public void Close()
    {
        members.ForEach(parts => Array.ForEach(parts, part => part.Close()));
        members.Clear();
        sliders = null;
    }

    private bool IsSurface(RowPart part) => surroundings!.IsInSpace && part.IsSurfaceInSpace;

    private DrawnPart[] CreateMember(bool isFirst, RowSurroundings now)
    {
        // A portrait is drawn once, and not over a field of arrows or as a flat sheet in space.
        bool isFlatInSpace = now.IsInSpace && !reading.Content.NeedsSpace;
        bool ShowsPortrait(RowPart part) => part.IsWholeExhibit || (isFirst && !isFlatInSpace && !(now.HasField && part.HasOrbits));
        return
        [
            .. reading.Content.CreateParts!().Where((part, index) => isFirst || index == 0 || !part.IsSharedByFamily)
                .Select(part => new DrawnPart(part, reading.Options!) { ShowsPortrait = ShowsPortrait(part) }),
        ];
    }

    private RowLook LookOf(Dictionary<string, double> values, double? placeInFamily, RowSurroundings now)
    {
        LookOptions options = reading.Options!.Look;
        RowLook look = options.At(values, reading.Content.UsualLabel);
        Color color = look.HasOwnColor ? look.Color : Palette.Of(now.PaletteIndex, IsSurface(reading.Sample!), now.Background);
        if (placeInFamily is { } place && (options.FamilyColors is not null || !look.HasOwnColor))
        {
            familyColors ??= options.FamilyColors ?? (now.IsOnlyFamily ? Palette.ForOnlyFamily(now.Background) : Palette.ShadesOf(color));
            color = familyColors.At(place);
        }

        return look with
        {
            Color = color,
            LeavesSurfacesToView = now.ViewPaintsSurfaces && !look.HasOwnColor,
            Opacity = look.Opacity ?? (reading.Sample!.IsPlane && (now.HasOtherObjects || placeInFamily is not null) ? PlaneOpacity : null),
            Material = look.Material with { Name = reading.Name ?? $"row {now.Number}" },
        };
    }
}
