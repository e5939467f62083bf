using System.Numerics;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>A curve in the z plane.</summary>
internal sealed record MapPath(Func<double, Complex> At, double From = 0, double To = 1);
