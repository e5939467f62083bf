using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Integration;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Patches;

/// <summary>Three expressions in u and v, compiled with their exact derivatives as these are needed. Thread-safe.</summary>
internal sealed class SurfaceFormula
{
    public static readonly string[] Variables = ["u", "v"];

    private readonly (string Name, Expression Integrand)[] integrals;
    private readonly Kernel points, integrands;
    private readonly Lazy<Kernel> tangents, bending;

    /// <param name="components">x, y and z.</param>
    /// <param name="integrals">Symbols in the components that stand for the integral of an expression in u, from 0 to u.</param>
    public SurfaceFormula(Expression[] components, params (string Name, Expression Integrand)[] integrals)
    {
        this.integrals = integrals;
        string[] inputs = [.. Variables, .. integrals.Select(integral => integral.Name)];
        Expression[] ByV(Expression[] vector) => Array.ConvertAll(vector, part => part.Differentiate("v"));
        Expression[] ByU(Expression[] vector) => Array.ConvertAll(vector, part => integrals.Aggregate(
            part.Differentiate("u"), (sum, integral) => sum + (part.Differentiate(integral.Name) * integral.Integrand)));

        Lazy<(Expression[] U, Expression[] V)> first = new(() => (ByU(components), ByV(components)));
        points = new(components, inputs);
        integrands = new(integrals.Select(integral => integral.Integrand), "u");
        tangents = new(() => new([.. components, .. first.Value.U, .. first.Value.V], inputs));
        bending = new(() => first.Value is var (xu, xv)
            ? new([.. components, .. xu, .. xv, .. ByU(xu), .. ByV(xu), .. ByV(xv)], inputs)
            : points);
    }

    public SurfaceMap Bind(IReadOnlyDictionary<string, double> parameters) => new Bound(this, parameters);

    private sealed class Bound(SurfaceFormula formula, IReadOnlyDictionary<string, double> parameters) : SurfaceMap
    {
        public override Probe CreateProbe(DerivativeOrder jet) => Lanes.Run(new ProbeMaker(formula, parameters, jet));

        public override Func<Interval, Interval, Regularity> CreateJudge()
        {
            Evaluator<Interval> bounds = formula.points.Bind<Interval>(parameters);

            // An integral is continuous, and enters the components smoothly, so its value does not matter here.
            Interval[] inputs = [0, 0, .. formula.integrals.Select(_ => (Interval)0)];
            return (u, v) =>
            {
                (inputs[0], inputs[1]) = (u, v);
                bounds.Run(inputs);
                Interval x = bounds[0], y = bounds[1], z = bounds[2];
                return x.IsEmpty || y.IsEmpty || z.IsEmpty || (x.IsContinuous && y.IsContinuous && z.IsContinuous) ? Regularity.Unbroken
                    : double.IsFinite(x.Magnitude + y.Magnitude + z.Magnitude) ? Regularity.MayJump
                    : Regularity.MayBeUnbounded;
            };
        }
    }

    private sealed class ProbeMaker(SurfaceFormula formula, IReadOnlyDictionary<string, double> parameters, DerivativeOrder jet)
        : ILaneWork<Probe>
    {
        public Probe Run<T>()
            where T : unmanaged, ILanes<T>
        {
            Kernel kernel = jet switch
            {
                DerivativeOrder.Point => formula.points,
                DerivativeOrder.Tangents => formula.tangents.Value,
                _ => formula.bending.Value,
            };
            Evaluator<double>? rates = formula.integrals.Length == 0 ? null : formula.integrands.Bind<double>(parameters);
            return new LaneProbe<T>(kernel.Bind<T>(parameters), (int)jet, rates, formula.integrals.Length).Run;
        }
    }

    private sealed class LaneProbe<T>(Evaluator<T> evaluator, int vectors, Evaluator<double>? rates, int integralCount)
        where T : unmanaged, ILanes<T>
    {
        private readonly T[] inputs = new T[2 + integralCount], outputs = new T[3 * vectors];
        private readonly double[] integrals = new double[integralCount];
        private double integratedTo = double.NaN;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run(ReadOnlySpan<UvPoint> places, Span<Vector3D> jets)
        {
            Span<double> given = MemoryMarshal.Cast<T, double>(inputs.AsSpan()), found = MemoryMarshal.Cast<T, double>(outputs.AsSpan());
            int width = T.Count;
            for (int first = 0; first < places.Length; first += width)
            {
                for (int lane = 0; lane < width; lane++)
                {
                    UvPoint place = places[Math.Min(first + lane, places.Length - 1)];
                    (given[lane], given[width + lane]) = (place.U, place.V);
                    for (int integral = 0; integral < integrals.Length; integral++)
                        given[((2 + integral) * width) + lane] = IntegralsTo(place.U)[integral];
                }

                evaluator.Run(inputs);
                for (int output = 0; output < outputs.Length; output++)
                    outputs[output] = evaluator[output];

                for (int lane = 0, next = first * vectors; lane < Math.Min(width, places.Length - first); lane++)
                {
                    for (int x = lane; x < found.Length; x += 3 * width)
                        jets[next++] = new(found[x], found[x + width], found[x + (2 * width)]);
                }
            }
        }

        // A grid is sampled in rows of constant u, so remembering the last is enough.
        private double[] IntegralsTo(double u)
        {
            if (u == integratedTo)
                return integrals;

            Array.Clear(integrals);
            foreach (var (node, weight) in TanhSinh.Rule)
            {
                rates!.Run(node * u);
                for (int integral = 0; integral < integrals.Length; integral++)
                    integrals[integral] += weight * u * rates[integral];
            }

            integratedTo = u;
            return integrals;
        }
    }
}
