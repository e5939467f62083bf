using System.Numerics;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Scenes.Patches;

namespace Vitrine.Galleries.Minimal;

/// <summary>The image of the (u, v) rectangle for one set of parameters, with the rectangle's middle at the origin.</summary>
internal sealed class Piece
{
    private const int Bands = 8;

    // On an edge the formulas may take the wrong branch, so fields are sampled this far inside it.
    private const double Inset = 1e-6;

    private readonly CompiledData data;
    private readonly WeierstrassIntegrator integrator;
    private readonly CancellationToken cancellation;

    /// <param name="data">The Weierstrass data.</param>
    /// <param name="parameters">The values of their parameters.</param>
    /// <param name="u">The range of u.</param>
    /// <param name="v">The range of v.</param>
    /// <param name="cancellation">Stops the finding of points and normals.</param>
    /// <exception cref="InputException">The rectangle is empty.</exception>
    public Piece(
        CompiledData data, IReadOnlyDictionary<string, double> parameters, Side u, Side v, CancellationToken cancellation = default)
    {
        this.data = data;
        this.cancellation = cancellation;
        Parameters = parameters;
        U = NotEmpty(u, "u");
        V = NotEmpty(v, "v");
        integrator = new(data, parameters, u, v, cancellation);
    }

    public IReadOnlyDictionary<string, double> Parameters { get; }

    public Side U { get; }

    public Side V { get; }

    /// <summary>One point of the associate surface at an angle. Not thread-safe.</summary>
    public Vector3D PointAt(double u, double v, double theta) => integrator.Along(new(U.Middle, V.Middle), new(u, v)).ToPoint(Phase(theta));

    /// <summary>
    /// The points at all pairs of nodes, v fastest, less an origin. The nodes rise from one end of their side to the other.
    /// </summary>
    /// <exception cref="InputException">The surface varies too quickly to be integrated.</exception>
    public Vector3D[] Points(double[] us, double[] vs, double theta, Vector3D origin)
    {
        // Paths run up the middle of the rectangle and then outward along u, and meet an edge only with their last step.
        var points = new Vector3D[us.Length * vs.Length];
        var spine = new FormIntegrals[vs.Length];
        Complex phase = Phase(theta);
        Vector3D PointOf(FormIntegrals integrals) =>
            integrals.ToPoint(phase) - origin is var point && SurfaceMap.IsDefined(point) ? point : Vector3D.Undefined;
        int lastU = us.Length - 1, lastV = vs.Length - 1;
        Walk(integrator, vs.AsSpan(1..^1), V.Middle, v => new(U.Middle, v), default, spine.AsSpan(1..^1));

        bool hasGivenUp = integrator.HasGivenUp;
        Cores.Share(Bands, FillBand, cancellation);
        return hasGivenUp
            ? throw new InputException(
                "The surface varies too quickly for its mesh. Narrow the range of u or v, or raise uPatchCount and vPatchCount.")
            : points;

        void FillBand(int band)
        {
            WeierstrassIntegrator own = new(data, Parameters, U, V, cancellation);
            var line = new FormIntegrals[us.Length];
            for (int j = 1 + band; j < lastV; j += Bands)
            {
                Walk(own, us, U.Middle, u => new(u, vs[j]), spine[j], line);
                for (int i = 0; i <= lastU; i++)
                    points[(i * vs.Length) + j] = PointOf(line[i]);

                for (int i = 0; i <= lastU && (j == 1 || j == lastV - 1); i++)
                {
                    int inner = Math.Clamp(i, 1, lastU - 1), edge = j == 1 ? 0 : lastV;
                    FormIntegrals toEdge = line[inner] + own.Along(new(us[inner], vs[j]), new(us[i], vs[edge]));
                    points[(i * vs.Length) + edge] = PointOf(toEdge);
                }
            }

            if (own.HasGivenUp)
                hasGivenUp = true;
        }
    }

    /// <summary>The unit normals, from the Gauss map. They are the same for every associate surface.</summary>
    public Vector3D[] Normals(double[] us, double[] vs)
    {
        static Vector3D Read(BatchEvaluator batch, int lane) => new(batch.Output(0)[lane], batch.Output(1)[lane], batch.Output(2)[lane]);
        return Sample(data.Normal, 3, us, vs, Read, cancellation);
    }

    /// <summary>The Gauss curvature, which is also the same for every associate surface. Thread-safe.</summary>
    public float[] GaussCurvature(double[] us, double[] vs, CancellationToken stop) =>
        Sample(data.GaussCurvature, 1, us, vs, (batch, lane) => (float)batch.Output(0)[lane], stop);

    private static Complex Phase(double theta) => Complex.FromPolarCoordinates(1, -theta);

    private static Side NotEmpty(Side side, string name) => side.Max - side.Min > 4 * Inset ? side : throw new InputException(
        FormattableString.Invariant(
            $"The range of {name} is empty: it runs from {side.Min} to {side.Max}. Make {name}min less than {name}max."));

    // Integrates both ways from a start on a line to each of the line's nodes.
    private static void Walk(
        WeierstrassIntegrator integrator, ReadOnlySpan<double> nodes, double start, Func<double, Complex> place, FormIntegrals atStart,
        Span<FormIntegrals> results)
    {
        int found = nodes.BinarySearch(start), above = found >= 0 ? found : ~found;
        foreach (var (first, step) in (ReadOnlySpan<(int, int)>)[(above, 1), (above - 1, -1)])
        {
            var (at, sum) = (start, atStart);
            for (int node = first; node >= 0 && node < nodes.Length; at = nodes[node], node += step)
                results[node] = sum += Math.Abs(nodes[node] - at) < 1e-14 ? default : integrator.Along(place(at), place(nodes[node]));
        }
    }

    private T[] Sample<T>(
        Kernel kernel, int outputs, double[] us, double[] vs, Func<BatchEvaluator, int, T> read, CancellationToken stop)
    {
        var field = new T[us.Length * vs.Length];
        BatchEvaluator batch = BatchEvaluator.Of(kernel, Parameters, variables: 2, outputs);
        for (int i = 0; i < us.Length; i++)
        {
            stop.ThrowIfCancellationRequested();
            batch.Input(0).Fill(Math.Clamp(us[i], U.Min + Inset, U.Max - Inset));
            for (int first = 0; first < vs.Length; first += BatchEvaluator.Size)
            {
                int count = Math.Min(BatchEvaluator.Size, vs.Length - first);
                for (int lane = 0; lane < count; lane++)
                    batch.Input(1)[lane] = Math.Clamp(vs[first + lane], V.Min + Inset, V.Max - Inset);

                batch.Run();
                for (int lane = 0; lane < count; lane++)
                    field[(i * vs.Length) + first + lane] = read(batch, lane);
            }
        }

        return field;
    }
}
