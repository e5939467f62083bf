using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Scaling;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

// The options of the picture: scales, text, and the material that is laid over the exhibit.
public partial class View
{
    /// <summary>How the scales of the axes are related. <see cref="Aspect.Auto"/> unless set.</summary>
    public Aspect Aspect
    {
        get => Scales.Aspect;
        set => Scales = Scales with { Aspect = value ?? throw new ArgumentNullException(nameof(value)), NeverStretches = false };
    }

    /// <summary>
    /// In space, a box to which everything is cut. The camera turns about its middle, and a window that is left to fit frames it.
    /// Null leaves the exhibit whole, or lets a plot find its own.
    /// </summary>
    /// <exception cref="InputException">A range is empty, not finite, or too small or large to draw.</exception>
    public BoundingBox? Box
    {
        get => Scales.Box;
        set
        {
            // A window that was panned or zoomed about the old box would hardly suit the new one.
            if (value?.Checked() != Box && !IsFlat(camera))
                FitState.TreatWindowAsFitted();

            Scales = Scales with { Box = value };
        }
    }

    /// <summary>The axes of a flat figure that are logarithmic. A window that reaches down to 0 on one of them is fitted afresh.</summary>
    public LogAxes LogAxes
    {
        get => Scales.Log;
        set => Scales = Scales with { Log = value & LogAxes.XY };
    }

    /// <summary>The name of the x axis, with LaTeX between dollar signs. Null means the usual name, and an empty text none.</summary>
    public string? XLabel { get => AxisLabels.X; set => AxisLabels = AxisLabels with { X = AxisLabels.Checked(value) }; }

    /// <summary>The same for the y axis.</summary>
    public string? YLabel { get => AxisLabels.Y; set => AxisLabels = AxisLabels with { Y = AxisLabels.Checked(value) }; }

    /// <summary>The same for the z axis.</summary>
    public string? ZLabel { get => AxisLabels.Z; set => AxisLabels = AxisLabels with { Z = AxisLabels.Checked(value) }; }

    /// <summary>The heading at the top of the picture, with LaTeX between dollar signs; null or empty for none.</summary>
    /// <exception cref="InputException">It has more than 1,000 characters.</exception>
    public string? PictureTitle
    {
        get;
        set
        {
            string? title = string.IsNullOrWhiteSpace(value) ? null
                : value.Length <= 1000 ? value
                : throw new InputException("A title may have at most 1,000 characters.");
            if ((title is null) != (field is null))
                FitState.Drop();

            SetIfChanged(ref field, title);
        }
    }

    /// <summary>The size of ordinary text in true points, from 1 to 200; null to suit the picture. Other text follows it.</summary>
    /// <exception cref="InputException">The size is outside that range.</exception>
    public double? FontSize
    {
        get;
        set => SetIfChanged(ref field, value is null or (>= 1 and <= 200) ? value
            : throw new InputException("The font size must be from 1 to 200 points."));
    }

    /// <summary>
    /// The width of a main curve in true points, from 0.05 to 50; null to suit the picture. Other lines and dots keep their proportion.
    /// </summary>
    /// <exception cref="InputException">The width is outside that range.</exception>
    public double? LineWidth
    {
        get;
        set => SetIfChanged(ref field, value is null or (>= 0.05 and <= 50) ? value
            : throw new InputException("The line width must be from 0.05 to 50 points."));
    }

    /// <summary>The cut-away, the colouring by formula and the level curves. They leave decorations, such as axes, alone.</summary>
    /// <exception cref="InputException">A text cannot be read, or uses a name that is no parameter.</exception>
    public ViewMaterial Material
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (ReferenceEquals(value, field))
                return;

            CapturedViewMaterial.Read(value, this);
            if (value.HasColorBar != field.HasColorBar && FitState.HasFittedWindow)
                FitState.Drop();

            Set(ref field, value == ViewMaterial.None ? ViewMaterial.None : value);
        }
    } = ViewMaterial.None;

    internal AxisLabels AxisLabels
    {
        get;
        set => Set(ref field, value);
    } = AxisLabels.Usual;

    internal Scales Scales
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            FitState.Drop();
            OnChanged();
        }
    } = Scales.Usual;

    /// <summary>The scales without those that have no meaning for this exhibit.</summary>
    internal Scales ScalesInForce => Exhibit.HasPlainCoordinates ? Scales : Scales with { Log = LogAxes.None };

    /// <summary>Whether the frame of the toggle <c>box</c> is shown, and not something else of that name.</summary>
    internal bool ShowsBox => Decorations.Any(decoration => decoration is AxisBox);

    /// <summary>Whether a fitted window must leave room for a colour bar.</summary>
    internal bool HasColorBar => (!IsFlat(camera) && appearance.Coloring.ShowsCurvature) || Material.HasColorBar || Exhibit.ShowsColorBar;
}
