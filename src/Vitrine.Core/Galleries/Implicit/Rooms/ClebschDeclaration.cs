using Vitrine.Exhibits;

namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>The Clebsch cubic, whose views can show its 27 lines.</summary>
internal sealed record ClebschDeclaration(string Id, string Title, string Formula) : ImplicitDeclaration(Id, Title, Formula)
{
    protected override Exhibit Build(Parameter[] declared) => new ClebschCubic(Formula, declared);

    private sealed class ClebschCubic(string formula, Parameter[] parameters) : ImplicitSurface(formula, parameters)
    {
        public override IEnumerable<Toggle> Toggles => [.. base.Toggles, new("lines", () => new ClebschLines(this), IsOnAtFirst: true)];
    }
}
