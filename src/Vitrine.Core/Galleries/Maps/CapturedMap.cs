using System.Numerics;

namespace Vitrine.Galleries.Maps;

/// <summary>A <see cref="ConformalMap"/> with values for its parameters. Any thread may use it.</summary>
/// <param name="Function">The function itself.</param>
/// <param name="Pre">The name of what is applied before it.</param>
/// <param name="Post">The name of what is applied after it.</param>
/// <param name="Symbols">The values of the symbols in it.</param>
internal sealed record CapturedMap(ComplexFunction Function, string Pre, string Post, IReadOnlyDictionary<string, double> Symbols)
{
    /// <summary>The function with what is composed before and after it.</summary>
    public ComplexFunction Composed => Function.Between(Pre, Post);

    /// <summary>Gives the values of <see cref="Composed"/> to one thread. Each evaluation heeds the token.</summary>
    public Func<Complex, Complex> Open(CancellationToken cancellation)
    {
        Func<Complex, Complex> map = Composed.Bind(Symbols);
        return z =>
        {
            cancellation.ThrowIfCancellationRequested();
            return map(z);
        };
    }
}
