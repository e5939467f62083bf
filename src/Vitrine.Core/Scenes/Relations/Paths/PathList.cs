using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Paths;

/// <summary>Puts paths together.</summary>
internal static class PathList
{
    /// <summary>The points of all paths, with an undefined one between each two.</summary>
    public static ImmutableArray<Vector3D> Flatten(IReadOnlyList<List<Vector3D>> paths)
    {
        var points = new Vector3D[Math.Max(0, paths.Sum(path => path.Count + 1) - 1)];
        int next = 0;
        foreach (List<Vector3D> path in paths)
        {
            path.CopyTo(points, next);
            next += path.Count;
            if (next < points.Length)
                points[next++] = Vector3D.Undefined;
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(points);
    }

    /// <summary>Joins paths whose ends meet, and closes those that come back to their start.</summary>
    /// <param name="paths">The paths, which may be changed.</param>
    /// <param name="place">Gives the place of a point, in the units of the reach.</param>
    /// <param name="reach">How near two ends must be.</param>
    public static List<List<Vector3D>> Join(List<List<Vector3D>> paths, Func<Vector3D, Vector3D> place, double reach)
    {
        static bool IsClosed(List<Vector3D> path) => path.Count > 2 && path[0] == path[^1];
        PointGrid<(int Path, bool IsStart)> ends = new(reach);
        foreach (var (index, path) in paths.Index().Where(entry => !IsClosed(entry.Item)))
        {
            ends.Add(place(path[0]), (index, true));
            ends.Add(place(path[^1]), (index, false));
        }

        bool[] isUsed = new bool[paths.Count];
        List<List<Vector3D>> joined = [];
        foreach (var (index, path) in paths.Index().Where(entry => !isUsed[entry.Index]))
        {
            isUsed[index] = true;
            joined.Add(path);
            for (int turn = 0; turn < 2 && !IsClosed(path); turn++)
            {
                Lengthen(path);
                path.Reverse();
            }
        }

        return joined;

        void Lengthen(List<Vector3D> path)
        {
            while (ends.Near(place(path[^1])).Where(end => !isUsed[end.Path]).Take(1).ToArray() is [var (next, isStart)])
            {
                isUsed[next] = true;
                path.AddRange((isStart ? paths[next] : paths[next].AsEnumerable().Reverse()).Skip(1));
            }

            if (path.Count > 3 && (place(path[0]) - place(path[^1])).Length <= reach)
                path[^1] = path[0];
        }
    }
}
