using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Escape;

// The centre and the width say what is shown, and the camera follows them as far as its doubles can. Past that it keeps a small
// window, which a chart magnifies. A window that is given to the camera from outside always means itself.
internal sealed partial class MandelbrotView
{
    /// <summary>Offsets from the centre are doubles, and this leaves them room above the least one.</summary>
    public const double LeastWidth = 1e-280;

    /// <summary>The camera's narrowest window, at a distance of up to 1 from the origin.</summary>
    private const double LeastWindow = 1e-8;

    /// <summary>A centre that the pointer gives is kept to this many places more than the width has.</summary>
    private const int SparePlaces = 7;

    private ViewWindow placed = ComplexWindow.WholeSet.Window;
    private double heightPerWidth = ComplexWindow.WholeSet.HeightPerWidth;

    /// <summary>A named place. It also tells whether the view is at one.</summary>
    public ChoiceParameter Destination { get; } = new("place", [.. ComplexWindow.All.Select(place => place.Name), ComplexWindow.Elsewhere]);

    public RealParameter CenterX { get; } = Coordinate("centerX", ComplexWindow.WholeSet.X);

    public RealParameter CenterY { get; } = Coordinate("centerY", ComplexWindow.WholeSet.Y);

    public RealParameter Width { get; } = new("width", ComplexWindow.WholeSet.Width) { Minimum = LeastWidth, Maximum = Limit.Length };

    /// <summary>What the camera's coordinates mean, or null if they mean themselves.</summary>
    public DeepChart? Chart { get; private set; }

    public ComplexWindow Location => new(Destination.Value, CenterX.Digits, CenterY.Digits, Width.Value, heightPerWidth);

    private double NarrowestWindow =>
        LeastWindow * Math.Max(1, Math.Max(Math.Abs(CenterX.Value), Math.Abs(CenterY.Value))) / Math.Min(1, heightPerWidth);

    public static DeepChart? ChartOf(View view) => (view as MandelbrotView)?.Chart;

    public void MoveTo(ComplexWindow place) => Synchronize(() => GoTo(place));

    /// <summary>Magnifies about the centre, as far as the limits allow.</summary>
    public void Zoom(double factor) => Width.Value = Math.Clamp(Width.Value / factor, Width.Minimum, Width.Maximum);

    /// <summary>Notes where the view is, as it was typed, and gives what takes it back.</summary>
    public Action RememberLocation()
    {
        Action[] restorers = [CenterX.Remember(), CenterY.Remember(), Width.Remember()];
        var (window, shape) = (placed, heightPerWidth);
        return () => Synchronize(() =>
        {
            Array.ForEach(restorers, restore => restore());
            heightPerWidth = shape;
            PlaceCamera(window);
        });
    }

    internal override void Navigate(ViewWindow window)
    {
        var (x, y) = DeepChart.Locate(Chart, new((window.XMin + window.XMax) / 2, (window.YMin + window.YMax) / 2));
        double width = Tidy(window.Width * (Chart?.Scale ?? 1)), shape = window.Height / window.Width;
        int places = PlacesFor(width);
        shape = Math.Abs((shape / heightPerWidth) - 1) < 1e-5 ? heightPerWidth : shape;
        if (width >= LeastWidth && Math.Max(Math.Abs(x.ToDouble()), Math.Abs(y.ToDouble())) < Limit.Length)
            MoveTo(new(ComplexWindow.Elsewhere, x.Rounded(places), y.Rounded(places), width, shape));
    }

    internal override string? DescribePoint(Vector3D point, double step)
    {
        if (Chart is null)
            return null;

        var (x, y) = DeepChart.Locate(Chart, point);
        int places = -(int)Math.Floor(Math.Log10(step * Chart.Scale));
        string Write(LongDecimal number) =>
            number.Rounded(places).ToString(places) is var text && text.Length > 48 ? $"{text[..16]}…{text[^16..]}" : text;

        return $"x = {Write(x)}, y = {Write(y)}";
    }

    /// <summary>The decimal places that a point of a picture so wide deserves.</summary>
    public static int PlacesFor(double width) => SparePlaces - (int)Math.Floor(Math.Log10(width));

    // Seven digits are finer than a pixel, and coarser than the rounding of a deep window, so a drag leaves the width alone.
    private double Tidy(double width) => Math.Abs((width / Width.Value) - 1) < 1e-6
        ? Width.Value
        : LongDecimal.From(width).Rounded(PlacesFor(width) - 1).ToDouble();

    private static RealParameter Coordinate(string name, LongDecimal value) =>
        new(name, value.ToString()) { Minimum = -Limit.Length, Maximum = Limit.Length, KeepsDigits = true };

    private bool IsAt(ComplexWindow place) => place.Width == Width.Value && place.X == CenterX.Digits && place.Y == CenterY.Digits;

    private void GoTo(ComplexWindow place)
    {
        (CenterX.Text, CenterY.Text) = (place.X.ToString(), place.Y.ToString());
        Width.Value = place.Width;
        heightPerWidth = place.HeightPerWidth;
        PlaceCamera();
    }

    /// <summary>The camera's window for the present centre and width.</summary>
    private ViewWindow Shadow() => (Location with { Width = Math.Max(Width.Value, NarrowestWindow) }).Window;

    /// <param name="window">The camera's window, if it is to differ from <see cref="Shadow"/> by rounding.</param>
    private void PlaceCamera(ViewWindow? window = null)
    {
        placed = window ?? Shadow();
        Chart = Width.Value < NarrowestWindow ? new(CenterX.Digits, CenterY.Digits, Width.Value / placed.Width) : null;
        Camera = Camera with { Window = placed };
    }

    private void FollowCamera()
    {
        if (Camera.Window == placed)
            return;

        // A settings file gives the digits first and then the window that went with them, which adds only its shape.
        ViewWindow window = Camera.Window ?? ComplexWindow.WholeSet.Window;
        ComplexWindow wanted = ComplexWindow.Of(ComplexWindow.Elsewhere, window);
        heightPerWidth = wanted.HeightPerWidth;
        if (!IsAlike(window, Shadow()))
            GoTo(wanted);

        if (IsAlike(window, Shadow()))
            PlaceCamera(window);
    }

    private static bool IsAlike(ViewWindow a, ViewWindow b) =>
        new[] { a.XMin - b.XMin, a.XMax - b.XMax, a.YMin - b.YMin, a.YMax - b.YMax }.Max(Math.Abs) <= 1e-6 * b.Width;
}
