using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>A curve given as code. Its derivatives are five-point central differences.</summary>
internal sealed class DelegatePath(Func<double, Vector3D> curve, TRange range, CancellationToken cancellation)
    : CurvePath(range, cancellation)
{
    private double Step => Range.Length / 8192;

    public override Vector3D PointAt(double t)
    {
        Cancellation.ThrowIfCancellationRequested();
        return curve(t);
    }

    public override CurveJet JetAt(double t)
    {
        double h = Step;
        Vector3D point = PointAt(t), near = curve(t + h) - point, far = curve(t + (2 * h)) - point;
        Vector3D nearBack = curve(t - h) - point, farBack = curve(t - (2 * h)) - point;
        return new(point, ((8 * (near - nearBack)) - far + farBack) / (12 * h), ((16 * (near + nearBack)) - far - farBack) / (12 * h * h));
    }

    public override double TorsionAt(double t) =>
        Torsion(JetAt(t), (JetAt(t + Step).Acceleration - JetAt(t - Step).Acceleration) / (2 * Step));

    protected override void RenewEvaluators()
    {
    }
}
