using System.Collections.Concurrent;

namespace Vitrine.Files;

/// <summary>Writes a file under a temporary name and then renames it, so that a failure leaves the old file whole.</summary>
internal static class AtomicFile
{
    private static readonly ConcurrentDictionary<TemporaryFile, string> OpenFiles = [];

    /// <summary>Fails at once, before any long work, if the path cannot be written.</summary>
    /// <exception cref="InputException">It cannot.</exception>
    public static void CheckWritable(string path) => Open(path).Dispose();

    /// <exception cref="InputException">The path cannot be written.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        using TemporaryFile opened = Open(path);
        write(opened.Stream);
        opened.Commit();
    }

    /// <summary>Removes the temporary files of all writes under way, for a program that is about to end without finishing them.</summary>
    public static void AbandonAll()
    {
        foreach (string temporary in OpenFiles.Values)
            File.Delete(temporary);
    }

    private static TemporaryFile Open(string path)
    {
        try
        {
            FileInfo file = new(path);
            string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            string? folder = Path.GetDirectoryName(target);
            if (folder is null || Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
                throw new InputException($"Cannot write '{path}': it is a folder. Give a file name.");

            if (!Directory.Exists(folder))
                throw new InputException($"Cannot write '{path}': the folder '{folder}' does not exist. Create it, or choose another.");

            // Renaming would put a plain file in place of a device.
            if (folder == "/dev")
                throw new InputException($"Cannot write '{path}': it is a device. Give the name of a file.");

            if (File.Exists(target) && new FileInfo(target).IsReadOnly)
                throw new InputException($"Cannot write '{path}': the file is read-only. Choose another name.");

            if (System.Text.Encoding.UTF8.GetByteCount(Path.GetFileName(target)) > 255)
                throw new InputException($"Cannot write '{path}': the name is longer than 255 bytes. Choose a shorter one.");

            string temporary = Path.Combine(folder, $".vitrine-{Path.GetRandomFileName()}.tmp");
            TemporaryFile opened = new(temporary, target);
            OpenFiles[opened] = temporary;
            return opened;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            string cause = error switch
            {
                UnauthorizedAccessException => "permission is denied",
                ArgumentException or NotSupportedException or PathTooLongException => "it is not a valid path",
                _ => "no file can be made in that folder",
            };
            throw new InputException($"Cannot write '{path}': {cause}. Choose another place.", error);
        }
    }

    private sealed class TemporaryFile(string temporary, string target) : IDisposable
    {
        public FileStream Stream { get; } = new(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);

        public void Commit()
        {
            Stream.Dispose();
            if (TryCopyToPipe())
                return;

            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));

            File.Move(temporary, target, overwrite: true);
        }

        public void Dispose()
        {
            try
            {
                Stream.Dispose();
            }
            finally
            {
                File.Delete(temporary);
                OpenFiles.TryRemove(this, out _);
            }
        }

        // Renaming would replace a named pipe, and its reader would wait for ever. A pipe looks like an empty file that cannot seek.
        private bool TryCopyToPipe()
        {
            if (new FileInfo(target) is not { Exists: true, Length: 0 })
                return false;

            using FileStream pipe = new(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (pipe.CanSeek)
                return false;

            using FileStream finished = File.OpenRead(temporary);
            finished.CopyTo(pipe);
            return true;
        }
    }
}
