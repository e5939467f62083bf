using System.Runtime.CompilerServices;

namespace Vitrine.Exhibits.Interaction;

/// <summary>
/// How the parts of a <see cref="Display"/> report to it. A part's property that the display passes on has the same name in both.
/// </summary>
/// <param name="raise">Raises <see cref="Display.PropertyChanged"/> for a name.</param>
/// <param name="refreshStatus">Updates the display's <see cref="StatusTracker"/>.</param>
internal sealed class DisplayNotifier(Action<string> raise, Action refreshStatus)
{
    /// <summary>The text that takes the place of the usual status text from the next <see cref="RefreshStatus"/> on.</summary>
    public string? Announcement { get; set; }

    public void Announce(string? text)
    {
        Announcement = text;
        RefreshStatus();
    }

    public void RefreshStatus() => refreshStatus();

    public void Raise(string name) => raise(name);

    /// <summary>Sets the field of a property, and tells of it if that is a change.</summary>
    public void Set<T>(ref T field, T value, [CallerMemberName] string name = "")
    {
        if (EqualityComparer<T>.Default.Equals(field, value))
            return;

        field = value;
        Raise(name);
    }
}
