using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Options;
using Vitrine.Exhibits.Saving;
using Vitrine.Exhibits.Scaling;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;
using static Vitrine.Exhibits.Saving.SettingsXml;

namespace Vitrine.Files.Settings;

/// <summary>A view's scales, the names of its axes and the frame that it holds, as a <c>scales</c> element.</summary>
internal static class ScalesXml
{
    private const string Name = "scales";

    /// <summary>Null if a view that is read without the element looks the same.</summary>
    public static XElement? Write(View view)
    {
        Scales scales = view.Scales;
        FitState fit = view.FitState;
        bool keepsOldScales = scales.NeverStretches && !fit.HasNaturalFrame;
        FittedFrame? held = fit.HeldFrame == FittedFrame.None ? null : fit.HeldFrame;
        bool isUsual = scales with { NeverStretches = false } == Scales.Usual && view.AxisLabels == AxisLabels.Usual;
        if (isUsual && (held is null || (held.Bounds is null && !fit.HasNaturalFrame)) && !fit.IsStretchedGraph)
            return null;

        return new XElement(
            Name,
            Attribute("aspect", keepsOldScales ? null : scales.Aspect.ToString()),
            Attribute("box", scales.Box?.ToString()),
            Attribute("log", scales.Log == LogAxes.None ? null : ScaleOptions.Write(scales.Log)),
            Attribute("xlabel", view.XLabel),
            Attribute("ylabel", view.YLabel),
            Attribute("zlabel", view.ZLabel),
            held is null ? null : Write(held)).SinceVersion2();
    }

    /// <summary>Reads the scales. It must come before the camera, which they could change.</summary>
    public static void Read(Tag viewTag, View view)
    {
        Tag? tag = viewTag.Child(Name);
        view.Scales = new()
        {
            Aspect = tag?["aspect"] is null ? Aspect.Auto : tag.Attribute("aspect", Aspect.Parse),
            NeverStretches = tag?["aspect"] is null,
            Box = tag?["box"] is null ? null : tag.Attribute("box", ParseBox),
            Log = tag?["log"] is null ? LogAxes.None : tag.Attribute("log", ScaleOptions.ReadLog),
        };
        view.AxisLabels = new(NameOf("xlabel"), NameOf("ylabel"), NameOf("zlabel"));

        string? NameOf(string attribute) => tag?[attribute] is null ? null : tag.Attribute(attribute, AxisLabels.Checked);
    }

    /// <summary>Reads the frame that goes with the camera's window. It must come after the camera.</summary>
    public static void ReadFrame(Tag viewTag, View view)
    {
        if (viewTag.Child(Name)?.Child("frame") is not { } tag)
            return;

        string inPi = tag["pi"] ?? "";
        FittedFrame frame = new()
        {
            Bounds = tag["box"] is null ? null : tag.Attribute("box", ParseBox),
            Cuts = tag.Attribute("cuts", false),
            IsStretched = tag.Attribute("stretched", false),
            PiAxes = Enumerable.Range(0, 3).Sum(axis => inPi.Contains("xyz"[axis], StringComparison.OrdinalIgnoreCase) ? 1 << axis : 0),
        };

        // A box that was edited by hand counts for more than the frame that was fitted to the old one.
        bool suits = view.Camera.Projection == Projection.Flat ? frame.Bounds is null : view.Box is null || view.Box == frame.Bounds;
        view.FitState.HeldFrame = view.Camera.Window is not null && suits ? frame : null;
    }

    private static XElement Write(FittedFrame frame) => new(
        "frame",
        Attribute("box", frame.Bounds?.ToString()),
        Attribute("cuts", frame.Cuts ? true : null),
        Attribute("stretched", frame.IsStretched ? true : null),
        Attribute("pi", frame.PiAxes == 0 ? null : string.Concat("xyz".Where((_, axis) => frame.UsesPi(axis)))));

    private static BoundingBox ParseBox(string text) => BoundingBox.Between(ValueText.Numbers(text, 6)).Checked();
}
