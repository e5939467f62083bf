using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Rendering.Meshes;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>The triangles of a scene that reach into its picture, and their rims: the edges where a sheet ends or folds back.</summary>
internal sealed class Facets
{
    public const int Most = 4_000_000;

    // In pixels. A triangle that reaches farther out is cut in space first, so that it keeps its digits.
    private const double Reach = 30_000, LeastArea = 1e-7, WeldsPerPixel = 4096;

    private readonly List<Facet> facets = [];
    private readonly CancellationToken cancellation;

    /// <exception cref="InputException">There are more than <see cref="Most"/>.</exception>
    public Facets(ResolvedScene resolved, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Viewport = resolved.Scene.Viewport;
        foreach (SceneSurface surface in resolved.Surfaces)
        {
            if (surface.Mesh is not { } mesh)
                continue;

            float[]? scalars = surface.Material.SampledScalar is { } scalar ? ScalarValues.OnVertices(mesh, scalar, cancellation) : null;
            MeshAttributes whole = new(surface, mesh, scalars, resolved.Scene);
            if (whole.Opacity > 0 && Add(whole) is { Count: > 0 } farOut)
            {
                var (rest, itsScalars) = FrustumClipper.Clip(mesh, farOut.Cancellable(cancellation), Viewport, scalars);
                Add(new(surface, rest, itsScalars, resolved.Scene));
            }
        }
    }

    public Viewport Viewport { get; }

    public int Count => facets.Count;

    public bool AreOpaque { get; private set; } = true;

    public List<PictureSegment> Rims { get; } = [];

    public ref readonly Facet this[int index] => ref CollectionsMarshal.AsSpan(facets)[index];

    // Vertices that are repeated along a seam get one number. A seam that is missed is only a needless rim.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Weld(Vector3D[] points)
    {
        static long Cell(double coordinate) => (long)Math.Floor((coordinate * WeldsPerPixel) + 0.37);
        Dictionary<Key, int> known = new(points.Length);
        int[] numbers = new int[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            Key cell = new((Cell(points[i].X) << 32) + Cell(points[i].Y), Cell(points[i].Z));
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(known, cell, out bool isKnown);
            numbers[i] = isKnown ? number : number = i;
        }

        return numbers;
    }

    // Returns the triangles that must be clipped first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Add(MeshAttributes attributes)
    {
        int[] corners = attributes.Mesh.Triangles;
        Vector3D[] points = Array.ConvertAll(attributes.Mesh.Vertices, point =>
            Viewport.ToPicture(point) is var at && Math.Abs(at.X) < Reach && Math.Abs(at.Y) < Reach ? at : Vector3D.Undefined);
        PictureBox picture = PictureBox.Of(default, new(Viewport.Width, Viewport.Height)).AndBefore().AndBehind();
        List<int> farOut = [];
        int first = Count;
        for (int triangle = 0; triangle < corners.Length / 3; triangle++)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector3D a = points[corners[3 * triangle]], b = points[corners[(3 * triangle) + 1]], c = points[corners[(3 * triangle) + 2]];
            if (!(a + b + c).IsFinite)
                farOut.Add(triangle);
            else if (new Facet(a, b, c, attributes, triangle) is { Area: > LeastArea } facet && facet.Box.Meets(picture))
                facets.Add(facet);

            if (Count > Most)
            {
                throw new InputException(FormattableString.Invariant($"An SVG or PDF figure may show {Most:N0} triangles, ") +
                    "and this has more. Lower the resolution of the surface, or save a .png.");
            }
        }

        AreOpaque &= attributes.Opacity >= 1;
        AddRims(first, points);
        return farOut;
    }

    // Facets that lie side by side in the picture run along their common edge in opposite ways. At a fold they run the same way.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRims(int first, Vector3D[] points)
    {
        int[] welded = Weld(points);
        HashSet<Key> open = [];
        for (int index = first; index < Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (a, b, c) = MeshAttributes.CornersOf(this[index]);
            ReadOnlySpan<int> corners = [welded[a], welded[b], welded[c], welded[a]];
            for (int side = 0; side < 3; side++)
            {
                // A fold is a rim at once, lest a second covering of the surface should cancel it.
                int from = corners[side], to = corners[side + 1];
                if (!open.Remove(new(to, from)) && !open.Add(new(from, to)) && open.Remove(new(from, to)))
                    Rims.Add(new(points[from], points[to]));
            }
        }

        Rims.AddRange(open.OrderBy(edge => (edge.First << 32) + edge.Second)
            .Select(edge => new PictureSegment(points[edge.First], points[edge.Second])));
    }

    /// <summary>A pair with a cheaper hash than a tuple's.</summary>
    private readonly record struct Key(long First, long Second)
    {
        public override int GetHashCode() => (int)((((First * 0x1E3779B97F4A7C15) + Second) * 0x1E3779B97F4A7C15) >> 32);
    }
}
