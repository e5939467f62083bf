using Vitrine.Exhibits.Interaction;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

public partial class View
{
    /// <summary>The animations that this view can run now.</summary>
    public IReadOnlyList<Animation> Animations => [.. Exhibit.GetAnimations(this)];

    /// <summary>The actions and settings commands that the exhibit offers in this view now.</summary>
    public IReadOnlyList<ExhibitCommand> Commands => [.. Exhibit.GetCommands(this)];

    /// <summary>What the exhibit offers to do with the pointer in this view or its auxiliary view.</summary>
    public IReadOnlyList<MouseTool> MouseTools => [.. Exhibit.GetMouseTools(this), .. Exhibit.AddedRows?.GetMouseTools() ?? []];

    /// <summary>What a display says while nothing else has anything to say. Null means the exhibit's title.</summary>
    public string? StatusText
    {
        get;
        set
        {
            field = value;
            Display?.Refresh();
        }
    }

    /// <summary>The display in which this view was last installed, while it is there.</summary>
    internal Display? Display { get; set; }

    /// <summary>Pans or zooms to a window that is measured in the camera's present coordinates.</summary>
    internal virtual void Navigate(ViewWindow window) => Camera = Camera with { Window = window };

    /// <summary>The coordinates of a point of a flat figure, to within a step, if they are not simply the camera's.</summary>
    internal virtual string? DescribePoint(Vector3D point, double step) => null;
}
