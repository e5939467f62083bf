using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Implicit;

/// <summary>A built-in implicit surface.</summary>
internal record ImplicitDeclaration(string Id, string Title, string Formula) : ExhibitDeclaration(Id, Title)
{
    protected override Exhibit Build(Parameter[] declared) => new ImplicitSurface(Formula, declared);
}
