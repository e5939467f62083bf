using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Polyhedra;

/// <summary>
/// A convex solid that can be truncated, stellated or deformed, one at a time: moving one parameter puts the others to rest.
/// </summary>
internal sealed class Polyhedron : Exhibit
{
    private const string Filled = "solid", Wireframe = "wireframe", Edges = "edges", ThickEdges = "thick-edges", FacesDrawn = "facesDrawn";

    private readonly PolyhedronDeclaration declaration;
    private readonly Solid plain;

    public Polyhedron(PolyhedronDeclaration declaration)
    {
        this.declaration = declaration;
        plain = ConvexHull.Of(declaration.Vertices);
        Truncation.Morph = Truncation.DefaultMorph = new("1", "1/2");
        Deformation = new("deformation") { Minimum = 0, Maximum = 1, Title = "Deformation", Hint = declaration.Deformation?.Hint };
        Parameters.Add(Truncation);
        Parameters.Add(Stellation);
        if (declaration.Deformation is not null)
            Parameters.Add(Deformation);

        DefaultCamera = new() { Viewpoint = new(10, -10, 10) };
        DefaultAppearance = new() { Background = Color.Black };
    }

    public RealParameter Truncation { get; } = new("truncation", "1") { Minimum = 0.5, Maximum = 1 };

    public RealParameter Stellation { get; } = new("stellation") { Minimum = 0, Maximum = 1 };

    public RealParameter Deformation { get; }

    public override IReadOnlyList<string> Styles => [Filled, Wireframe];

    public override IEnumerable<Toggle> Toggles => [.. base.Toggles, new(Edges, IsOnAtFirst: true), new(ThickEdges, IsOnAtFirst: true)];

    /// <summary>The solid as the parameters make it.</summary>
    public Solid Shape => (Stellation.Value, Deformation.Value, declaration.Deformation) switch
    {
        ( > 0 and var share, _, _) =>
            plain.Augmented(share * declaration.Stellation.Height).Scaled(double.Lerp(1, declaration.Stellation.Scale, share)),
        (_, 1, { } deformation) => ConvexHull.Of(deformation.End),
        (_, > 0 and var progress, { } deformation) => plain with { Vertices = deformation.VerticesAt(progress) },
        _ => plain.Truncated(1 - Truncation.Value),
    };

    private (RealParameter Parameter, double Idle)[] Controls => [(Truncation, 1), (Stellation, 0), (Deformation, 0)];

    public override void OnParameterChanged(ParameterChangedEventArgs change)
    {
        if (Array.Exists(Controls, control => control.Parameter == change.Parameter && control.Parameter.Value != control.Idle))
            PutToRest(except: change.Parameter);

        base.OnParameterChanged(change);
    }

    protected internal override IEnumerable<ExhibitCommand> GetCommands(View view)
    {
        yield return new("no-truncation", () => PutToRest());
        yield return new("standard-truncation", () => Truncation.Text = "2/3");
        if (declaration.UniformTruncation is { } uniform and not "2/3")
            yield return new("uniform-truncation", () => Truncation.Text = uniform);

        yield return new("midpoint-truncation", () => Truncation.Text = "1/2");
        yield return new("stellated", () => Stellation.Value = 1);
    }

    internal override IEnumerable<Animation> GetAnimations(View view)
    {
        foreach (Animation usual in base.GetAnimations(view))
            yield return usual.Name == Animation.MorphName ? FromRest(usual) : usual;

        yield return Swing("stellation", Stellation) with { Outcome = () => Stellation.Value = 1 };
        if (declaration.Deformation is not null)
            yield return Swing("edge-length", Deformation);

        yield return new("create", Shape.Faces.Length + 1, () =>
        {
            RealParameter drawn = new(FacesDrawn) { IsTransient = true };
            view.Parameters.Add(drawn);
            return new(progress => drawn.Value = progress, () => view.Parameters.Remove(drawn));
        });
    }

    internal override Table Tabulate(View view) =>
        new(["x", "y", "z"], Shape.Vertices.Select(vertex => new[] { vertex.X, vertex.Y, vertex.Z }));

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Solid solid = Shape;
        Face[] faces = solid.Faces;
        if (context.ViewParameter(FacesDrawn, 1.0) is < 1 and var share)
        {
            Vector3D forward = context.Viewport.Forward;
            faces = [.. faces.OrderByDescending(face => solid.CentreOf(face).Dot(forward)).Take((int)Math.Round(share * faces.Length))];
        }

        if (context.Style == Wireframe)
        {
            IEnumerable<Polyline> wires = SolidDrawing.Wires(solid.Vertices, faces, context.LineColor);
            return context.IsShown(ThickEdges) ? HollowBand.Along(wires, context) : wires;
        }

        return [SolidDrawing.Fill(solid.Vertices, faces), .. context.IsShown(Edges) ? SolidDrawing.Outlines(solid.Vertices, faces) : []];
    }

    private void PutToRest(Parameter? except = null)
    {
        foreach (var (parameter, rest) in Controls.Where(control => control.Parameter != except && control.Parameter.Value != control.Idle))
            parameter.Value = rest;
    }

    private Animation Swing(string name, RealParameter parameter) =>
        FromRest(new(name, MorphSteps + 1, () => new(progress => parameter.Value = progress, () => { })) { Oscillates = true });

    // Such an animation puts the other parameters to rest, so it has all three to put back.
    private Animation FromRest(Animation animation) => animation with
    {
        Start = () =>
        {
            Action[] restorers = Array.ConvertAll(Controls, control => control.Parameter.Remember());
            PutToRest();
            Playback playback = animation.Start();
            return new(playback.Seek, () =>
            {
                playback.Dispose();
                PutToRest();
                Array.ForEach(restorers, restore => restore());
            });
        },
    };
}
