using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Shading;

/// <summary>
/// Paints and lights each sample with the material of the surface that it hit. Where samples hit several surfaces, each has a turn
/// in which the others' samples count as empty, so that painters and shaders need know only one material. One for each thread.
/// </summary>
internal sealed class SampleColorer(ResolvedScene resolved, Occlusion? occlusion, RenderJob job)
{
    private readonly (Painter Painter, Shader? Shader)?[] tools = new (Painter, Shader?)?[resolved.Surfaces.Length];
    private readonly List<int> present = [];

    // A formula may use u and v, whose ranges differ from surface to surface.
    private readonly bool areAlike = resolved.Surfaces.Length <= 1
        || !(SceneSurface.DifferInMaterial(resolved.Surfaces) || resolved.Surfaces[0].Material.HasFormula);

    /// <summary>Leaves the lit colours in the samples that were hit.</summary>
    public void Color(Samples samples)
    {
        if (!areAlike)
            ListPresent(samples);

        if (areAlike || present.Count == 1)
        {
            Color(samples, areAlike ? 0 : present[0]);
            return;
        }

        Backup backup = Pool<Backup>.Rent();
        Copy(samples.Count, [samples.Depth, samples.Red, samples.Green, samples.Blue], backup.Channels);
        foreach (int surface in present)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Isolate(samples, backup, surface);
            Color(samples, surface);
            Collect(samples, backup);
        }

        Copy(samples.Count, backup.Channels, [samples.Depth, samples.Red, samples.Green, samples.Blue]);
        Pool<Backup>.Return(backup);
    }

    private static void Copy(int count, ReadOnlySpan<Channel> from, ReadOnlySpan<Channel> to)
    {
        for (int channel = 0; channel < from.Length; channel++)
            from[channel].Span[..count].CopyTo(to[channel].Span);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Isolate(Samples samples, Backup backup, int surface)
    {
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            Vector<int> isOwn = Vector.Equals(samples.Surface.From(i), new Vector<float>(surface));
            samples.Depth.From(i) = Vector.ConditionalSelect(isOwn, backup.Depth.From(i), new(float.PositiveInfinity));
            new Triple(backup.Red.From(i), backup.Green.From(i), backup.Blue.From(i)).StoreColor(samples, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Collect(Samples samples, Backup backup)
    {
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            Vector<int> isOwn = Vector.LessThan(samples.Depth.From(i), new(float.PositiveInfinity));
            backup.Red.Store(i, isOwn, samples.Red.From(i));
            backup.Green.Store(i, isOwn, samples.Green.From(i));
            backup.Blue.Store(i, isOwn, samples.Blue.From(i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListPresent(Samples samples)
    {
        present.Clear();
        for (int i = 0, last = -1; i < samples.Count; i++)
        {
            if (float.IsFinite(samples.Depth[i]) && (int)samples.Surface[i] != last && !present.Contains(last = (int)samples.Surface[i]))
                present.Add(last);
        }
    }

    private void Color(Samples samples, int index)
    {
        SceneSurface surface = resolved.Surfaces[index];
        var (painter, shader) = tools[index] ??= (new(surface, resolved.Scene, job), Shader.For(surface.Material, resolved.Scene));
        painter.Paint(samples);
        samples.Openness.Span[..samples.Count].Fill(1);
        if (resolved.IsOpaque(surface))
            occlusion?.Apply(samples);

        shader?.Shade(samples);
    }

    private sealed class Backup
    {
        public readonly Channel Depth = new(), Red = new(), Green = new(), Blue = new();

        public Channel[] Channels => field ??= [Depth, Red, Green, Blue];
    }
}
