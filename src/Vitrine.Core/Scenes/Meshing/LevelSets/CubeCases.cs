namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>
/// The triangles in a cell for each pattern of signs at its corners. Corner x + 2y + 4z is bit x + 2y + 4z of a pattern, set if negative.
/// The edge from a corner along an axis is 3 · corner + axis.
/// </summary>
/// <remarks>
/// On each face of the cube, lines cut off every run of negative corners. That depends on the face alone, so neighbours agree.
/// The lines form loops, which are filled with no diagonal in a face, where the neighbour might draw it too. So the mesh is manifold.
/// </remarks>
internal static class CubeCases
{
    /// <summary>For each pattern, three edges to a triangle, anticlockwise seen from the positive side.</summary>
    public static readonly int[][] Triangles = [.. Enumerable.Range(0, 256).Select(Triangulate)];

    private static int[] Triangulate(int pattern)
    {
        int[] following = new int[24];
        Array.Fill(following, -1);
        for (int face = 0; face < 6; face++)
        {
            // The corners, anticlockwise seen from outside.
            int axis = face / 2, first = (face % 2) << axis, u = 1 << ((axis + 2 - (face % 2)) % 3), v = 7 ^ u ^ (1 << axis);
            int[] ring = [first, first + u, first + u + v, first + v];
            bool IsNegative(int place) => ((pattern >> ring[place % 4]) & 1) == 1;
            int EdgeAfter(int place) => (3 * (ring[place % 4] & ring[(place + 1) % 4])) + ((ring[place % 4] ^ ring[(place + 1) % 4]) / 2);
            for (int before = 0; before < 4; before++)
            {
                int last = before;
                while (!IsNegative(before) && IsNegative(last + 1))
                    last++;

                if (last > before)
                    following[EdgeAfter(before)] = EdgeAfter(last);
            }
        }

        List<int> triangles = [];
        for (int start = 0; start < following.Length; start++)
        {
            List<int> loop = [];
            for (int edge = start; following[edge] >= 0; (following[edge], edge) = (-1, following[edge]))
                loop.Add(edge);

            if (loop.Count > 0)
                Fill(loop, 0, loop.Count - 1, triangles);
        }

        return [.. triangles];
    }

    private static void Fill(List<int> loop, int from, int to, List<int> triangles)
    {
        if (to - from < 2)
            return;

        int apex = BestApex(loop, from, to).Apex;
        triangles.AddRange(loop[from], loop[apex], loop[to]);
        Fill(loop, from, apex, triangles);
        Fill(loop, apex, to, triangles);
    }

    // The third corner of the triangle on a chord, in the filling whose diagonals are shortest.
    private static (int Apex, double Cost) BestApex(List<int> loop, int from, int to)
    {
        double Beyond(int start, int end) => end - start < 2 ? 0 : DiagonalCost(loop[start], loop[end]) + BestApex(loop, start, end).Cost;
        (int Apex, double Cost) best = (from + 1, double.PositiveInfinity);
        for (int apex = from + 1; apex < to; apex++)
        {
            if (Beyond(from, apex) + Beyond(apex, to) is var cost && cost < best.Cost)
                best = (apex, cost);
        }

        return best;
    }

    private static double DiagonalCost(int first, int second)
    {
        static double Middle(int edge, int axis) => edge % 3 == axis ? 0.5 : ((edge / 3) >> axis) & 1;
        double square = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            double a = Middle(first, axis), b = Middle(second, axis);
            square += a == b && a != 0.5 ? double.PositiveInfinity : (a - b) * (a - b);
        }

        return square;
    }
}
