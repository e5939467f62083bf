using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Odes;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Plots.Drawing;

/// <summary>Gives the primitives of an exhibit the look of its row. Immutable.</summary>
/// <param name="part">The exhibit's part in the row.</param>
/// <param name="look">The look.</param>
/// <param name="clip">The part that is kept.</param>
internal sealed class RowPainter(RowPart part, RowLook look, Clip? clip)
{
    private const double CurveWidthInSpace = 3.2, OrbitWidening = 1.7, OrbitFade = 0.3;

    private readonly bool isCurve = part.Exhibit is Curve, isEquation = part.Exhibit is DifferentialEquation;

    /// <param name="primitive">One of the exhibit's own.</param>
    /// <param name="isForExport">Whether lines need their row's name too.</param>
    public Primitive Paint(Primitive primitive, bool isForExport) => primitive switch
    {
        Polyline line => Paint(line, isForExport),
        PointCloud dots => Paint(dots, isForExport),
        FilledArea area => isForExport ? Paint(area) with { Material = MaterialOfLine(area.Material, isForExport) } : Paint(area),
        Label or ColorField => primitive,
        _ => PaintSurface(primitive),
    };

    /// <summary>A construction on a curve, or the like, which keeps its own look.</summary>
    public Primitive Cut(Primitive primitive) => clip is null || primitive is ColorField or FilledArea
        ? primitive
        : primitive with { Material = (primitive.Material ?? new()) with { Clip = clip.And(primitive.Material?.Clip) } };

    // Streamlines, and the many colours of an exhibit, stay unless the row chooses a colour.
    private bool TakesColor(Color? own, Material? material)
    {
        if (material is { Color: not null } or { ColorBy: not null })
            return false;

        if (own is null || isCurve)
            return true;

        return isEquation ? IsOrbit(own.Value) || (look.HasOwnColor && !part.HasOrbits) : !part.IsWholeExhibit || look.HasOwnColor;
    }

    private bool IsOrbit(Color own) => own with { A = 255 } == look.Color with { A = 255 };

    private Polyline Paint(Polyline line, bool isForExport)
    {
        bool takesColor = TakesColor(line.Color, line.Material);
        if (isEquation && !takesColor)
            return (Polyline)Cut(line);

        if (part.Exhibit is SpaceCurve && !part.IsWholeExhibit)
            line = line with { Width = CurveWidthInSpace, Halo = 0, DepthFade = 0 };

        // An orbit comes drawn to glow on black. A long one stays the thinner, so that its turns can be told apart.
        if (isEquation && line.DepthFade > 0 && !part.IsWholeExhibit)
            line = line with { Width = Math.Min(CurveWidthInSpace, OrbitWidening * line.Width), DepthFade = OrbitFade };

        double width = look.Width ?? line.Width;
        return line with
        {
            Color = takesColor ? Inked(line.Color) : line.Color,
            Width = width,
            HasSizeInPoints = look.Width is not null || line.HasSizeInPoints,
            Dash = look.DashFor(width) ?? (line.Dash.IsEmpty || look.Width is null ? line.Dash : Dashes.Dashed(width)),
            Material = MaterialOfLine(line.Material, isForExport),
        };
    }

    private PointCloud Paint(PointCloud dots, bool isForExport) => dots with
    {
        Color = TakesColor(dots.Color, dots.Material) ? Inked(dots.Color) : dots.Color,
        Diameter = look.Size ?? dots.Diameter,
        HasSizeInPoints = look.Size is not null || dots.HasSizeInPoints,
        Material = MaterialOfLine(dots.Material, isForExport),
    };

    // A row's opacity is that of its tint, and leaves the edge as it is.
    private FilledArea Paint(FilledArea area) => !TakesColor(area.Color, area.Material) ? area
        : look.Opacity is { } opacity ? area with { Color = look.Color with { A = (byte)Math.Round(opacity * look.Color.A) } }
        : area with { Color = Inked(area.Color) };

    private Color Inked(Color? own) => look.Color with { A = (byte)(look.Color.A * (own?.A ?? 255) / 255) };

    private Material? MaterialOfLine(Material? own, bool isForExport)
    {
        double opacity = part.Mark == LegendMark.Area && part.Exhibit is Exhibits.RowExhibit ? 1 : look.Opacity ?? 1;
        if (own is null && clip is null && opacity == 1 && look.Material.ColorBy is null && !isForExport)
            return null;

        Material material = own is { ColorBy: not null } or { Color: not null } ? own
            : look.Material with { ContourCount = 0, ContourLevels = [], BackColor = null };
        return material with
        {
            Name = look.Material.Name,
            Opacity = opacity * (own?.Opacity ?? 1),
            Clip = clip?.And(own?.Clip) ?? own?.Clip,
        };
    }

    private Primitive PaintSurface(Primitive surface)
    {
        Material own = surface.Material ?? new();
        bool hasOwnColors = own.Color is not null || own.ColorBy is not null
            || surface is Mesh { FaceColors: not null } or LevelSet { ColorKernel: not null };
        Material material = part.IsWholeExhibit && hasOwnColors && !look.HasOwnColor && look.Material.ColorBy is null
            ? own with { Name = own.Name ?? look.Material.Name }
            : look.Material with { Color = look.LeavesSurfacesToView ? null : look.Color, KeepsColor = look.HasOwnColor };
        return surface with { Material = material with { Opacity = look.Opacity ?? own.Opacity, Clip = clip?.And(own.Clip) ?? own.Clip } };
    }
}
