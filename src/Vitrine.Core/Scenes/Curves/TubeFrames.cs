using Vitrine.Numerics;

namespace Vitrine.Scenes.Curves;

/// <summary>Turns the rings of a tube about its curve so that the tube never flips, and meets itself if the curve closes.</summary>
internal static class TubeFrames
{
    /// <summary>
    /// The rings, each with a normal: its own with the sign that keeps it continuous, or else the rotation-minimising one.
    /// </summary>
    public static TubeRing[] Transported(TubeRing[] rings)
    {
        TubeRing[] framed = new TubeRing[rings.Length];
        Vector3D tangent = rings[0].Tangent, first = rings.Select(ring => ring.Normal).FirstOrDefault(normal => normal.IsFinite);
        Vector3D normal = tangent.Cross(first).Cross(tangent) is { Length: > 1e-6 } across ? across.Normalized() : tangent.Perpendicular();
        foreach (var (index, ring) in rings.Index())
        {
            (normal, tangent) = (Carried(normal, tangent, ring.Tangent), ring.Tangent);
            if (ring.Normal.IsFinite)
                normal = ring.Normal.Dot(normal) < 0 ? -ring.Normal : ring.Normal;

            framed[index] = ring with { Normal = normal };
        }

        return framed;
    }

    /// <summary>
    /// Makes the last ring the first again. The frame comes back turned; a whole number of sides of that is taken up by joining each
    /// side to another, and the rest is spread evenly along the length.
    /// </summary>
    /// <returns>The number of sides by which the ends are joined out of step, from 0 up.</returns>
    public static int Close(TubeRing[] rings, int sides)
    {
        TubeRing first = rings[0];
        Vector3D back = Carried(rings[^1].Normal, rings[^1].Tangent, first.Tangent);
        double turned = Math.Atan2(first.Normal.Cross(back).Dot(first.Tangent), first.Normal.Dot(back));
        int shift = (int)Math.Round(turned * sides / Math.Tau);

        double[] along = new double[rings.Length];
        for (int i = 1; i < rings.Length; i++)
            along[i] = along[i - 1] + (rings[i].Centre - rings[i - 1].Centre).Length;

        double twist = ((shift * Math.Tau / sides) - turned) / along[^1];
        for (int i = 1; i < rings.Length - 1; i++)
            rings[i] = rings[i] with { Normal = rings[i].Normal.RotatedAbout(rings[i].Tangent, twist * along[i]) };

        rings[^1] = first with { T = rings[^1].T };
        return (shift + sides) % sides;
    }

    // The least rotation that takes one unit tangent to the other.
    private static Vector3D Carried(Vector3D normal, Vector3D from, Vector3D to) =>
        (normal - (normal.Dot(to) / (1 + from.Dot(to)) * (from + to))).Normalized();
}
