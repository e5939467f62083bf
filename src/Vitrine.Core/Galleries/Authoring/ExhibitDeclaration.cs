using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Authoring;

/// <summary>A built-in exhibit as data. Each gallery adds what its kind of exhibit needs.</summary>
internal abstract record ExhibitDeclaration(string Id, string Title)
{
    public required string WallText { get; init; }

    /// <summary>The part of its gallery that it stands in, if the gallery has parts.</summary>
    public string? Room { get; init; }

    /// <summary>Its own parameters, and new defaults for those that its kind of exhibit always has.</summary>
    public ParameterDeclaration[] Parameters { get; init; } = [];

    public Vector3D? Viewpoint { get; init; }

    public Vector3D? Up { get; init; }

    public ViewWindow? Window { get; init; }

    /// <summary>
    /// In place of a window: the radius of a ball about the origin that holds the exhibit, which then fits from every side.
    /// </summary>
    public double? Extent { get; init; }

    public int? MorphSteps { get; init; }

    /// <summary>Whether it has no window of its own, so that each picture is framed to fit it.</summary>
    protected virtual bool IsFramedToFit => false;

    public Exhibit Create()
    {
        Parameter[] declared = Array.ConvertAll(Parameters, parameter => parameter.Create());
        Exhibit exhibit = Build(declared);
        exhibit.Name = Id;
        exhibit.Title = Title;
        exhibit.WallText = WallText;
        exhibit.CatalogId = Id;
        exhibit.MorphSteps = MorphSteps ?? exhibit.MorphSteps;
        foreach (var (declaration, parameter) in Parameters.Zip(declared))
        {
            if (exhibit.Parameters.Find(declaration.Name) is not { } present)
                exhibit.Parameters.Add(parameter);
            else if (present != parameter)
                declaration.ApplyTo(present);
        }

        Camera usual = exhibit.DefaultCamera;
        Vector3D viewpoint = Viewpoint ?? usual.Viewpoint;
        exhibit.DefaultCamera = usual with
        {
            Viewpoint = viewpoint,
            Up = Up ?? usual.Up,
            Window = IsFramedToFit ? null
                : Window ?? (Extent is { } radius ? Framing.AroundBall(radius, viewpoint) : usual.Window ?? ViewWindow.Square(5)),
        };
        return exhibit;
    }

    /// <summary>
    /// Makes the exhibit. It takes from the declared parameters those that it needs; the rest are added or applied afterwards.
    /// </summary>
    protected abstract Exhibit Build(Parameter[] declared);
}
