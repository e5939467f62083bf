using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Galleries.Maps.Rooms;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>A view of a map. It keeps a camera for each thing that a pane can show, and a second pane that follows it.</summary>
internal sealed class MapView : View
{
    private readonly ConformalMap map;
    private readonly ChoiceParameter panes =
        new(PaneContent.Panes, PaneContent.Automatic, PaneContent.Both, PaneContent.Domain, PaneContent.Image);
    private readonly Dictionary<PaneContent, Camera> cameras = [];
    private PaneContent content;
    private string knownStyle, knownGrid;
    private MapView? partner;
    private bool isSynchronizing;

    public MapView(ConformalMap map, string panes = PaneContent.Automatic)
        : base(map)
    {
        this.map = map;
        content = PaneContent.Of(Style);
        knownStyle = Style;
        knownGrid = map.Grid.Value;
        cameras[content] = Camera;
        this.panes.Reset(panes);
        Changed += (_, _) => Synchronize();
        Parameters.Add(this.panes);
    }

    /// <summary>The index of the grid line that stands out, if one does.</summary>
    public int? LitLine
    {
        get;
        private set
        {
            if (field == value)
                return;

            field = value;
            OnChanged();
        }
    }

    /// <summary>There are no lines in domain colouring, and the flat domain cannot take the place of a stereo pair.</summary>
    public bool CanLightLines => !content.IsColored && !(content.IsOnSphere && Appearance.Stereo is Stereo.Parallel or Stereo.CrossEye);

    /// <summary>The choice of <c>domain</c>, <c>image</c>, <c>both</c> or <c>auto</c>.</summary>
    public ChoiceParameter Panes => panes;

    /// <summary>Whether it shows the image with no domain beside it.</summary>
    public bool ShowsImageAlone => content.IsImage && !ShowsBoth;

    internal override (double Main, double Auxiliary)? PaneAspects =>
        Auxiliary?.View == partner ? (AspectOf(content), AspectOf(content.Other)) : null;

    private bool ShowsBoth => panes.Value == PaneContent.Both || (panes.Value == PaneContent.Automatic
        && map.OpensWithDomain && !content.IsColored && !(content.IsOnSphere && Appearance.Stereo != Stereo.Mono));

    /// <summary>Lights the lines one by one, a frame for each. Where the image is alone, the domain takes its turn first.</summary>
    public Animation LightLines()
    {
        int count = map.Lines.Length, frames = ShowsImageAlone ? 2 * count : count;
        return new(Animation.CreateName, frames, () =>
        {
            string usual = panes.Text;
            return new(Seek, () => Light(usual, null));

            void Seek(double progress)
            {
                int frame = Math.Clamp((int)(progress * frames), 0, frames - 1);
                Light(frame < frames - count ? PaneContent.Domain : usual, frame % count);
            }
        })
        {
            MovesNothing = true,
            FrameTime = TimeSpan.FromMilliseconds(ShowsBoth ? 100 : 65),
        };
    }

    /// <summary>Keeps the cameras for what is not on show.</summary>
    protected override void WriteExtraXml(XElement extra) => extra.Add(
        from other in PaneContent.All
        where other != content && cameras.TryGetValue(other, out Camera? camera) && camera != map.DefaultCameraFor(other)
        select SettingsXml.Element(NameInFiles(other), cameras[other]));

    protected override void ReadExtraXml(XElement extra)
    {
        foreach (PaneContent other in PaneContent.All.Where(other => other != content))
        {
            Camera usual = map.DefaultCameraFor(other), read = SettingsXml.Read(extra, NameInFiles(other), usual);
            cameras[other] = (read?.Projection == Projection.Flat) == (usual.Projection == Projection.Flat) ? read ?? usual : usual;
        }
    }

    private static string NameInFiles(PaneContent content) =>
        (content.IsColored ? "colored-" : "") + content.Name + (content.IsOnSphere ? "-sphere" : "");

    private void Light(string shownPanes, int? line)
    {
        panes.Text = shownPanes;
        LitLine = line;
    }

    private void Synchronize()
    {
        if (isSynchronizing)
            return;

        isSynchronizing = true;

        // A new style may have swapped the camera although the content is the same, as for the domain alone.
        if (PaneContent.Of(this) is var next && (next != content || Style != knownStyle))
        {
            content = next;
            knownStyle = Style;
            Camera = cameras.GetValueOrDefault(next) ?? map.DefaultCameraFor(next);
        }

        // A display has fixed the window round the old grid.
        if (knownGrid != map.Grid.Value && Display is not null)
        {
            RefitDomain();
            partner?.RefitDomain();
        }

        cameras[content] = Camera;
        knownGrid = map.Grid.Value;
        PlacePartner();
        if (Auxiliary is null)
            partner?.Decorations.Clear();

        foreach (MapAxes axes in Decorations.OfType<MapAxes>())
            axes.Layer = content.IsColored ? MapAxes.OverColors : MapAxes.UnderLines;

        isSynchronizing = false;
    }

    private double AspectOf(PaneContent shown) =>
        map.DefaultCameraFor(shown).Window is { } window ? window.Width / window.Height
        : shown is { IsImage: false, IsColored: false } ? map.GridAspect
        : 1;

    private void RefitDomain()
    {
        PaneContent domain = PaneContent.Of(PaneContent.Plane).Other;
        cameras.Remove(domain);
        if (content == domain)
            Camera = map.DefaultCameraFor(domain);
    }

    // The divider stays where it was put, and so does a second view that a display has installed.
    private void PlacePartner()
    {
        if (Auxiliary is not null && Auxiliary.View != partner)
            return;

        Auxiliary = !ShowsBoth ? null
            : Auxiliary is { } kept && kept.IsFirst == content.IsImage ? kept with { View = FollowingPartner() }
            : new(FollowingPartner(), content.IsImage ? PaneSide.Left : PaneSide.Right);
    }

    private MapView FollowingPartner()
    {
        partner ??= new(map, content.Other.Name);
        partner.Style = Style;
        partner.panes.Value = content.Other.Name;
        partner.Appearance = Appearance;
        partner.LitLine = LitLine;
        partner.Show(ConformalMap.ColorCoding, IsShown(ConformalMap.ColorCoding));

        // Any other decoration knows nothing of panes, and stays in the main one.
        Decoration[] shared = [.. Decorations.Where(decoration => decoration is MapAxes or AxisBox or MapFigure or PeriodLattice)];
        if (!shared.SequenceEqual(partner.Decorations))
        {
            partner.Decorations.Clear();
            Array.ForEach(shared, partner.Decorations.Add);
        }

        return partner;
    }
}
