using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>A built-in map. Its window is that of the image.</summary>
internal sealed record MapDeclaration(string Id, string Title, Func<Parameter[], ConformalMap> Construct) : ExhibitDeclaration(Id, Title)
{
    public MapDeclaration(string id, string title, string formula)
        : this(id, title, declared => new(formula, declared))
    {
    }

    /// <summary>The grid that it starts with, and that its declared limits belong to.</summary>
    public string Grid { get; init; } = ConformalMap.Cartesian;

    /// <summary>The part of the z plane that domain colouring shows.</summary>
    public required ViewWindow ColoringWindow { get; init; }

    /// <summary>The width of the grid over its height.</summary>
    public double GridAspect { get; init; } = 1;

    protected override Exhibit Build(Parameter[] declared)
    {
        ConformalMap map = Construct(declared);
        map.Grid.Reset(Grid);
        map.OpensWithDomain = true;
        map.ColoringWindow = ColoringWindow;
        map.GridAspect = GridAspect;
        return map;
    }
}
