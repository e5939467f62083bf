using Vitrine.Exhibits;
using Vitrine.Galleries.Curves;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;
using static Vitrine.Tests.Galleries.Curves.Measures;

namespace Vitrine.Tests.Galleries.Curves;

public class TubeTests
{
    private const string Trefoil = "sin(t) + 2sin(2t); cos(t) - 2cos(2t); -sin(3t)";

    private static Mesh[] Meshes(Curve curve, string style)
    {
        View view = curve.CreateView();
        view.Style = style;
        return [.. view.Snapshot(64, 64).Primitives.OfType<Mesh>()];
    }

    private static Vector3D[][] Faces(Mesh mesh) => [.. mesh.Triangles.Select(index => mesh.Vertices[index]).Chunk(3)];

    private static TubeRing[] Rings(Curve curve, bool followsFrenet) => TubeFrames.Transported(new TubeSpine(
        curve.PointAt,
        t => new(t, curve.PointAt(t), curve.FrameAt(t).Tangent, followsFrenet ? curve.FrameAt(t).Normal : Vector3D.Undefined, default),
        default, 8).Pieces(curve.TMin.Value, curve.TMax.Value, 64).Single());

    [Theory]
    [InlineData(Trefoil, "tube", 0)]
    [InlineData(Trefoil, "frenet-tube", 0)]
    [InlineData("figure-eight-knot", "frenet-tube", 0, "tubeSides=5")]
    [InlineData("constant-torsion-curve", "frenet-tube", 0, "preset=three-fold", "tubeSides=3")]
    [InlineData("user-space-curve", "tube", 0)]
    [InlineData("helix", "tube", 2)]
    [InlineData("helix", "frenet-tube", 2)]
    [InlineData("t; t^3; 0", "frenet-tube", 2, "tmin=-1", "tmax=1")]
    [InlineData("t^3; 0; 0", "tube", 2, "tmin=-1", "tmax=1")]
    public void A_tube_has_no_boundary_and_faces_outward(string source, string style, int eulerNumber, params string[] settings)
    {
        Mesh mesh = Assert.Single(Meshes(Open(source, settings), style));
        Vector3D[][] faces = Faces(mesh);
        HashSet<(Vector3D From, Vector3D To)> edges =
        [
            .. faces.SelectMany(face => new[] { (face[0], face[1]), (face[1], face[2]), (face[2], face[0]) }),
        ];
        Assert.Equal(3 * faces.Length, edges.Count);
        Assert.True(edges.All(edge => edges.Contains((edge.To, edge.From))));
        Assert.Equal(eulerNumber, mesh.Vertices.Distinct().Count() - (edges.Count / 2) + faces.Length);
        Assert.True(faces.Sum(face => face[0].Dot(face[1].Cross(face[2]))) > 0);
    }

    [Fact]
    public void The_volume_is_the_cross_section_times_the_length()
    {
        Curve knot = Open(Trefoil, "tubeSize=0.4");
        double Volume(string style) => Faces(Meshes(knot, style)[0]).Sum(face => face[0].Dot(face[1].Cross(face[2]))) / 6;
        Assert.Equal(1, Volume("tube") / (Math.PI * 0.04 * knot.Length()), 0.02);
        Assert.Equal(1, Volume("frenet-tube") / (0.08 * knot.Length()), 0.03);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_frame_does_not_flip_at_an_inflection(bool followsFrenet)
    {
        TubeRing[] rings = Rings(Open("t; t^3; 0", "tmin=-1", "tmax=1"), followsFrenet);
        Assert.All(rings.Zip(rings.Skip(1)), pair => Assert.InRange(pair.First.Normal.Dot(pair.Second.Normal), 0.99, 1.001));
    }

    [Fact]
    public void On_a_helix_the_least_twisted_frame_falls_behind_Frenets_by_the_torsion()
    {
        Curve helix = Open("cos(t); sin(t); t/2");
        TubeRing[] rings = Rings(helix, followsFrenet: false);
        double Angle(TubeRing ring) =>
            Math.Atan2(ring.Normal.Dot(helix.FrameAt(ring.T).Binormal), ring.Normal.Dot(helix.FrameAt(ring.T).Normal));
        Assert.All(rings, ring =>
            Assert.Equal(0, Math.IEEERemainder(Angle(ring) - Angle(rings[0]) + (0.4 * Math.Sqrt(1.25) * ring.T), Math.Tau), 2e-3));
        Assert.All(Rings(helix, followsFrenet: true), ring => AssertNear(helix.FrameAt(ring.T).Normal, ring.Normal));
    }

    [Fact]
    public void Leftover_twist_is_spread_evenly()
    {
        TubeRing[] open = Rings(Open(Trefoil), followsFrenet: false), closed = [.. open];
        TubeFrames.Close(closed, sides: 1);
        double Twist(int i) =>
            Math.Atan2(open[i].Normal.Cross(closed[i].Normal).Dot(open[i].Tangent), open[i].Normal.Dot(closed[i].Normal));
        double Rate(int i) => (Twist(i) - Twist(i - 1)) / (open[i].Centre - open[i - 1].Centre).Length;
        double[] rates = [.. Enumerable.Range(1, open.Length - 1).Select(Rate)];
        Assert.NotEqual(0, rates[0], 0.01);
        Assert.All(rates, rate => Assert.Equal(rates[0], rate, 1e-6));
    }

    [Theory]
    [InlineData("t; tan(t); 0", 3)]
    [InlineData("t; floor(t); t", 7)]
    [InlineData("(t - 3)^2; (t - 3)^3; 0", 2)]
    public void A_tube_is_broken_at_poles_jumps_and_cusps(string text, int pieces) =>
        Assert.Equal(pieces, Meshes(Open(text), "tube").Length);

    [Fact]
    public void Turning_the_camera_keeps_the_tube()
    {
        View view = Open("granny-knot").CreateView();
        view.Style = "tube";
        Primitive before = view.Snapshot(64, 64).Primitives[0];
        view.Camera = view.Camera.Orbited(Vector3D.UnitZ, 1);
        Assert.Same(before, view.Snapshot(64, 64).Primitives[0]);
    }
}
