using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>What stands before the text of a <see cref="LegendEntry"/>.</summary>
internal enum LegendMark
{
    Line,
    Dot,
    Area,
    Arrow,
}

/// <summary>One line of a legend.</summary>
/// <param name="Text">Plain text, with LaTeX between dollar signs.</param>
/// <param name="Color">The colour of the mark.</param>
/// <param name="Mark">The shape of the mark.</param>
internal sealed record LegendEntry(string Text, Color Color, LegendMark Mark)
{
    /// <summary>The width of a line or an arrow, as <see cref="Polyline.Width"/>.</summary>
    public double Width { get; init; } = Sizing.NominalLineWidth;

    /// <summary>Whether the width is in true points, as <see cref="Primitive.HasSizeInPoints"/>.</summary>
    public bool HasSizeInPoints { get; init; }

    /// <summary>The dashes of a line, or of an area's edge, as <see cref="Polyline.Dash"/>.</summary>
    public ImmutableArray<double> Dash { get; init; } = [];

    /// <summary>For a family in graded colours, those colours.</summary>
    public ColorMap? Colors { get; init; }

    /// <summary>Compares dashes by their lengths, as the record's own equality does not.</summary>
    public static EqualityComparer<LegendEntry> SameLook { get; } =
        EqualityComparer<LegendEntry>.Create((a, b) => a! with { Dash = b!.Dash } == b && a.Dash.SequenceEqual(b.Dash));
}

/// <summary>A key to the things in a picture. It is put where it covers least. The legends of one scene are joined.</summary>
internal sealed record Legend(ImmutableArray<LegendEntry> Entries) : Primitive
{
    internal override IEnumerable<Vector3D> Outline => [];
}
