using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using Vitrine.Formulas.Loops;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Formulas.Compilation;

/// <summary>
/// Expressions compiled to machine code on first use, for doubles, intervals or any <see cref="ILanes{T}"/>.
/// Symbols other than the variables are parameters: new values need no new code. Thread-safe.
/// </summary>
internal sealed class Kernel(IEnumerable<Expression> outputs, params string[] variables)
{
    private readonly Expression[] outputs = [.. outputs];
    private readonly ConcurrentDictionary<Type, Lazy<object>> compiled = [];

    /// <summary>An evaluator for one thread.</summary>
    /// <typeparam name="T"><see cref="double"/>, <see cref="Interval"/> or a type of lanes.</typeparam>
    /// <exception cref="InputException">The parameters give a loop too many terms.</exception>
    public Evaluator<T> Bind<T>(IReadOnlyDictionary<string, double> parameters)
        where T : unmanaged
    {
        var (tape, code) = ((Tape, Routine<T>?[]))compiled.GetOrAdd(typeof(T), _ => new(Compile<T>)).Value;
        if (tape.HasLoop)
            TermCount.Require(outputs, parameters, variables);

        return new(tape, code, parameters);
    }

    /// <summary>An evaluator for one thread, of a kernel that has no parameters.</summary>
    public Evaluator<T> Bind<T>()
        where T : unmanaged => Bind<T>(ReadOnlyDictionary<string, double>.Empty);

    private object Compile<T>()
        where T : unmanaged
    {
        Tape tape = new(outputs, variables, forIntervals: typeof(T) == typeof(Interval));
        return (tape, Emitter<T>.Compile(tape));
    }
}
