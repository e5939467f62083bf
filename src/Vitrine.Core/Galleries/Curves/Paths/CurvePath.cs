using Vitrine.Exhibits;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>The values that t takes, and the uniform grid on them.</summary>
internal readonly record struct TRange(double From, double To, int Steps)
{
    public double Length => To - From;

    public IEnumerable<double> Grid
    {
        get
        {
            TRange range = this;
            return Enumerable.Range(0, Steps + 1).Select(step => range.At((double)step / range.Steps));
        }
    }

    public double At(double fraction) => RealParameter.Interpolate(From, To, fraction);
}

/// <summary>Makes the path of a curve from the values of its parameters.</summary>
internal delegate CurvePath PathMaker(IReadOnlyDictionary<string, double> symbols, TRange range, CancellationToken cancellation);

/// <summary>A curve whose parameters have their values. It is for one thread, and each evaluation heeds that thread's token.</summary>
internal abstract class CurvePath
{
    // Shared by all copies.
    private readonly Deferred<CurveOutline> outline;

    protected CurvePath(TRange range, CancellationToken cancellation)
    {
        Range = range;
        Cancellation = cancellation;
        outline = new(token => new(CopyFor(token)));
    }

    public TRange Range { get; }

    public CurveOutline Outline => outline.Get(Cancellation);

    public bool HasOutlineAtHand => outline.IsDone;

    /// <summary>Whether the curve ends where it starts.</summary>
    public bool IsClosed => (PointAt(Range.To) - PointAt(Range.From)).Length <= 1e-5 * Outline.Size;

    protected CancellationToken Cancellation { get; private set; }

    /// <summary>The same curve for another thread. Any thread may ask.</summary>
    public CurvePath CopyFor(CancellationToken cancellation)
    {
        var copy = (CurvePath)MemberwiseClone();
        copy.Cancellation = cancellation;
        copy.RenewEvaluators();
        return copy;
    }

    public abstract Vector3D PointAt(double t);

    public abstract CurveJet JetAt(double t);

    public virtual FrenetFrame FrameAt(double t)
    {
        CurveJet jet = JetAt(t);
        Vector3D tangent = jet.Tangent, normal = jet.Bend.Normalized();
        return new(tangent, normal, tangent.Cross(normal));
    }

    public abstract double TorsionAt(double t);

    /// <summary>Gives a new copy working memory of its own.</summary>
    protected abstract void RenewEvaluators();

    protected static double Torsion(CurveJet jet, Vector3D thirdDerivative)
    {
        Vector3D binormal = jet.Velocity.Cross(jet.Acceleration);
        return binormal.Normalized().Dot(thirdDerivative) / binormal.Length;
    }
}
