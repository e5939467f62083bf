using System.Globalization;
using System.Text;
using Vitrine.Exhibits;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>A view of the Mandelbrot set: where it is seen, how far it is iterated, its colours, and the Julia set beside it.</summary>
internal sealed partial class MandelbrotView : View
{
    private readonly MandelbrotSet set;
    private JuliaView? julia;
    private bool isSynchronizing;

    public MandelbrotView(MandelbrotSet set)
        : base(set)
    {
        this.set = set;
        foreach (Parameter parameter in (Parameter[])[Destination, CenterX, CenterY, Width, MaxIterations, PaletteLength, Palette])
            Parameters.Add(parameter);

        Changed += (_, _) => Synchronize(FollowCamera);
        Synchronize(FollowCamera);
    }

    public IntegerParameter MaxIterations { get; } = new("maxIterations", 0) { Minimum = 0, Maximum = EscapeField.MostIterations };

    public IntegerParameter PaletteLength { get; } = new("paletteLength", 0) { Minimum = 0, Maximum = EscapeField.MostIterations };

    public ChoiceParameter Palette { get; } = new("palette", Palettes.Names);

    /// <summary>In the classic style, a named place supplies the numbers that are left at 0.</summary>
    public EscapeLook Look =>
        Style == MandelbrotSet.Classic && MaxIterations.Value == 0 && ComplexWindow.Find(Destination.Value) is { } place
            ? new(IsClassic: true, place.ClassicIterations, PaletteLength.Value > 0 ? PaletteLength.Value : place.ClassicPaletteLength)
            : new(Style == MandelbrotSet.Classic, MaxIterations.Value, PaletteLength.Value, Palette.Value);

    /// <summary>Goes back to the whole set with the usual limit and palette, and hides all that belongs to the marked point.</summary>
    public void Restore() => Synchronize(() =>
    {
        GoTo(ComplexWindow.WholeSet);
        Array.ForEach<Parameter>([MaxIterations, PaletteLength, Palette], parameter => parameter.RestoreDefault());
        Array.ForEach([MandelbrotSet.JuliaToggle, MandelbrotSet.OrbitToggle, MandelbrotSet.PreimagesToggle], name => Show(name, false));
    });

    public override void OnParameterChanged(ParameterChangedEventArgs change)
    {
        Synchronize(() =>
        {
            if (change.Parameter == Destination && ComplexWindow.Find(Destination.Value) is { } place)
                GoTo(place);
            else if (change.Parameter == CenterX || change.Parameter == CenterY || change.Parameter == Width)
                PlaceCamera();
        });
        base.OnParameterChanged(change);
    }

    /// <summary>Makes a change, and brings all that follows from it up to date. Changes meanwhile set off nothing more.</summary>
    private void Synchronize(Action change)
    {
        if (isSynchronizing)
            return;

        isSynchronizing = true;
        try
        {
            change();
            Destination.Value = Array.Find(ComplexWindow.All, IsAt)?.Name ?? ComplexWindow.Elsewhere;
            if (IsShown(MandelbrotSet.JuliaToggle) != julia is not null)
            {
                julia?.Close();
                julia = julia is null ? new(set.Julia) : null;
                Auxiliary = julia is null ? null : new(julia, PaneSide.Right);
            }

            julia?.Follow(this);
            StatusText = Width.Value >= 1 ? null
                : string.Format(CultureInfo.CurrentCulture, CompositeFormat.Parse(Texts.Find("MandelbrotView.status")!), Width.Value);
        }
        finally
        {
            isSynchronizing = false;
        }
    }
}
