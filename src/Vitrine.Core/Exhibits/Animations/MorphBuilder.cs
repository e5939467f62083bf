namespace Vitrine.Exhibits.Animations;

/// <summary>Puts together a morph of your own: parameters that move, parameters that are held, and anything else.</summary>
/// <param name="view">The one view that changes while the morph runs, or null to let all views change.</param>
public sealed class MorphBuilder(View? view = null)
{
    private const int UsualSteps = 100;

    private readonly List<Parameter> parameters = [];
    private readonly List<Action<double>> steps = [];

    /// <summary>Whether the parameters get back their values, as typed, when the morph ends or is cancelled. True unless set.</summary>
    public bool RestoresValues { get; init; } = true;

    /// <summary>Moves a parameter through its own morph range.</summary>
    public MorphBuilder Move(IMorphable parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        return Add(parameter as Parameter, parameter.MorphTo);
    }

    /// <summary>Moves a parameter between other limits. Its own morph range stays as it is.</summary>
    public MorphBuilder Move<T>(NumberParameter<T> parameter, T start, T end)
        where T : struct, IEquatable<T>
    {
        ArgumentNullException.ThrowIfNull(parameter);
        return Add(parameter, progress => parameter.MorphBetween(start, end, progress));
    }

    /// <summary>Calls a function with the progress of each frame, from 0 to 1.</summary>
    public MorphBuilder Move(Action<double> seek)
    {
        ArgumentNullException.ThrowIfNull(seek);
        return Add(null, seek);
    }

    /// <summary>Gives a parameter one value throughout.</summary>
    public MorphBuilder Hold<T>(Parameter<T> parameter, T value)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(parameter);
        return Add(parameter, _ => parameter.Value = value);
    }

    /// <summary>The morph so far. It has the <see cref="Exhibit.MorphSteps"/> of the view's exhibit, or 100 steps without a view.</summary>
    public Animation Build(string name = Animation.MorphName)
    {
        Parameter[] changed = [.. parameters];
        Action<double>[] moves = [.. steps];
        return new(name, (view?.Exhibit.MorphSteps ?? UsualSteps) + 1, () => Start(changed, moves));
    }

    /// <summary>Any animation as the morph of a view: under that name, and counting as a morph while it runs.</summary>
    internal static Animation AsMorphOf(View view, Animation animation) => animation with
    {
        Name = Animation.MorphName,
        Start = () =>
        {
            Playback playback = animation.Start();
            if (view.Exhibit.MorphingView == view)
                return playback;

            RunningMorph morph = new(view, [], playback.Seek);
            return new(morph.Seek, () =>
            {
                playback.Dispose();
                morph.End();
            });
        },
    };

    private MorphBuilder Add(Parameter? parameter, Action<double> step)
    {
        if (parameter is not null && RestoresValues)
            parameters.Add(parameter);

        steps.Add(step);
        return this;
    }

    private Playback Start(Parameter[] changed, Action<double>[] moves)
    {
        void Seek(double progress) => Array.ForEach(moves, move => move(progress));
        if (view is null)
        {
            Action[] restorers = Array.ConvertAll(changed, parameter => parameter.Remember());
            return new(Seek, () => Array.ForEach(restorers, restore => restore()));
        }

        RunningMorph morph = new(view, changed, Seek);
        foreach (View other in view.Exhibit.Views.Where(_ => !RestoresValues))
            morph.NoteOutOfDate(other);

        return new(morph.Seek, morph.End);
    }
}
