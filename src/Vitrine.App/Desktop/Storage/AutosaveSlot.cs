using Vitrine.Files.Settings;

namespace Vitrine.App.Desktop.Storage;

/// <summary>
/// The file that keeps one window's work. A lock beside it, which the system releases if the program is killed, keeps other windows and
/// other runs of the app from taking it.
/// </summary>
internal sealed class AutosaveSlot : IDisposable
{
    private const string Subfolder = "autosave";
    private const int MostSlots = 64;

    private readonly AppFolder folder;
    private FileStream? lockFile;
    private Task<string?> writing = Task.FromResult<string?>(null);

    private AutosaveSlot(AppFolder folder, int number)
    {
        this.folder = folder;
        Path = folder.PathOf(Subfolder, $"window-{number}{SettingsFile.Extension}");
    }

    public string Path { get; }

    /// <summary>The file with the work of the last window that was closed while others stayed, or that a given view replaced.</summary>
    public static string ClosedWork(AppFolder folder) => folder.PathOf(Subfolder, "closed" + SettingsFile.Extension);

    public static AutosaveSlot[] TakeAllWithWork(AppFolder folder) =>
        [.. All(folder).Where(slot => File.Exists(slot.Path) && slot.TryLock())];

    /// <summary>The first slot that no window has. Any work in it becomes the <see cref="ClosedWork"/>.</summary>
    public static AutosaveSlot TakeEmpty(AppFolder folder)
    {
        AutosaveSlot slot = All(folder).FirstOrDefault(slot => slot.TryLock()) ?? new(folder, MostSlots + 1);
        slot.MoveToClosed();
        return slot;
    }

    /// <summary>Writes in the background, after any earlier write.</summary>
    /// <returns>Why it failed, or null.</returns>
    public Task<string?> Write(byte[] work) =>
        writing = writing.ContinueWith(_ => AppFolder.Try(() => AppFolder.Write(Path, work)), TaskScheduler.Default);

    /// <summary>Makes its work the <see cref="ClosedWork"/>, which the next start does not open.</summary>
    public void MoveToClosed()
    {
        writing.Wait();
        if (File.Exists(Path))
            AppFolder.Try(() => File.Move(Path, ClosedWork(folder), overwrite: true));
    }

    /// <summary>Waits for the last write and gives the slot up.</summary>
    public void Dispose()
    {
        writing.Wait();
        lockFile?.Dispose();
    }

    private static IEnumerable<AutosaveSlot> All(AppFolder folder) =>
        Enumerable.Range(1, MostSlots).Select(number => new AutosaveSlot(folder, number));

    private bool TryLock() => AppFolder.Try(() =>
    {
        Directory.CreateDirectory(folder.PathOf(Subfolder));
        lockFile = new(System.IO.Path.ChangeExtension(Path, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
    }) is null;
}
