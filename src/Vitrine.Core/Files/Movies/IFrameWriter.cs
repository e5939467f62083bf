using Vitrine.Rendering;

namespace Vitrine.Files.Movies;

/// <summary>Takes the frames of an animation one at a time, in order.</summary>
internal interface IFrameWriter : IDisposable
{
    /// <summary>Writes a frame. The picture may be drawn over as soon as this returns.</summary>
    void Write(Picture picture, int frame);

    /// <summary>Completes the movie. Disposing a writer that has not finished leaves no movie behind.</summary>
    void Finish(CancellationToken cancellation)
    {
    }
}
