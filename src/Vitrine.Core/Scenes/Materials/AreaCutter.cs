using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Scenes.Materials;

/// <summary>Cuts a filled area along its clip, by cutting its triangles and taking their rim.</summary>
internal static class AreaCutter
{
    private static readonly ConditionalWeakTable<FilledArea, Deferred<FilledArea>> Known = [];

    /// <summary>What the clip leaves of an area. It is kept as long as the area is.</summary>
    public static FilledArea Clipped(FilledArea area, CancellationToken cancellation) => area.Material?.Clip is null
        ? area
        : Known.GetValue(area, static area => new(token => Cut(area, token))).Get(cancellation);

    private static FilledArea Cut(FilledArea area, CancellationToken cancellation)
    {
        Mesh kept = MeshCutter.Fit(AreaMesher.Mesh(area, default, cancellation), new() { Clip = area.Material!.Clip }, cancellation);
        int[] triangles = kept.Triangles, twins = Corners.Twins(triangles, kept.Vertices.Length, new(null, cancellation));
        Dictionary<int, Stack<int>> onward = Enumerable.Range(0, twins.Length).Where(edge => twins[edge] < 0)
            .GroupBy(edge => triangles[edge], edge => triangles[Corners.Next(edge)])
            .ToDictionary(ends => ends.Key, ends => new Stack<int>(ends));

        // As many edges of a rim leave a point as reach it, so a walk can end only where it began.
        ImmutableArray<Vector3D>.Builder loops = ImmutableArray.CreateBuilder<Vector3D>();
        foreach (int start in onward.Keys.Where(point => onward[point].Count > 0))
        {
            for (int point = start; onward.TryGetValue(point, out Stack<int>? ends) && ends.TryPop(out point);)
                loops.Add(kept.Vertices[point]);

            loops.Add(Vector3D.Undefined);
        }

        return area with { Points = loops.DrainToImmutable(), Material = area.Material with { Clip = null } };
    }
}
