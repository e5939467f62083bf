using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Patches;

namespace Vitrine.Galleries.Parametric;

/// <summary>A vector of ℂ².</summary>
internal readonly record struct Spinor(Complex A, Complex B)
{
    public Spinor Conjugate => new(Complex.Conjugate(A), Complex.Conjugate(B));

    /// <summary>For a unit vector, the n for which the projection onto it is (1 + n·σ) / 2, with the Pauli matrices σ.</summary>
    public Vector3D Axis =>
        Complex.Conjugate(A) * B is var mixed ? new(2 * mixed.Real, 2 * mixed.Imaginary, Square(A) - Square(B)) : default;

    public Spinor Normalized()
    {
        double scale = 1 / (Math.Abs(A.Real) + Math.Abs(A.Imaginary) + Math.Abs(B.Real) + Math.Abs(B.Imaginary));
        Complex a = scale * A, b = scale * B;
        scale = 1 / Math.Sqrt(Square(a) + Square(b));
        return new(scale * a, scale * b);
    }

    /// <summary>This vector with its part at right angles to a unit vector multiplied by a factor.</summary>
    public Spinor Stretched(Spinor unit, Complex factor)
    {
        Spinor bar = unit.Conjugate;
        Complex along = (bar.A * A) + (bar.B * B), across = factor * ((unit.A * B) - (unit.B * A));
        return new((along * unit.A) - (across * bar.B), (along * unit.B) + (across * bar.A));
    }

    private static double Square(Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);
}

/// <summary>
/// A surface with K = −1, made by dressing the frame E₀(λ) = diag(e^ip, e^−ip), p = (u − v)/2λ − λ(u + v)/2. A step with pole α and
/// vector V replaces E by G[V] E G[W]⁻¹, where W = E(ᾱ)* V, and G[V](λ) fixes V and multiplies V⊥ by (λ − ᾱ)/(λ − α).
/// The surface is Sym's 2 E′E⁻¹ at λ = 1. There every factor is a rotation of space, which is how it is applied.
/// </summary>
internal sealed class DressedMap : SurfaceMap
{
    private const int MostSteps = 4;

    /// <summary>The radius, relative to a pole, of the circle whose mean stands for the frame at a removable singularity.</summary>
    private const double Detour = 1e-3;

    private readonly DressingFactor[] steps;

    /// <param name="dressings">The steps in order. One with a real pole does nothing.</param>
    public DressedMap(params (Complex Pole, Spinor Vector)[] dressings)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(dressings.Length, MostSteps);
        steps = [];
        foreach (var (pole, vector) in dressings.Where(dressing => dressing.Pole.Imaginary != 0))
            steps = [.. steps, new(pole, vector.Normalized(), steps)];
    }

    /// <summary>
    /// The two steps of a breather: a pole and its mirror image, with vectors matched so that the result is a real surface.
    /// </summary>
    public static (Complex, Spinor)[] Breather(Complex pole, Spinor vector)
    {
        // G(−ᾱ) V̄. At Re α = 0 the factor is infinite, and only the direction V⊥ is left.
        Complex mirrored = -Complex.Conjugate(pole);
        Spinor partner = pole.Real == 0
            ? new Spinor(-vector.B, vector.A).Conjugate
            : vector.Conjugate.Stretched(vector.Normalized(), Factor(pole, mirrored));
        return [(pole, vector), (mirrored, partner)];
    }

    public override Func<Interval, Interval, Regularity> CreateJudge() => (_, _) => Regularity.Unbroken;

    public override Probe CreateProbe(DerivativeOrder jet) => (places, jets) =>
    {
        for (int index = 0; index < places.Length; index++)
            Evaluate(places[index], jets.Slice(index * (int)jet, (int)jet));
    };

    private static Complex Factor(Complex pole, Complex at) => (at - Complex.Conjugate(pole)) / (at - pole);

    // Rodrigues' formula, with the angle given as a unit complex number.
    private static Vector3D Turn(Vector3D vector, Vector3D axis, Complex angle) =>
        (angle.Real * vector) + (angle.Imaginary * axis.Cross(vector)) + ((1 - angle.Real) * axis.Dot(vector) * axis);

    private void Evaluate(UvPoint place, Span<Vector3D> jet)
    {
        Span<Spinor> directions = stackalloc Spinor[MostSteps];
        Span<Vector3D> axes = stackalloc Vector3D[MostSteps];
        for (int step = 0; step < steps.Length; step++)
            axes[step] = (directions[step] = steps[step].Direction(place, directions)).Axis;

        // In the asymptotic coordinates x = (u + v)/2 and t = (u − v)/2, E⁻¹Eₓ = −λ iσ₃ + … and E⁻¹Eₜ = H(0)⁻¹ iσ₃ H(0) / λ,
        // where H is the product of the factors on the right. So the tangents are two unit vectors carried along by the frame.
        Vector3D point = Vector3D.Zero, alongX = -Vector3D.UnitZ, alongT = -Vector3D.UnitZ;
        for (int step = 0; step < steps.Length; step++)
            alongT = Turn(alongT, axes[step], steps[step].AngleAtZero);

        for (int step = steps.Length - 1; step >= 0; step--)
        {
            var (axis, angle) = (axes[step], Complex.Conjugate(steps[step].AngleAtOne));
            (point, alongX, alongT) =
                (Turn(point, axis, angle) - (steps[step].Reach * axis), Turn(alongX, axis, angle), Turn(alongT, axis, angle));
        }

        Complex spin = Complex.FromPolarCoordinates(1, 2 * place.V);
        point = Turn(point, Vector3D.UnitZ, spin) - (place.U * Vector3D.UnitZ);
        (alongX, alongT) = (Turn(alongX, Vector3D.UnitZ, spin), Turn(alongT, Vector3D.UnitZ, spin));
        foreach (DressingFactor step in steps)
        {
            var (axis, angle) = (step.Axis, step.AngleAtOne);
            (point, alongX, alongT) =
                (Turn(point, axis, angle) + (step.Reach * axis), Turn(alongX, axis, angle), Turn(alongT, axis, angle));
        }

        // Asymptotic lines have no normal curvature, and the mixed derivative is the commutator of the two tangents.
        Vector3D twist = 2 * alongT.Cross(alongX);
        ReadOnlySpan<Vector3D> all = [2 * point, alongX + alongT, alongX - alongT, twist, Vector3D.Zero, -twist];
        for (int order = 0; order < jet.Length; order++)
            jet[order] = new(all[order].Z, all[order].Y, all[order].X);
    }

    private sealed class DressingFactor
    {
        private readonly Complex pole;
        private readonly Spinor vector;
        private readonly (Complex At, Complex Reciprocal, Spinor Start, Complex[] Factors)[] nodes;

        public DressingFactor(Complex pole, Spinor vector, DressingFactor[] earlier)
        {
            this.pole = pole;
            this.vector = vector;
            Axis = vector.Axis;
            AngleAtOne = Factor(pole, 1);
            AngleAtZero = Factor(pole, 0);
            Reach = pole.Imaginary / Math.Pow((1 - pole).Magnitude, 2);

            // E(ᾱ)* = E(α)⁻¹. It is analytic at the earlier poles, but its factors are not.
            double radius = Detour * pole.Magnitude;
            bool isRepeated = Array.Exists(
                earlier, step => Math.Min((step.pole - pole).Magnitude, (Complex.Conjugate(step.pole) - pole).Magnitude) < radius / 2);
            Complex[] places = isRepeated
                ? [.. Enumerable.Range(0, 4).Select(quarter => pole + Complex.FromPolarCoordinates(radius, (quarter + 0.5) * Math.PI / 2))]
                : [pole];
            nodes = Array.ConvertAll(places, at => (
                at,
                1 / at,
                Enumerable.Reverse(earlier).Aggregate(vector, (moved, step) => moved.Stretched(step.vector, 1 / Factor(step.pole, at))),
                Array.ConvertAll(earlier, step => Factor(step.pole, at))));
        }

        public Vector3D Axis { get; }

        public Complex AngleAtOne { get; }

        public Complex AngleAtZero { get; }

        /// <summary>The length of the step's term in E′E⁻¹.</summary>
        public double Reach { get; }

        /// <summary>The unit vector along W, from those of the earlier steps.</summary>
        public Spinor Direction(UvPoint place, ReadOnlySpan<Spinor> earlier)
        {
            Spinor sum = default;
            foreach (var (at, reciprocal, start, factors) in nodes)
            {
                Complex phase = (((place.U - place.V) * reciprocal) - ((place.U + place.V) * at)) * 0.5;
                var (sin, cos) = Math.SinCos(phase.Real);
                double growth = Math.Exp(phase.Imaginary);
                Spinor moved = new(start.A * new Complex(cos * growth, -sin * growth), start.B * new Complex(cos / growth, sin / growth));
                for (int step = 0; step < factors.Length; step++)
                    moved = moved.Stretched(earlier[step], factors[step]);

                sum = new(sum.A + moved.A, sum.B + moved.B);
            }

            return sum.Normalized();
        }
    }
}
