using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Exhibits.Options;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The camera's section of the <see cref="ViewPanel"/>.</summary>
internal sealed class CameraRows(Workspace workspace, ViewRowPlanner plan)
{
    public bool IsInSpace => Camera.Projection != Projection.Flat;

    private View View => workspace.View!;

    private Camera Camera { get => View.Camera; set => View.Camera = value; }

    private ViewWindow Window => Camera.Window ?? ViewWindow.Square(5);

    /// <summary>Frames the picture round the exhibit as it is now.</summary>
    public void Fit() => Move(camera => camera with { Window = null });

    public IEnumerable<RowPlan> Plan()
    {
        yield return ViewRowPlanner.Heading("camera");
        if (IsInSpace)
        {
            yield return plan.Choice(
                "projection",
                () => Camera.Projection,
                value => Camera = Camera with { Projection = value },
                values: [Projection.Perspective, Projection.Orthographic]);
            yield return plan.Choice(
                "stereo", () => View.Appearance.Stereo, value => View.Appearance = View.Appearance with { Stereo = value });
            yield return VectorField("viewpoint", () => Camera.Viewpoint, viewpoint => Camera with { Viewpoint = viewpoint });
            yield return VectorField("up", () => Camera.Up, up => Camera with { Up = up });
        }

        yield return RangeField("rangeAcross", () => (Window.XMin, Window.XMax), (min, max) => new(min, max, Window.YMin, Window.YMax));
        yield return RangeField("rangeUp", () => (Window.YMin, Window.YMax), (min, max) => new(Window.XMin, Window.XMax, min, max));
        yield return plan.Switch("keepAspect", () => Camera.PreservesAspect, isOn => Camera = Camera with { PreservesAspect = isOn });
        yield return new($"cameraActions/{IsInSpace}", () => new ActionsRow(Actions()));
    }

    private RowPlan VectorField(string key, Func<Vector3D> read, Func<Vector3D, Camera> with) =>
        plan.Field(key, () => FieldText.Of(read()), text => Camera = with(OptionText.Vector(text)));

    private RowPlan RangeField(string key, Func<(double Min, double Max)> read, Func<double, double, ViewWindow> with) =>
        plan.Field(key, () => FieldText.OfRange(read().Min, read().Max), text =>
        {
            double[] ends = OptionText.Numbers(text, "min,max");
            Camera = Camera with { Window = with(ends[0], ends[1]) };
        });

    private IEnumerable<ActionItem> Actions()
    {
        yield return new(Strings.Get("resetCamera"), workspace.Display.ResetCamera);
        yield return new(Strings.Get("fit"), Fit);
        yield return new(MouseTool.BoxZoom.Title, () => workspace.Display.Use(MouseTool.BoxZoom));
        if (!IsInSpace)
            yield break;

        yield return LookFrom("x", Vector3D.UnitX, up: Vector3D.UnitZ);
        yield return LookFrom("y", Vector3D.UnitY, up: Vector3D.UnitZ);
        yield return LookFrom("z", Vector3D.UnitZ, up: Vector3D.UnitY);
    }

    private ActionItem LookFrom(string name, Vector3D axis, Vector3D up) =>
        new(Strings.Get("lookFrom", name), () => Move(camera => camera with { Viewpoint = camera.Viewpoint.Length * axis, Up = up }));

    private void Move(Func<Camera, Camera> change)
    {
        workspace.Display.KeyDown(DisplayKey.Escape);
        plan.TryEdit(view => view.Camera = change(view.Camera));
    }
}
