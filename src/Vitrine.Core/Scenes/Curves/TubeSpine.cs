using Vitrine.Numerics;

namespace Vitrine.Scenes.Curves;

/// <summary>A place on a curve where its tube has a ring of vertices.</summary>
/// <param name="T">The curve's parameter.</param>
/// <param name="Centre">The point of the curve.</param>
/// <param name="Tangent">The unit tangent.</param>
/// <param name="Normal">The unit vector, up to sign, on which the first vertex should lie; undefined to twist as little as can be.</param>
/// <param name="Bend">The curvature vector κN.</param>
internal readonly record struct TubeRing(double T, Vector3D Centre, Vector3D Tangent, Vector3D Normal, Vector3D Bend);

/// <summary>Places the rings of a tube along a curve: closer where it turns or twists, and the same for every camera.</summary>
/// <param name="point">The curve.</param>
/// <param name="ring">Its ring at a value of the parameter.</param>
/// <param name="centre">The middle of the curve's body.</param>
/// <param name="size">The diameter of its body. What runs off to a pole is cut at twice this distance from the middle.</param>
internal sealed class TubeSpine(Func<double, Vector3D> point, Func<double, TubeRing> ring, Vector3D centre, double size)
{
    /// <summary>The most rings placed for the curve's course. Turning and twisting may add as many again.</summary>
    public const int Ceiling = 12_000;

    private const int Halvings = 8;

    // Cosines of the most that the tangent or the normal turns from ring to ring, and of a turn that is a corner.
    private const double Gentle = 0.995, Corner = 0.9;

    private static readonly Viewport Gauge = new(Camera.Flat(ViewWindow.Square(2)), 2400, 2400);

    private int added;

    /// <summary>The smooth pieces, each of at least two rings. A pole, a jump, a cusp and a corner each end one.</summary>
    public IEnumerable<TubeRing[]> Pieces(double from, double to, int spans)
    {
        List<TubeRing> rings = [];
        added = 0;
        foreach (double t in CurveSampler.Places(Scaled, from, to, Gauge, spans, Ceiling))
        {
            TubeRing next = double.IsNaN(t) ? new(t, default, Vector3D.Undefined, default, default) : ring(t);
            if (rings is [.., var last] && !double.IsNaN(last.T + t))
                Fill(rings, last, next, Halvings);

            rings.Add(next);
        }

        List<TubeRing> piece = [];
        foreach (TubeRing next in rings.Where(next => double.IsNaN(next.T) || (next.Tangent + next.Centre).IsFinite).Append(default))
        {
            if (piece is [.., var last] && !(last.Tangent.Dot(next.Tangent) > Corner))
            {
                if (piece.Count > 1)
                    yield return [.. piece];

                piece.Clear();
            }

            if (piece.Count == 0 || piece[^1].Centre != next.Centre)
                piece.Add(next);
        }
    }

    private Vector3D Scaled(double t) => (point(t) - centre) / size is { Length: <= 2 } scaled ? scaled : Vector3D.Undefined;

    private void Fill(List<TubeRing> rings, TubeRing first, TubeRing last, int halvings)
    {
        bool isGentle = first.Tangent.Dot(last.Tangent) >= Gentle && !(Math.Abs(first.Normal.Dot(last.Normal)) < Gentle);
        if (isGentle || halvings == 0 || added == Ceiling)
            return;

        added++;
        TubeRing middle = ring((first.T + last.T) / 2);
        Fill(rings, first, middle, halvings - 1);
        rings.Add(middle);
        Fill(rings, middle, last, halvings - 1);
    }
}
