using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;

namespace Vitrine.Tests.Galleries.Implicit;

/// <summary>A point where the gradient of f vanishes and its Hessian is regular. On the surface, that is a node.</summary>
internal sealed record CriticalPoint(Vector3D Place, bool IsNode)
{
    /// <summary>All that Newton's method reaches from seeded starts, which lie at every distance but mostly near the origin.</summary>
    public static List<CriticalPoint> Find(ImplicitSurface surface, int starts)
    {
        var f = surface.Surface.Field.Value.Bind<double>(surface.Surface.Parameters);
        var jet = surface.Surface.Field.WithHessian.Bind<double>(surface.Surface.Parameters);
        SeededRandom random = new(seed: 3);
        List<CriticalPoint> found = [];
        Vector3D Guess() => Math.Tan(1.53 * random.NextDouble()) * random.NextDirection();
        Stack<Vector3D> guesses = new(Enumerable.Range(0, starts).Select(_ => Guess()));
        while (guesses.TryPop(out Vector3D p))
        {
            for (int iteration = 0; iteration < 30; iteration++)
            {
                jet.RunAt(p.X, p.Y, p.Z);
                Vector3D a = new(jet[3], jet[4], jet[5]), b = new(jet[4], jet[6], jet[7]), c = new(jet[5], jet[7], jet[8]);
                double determinant = a.Dot(b.Cross(c));
                Vector3D step = ((jet[0] * b.Cross(c)) + (jet[1] * c.Cross(a)) + (jet[2] * a.Cross(b))) / determinant;
                p -= step;
                if (step.Length > 1e-9)
                    continue;

                double size = a.Length + b.Length + c.Length;
                f.RunAt(p.X, p.Y, p.Z);
                if (Math.Abs(determinant) > 1e-9 * size * size * size && !found.Exists(known => IsNear(known.Place, p)))
                {
                    found.Add(new(p, IsNode: Math.Abs(f[0]) < 1e-11 * size));
                    Array.ForEach(LikelyImages(p), guesses.Push);
                }

                break;
            }
        }

        return found;
    }

    public static Vector3D[] FindNodes(ImplicitSurface surface, int starts = 1000) =>
        [.. Find(surface, starts).Where(point => point.IsNode).Select(point => point.Place)];

    // Far nodes have small basins, so each find suggests its images under common symmetries. They are only further starts.
    private static Vector3D[] LikelyImages(Vector3D p) =>
    [
        new(p.Y, p.Z, p.X),
        p with { X = -p.X },
        p with { Z = -p.Z },
        p.RotatedAbout(new(0, (1 + Math.Sqrt(5)) / 2, 1), Math.Tau / 5),
        .. new[] { 5, 7, 8 }.Select(order => p.RotatedAbout(Vector3D.UnitZ, Math.Tau / order)),
    ];

    private static bool IsNear(Vector3D a, Vector3D b) => Math.Abs(a.X - b.X) < 1e-6 && (a - b).Length < 1e-6;
}
