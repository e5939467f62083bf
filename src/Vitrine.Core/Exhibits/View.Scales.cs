using Vitrine.Exhibits.Scaling;

namespace Vitrine.Exhibits;

public partial class View
{
    internal Scales Scales
    {
        get;
        set => Set(ref field, value);
    } = Scales.Usual;
}
