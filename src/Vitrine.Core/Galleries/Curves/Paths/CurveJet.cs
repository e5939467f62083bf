using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>A point of a curve with its first two derivatives. What is derived from them is undefined where the velocity is zero.</summary>
internal readonly record struct CurveJet(Vector3D Point, Vector3D Velocity, Vector3D Acceleration)
{
    public Vector3D Tangent => Velocity.Normalized();

    /// <summary>The curvature vector κN: the second derivative by arc length.</summary>
    public Vector3D Bend
    {
        get
        {
            double speed = Velocity.Length;
            Vector3D tangent = Velocity / speed, across = tangent.Cross(Acceleration).Cross(tangent);

            // On a line run through at changing speed, all that lies across is rounding error.
            return (across.Length < 1e-13 * Acceleration.Length ? Vector3D.Zero : across) / speed / speed;
        }
    }

    /// <summary>The centre of the osculating circle; undefined where the curve is straight.</summary>
    public Vector3D Centre => Bend is var bend ? Point + (bend / bend.Dot(bend)) : default;
}
