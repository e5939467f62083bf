using Vitrine.Exhibits;

namespace Vitrine.Galleries.Minimal;

/// <summary>
/// A parameter whose default depends on another. It follows for as long as the user has given it no value or morph of its own.
/// </summary>
/// <param name="Name">The parameter that follows.</param>
/// <param name="Leader">The parameter that it follows.</param>
/// <param name="Value">Its default, from the exhibit as it now is.</param>
internal sealed record DependentDefault(string Name, string Leader, Func<Exhibit, double> Value)
{
    public DependentDefault(string name, string leader, Func<double, double> rule)
        : this(name, leader, (Exhibit exhibit) => rule(exhibit.Parameters.Symbols()[leader]))
    {
    }

    public void Attach(Exhibit exhibit) => exhibit.Parameters[Leader].Changed += (_, _) =>
    {
        if (exhibit.Parameters[Name] is RealParameter { Moves: false } follower && follower.Value == follower.DefaultValue)
            follower.Reset(Math.Round(Value(exhibit), 9));
    };
}
