using System.Collections.Immutable;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>Keeps the descriptions of an exhibit or a decoration while they hold: the latest few, enough for every view.</summary>
internal sealed class GeometryCache
{
    private readonly List<Entry> entries = [];

    public void Clear() => entries.Clear();

    /// <summary>A kept description, or else a new one. What that has deferred is built by whichever thread asks for the result.</summary>
    public Deferred<ImmutableArray<Primitive>> Capture(SceneContext context, Func<SceneContext, IEnumerable<Primitive>> describe)
    {
        Exhibit exhibit = context.Exhibit;
        entries.RemoveAll(entry => entry.Revision != entry.Exhibit.Revision);

        // What a description depends on is known only once it is built.
        Entry found = entries.FindLast(entry => entry.Exhibit == exhibit && entry.Primitives.IsDone && entry.Asked.WouldAgree(context))
            ?? Describe(context.Unasked(), describe);
        entries.Remove(found);
        entries.Add(found);

        // A view whose window is left to fit asks twice: for the outline, and then for the picture.
        int needed = exhibit.Views.SelectMany(view => view.WithAuxiliary).Sum(view => view.Camera.Window is null || view.ShowsBox ? 2 : 1);
        while (entries.Count > needed + 1)
        {
            // One that was never finished goes first, and otherwise the oldest.
            entries.RemoveAt(Math.Max(0, entries.FindIndex(entry => entry != found && !entry.Primitives.IsDone)));
        }

        return found.Primitives;
    }

    private static Entry Describe(SceneContext context, Func<SceneContext, IEnumerable<Primitive>> describe)
    {
        Exhibit exhibit = context.Exhibit;
        long revision = exhibit.Revision;
        IEnumerable<Primitive> described = describe(context);
        Deferred<ImmutableArray<Primitive>> primitives = described is DeferredPrimitives later
            ? new(cancellation => [.. later.Build(cancellation).Cancellable(cancellation)])
            : Deferred.Of<ImmutableArray<Primitive>>([.. described]);
        context.ReleaseView();
        return new(exhibit, revision, context, primitives);
    }

    private sealed record Entry(Exhibit Exhibit, long Revision, SceneContext Asked, Deferred<ImmutableArray<Primitive>> Primitives);
}
