using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

internal sealed partial class Workspace
{
    /// <summary>The windows on this exhibit, which all hold the same list. It may be empty while this one is alone.</summary>
    private List<Workspace> company = [];

    /// <summary>The same object in windows that share a camera.</summary>
    private object cameraGroup = new();

    /// <summary>Shows another window's exhibit in a view like its own. The two then have the same parameters and formula.</summary>
    public void Join(Workspace host, bool sharesCamera)
    {
        if (host.View is not { } view)
            return;
        host.Display.Stop();
        Show(new(new ViewSettings(view).Show(view.Exhibit)) { Path = host.Path });
        company = host.company;
        company.AddRange(company.Contains(host) ? [this] : [host, this]);
        cameraGroup = sharesCamera ? host.cameraGroup : cameraGroup;
    }

    private void Leave(View old, bool takesCompany)
    {
        old.Close();
        if (!takesCompany)
        {
            company.Remove(this);
            (company, cameraGroup) = ([], new());
            return;
        }

        foreach (Workspace other in company.Where(other => other.View!.Exhibit == old.Exhibit).ToArray())
        {
            // An earlier one may have brought it along already.
            if (other.View!.Exhibit != old.Exhibit)
                continue;
            other.AbandonLoading();
            other.Display.Stop();
            other.Show(new((new ViewSettings(other.View) { Refits = other.IsFitted }).Show(View!.Exhibit)) { Path = Path, IsRevision = true });
        }

        ShareCamera();
    }

    private void ShareCamera()
    {
        Camera camera = View!.Camera;
        foreach (Workspace other in company)
        {
            if (other.cameraGroup == cameraGroup && other.View is { } view && view.Exhibit == View.Exhibit
                && (view.Camera.Projection == Projection.Flat) == (camera.Projection == Projection.Flat))
            {
                view.Camera = camera;
            }
        }
    }
}
