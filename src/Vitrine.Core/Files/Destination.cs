namespace Vitrine.Files;

/// <summary>Where the bytes of one file go: a path, which is replaced only once they are complete, or a stream that is left open.</summary>
internal sealed class Destination
{
    private Destination(string name, Stream? stream)
    {
        Name = name;
        Stream = stream;
    }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>Null for a path.</summary>
    public Stream? Stream { get; }

    /// <exception cref="InputException">The path cannot be written. This is found at once, before any long work.</exception>
    public static Destination File(string path)
    {
        AtomicFile.CheckWritable(path);
        return new(path, null);
    }

    public static Destination Of(Stream stream, string name = "the stream") => new(name, stream);

    /// <exception cref="InputException">The path cannot be written.</exception>
    public void Write(Action<Stream> write)
    {
        if (Stream is null)
        {
            AtomicFile.Write(Name, write);
            return;
        }

        // Not disposed, since that would close the caller's stream. Standard output has no buffer of its own.
        BufferedStream buffered = new(Stream, 1 << 16);
        write(buffered);
        buffered.Flush();
    }
}
