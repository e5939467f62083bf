using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Plots.Framing;
using Vitrine.Scenes;

namespace Vitrine.Plots.Exhibits;

/// <summary>A point with its label, or words at a point.</summary>
internal sealed class PointExhibit(Expression[] coordinates) : RowExhibit
{
    private const double LabelSize = 15;

    /// <summary>Whether it has a dot. If not, the label is centred on it.</summary>
    public bool IsMarked { get; init; } = true;

    /// <summary>Where it is now.</summary>
    public Vector3D Position => At(Parameters.Symbols());

    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation) => new() { Marks = [At(values)] };

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        Vector3D point = At(picture.Values);
        if (!point.IsFinite)
            yield break;

        if (IsMarked)
            yield return new PointCloud([point]) { Diameter = DotDiameter };

        if (picture.Look.Label is not { Length: > 0 } text)
            yield break;

        Label label = new(text, point)
        {
            HasLatex = true,
            Size = LabelSize,
            Color = picture.Look.HasOwnColor && !IsMarked ? picture.Look.Color : null,
        };
        yield return IsMarked ? label with { Side = (1, 1), Placement = LabelPlacement.BesideAnchor }
            : picture.Look.Size is { } size ? label with { Size = size, HasSizeInPoints = true }
            : label;
    }

    private Vector3D At(Dictionary<string, double> values) => PointOf(coordinates, values);
}
