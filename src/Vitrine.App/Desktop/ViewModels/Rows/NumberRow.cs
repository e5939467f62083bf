using System.Numerics;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;

namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>A number parameter: its field, its slider or two, and its morph range.</summary>
internal sealed partial class NumberRow : Row
{
    private readonly Func<Parameter> find;
    private readonly Action<Action<Parameter>> edit;

    /// <param name="find">Gives the parameter, which is another object after each change of formula.</param>
    /// <param name="edit">Runs a change of it.</param>
    public NumberRow(Func<Parameter> find, Action<Action<Parameter>> edit)
        : base(find().Title)
    {
        this.find = find;
        this.edit = edit;
        Name = find().Name;
        Hint = find().Hint;
        Field = new(Title, () => find().Text, text => edit(parameter => parameter.Text = text));
        MorphStart = new(Strings.Get("morphFrom", Title), () => Morph.Start, text => Morph = Morph with { Start = text });
        MorphEnd = new(Strings.Get("morphTo", Title), () => Morph.End, text => Morph = Morph with { End = text });
        Sliders = find() switch
        {
            RealParameter => [Slider<RealParameter, double>(Title, own => (own.Minimum, own.Maximum), x => x, (_, x) => x)],
            IntegerParameter => [Slider<IntegerParameter, int>(Title, own => (own.Minimum, own.Maximum), n => n, (_, x) => (int)x)],
            ComplexParameter =>
            [
                Slider<ComplexParameter, Complex>(
                    Strings.Get("realPart", Title),
                    own => (own.Minimum.Real, own.Maximum.Real),
                    z => z.Real,
                    (z, x) => new(x, z.Imaginary)),
                Slider<ComplexParameter, Complex>(
                    Strings.Get("imaginaryPart", Title),
                    own => (own.Minimum.Imaginary, own.Maximum.Imaginary),
                    z => z.Imaginary,
                    (z, y) => new(z.Real, y)),
            ],
            _ => [],
        };
        Refresh();
    }

    public string Name { get; }

    public TextRow Field { get; }

    public SliderRow[] Sliders { get; }

    public TextRow MorphStart { get; }

    public TextRow MorphEnd { get; }

    /// <summary>Whether the hint stands under the slider. Otherwise it is the title's tool tip.</summary>
    public bool ShowsHint { get; init; }

    public string? Tip => ShowsHint ? null : Hint;

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(OpenMorph))]
    public partial bool ShowsMorph { get; set; }

    /// <summary>This row while its morph range is open, so that the fields are made only then.</summary>
    public NumberRow? OpenMorph => ShowsMorph ? this : null;

    [ObservableProperty]
    public partial bool Moves { get; private set; }

    private MorphRange Morph
    {
        get => ((IMorphable)find()).Morph;
        set
        {
            edit(parameter => ((IMorphable)parameter).Morph = value);
            Array.ForEach(Sliders, slider => slider.Refit());
        }
    }

    public override void Refresh()
    {
        Array.ForEach<Row>([Field, MorphStart, MorphEnd, .. Sliders], part => part.Refresh());
        Moves = ((IMorphable)find()).Moves;
    }

    [RelayCommand]
    private void Reset()
    {
        edit(parameter => parameter.RestoreDefault());
        Array.ForEach([Field, MorphStart, MorphEnd], (TextRow part) => part.Revert());
        Array.ForEach(Sliders, slider => slider.Refit());
    }

    private SliderRow Slider<TParameter, T>(
        string title, Func<TParameter, (double, double)> limits, Func<T, double> part, Func<T, double, T> with)
        where TParameter : NumberParameter<T>
        where T : struct, IEquatable<T>
    {
        TParameter Own() => (TParameter)find();
        return new(title, () => part(Own().Value), x => edit(_ => Own().Value = with(Own().Value, x)), () =>
        {
            TParameter own = Own();
            var (minimum, maximum) = limits(own);
            bool isWhole = own is IntegerParameter;
            double[] marks = own.Moves ? [part(own.DefaultValue), part(own.MorphStart), part(own.MorphEnd)] : [part(own.DefaultValue)];
            SliderRange usual = own is RealParameter { SliderRange: var (low, high) }
                ? new(low, high)
                : SliderRange.Around(marks, minimum, maximum, isWhole);
            usual = usual with { ChosenStep = (own as RealParameter)?.SliderStep };
            return usual.PositionOf(part(own.Value)) is >= 0 and <= 1
                ? usual
                : SliderRange.Around([.. marks, part(own.Value)], minimum, maximum, isWhole);
        })
        {
            Hint = title == Title ? null : title,
        };
    }
}
