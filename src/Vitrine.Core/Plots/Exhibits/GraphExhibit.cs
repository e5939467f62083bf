using Vitrine.Plots.Framing;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;

namespace Vitrine.Plots.Exhibits;

/// <summary>The graph of a function, across whatever window shows it.</summary>
internal sealed class GraphExhibit(GraphFunction function) : RowExhibit
{
    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation) =>
        new() { Graph = new(function, values) };

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        PlaneFigure figure = function.Graph.Trace(picture.Values, picture.Context.Viewport, function.IsSideways, picture.Cancellation);
        Warning = figure.Warning;
        return RelationInPlane.Draw(figure, hasArea: false);
    }
}
