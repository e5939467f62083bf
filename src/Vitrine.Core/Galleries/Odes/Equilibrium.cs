using System.Numerics;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Odes;

/// <summary>What the linearisation at an equilibrium is.</summary>
public enum EquilibriumKind
{
    /// <summary>All eigenvalues are real and negative.</summary>
    StableNode,

    /// <summary>All eigenvalues are real and positive.</summary>
    UnstableNode,

    /// <summary>All real parts are negative, and two eigenvalues are complex.</summary>
    StableSpiral,

    /// <summary>All real parts are positive, and two eigenvalues are complex.</summary>
    UnstableSpiral,

    /// <summary>The eigenvalues are real and of both signs.</summary>
    Saddle,

    /// <summary>The real parts are of both signs, and two eigenvalues are complex.</summary>
    SpiralSaddle,

    /// <summary>Two eigenvalues are imaginary. Terms of higher order may still make orbits spiral.</summary>
    Center,

    /// <summary>An eigenvalue is 0, or the Jacobian is undefined.</summary>
    Degenerate,
}

/// <summary>A state that does not change.</summary>
public sealed class Equilibrium
{
    internal Equilibrium(Vector3D state, EquilibriumKind kind, Complex[] eigenvalues)
    {
        State = state;
        Kind = kind;
        Eigenvalues = eigenvalues;
    }

    /// <summary>The state, with 0 for the numbers that it lacks.</summary>
    public Vector3D State { get; }

    /// <summary>What the exact Jacobian there makes of it.</summary>
    public EquilibriumKind Kind { get; }

    /// <summary>The eigenvalues of that Jacobian, by rising real part; none where it is undefined.</summary>
    public IReadOnlyList<Complex> Eigenvalues { get; }
}
