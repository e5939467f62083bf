using System.Runtime.InteropServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Paths;

/// <summary>Things at places in the plane or in space, found again by a place within a fixed distance. Not thread-safe.</summary>
internal sealed class PointGrid<T>(double reach)
{
    private readonly Dictionary<(long, long, long), List<(Vector3D Place, T Item)>> cells = [];

    public void Add(Vector3D place, T item) =>
        (CollectionsMarshal.GetValueRefOrAddDefault(cells, (Index(place.X), Index(place.Y), Index(place.Z)), out _) ??= [])
            .Add((place, item));

    /// <summary>Adds a thing unless another is near, and tells whether it did.</summary>
    public bool AddIfAlone(Vector3D place, T item)
    {
        bool isAlone = !Near(place).Any();
        if (isAlone)
            Add(place, item);

        return isAlone;
    }

    public IEnumerable<T> Near(Vector3D place)
    {
        for (long x = Index(place.X - reach); x <= Index(place.X + reach); x++)
        {
            for (long y = Index(place.Y - reach); y <= Index(place.Y + reach); y++)
            {
                for (long z = Index(place.Z - reach); z <= Index(place.Z + reach); z++)
                {
                    if (!cells.TryGetValue((x, y, z), out var entries))
                        continue;

                    foreach (var (other, item) in entries)
                    {
                        if ((other - place).Length <= reach)
                            yield return item;
                    }
                }
            }
        }
    }

    // The plane z = 0 lies in the middle of a layer of cells.
    private long Index(double coordinate) => (long)Math.Clamp(Math.Round(coordinate / (4 * reach)), -1e18, 1e18);
}
