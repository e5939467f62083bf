using Vitrine.Formulas.Compilation;

namespace Vitrine.Scenes.Fields;

/// <summary>A colour that is a function of position.</summary>
/// <param name="Rgb">Takes x, y and z, and gives sRGB red, green and blue from 0 to 1. Where one is NaN, the colour is undefined.</param>
/// <param name="Parameters">The values of its other symbols.</param>
internal sealed record ColorKernel(Kernel Rgb, IReadOnlyDictionary<string, double> Parameters);
